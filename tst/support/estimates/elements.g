# The cases for lists of elements and cosets, and for words.

MCTest.Case("mc elements",
  "methods/listing 2, methods/listing 1, known/views 1, base/memory 2",
  k -> AsList(MCTest.Cyclic(k)),
  {k, list} -> Length(list) = k and IsSSortedList(list));

MCTest.Case("mc elements with long exponents", "methods/listing 2",
  function(k)
    local G;
    G := MCTest.InMC([k * 3 ^ 600, 2, 0, -1]);
    return AsSSortedList(Subgroup(G, [G.1 ^ (3 ^ 600)]));
  end, MCTest.HasLength(IdFunc));

MCTest.Case("pc elements", "methods/listing 2",
  k -> AsSSortedList(MetacyclicGroupPC([MCTest.Prime(k), 2, 0, -1])),
  MCTest.HasLength(k -> 2 * MCTest.Prime(k)));

MCTest.Case("permutations", "methods/listing 2",
  k -> AsSSortedList(MetacyclicGroup(IsPermGroup,
                                     [MCTest.RootPrime(k), 2, 0, -1])),
  MCTest.HasLength(k -> 2 * MCTest.RootPrime(k)));

MCTest.Case("matrices over a finite field", "methods/listing 2",
  k -> AsSSortedList(MetacyclicGroup(IsMatrixGroup,
    [MCTest.Prime(k) - 1, 2, 0, -1] : field := MCTest.Prime(k))),
  MCTest.HasLength(k -> 2 * MCTest.Prime(k) - 2));

MCTest.Case("cyclotomic matrices", "methods/listing 2", function(k)
  local x;
  x := MCTest.Frobenius(k, 12);
  return AsSSortedList(MetacyclicGroup(IsMatrixGroup, x));
end, MCTest.HasLength(k -> 12 * MCTest.Frobenius(k, 12)[1]));

MCTest.Case("words", "methods/listing 2",
  k -> AsList(MetacyclicGroup(IsFpGroup, [k, 2, 0, -1])),
  MCTest.HasLength(k -> 2 * k));

MCTest.Case("words of a transversal", "forms/fp 1", function(k)
  local G;
  G := MetacyclicGroup(IsFpGroup, [RootInt(k), 2, 0, -1]);
  G := FreeGroupOfFpGroup(G) / RelatorsOfFpGroup(G);
  IsMetacyclic(G);
  return AsList(RightTransversal(G, Subgroup(G, [G.2])));
end, MCTest.HasLength(RootInt));

MCTest.Case("many syllables",
  "presentations/spelling 2, recognise/subgroups 1", function(k)
  local F;
  F := FreeGroup(2);
  return MetacyclicInvariants(
    F / [F.1 ^ 2, F.2 ^ 2, (F.1 * F.2) ^ (2 * k + 1)]);
end, {k, x} -> x = [2 * k + 1, 2, 2 * k + 1, 2 * k]);

MCTest.Case("a long relator", "presentations/spelling 1", function(k)
  local F;
  F := FreeGroup(1);
  return MetacyclicInvariants(F / [F.1 ^ k]);
end, {k, x} -> x = [1, k, 1, 0]);

MCTest.Case("long words", "presentations/spelling 3", function(k)
  local F, G, map, g;
  F := FreeGroup(1);
  G := F / [F.1 ^ (2 ^ 17)];
  map := IsomorphismMCGroup(G);
  g := Image(map, G.1);
  return List([1 .. k], j -> PreImagesRepresentative(map, g ^ (2 ^ 16 - j)));
end, {k, list} -> List(list, g -> Length(UnderlyingElement(g)))
                  = 2 ^ 16 - [1 .. k]);

MCTest.CaseWithOtherWay("a table of elements", "normalform/tables 1",
function(k)
  local G, map;
  G := MetacyclicGroup(IsPermGroup, [MCTest.RootPrime(k), 2, 0, -1]);
  map := IsomorphismMCGroup(G);
  return List([1 .. MCTest.RootPrime(k)], j -> Order(Image(map, G.1 ^ j)));
end, {k, list} -> Collected(list)
  = [[1, 1], [MCTest.RootPrime(k), MCTest.RootPrime(k) - 1]]);

