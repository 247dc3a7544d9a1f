# The primitive central idempotents of a semisimple group algebra.
#
# A character of H and its Galois conjugates have the idempotent whose
# coefficient at h is the trace of the value at h^-1, over the order of H. That
# of the group is the sum of the k conjugates of it.

# A *sheet* holds what all elements of one group ring share: its view and ring,
# and the function support. That takes a divisor e of n to a record with the
# sorted elements of <a, b^e>, and the lists is and js of their pairs [ei,j].
Algebras@.Sheet := function(view, ring)
  local m, elements, numbers, supports;
  m := view.parameters.m;
  elements := ShallowCopy(Methods@.ListElements(view));
  numbers := Methods@.ListedNumbers(view);
  if not IsSSortedList(elements) then
    StableSortParallel(elements, numbers);
  fi;
  supports := [];
  return rec(view := view, ring := ring, field := LeftActingDomain(ring),
    support := function(e)
      local places, js;
      if not IsBound(supports[e]) then
        places := [1 .. Length(numbers)];
        if e > 1 then
          places := ListBlist(places, List([0 .. view.parameters.n - 1],
            i -> i mod e = 0){(numbers - numbers mod m) / m + 1});
        fi;
        js := numbers{places} mod m;
        supports[e] := rec(elements := elements{places}, js := js,
                           is := (numbers{places} - js) / (e * m));
      fi;
      return supports[e];
    end);
end;

# The element whose coefficients at the sorted <elements> are the <values> at
# these <places>. GAP's ElementOfMagmaRing would compare all those again.
Algebras@.ElementOf := function(sheet, elements, values, places)
  local zero, mask, terms;
  zero := Zero(sheet.field);
  if zero in values then
    mask := List(values, c -> c <> zero){places};
    elements := ListBlist(elements, mask);
    places := ListBlist(places, mask);
  fi;
  terms := ListWithIdenticalEntries(2 * Length(elements), 0);
  terms{[1, 3 .. Length(terms) - 1]} := elements;
  terms{[2, 4 .. Length(terms)]} := values{places};
  return Objectify(ElementsFamily(FamilyObj(sheet.ring))!.defaultType,
                   [zero, terms]);
end;

# The classes of G in H, on which an idempotent of this <d> and <o> is constant:
# lists is and js of their pairs [oi,j], and the places of the sorted elements
# among them. The sheet keeps the last.
Algebras@.ClassesInTop := function(sheet, d, o)
  local x, orbits, support, count, rows;
  if not IsBound(sheet.classes) or sheet.classes.d <> d then
    x := sheet.view.parameters;
    orbits := Characters@.ResidueOrbits(x.t, d);
    support := sheet.support(o);
    count := Length(orbits.least);
    rows := [0 .. count * x.n / o - 1];
    sheet.classes := rec(d := d, is := (rows - rows mod count) / count,
      js := orbits.least{rows mod count + 1},
      places := count * support.is + orbits.numbers{support.js mod d + 1});
  fi;
  return sheet.classes;
end;

# The idempotent of a <kind> of character with these <exponents>. The <traces>
# are already divided by the order of H.
Algebras@.CentralIdempotent := function(sheet, kind, exponents, traces)
  local classes, top, alpha, sum, _;
  classes := Algebras@.ClassesInTop(sheet, kind.d, kind.o);
  top := -exponents[2] * classes.is;
  alpha := exponents[1];
  sum := Zero(sheet.field);
  for _ in [1 .. kind.k] do
    sum := sum + traces{(top - alpha * classes.js) mod kind.N + 1};
    alpha := alpha * sheet.view.parameters.t mod kind.N;
  od;
  return Algebras@.ElementOf(sheet, sheet.support(kind.o).elements, sum,
                             classes.places);
end;

