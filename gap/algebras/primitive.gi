# Complete sets of orthogonal primitive idempotents over a finite field.
#
# In the notation of kinds.gi, a character identifies a component of the algebra
# of H with L. Take g in L whose norm is the inverse of the value at b^o. Then
# Bg has order y, and the sum S of its powers obeys S v S = Tr(v) S for v in L,
# where the trace is to the fixed field of tau. So for dual bases u and u* of L
# over that field, the u S u* are y orthogonal idempotents. With their
# conjugates by 1, b, ..., b^(k-1) they are o, the size of the matrices,
# so they are primitive and complete.

# The dual basis of 1, z, ..., z^(y-1). By Euler's formula it is the
# coefficients of the minimal polynomial over X - z, divided by the value of
# that quotient at z.
Algebras@.DualBasis := function(kind)
  local ring, z, list, value, _;
  ring := kind.root.ring();
  z := ring.x;
  list := [ring.one];
  value := ring.one;
  for _ in [2 .. kind.y] do
    z := Algebras@.Conjugate(kind.root, z, kind.tau);
    list := Concatenation([0 * z], list) -
            Concatenation(List(list, v -> ring.mul(v, z)), [0 * z]);
    value := ring.mul(value, ring.x - z);
  od;
  value := Algebras@.Inverse(ring, value);
  return List(list, v -> ring.mul(v, value));
end;

# A function that takes v in L to the traces of v, vz, ..., vz^(N-1), over the
# order of H.
Algebras@.TraceLister := function(kind)
  local field, N, r, traces;
  field := kind.root.ring().field;
  N := kind.N;
  r := kind.r;
  traces := Algebras@.Vector(field,
    Concatenation(kind.traces, kind.traces{[1 .. r]}));
  return function(v)
    local list;
    list := PlainListCopy(ProductCoeffs(traces, v{[r, r - 1 .. 1]}));
    Append(list, ListWithIdenticalEntries(
      Maximum(0, N + r - Length(list)), Zero(field)));
    return list{[r .. r + N - 1]};
  end;
end;

# A function that takes the exponent beta to a list for each of the u S u*. Its
# part of length N at the place j has the traces for the factor of B^j. The
# function keeps what it has made.
Algebras@.Corners := function(kind)
  local ring, duals, base, lister, made;
  if kind.y = 1 then
    return _ -> [kind.traces];
  fi;
  ring := kind.root.ring();
  duals := Algebras@.DualBasis(kind);
  base := Algebras@.SolveNorm(kind.root, kind);
  lister := Algebras@.TraceLister(kind);
  made := [];
  return function(beta)
    local e, norms, twists;
    e := -beta * kind.w / kind.N mod kind.w;
    if not IsBound(made[e + 1]) then
      norms := Algebras@.PartialNorms(kind.root, ring.pow(base, e), kind.tau,
                                      kind.y - 1);
      twists := Algebras@.PowersModulo(kind.tau, kind.N, kind.y);
      made[e + 1] := List([1 .. kind.y], i -> Concatenation(
        ListN(norms, twists, {norm, twist} ->
          lister(ring.mul(norm, duals[i])){
            ([0 .. kind.N - 1] + (i - 1) * twist) mod kind.N + 1})));
    fi;
    return made[e + 1];
  end;
end;

# The idempotents of the components of one <kind>.
Algebras@.PrimitiveOfKind := function(sheet, kind)
  local support, offsets, is, corners, list, exponents, alpha, places, _;
  support := sheet.support(kind.k);
  offsets := support.is mod kind.y;
  is := (support.is - offsets) / kind.y;
  offsets := kind.N * offsets + 1;
  corners := Algebras@.Corners(kind);
  list := [];
  for exponents in kind.exponents do
    alpha := exponents[1];
    for _ in [1 .. kind.k] do
      places := offsets + (-exponents[2] * is - alpha * support.js) mod kind.N;
      Append(list, List(corners(exponents[2]), traces ->
        Algebras@.ElementOf(sheet, support.elements, traces, places)));
      alpha := alpha * sheet.view.parameters.t mod kind.N;
    od;
  od;
  return list;