MCTest.Case("classes", "methods/lists 1",
  k -> ConjugacyClasses(MCTest.Dihedral(2 * k + 1)),
  {k, list} -> Length(list) = k + 2 and Sum(list, Size) = 4 * k + 2);

MCTest.Case("classes in many cosets", "methods/lists 1",
  k -> ConjugacyClasses(MCTest.InMC([1, k, 0, 0])), MCTest.HasLength(IdFunc));

# The dihedral group of order 2<k> and a reflection in it, for the function <f>.
MCTest.WithReflection := f -> function(k)
  local G;
  G := MCTest.Dihedral(k);
  return f(G, Subgroup(G, [G.2]));
end;

# The same where the reflection has 2<k> + 1 conjugates, in a group that is
# large at every size.
MCTest.WithLargeCentre := f -> function(k)
  local G;
  G := MCTest.InMC([2 * k + 1, 2 ^ 20, 0, -1]);
  return f(G, Subgroup(G, [G.2]));
end;

MCTest.Case("a transversal", "methods/cosets 2",
  MCTest.WithReflection({G, U} -> AsList(RightTransversal(G, U))),
  MCTest.HasLength(IdFunc));

MCTest.Case("cosets", "methods/cosets 3", MCTest.WithReflection(RightCosets),
  MCTest.HasLength(IdFunc));

MCTest.Case("double cosets", "methods/doublecosets 1",
  MCTest.WithReflection({G, U} -> DoubleCosetRepsAndSizes(G, U, U)),
  {k, list} -> Sum(list, row -> row[2]) = 2 * k);

MCTest.Case("a coset table", "methods/cosets 1", function(k)
  local G;
  G := MetacyclicGroup(IsFpGroup, [RootInt(k), RootInt(k), 0, 1]);
  return CosetTable(G, TrivialSubgroup(G));
end, {k, table} -> List(table, Length) = RootInt(k) ^ 2 * [1, 1, 1, 1]);

MCTest.Case("an orbit", "methods/orbits 1",
  MCTest.WithReflection({G, _} -> Orbit(G, G.2)),
  MCTest.HasLength(k -> k / GcdInt(k, 2)));

MCTest.Case("an orbit of subgroups", "methods/orbits 1",
  MCTest.WithLargeCentre(Orbit), MCTest.HasLength(k -> 2 * k + 1));

MCTest.Case("a cycle", "methods/orbits 2",
  MCTest.WithReflection({G, _} -> Cycle(G.1, G.2, OnRight)),
  MCTest.HasLength(IdFunc));

# A coset of the subgroup of order <k> in a much larger group.
MCTest.Case("the members of a coset", "methods/guards 2", function(k)
  local G;
  G := MCTest.Dihedral(2 ^ 20 * k);
  return AsSSortedList(RightCoset(Subgroup(G, [G.1 ^ (2 ^ 20)]), G.2));
end, MCTest.HasLength(IdFunc));

MCTest.Case("the members of a class", "methods/guards 2",
  MCTest.WithReflection({G, _} -> AsSSortedList(ConjugacyClass(G, G.2))),
  MCTest.HasLength(k -> k / GcdInt(k, 2)));

MCTest.Case("the members of a class of subgroups", "methods/guards 2",
  MCTest.WithLargeCentre({G, U} -> AsList(ConjugacyClassSubgroups(G, U))),
  MCTest.HasLength(k -> 2 * k + 1));

MCTest.Case("a sorted transversal", "methods/guards 3", function(k)
  local G;
  G := MCTest.Cyclic(k);
  return AsSSortedList(RightTransversal(G, TrivialSubgroup(G)));
end, MCTest.HasLength(IdFunc));

