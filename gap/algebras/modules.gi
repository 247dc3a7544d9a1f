# The irreducible modules over a finite field, in any characteristic.
#
# In the notation of kinds.gi, H acts on L by the character, and B takes v to
# v^tau g, where the norm of g is the value at b^o. The module is induced from
# there, so it is k copies of L, each with the powers of the root as its basis.
# Over L it is a sum of f different modules that are induced from H, and those
# are irreducible by Clifford's theorem.

# The first N powers of the <root>.
Algebras@.RootPowers := function(root)
  if not IsBound(root.powers) then
    root.powers := Algebras@.Shifts(root.ring(), root.ring().one, root.N);
  fi;
  return root.powers;
end;

# A function that takes beta and j to the matrix of the product with the factor
# that B^j brings; or to fail, if that is 1. It keeps what it has made.
Algebras@.Factors := function(root, kind)
  local ring, base, norms, matrices;
  if kind.y = 1 or kind.w = 1 then
    return ReturnFail;
  fi;
  ring := root.ring();
  base := Algebras@.SolveNorm(root, kind);
  norms := [];
  matrices := [];
  return function(beta, j)
    local e;
    e := beta * kind.w / kind.N;
    if j = 0 then
      return fail;
    elif not IsBound(norms[e]) then
      norms[e] := Algebras@.PartialNorms(root, ring.pow(base, e), kind.tau,
                                         kind.y - 1);
      matrices[e] := [];
    fi;
    if not IsBound(matrices[e][j]) then
      matrices[e][j] := ImmutableMatrix(ring.field,
        Algebras@.Shifts(ring, norms[e][j + 1], kind.r));
    fi;
    return matrices[e][j];
  end;
end;

# A function that takes the exponents of a module of this <kind>, and a pair, to
# the matrix of that element.
Algebras@.Representer := function(t, root, kind)
  local field, N, r, k, powers, factors, back, steps, zero;
  field := root.ring().field;
  N := kind.N;
  r := kind.r;
  k := kind.k;
  powers := Algebras@.RootPowers(root);
  factors := Algebras@.Factors(root, kind);
  back := Algebras@.PowersModulo(PowerModInt(t, kind.o - 1, kind.d), kind.d, k);
  steps := List(Algebras@.PowersModulo(kind.tau, N, kind.y),
                twist -> twist * [0 .. r - 1]);
  zero := Algebras@.Vector(field, ListWithIdenticalEntries(k * r, Zero(field)));
  return function(exponents, g)
    local rows, from, to, turns, block, factor, v, row;
    rows := [];
    for from in [0 .. k - 1] do
      to := (from + g[1]) mod k;
      turns := QuoInt(from + g[1], k);
      block := powers{(steps[turns mod kind.y + 1] + (exponents[1] * g[2]
        * back[to + 1] + exponents[2] * QuoInt(turns, kind.y))) mod N + 1};
      factor := factors(exponents[2], turns mod kind.y);
      if factor <> fail then
        block := List(block, u -> u * factor);
      fi;
      if k = 1 then
        return ImmutableMatrix(field, block);
      fi;
      for v in block do
        row := ShallowCopy(zero);
        row{[to * r + 1 .. to * r + r]} := v;
        Add(rows, row);
      od;
    od;
    return ImmutableMatrix(field, rows, true);
  end;
end;

# GAP 4.12 gives wrong answers in a group of matrices over GF(2) that are packed
# over a larger <field>. So the first vector of such a basis is scaled.
Algebras@.OffGF2 := function(field, matrices)
  local scale;
  if not (Size(field) in [4, 8 .. 256] and IsFFECollection(field))
      or Length(matrices[1]) = 1 or ForAny(matrices, y -> DegreeFFE(y) > 1) then
    return matrices;
  fi;
  scale := IdentityMat(Length(matrices[1]), field);
  scale[1][1] := PrimitiveRoot(field);
  scale := ImmutableMatrix(field, scale);
  return List(matrices, y -> y ^ scale);
end;

# The modules of a <kind> over the <field>, on generators with these <pairs>.
Algebras@.ModulesOf := function(view, field, roots, kind, list, pairs)
  local matrix;
  matrix := Algebras@.Representer(view.parameters.t, roots(kind.N, kind.r),
    kind);
  return List(list, y -> GModuleByMats(
    Algebras@.OffGF2(field, List(pairs, g -> matrix(y, g))), field));
end;

# The <module> over a finite field, as one over its prime <field>, in the basis
# of GAP's BlownUpModule. Most entries are 0, and few others differ.
Algebras@.BlownUp := function(field, module, blockOf)
  local f, zero;
  f := DegreeOverPrimeField(module.field);
  zero := Algebras@.Vector(field,
    ListWithIdenticalEntries(f * module.dimension, Zero(field)));
  return GModuleByMats(List(module.generators, function(matrix)
    local all, row, rows, at, block, i;
    all := [];
    for row in matrix do
      rows := List([1 .. f], _ -> ShallowCopy(zero));
      at := PositionNonZero(row);
      while at <= Length(row) do
        block := blockOf(row[at]);
        for i in [1 .. f] do
          rows[i]{[at * f - f + 1 .. at * f]} := block[i];
        od;
        at := PositionNonZero(row, at);
      od;
      Append(all, rows);
    od;
    return ImmutableMatrix(field, all, true);
  end), field);
end;