end;

# Keeps in the <kinds> the components of the central idempotent <e>. A central
# element acts on a module by the character's value at its part in H. Where that
# is 0 or 1, one trace tells which. So <e> is right if it is the sum of the
# components that are chosen so.
Algebras@.Select := function(sheet, kinds, e)
  local terms, pairs, sum, kind, inside, is, js, values, shift;
  terms := CoefficientsAndMagmaElements(e);
  pairs := List(terms{[1, 3 .. Length(terms) - 1]},
                g -> Known@.OwnPair(sheet.view, g));
  sum := Zero(e);
  for kind in kinds do
    inside := PositionsProperty(pairs, g -> g[1] mod kind.o = 0);
    is := List(pairs{inside}, g -> g[1] / kind.o);
    js := List(pairs{inside}, g -> g[2]);
    values := terms{2 * inside};
    shift := PositionNonZero(kind.traces) - 1;
    kind.exponents := Filtered(kind.exponents, y -> not IsEmpty(inside)
      and kind.traces[shift + 1]
          = values * kind.traces{(y[2] * is + y[1] * js + shift) mod kind.N
                                 + 1});
    sum := Sum(kind.exponents,
      y -> Algebras@.CentralIdempotent(sheet, kind, y, kind.traces), sum);
  od;
  if sum = e then
    return Filtered(kinds, y -> not IsEmpty(y.exponents));
  elif ForAny(List(Known@.OwnGenerators(sheet.view),
                   g -> g ^ Embedding(sheet.view.group, sheet.ring)),
              g -> g * e <> e * g) then
    Base@.Reject(sheet.view.name, "<e> is not central");
  fi;
  Base@.Reject(sheet.view.name, "<e> is central, but not an idempotent");
end;

# The view of the group of the <ring>, if the function <name> can serve that.
Algebras@.CheckRing := function(name, ring)
  local field, view;
  if not Algebras@.IsGroupRing(ring) then
    Base@.Reject(name, "<FG> must be a group ring");
  fi;
  field := LeftActingDomain(ring);
  if not Algebras@.IsFiniteField(field) then
    Base@.Reject(name, "the coefficients of <FG> must be a finite field");
  fi;
  Base@.Firmly(name,
    Recognise@.CheckGroup(UnderlyingMagma(ring), "the group of <FG>"));
  view := Known@.View(name, UnderlyingMagma(ring));
  if Known@.SizeOf(view) mod Characteristic(field) = 0 then
    Base@.Reject(name, "the characteristic ", Characteristic(field),
                 " divides the order, so the algebra is not semisimple");
  fi;
  return view;
end;

InstallGlobalFunction(MetacyclicPrimitiveIdempotents, function(arguments...)
  local name, ring, view, field, kinds, check, sheet;
  name := "MetacyclicPrimitiveIdempotents";
  if not Length(arguments) in [1, 2] then
    Base@.Reject(name, "the arguments must be <FG>, or <FG> and <e>");
  fi;
  ring := arguments[1];
  view := Algebras@.CheckRing(name, ring);
  field := LeftActingDomain(ring);
  if Length(arguments) = 2 and not arguments[2] in ring then
    Base@.Reject(name, "<e> must be an element of <FG>");
  fi;
  kinds := Algebras@.AllKinds(view, field);
  check := function(count)
    Algebras@.CheckTerms(view, field,
      Sum(kinds, kind -> count(kind) * kind.y * Known@.SizeOf(view)));
  end;
  if Length(arguments) = 1 then
    check(kind -> kind.count);
  fi;
  Algebras@.Prepare(view, field, kinds);
  sheet := Algebras@.Sheet(view, ring);
  if Length(arguments) = 2 then
    kinds := Algebras@.Select(sheet, kinds, arguments[2]);
    check(kind -> Length(kind.exponents));
  fi;
  return Concatenation(List(kinds,
                            kind -> Algebras@.PrimitiveOfKind(sheet, kind)));
end);