MCTest.Case("a sparse action", "methods/guards 4",
  MCTest.WithLargeCentre({G, _} -> Image(SparseActionHomomorphism(G, [G.2]))),
  {k, P} -> LargestMovedPoint(P) = 2 * k + 1);

MCTest.Case("a multiplication table", "methods/guards 1",
  k -> MultiplicationTable(MCTest.Cyclic(RootInt(k))),
  {k, table} -> DimensionsMat(table) = RootInt(k) * [1, 1]);

MCTest.Case("tuples", "methods/constructions 6", function(k)
  local G;
  G := MCTest.Cyclic(2 ^ 20 * k);
  return Enumerator(Group(DirectProductElement(
    [G.1 ^ (2 ^ 20), G.1 ^ (2 ^ 21)])));
end, MCTest.HasLength(IdFunc));

MCTest.Case("a basis of a group ring", "methods/constructions 5",
  k -> Basis(GroupRing(GF(2), MCTest.Cyclic(k))), MCTest.HasLength(IdFunc));

MCTest.Case("zuppos", "methods/lattices 2",
  k -> Zuppos(MCTest.Dihedral(MCTest.Prime(k))),
  MCTest.HasLength(k -> MCTest.Prime(k) + 2));

MCTest.Case("a subgroup by a property",
  "methods/listing 2, methods/properties 1", function(k)
  local G;
  G := MCTest.Dihedral(2 * k);
  return AsList(Group(GeneratorsOfGroup(
    SubgroupByProperty(G, g -> MCExponents(g)[1] = 0))));
end, MCTest.HasLength(k -> 2 * k));

MCTest.Case("a growth function", "base/memory 1",
  k -> GrowthFunctionOfGroup(MCTest.InMC([1, 2 * k + 1, 0, 0])),
  {k, list} -> Length(list) = k + 1 and Sum(list) = 2 * k + 1);

# These r generators have no short relation, so the spheres are those of a free
# abelian group.
MCTest.Case("spheres", "normalform/spheres 1", function(k)
  local G;
  G := MCTest.Cyclic(5 ^ 2000);
  G := Subgroup(G, List([1 .. RootInt(k)], i -> G.1 ^ (7 ^ i)));
  return GrowthFunctionOfGroup(G, 2);
end, {k, list} -> list = [1, 2 * RootInt(k), 2 * RootInt(k) ^ 2]);

MCTest.Case("a shortest word", "normalform/spheres 2", function(k)
  local G;
  G := MCTest.Cyclic(2 * k + 1);
  return Factorization(G, G.1 ^ k);
end, MCTest.HasLength(IdFunc));

MCTest.Case("letters", "methods/constructions 2, methods/constructions 1",
  k -> LetterRepAssocWord(AssocWord(FamilyObj(
    FreeGroup(IsSyllableWordsFamily, 2).1)!.types[4], [1, k])),
  MCTest.HasLength(IdFunc));

MCTest.Case("a presentation by a chief series", "methods/constructions 3",
  k -> IsomorphismFpGroupByChiefSeries(MCTest.Dihedral(MCTest.Prime(k)), "x"),
  {k, map} -> MCTest.Prime(k) in List(RelatorsOfFpGroup(Range(map)), Length));

MCTest.Case("a free product", "methods/constructions 4",
  k -> FreeProduct(MCTest.Dihedral(MCTest.Prime(k)), CyclicGroup(2)),
  {k, G} -> MCTest.Prime(k) in List(RelatorsOfFpGroup(G), Length));

# The maps x -> -x + v and x -> x + v of the field with <p> elements.
MCTest.AffineDihedral := function(p)
  local G;
  G := Group(Z(p) ^ 0 * [[[1, 1], [0, 1]], [[1, 0], [0, -1]]]);
  IsMetacyclic(G);
  return G;
end;

MCTest.Case("an orbit of vectors", "methods/rows 1, methods/vectors 1",
function(k)
  local G;
  G := MCTest.AffineDihedral(MCTest.Prime(k));
  return Orbit(G, LargestElementGroup(G)[1], OnRight);
end, MCTest.HasLength(MCTest.Prime));
