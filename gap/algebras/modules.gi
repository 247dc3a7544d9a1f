# The irreducible modules over a finite field, in any characteristic.
#
# In the notation of kinds.gi, H acts on the field L by the character, and
# B = b^k takes v to v^tau g, where the norm of g is the character's value at
# b^o. The module is induced from <a, B>, so it is the sum of k copies of L. The
# basis of each copy is 1, zeta, ..., zeta^(r-1), for a root of unity zeta of
# order N. Over L the module is a sum of f different modules that are induced
# from H, and those are irreducible by Clifford's theorem.

# A module of a larger dimension is refused. One matrix of this dimension takes
# 8 GB even over GF(2), and a hundred times that while it is being built.
Algebras@.mostDimension := 2 ^ 18;

# The bytes of a compressed row, beside those of its entries.
Algebras@.rowBytes := 64;

# The bytes of a module's record and lists, beside those of its rows.
Algebras@.moduleBytes := 1024;

# The bytes for each entry of the matrix that is being built, whose rows are
# plain lists before they are compressed.
Algebras@.plainEntryBytes := 12;

# The first N powers of the root of unity <zeta>, which keeps them.
Algebras@.PowersOfZeta := function(zeta)
  if not IsBound(zeta.powers) then
    zeta.powers := Algebras@.Shifts(zeta.ring(), zeta.ring().one, zeta.N);
  fi;
  return zeta.powers;
end;

