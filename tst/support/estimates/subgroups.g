# The cases for lists of subgroups, and for what is made of them.

MCTest.Case("classes of subgroups", "methods/lists 2, methods/sizes 1",
  k -> ConjugacyClassesSubgroups(MCTest.Plane(k)),
  MCTest.HasLength(k -> MCTest.Prime(k) + 3));

MCTest.Case("normal subgroups of few orders", "methods/lists 3",
  k -> NormalSubgroups(MCTest.Plane(k)),
  MCTest.HasLength(k -> MCTest.Prime(k) + 3));

MCTest.Case("normal subgroups of many orders", "methods/lists 3",
  k -> NormalSubgroups(MCTest.Cyclic(MCTest.Smooth(k))),
  MCTest.HasLength(k -> Tau(MCTest.Smooth(k))));

MCTest.Case("classes of subgroups of a pc group", "methods/lists 2",
  k -> ConjugacyClassesSubgroups(
    MetacyclicGroupPC([MCTest.Smooth(k), 1, 0, 1])),
  MCTest.HasLength(k -> Tau(MCTest.Smooth(k))));

MCTest.Case("rational classes", "methods/lists 2",
  k -> RationalClasses(MCTest.Plane(k)),
  MCTest.HasLength(k -> MCTest.Prime(k) + 2));

MCTest.Case("maximal subgroups", "methods/lists 4",
  k -> MaximalSubgroups(MCTest.Dihedral(MCTest.Prime(k))),
  MCTest.HasLength(k -> MCTest.Prime(k) + 1));

MCTest.Case("minimal normal subgroups", "methods/normal 1",
  k -> MinimalNormalSubgroups(MCTest.Plane(k)),
  MCTest.HasLength(k -> MCTest.Prime(k) + 1));

MCTest.CoarseCase("normal Hall subgroups", "methods/normal 2",
  k -> NormalHallSubgroups(MCTest.Cyclic(MCTest.Squarefree(k))),
  MCTest.HasLength(k -> 2 ^ Log2Int(k)));

MCTest.CoarseCase("a Hall system", "methods/normal 3",
  k -> HallSystem(MCTest.Cyclic(MCTest.Squarefree(k))),
  MCTest.HasLength(k -> 2 ^ Log2Int(k)));

MCTest.Case("intermediate subgroups", "methods/between 2, methods/between 1",
function(k)
  local G;
  G := MCTest.Plane(k);
  return IntermediateSubgroups(G, TrivialSubgroup(G));
end, {k, y} -> Length(y.subgroups) = MCTest.Prime(k) + 1);

MCTest.Case("intermediate subgroups with many inclusions", "methods/between 2",
function(k)
  local G;
  G := MCTest.Cyclic(MCTest.Smooth(k));
  return IntermediateSubgroups(G, TrivialSubgroup(G));
end, {k, y} -> Length(y.subgroups) = Tau(MCTest.Smooth(k)) - 2);

MCTest.Case("complements",
  "methods/between 3, methods/between 4, methods/between 5", function(k)
  local G;
  G := MCTest.Plane(k);
  return ComplementClassesRepresentatives(G, Subgroup(G, [G.1]));
end, MCTest.HasLength(MCTest.Prime));

MCTest.Case("subgroups of low index",
  "methods/inclusions 3, methods/inclusions 2",
  k -> LowIndexSubgroups(MCTest.Cyclic(MCTest.Smooth(k)), MCTest.Smooth(k)),
  MCTest.HasLength(k -> Tau(MCTest.Smooth(k))));

MCTest.Case("containing conjugates", "methods/inclusions 1",
  k -> MCTest.WithReflection({G, U} ->
    ContainingConjugates(G, U, TrivialSubgroup(G)))(2 * k + 1),
  MCTest.HasLength(k -> 2 * k + 1));

MCTest.Case("the edges of a lattice", "methods/lattices 1",
  k -> MaximalSubgroupsLattice(LatticeSubgroups(
    MCTest.Dihedral(MCTest.Prime(k)))),
  {k, list} -> Length(Last(list)) = MCTest.Prime(k) + 1);

MCTest.Case("marks", "methods/marks 1, methods/marks 2",
  k -> TableOfMarks(MCTest.Dihedral(3 ^ RootInt(k))),
  {k, tom} -> Length(SubsTom(tom)) = 2 * RootInt(k) + 2);

MCTest.Case("marks of many classes", "methods/lists 2",
  k -> TableOfMarks(MCTest.Plane(k)),
  {k, tom} -> Length(SubsTom(tom)) = MCTest.Prime(k) + 3);

# A tuple generates a cyclic group of order 4 unless it lies in the squares.
MCTest.Case("generating tuples", "methods/eulerian 1",
  k -> EulerianFunction(MCTest.Cyclic(4), k),
  {k, count} -> count mod 1000003
    = (PowerModInt(4, k, 1000003) - PowerModInt(2, k, 1000003)) mod 1000003);

MCTest.Case("a Jennings series", "methods/series 1",
  k -> JenningsSeries(MCTest.Cyclic(MCTest.Prime(k) ^ 2)),
  MCTest.HasLength(k -> MCTest.Prime(k) + 1));

# The semidihedral group of order 16 has seven, and here it has a cyclic factor.
MCTest.Case("characteristic subgroups",
  "automorphisms/characteristic 2, automorphisms/characteristic 1", function(k)
  local m;
  m := 15 ^ RootInt(k);
  return CharacteristicSubgroups(
    MCTest.InMC([8 * m, 2, 0, ChineseRem([8, m], [3, 1])]));
end, MCTest.HasLength(k -> 7 * (RootInt(k) + 1) ^ 2));

MCTest.Case("Shoda pairs", "algebras/shoda 1",
  k -> MetacyclicShodaPairs(MCTest.Plane(k)),
  MCTest.HasLength(k -> MCTest.Prime(k) + 2));