# Refuses idempotents with so many <terms> in all.
Algebras@.CheckTerms := function(view, field, terms)
  local bytes, advice;
  bytes := 16;
  if Size(field) > 2 ^ 16 and Characteristic(field) > 0 then
    bytes := 80;
  elif Characteristic(field) = 0 then
    bytes := 56;
  fi;
  advice := Concatenation("MetacyclicShodaPairs and ",
                          "MetacyclicWedderburnComponents need no elements");
  Known@.Must(view, Base@.CheckLength(Known@.SizeOf(view), "coefficients",
                                      Known@.ElementBytes(view) + 128, advice));
  Known@.Must(view, Base@.CheckLength(terms, "coefficients", bytes, advice));
end;

Algebras@.RationalIdempotents := function(view, ring)
  local size, kernels, sheet, last, traces;
  size := Known@.SizeOf(view);
  Algebras@.CheckTerms(view, Rationals, size);
  kernels := Algebras@.Kernels(view);
  Algebras@.CheckTerms(view, Rationals, Sum(kernels, K -> size / K[4]));
  sheet := Algebras@.Sheet(view, ring);
  last := fail;
  return List(kernels, function(K)
    local y;
    y := Algebras@.RationalComponent(view, K);
    if [y.N, y.o] <> last then
      last := [y.N, y.o];
      traces := Algebras@.RamanujanSums(y.N) * (y.o / size);
    fi;
    return Algebras@.CentralIdempotent(sheet, y, y.exponents, traces);
  end);
end;

# All kinds over the finite <field>, in a group whose elements can be held.
Algebras@.AllKinds := function(view, field)
  Algebras@.CheckTerms(view, field, Known@.SizeOf(view));
  return Algebras@.Kinds(view, rec(q := Size(field), bound := infinity,
    most := Known@.SizeOf(view), isAbsolute := false));
end;

# Gives each of the <kinds> its root, the exponents of its components, and the
# traces for its idempotents.
Algebras@.Prepare := function(view, field, kinds)
  local roots, kind;
  roots := Algebras@.Roots(field);
  for kind in kinds do
    kind.root := roots(kind.N, kind.r);
    kind.exponents := Algebras@.ExponentsOf(view.parameters, Size(field), kind);
    kind.traces := kind.root.traces() /
                   (Known@.SizeOf(view) / kind.o * One(field));
  od;
end;

Algebras@.FiniteIdempotents := function(view, ring)
  local field, kinds, sheet;
  field := LeftActingDomain(ring);
  kinds := Algebras@.AllKinds(view, field);
  Algebras@.CheckTerms(view, field,
    Sum(kinds, kind -> kind.count * Known@.SizeOf(view) / kind.o));
  Algebras@.Prepare(view, field, kinds);
  sheet := Algebras@.Sheet(view, ring);
  return Concatenation(List(kinds, kind -> List(kind.exponents,
    y -> Algebras@.CentralIdempotent(sheet, kind, y, kind.traces))));
end;

# Whether <ring> is a whole group ring, with GAP's own kind of element.
Algebras@.IsGroupRing := ring -> IsFreeMagmaRing(ring)
  and IsGroup(UnderlyingMagma(ring))
  and IsBound(ElementsFamily(FamilyObj(ring))!.defaultType);

Algebras@.IsFiniteField := F -> IsRing(F) and IsField(F) and IsFinite(F);

# Where the algebra is not semisimple, GAP finds its blocks.
Known@.InstallAbout(rec(operation := CentralIdempotentsOfAlgebra,
  name := "CentralIdempotentsOfAlgebra", work := "formula",
  filters := [IsAlgebra and IsFreeMagmaRing],
  group := ring -> First([UnderlyingMagma(ring)],
                         _ -> Algebras@.IsGroupRing(ring)),
  run := function(view, ring)
    local field;
    field := LeftActingDomain(ring);
    if IsRationals(field) or (IsNumberField(field) and IsCyclotomicCollection(
        field) and Conductor(field) = 1) then
      return Algebras@.RationalIdempotents(view, ring);
    elif Algebras@.IsFiniteField(field)
        and GcdInt(Size(field), Known@.SizeOf(view)) = 1 then
      return Algebras@.FiniteIdempotents(view, ring);
    fi;
    TryNextMethod();
  end));