# B^j takes v to a conjugate of v times a factor, the product of j conjugates
# of g. This returns a function that takes the exponent beta and j to the matrix
# of multiplication by that factor, or to fail if the factor is known to be 1.
# The function keeps the matrices that it has made.
Algebras@.Factors := function(zeta, kind)
  local ring, base, norms, matrices;
  if kind.y = 1 or kind.w = 1 then
    return ReturnFail;
  fi;
  ring := zeta.ring();
  base := Algebras@.SolveNorm(zeta, kind);
  norms := [];
  matrices := [];
  return function(beta, j)
    local e;
    e := beta * kind.w / kind.N;
    if j = 0 then
      return fail;
    elif not IsBound(norms[e]) then
      norms[e] := Algebras@.PartialNorms(zeta, ring.pow(base, e), kind.tau,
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

# A function that takes the exponents of a character of this <kind>, and a pair
# [i,j], to the matrix of b^i a^j on the module of that character.
#
# The element takes the copy L b^from to the copy L b^to. On the way it applies
# a power of B, which is a power of b^o = B^y times B^rest.
Algebras@.Representer := function(t, zeta, kind)
  local field, N, r, k, powers, factors, inverses, conjugates, zero;
  field := zeta.ring().field;
  N := kind.N;
  r := kind.r;
  k := kind.k;
  powers := Algebras@.PowersOfZeta(zeta);
  factors := Algebras@.Factors(zeta, kind);
  # These are the powers of 1/t, and the exponents of zeta in the images of the
  # basis of L under the powers of tau.
  inverses := Algebras@.PowersModulo(PowerModInt(t, kind.o - 1, kind.d),
                                     kind.d, k);
  conjugates := List(Algebras@.PowersModulo(kind.tau, N, kind.y),
                     power -> power * [0 .. r - 1]);
  zero := Algebras@.ZeroVector(field, k * r);
  return function(exponents, pair)
    local rows, from, to, turns, rest, value, block, factor, v, row;
    rows := [];
    for from in [0 .. k - 1] do
      to := (from + pair[1]) mod k;
      turns := QuoInt(from + pair[1], k);
      rest := turns mod kind.y;
      value := exponents[1] * pair[2] * inverses[to + 1] +
               exponents[2] * QuoInt(turns, kind.y);
      block := powers{(conjugates[rest + 1] + value) mod N + 1};
      factor := factors(exponents[2], rest);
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

# The modules of a <kind> with its characters, on generators with these <pairs>.
# The record <over> holds their field, and as zetas its roots of unity.
Algebras@.ModulesOf := function(view, over, kind, pairs)
  local matrixOf, modules, exponents, matrices;
  matrixOf := Algebras@.Representer(view.parameters.t,
                                    over.zetas(kind.N, kind.r), kind);
  modules := [];
  for exponents in kind.characters do
    matrices := List(pairs, pair -> matrixOf(exponents, pair));
    Add(modules,
        GModuleByMats(Compat@.OffGF2(over.field, matrices), over.field));
  od;
  return modules;
end;

# The <matrix> over an extension of degree <f> of the prime <field>, with each
# entry replaced by the block that the function <blockOf> gives. Most entries
# are 0, and only the others are visited.
Algebras@.BlownUpMatrix := function(field, f, matrix, blockOf)
  local zero, all, row, rows, column, block, i;
  zero := Algebras@.ZeroVector(field, f * Length(matrix));
  all := [];
  for row in matrix do
    rows := List([1 .. f], _ -> ShallowCopy(zero));
    column := PositionNonZero(row);
    while column <= Length(row) do
      block := blockOf(row[column]);
      for i in [1 .. f] do
        rows[i]{[column * f - f + 1 .. column * f]} := block[i];
      od;
      column := PositionNonZero(row, column);
    od;
    Append(all, rows);
  od;
  return ImmutableMatrix(field, all, true);
end;

# A function that takes an element of the <large> field to the matrix of
# multiplication by it over the prime <field>, transposed as in GAP's
# BlownUpModule. The function keeps the matrices, since few entries differ.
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

# The record <over> for the modules over a <field>. Its list of extensions will
# keep such a record for each degree that is needed.
Algebras@.Over := field -> rec(field := field, extensions := [],
                               zetas := Algebras@.RootsOfUnity(field));

# The same modules as those of ModulesOf, over a prime field, each with the
# absolutely irreducible module that it is blown up from. GAP's modules on a
# pcgs have that component, and its solvable quotient algorithm relies on it. It
# is left out where GAP has no Conway polynomial for the larger field.
Algebras@.ModulesWithOrigin := function(view, over, kind, pairs)
  local field, f, modules, module, large, split, origin, blowUp;
  field := over.field;
  f := kind.f;
  if f = 1 then
    modules := Algebras@.ModulesOf(view, over, kind, pairs);
    for module in modules do
      module.absolutelyIrreducible := module;
    od;
    return modules;
  elif not IsCheapConwayPolynomial(Size(field), f) then
    return Algebras@.ModulesOf(view, over, kind, pairs);
  fi;
  if not IsBound(over.extensions[f]) then
    large := Algebras@.Over(GF(Size(field), f));
    large.blockOf := Algebras@.Blocks(field, large.field);
    over.extensions[f] := large;
  fi;
  large := over.extensions[f];
  blowUp := matrix -> Algebras@.BlownUpMatrix(field, f, matrix, large.blockOf);
  # Over the larger field, L has the degree y and the same characters serve.
  split := Base@.WithDefaults(rec(r := kind.y, f := 1), kind);
  modules := [];
  for origin in Algebras@.ModulesOf(view, large, split, pairs) do
    module := GModuleByMats(List(origin.generators, blowUp), field);
    module.absolutelyIrreducible := origin;
    Add(modules, module);
  od;
  return modules;
end;

# The bytes of one entry of a vector over the <field>: a bit, a byte, a word, or
# two words where the entries are objects that many places share.
Algebras@.EntryBytes := function(field)
  if Size(field) = 2 then
    return 1 / 8;
  elif Size(field) <= Algebras@.largestCompressedField then
    return 1;
  elif Size(field) <= Algebras@.largestImmediateField then
    return GAPInfo.BytesPerVariable;
  fi;
  return 2 * GAPInfo.BytesPerVariable;
end;

# Refuses the modules of these <kinds>, on so many <generators>, unless they can
# be held. Each kind has a row for each power of its root of unity, and each
# matrix counts twice, to allow for a copy.
Algebras@.CheckModules := function(view, field, kinds, generators)
  local entry, largest, count, bytes, kind, dimension, rows;
  entry := Algebras@.EntryBytes(field);
  largest := Algebras@.Dimension(Last(kinds));
  count := 0;
  bytes := Algebras@.plainEntryBytes * largest ^ 2;
  for kind in kinds do
    dimension := Algebras@.Dimension(kind);
    rows := kind.N + 2 * generators * kind.count * dimension;
    count := count + kind.count;
    bytes := bytes + rows * (Algebras@.rowBytes + entry * dimension) +
             kind.count * Algebras@.moduleBytes;
  od;
  Known@.Must(view, Base@.CheckLength(count,
    Concatenation("modules of dimension up to ", String(largest)),
    Int(bytes / count), Algebras@.boundAdvice));
end;

# Whether the modules are given on the group's pcgs. Over a prime field GAP does
# that for a pc group, so we do it for the groups that answer as a pc group
# does. Permutation and matrix groups keep their generators, which is what GAP's
# functions for them expect.
Algebras@.TakesPcgs := {view, field} -> IsPrimeField(field)
  and IsFFECollection(field) and view.root.form.hasModulesOnPcgs
  and (CanEasilyComputePcgs(view.group) or Known@.LacksPcMethods(view.group));

# The answer of IrreducibleModules, or if <isAbsolute> that of
# AbsolutelyIrreducibleModules: the generators, and the modules on them. A
# <bound> of 0 on the dimension is no bound.
Algebras@.Modules := function(view, field, bound, isAbsolute)
  local generators, modulesOf, wanted, kinds, over, pairs, modules, kind,
    module;
  generators := GeneratorsOfGroup(view.group);
  modulesOf := Algebras@.ModulesOf;
  if Algebras@.TakesPcgs(view, field) then
    generators := Pcgs(view.group);
    if not isAbsolute then
      modulesOf := Algebras@.ModulesWithOrigin;
    fi;
  fi;
  wanted := rec(q := Size(field), bound := bound, isAbsolute := isAbsolute,
                mostDimension := Algebras@.mostDimension);
  kinds := Algebras@.Kinds(view, wanted);
  Algebras@.CheckModules(view, field, kinds, Length(generators));
  Algebras@.AddCharacters(view, Size(field), kinds);
  over := Algebras@.Over(field);
  pairs := List(generators, g -> Known@.OwnPair(view, g));
  modules := [];
  for kind in kinds do
    Append(modules, modulesOf(view, over, kind, pairs));
  od;
  if generators <> GeneratorsOfGroup(view.group) then
    for module in modules do
      module.metacyclicGenerators := generators;
    od;
  fi;
  return [generators, modules];
end;

# The trivial group is served in compat/repairs/trivial.gi.
InstallOtherMethod(IrreducibleModules,
  "for a known group, induced from cyclic subgroups",
  [Known@.IsClaimed, IsField and IsFinite, IsInt], Known@.rank,
{G, field, bound} -> Known@.Answer("IrreducibleModules", G, function(view)
  if bound < 0 or Known@.SizeOf(view) = 1 then
    TryNextMethod();
  fi;
  return Algebras@.Modules(view, field, bound, false);
end));

InstallOtherMethod(AbsolutelyIrreducibleModules,
  "for a known group, those that the field splits",
  [Known@.IsClaimed, IsField and IsFinite, IsInt], Known@.rank,
{G, field, bound} ->
Known@.Answer("AbsolutelyIrreducibleModules", G,
function(view)
  if bound < 0 or Known@.SizeOf(view) = 1 then
    TryNextMethod();
  fi;
  return Algebras@.Modules(view, field, bound, true);
end));

# The matrix of the element <g> on a <module> that is given on the <pcgs>.
Algebras@.MatrixOnPcgs := {module, pcgs, g} ->
  Product(ListN(module.generators, ExponentsOfPcElement(pcgs, g), \^));

# GAP's method takes the matrices of a module for those of the group's
# generators. A module of ours that is on the pcgs says so, and is moved to the
# generators first.
InstallOtherMethod(TwoCohomologyGeneric,
  "for a known group and a module of ours on its pcgs",
  [Known@.IsClaimed, IsRecord], Known@.rank,
{G, module} -> Known@.Supply("TwoCohomologyGeneric", G, function(_)
  local pcgs, matrices;
  if not IsBound(module.metacyclicGenerators)
      or module.metacyclicGenerators <> Pcgs(G) then
    TryNextMethod();
  fi;
  pcgs := Pcgs(G);
  matrices := List(GeneratorsOfGroup(G),
                   g -> Algebras@.MatrixOnPcgs(module, pcgs, g));
  return TwoCohomologyGeneric(G,
                              GModuleByMats(matrices, module.field));
end));