# A function that takes an element of the <large> field to the matrix of the
# product with it, over the prime <field>. GAP takes its transpose.
Algebras@.Blocks := function(field, large)
  local basis, blocks;
  basis := Basis(AsField(field, large));
  blocks := NewDictionary(One(large), true);
  return function(z)
    local block;
    block := LookupDictionary(blocks, z);
    if block = fail then
      block := List(BasisVectors(basis), v -> Coefficients(basis, v * z));
      block := List(TransposedMat(block), v -> Algebras@.Vector(field, v));
      AddDictionary(blocks, z, block);
    fi;
    return block;
  end;
end;

# For a pc sequence and a prime field, GAP's modules carry the absolutely
# irreducible one that they are blown up from, and its solvable quotient
# algorithm relies on that. It is left out where GAP has no Conway polynomial.
# The list <larger> keeps what is found for each degree.
Algebras@.ModulesWithOrigin := larger ->
function(view, field, roots, kind, list, pairs)
  local large, over;
  if kind.f = 1 then
    return List(Algebras@.ModulesOf(view, field, roots, kind, list, pairs),
    function(module)
      module.absolutelyIrreducible := module;
      return module;
    end);
  elif not IsCheapConwayPolynomial(Size(field), kind.f) then
    return Algebras@.ModulesOf(view, field, roots, kind, list, pairs);
  fi;
  if not IsBound(larger[kind.f]) then
    large := GF(Size(field), kind.f);
    larger[kind.f] := rec(field := large, roots := Algebras@.Roots(large),
                          blockOf := Algebras@.Blocks(field, large));
  fi;
  large := larger[kind.f];
  over := Base@.WithDefaults(rec(r := kind.y, f := 1), kind);
  return List(
    Algebras@.ModulesOf(view, large.field, large.roots, over, list, pairs),
    origin -> Base@.WithDefaults(
      Algebras@.BlownUp(field, origin, large.blockOf),
      rec(absolutelyIrreducible := origin)));
end;

Algebras@.CheckModules := function(view, field, kinds, generators)
  local entry, count, bytes;
  entry := First([[2, 1 / 8], [256, 1], [2 ^ 16, 8], [infinity, 16]],
                 y -> Size(field) <= y[1])[2];
  count := Sum(kinds, kind -> kind.count);
  bytes := Sum(kinds, kind -> (kind.N + 2 * generators * kind.count * kind.o
    * kind.f) * (64 + entry * kind.o * kind.f) + 1024 * kind.count);
  # The rows of one matrix are plain lists before they are compressed.
  bytes := bytes + 12 * (Last(kinds).o * Last(kinds).f) ^ 2;
  Known@.Must(view, Base@.CheckLength(count, Concatenation(
    "modules of dimension up to ", String(Last(kinds).o * Last(kinds).f)),
    Int(bytes / count), Algebras@.boundAdvice));
end;

# Over a prime field, GAP's modules of a pc group are on its pc sequence, as are
# those of the groups that answer as a pc group does. Permutations and matrices
# keep their generators, which is what GAP's functions for them expect.
Algebras@.TakesPcgs := {view, field} -> IsPrimeField(field)
  and IsFFECollection(field) and view.root.form in ["mc", "pc", "pcp"]
  and (CanEasilyComputePcgs(view.group) or IsMCGroup(view.group));

Algebras@.Modules := function(view, field, bound, isAbsolute)
  local generators, make, kinds, roots, pairs, modules, module;
  generators := GeneratorsOfGroup(view.group);
  make := Algebras@.ModulesOf;
  if Algebras@.TakesPcgs(view, field) then
    generators := Pcgs(view.group);
    if not isAbsolute then
      make := Algebras@.ModulesWithOrigin([]);
    fi;
  fi;
  if bound = 0 then
    bound := infinity;
  fi;
  kinds := Algebras@.Kinds(view, rec(q := Size(field), bound := bound,
    most := Algebras@.mostDimension, isAbsolute := isAbsolute));
  Algebras@.CheckModules(view, field, kinds, Length(generators));
  roots := Algebras@.Roots(field);
  pairs := List(generators, g -> Known@.OwnPair(view, g));
  modules := Concatenation(List(kinds, kind -> make(view, field, roots, kind,
    Algebras@.ExponentsOf(view.parameters, Size(field), kind), pairs)));
  if generators <> GeneratorsOfGroup(view.group) then
    for module in modules do
      module.metacyclicGenerators := generators;
    od;
  fi;
  return [generators, modules];
end;

# The trivial group is served in pcgs/trivial.gi.
Perform([IrreducibleModules, AbsolutelyIrreducibleModules], function(operation)
  Known@.InstallInside(operation, ReturnTrue, [IsField and IsFinite, IsInt],
                       "formula",
  function(view, field, bound)
    if bound < 0 or Known@.SizeOf(view) = 1 then
      TryNextMethod();
    fi;
    return Algebras@.Modules(view, field, bound,
      IsIdenticalObj(operation, AbsolutelyIrreducibleModules));
  end);
end);

# GAP takes the matrices for those of the group's generators. A module of ours
# that is on the pc sequence says so, and is moved to the generators first.
Known@.InstallInside(TwoCohomologyGeneric, ReturnTrue, [IsRecord],
                     "formula parity",
function(view, module)
  local pcgs;
  if not IsBound(module.metacyclicGenerators)
      or module.metacyclicGenerators <> Pcgs(view.group) then
    TryNextMethod();
  fi;
  pcgs := Pcgs(view.group);
  return TwoCohomologyGeneric(view.group, GModuleByMats(
    List(GeneratorsOfGroup(view.group), g -> Product(
      ListN(module.generators, ExponentsOfPcElement(pcgs, g), \^))),
    module.field));
end);
