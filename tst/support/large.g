# The methods that serve only large groups, forced on small ones, against brute
# force and GAP's general algorithms on a pc copy.

ReadPackage("metacyclic", "tst/support/methods.g");

MCTest.CompareCover := function(G, twins)
  local map, C, x;
  map := EpimorphismSchurCover(G);
  x := MCParameters(Source(map));
  C := MCTest.Copy(x).group;
  twins.note("cover", Size(Image(map)) = Size(G)
    and Size(C) = Size(G) * Product(AbelianInvariantsMultiplier(twins.P))
    and Size(Kernel(map)) = Size(C) / Size(G)
    and ForAll(RelatorsOfFpGroup(Source(map)), r -> IsOne(MappedWord(r,
      FreeGeneratorsOfFpGroup(Source(map)), MappingGeneratorsImages(map)[2])))
    and IsSubset(Centre(Source(map)), Kernel(map))
    and IsSubset(DerivedSubgroup(Source(map)), Kernel(map)));
end;

MCTest.CompareInclusions := function(G, twins, U, K)
  local inside, list;
  inside := Filtered(Set(AsList(G), g -> K ^ g), H -> IsSubset(U, H));
  list := ContainedConjugates(G, U, K);
  twins.note("contained", ForAll(list, y -> y[1] = K ^ y[2]) and inside
    = SortedList(Concatenation(List(list, y -> Set(U, u -> y[1] ^ u)))));
  list := ContainingConjugates(G, U, K);
  twins.note("containing", ForAll(list, y -> y[1] = U ^ y[2])
    and SortedList(List(list, y -> y[1]))
        = Filtered(Set(AsList(G), g -> U ^ g), H -> IsSubset(H, K)));
  twins.note("permutation character", List(PermutationCharacter(G, U))
    = List(ConjugacyClasses(CharacterTable(G)),
           c -> Number(G, g -> Representative(c) ^ g in U) / Size(U)));
  twins.note("low index",
    Collected(List(LowIndexSubgroups(G, Index(G, U)), Size))
    = Collected(Filtered(List(ConjugacyClassesSubgroups(twins.P),
        c -> Size(Representative(c))), size -> size >= Size(U))));
end;

MCTest.CompareActions := function(G, twins, U, K)
  local random, g, sets, case, images, orbit, target, way;
  random := {} -> Random(MCTest.source, G);
  g := random();
  sets := List([1, 2], _ -> Set([g, g ^ random(), random()]));
  for case in [[g, OnPoints], [K, OnPoints], [[g, random()], OnPairs],
               [sets[1], OnSets], [Set(sets), OnSetsSets],
               [sets, OnTuplesSets], [g, OnRight]] do
    images := List(AsList(U), u -> case[2](case[1], u));
    orbit := OrbitStabilizer(U, case[1], case[2]);
    target := case[2](case[1], random());
    way := RepresentativeAction(U, case[1], target, case[2]);
    twins.note(NameFunction(case[2]), orbit.orbit[1] = case[1]
      and SortedList(orbit.orbit) = Set(images)
      and AsSet(orbit.stabilizer) = Set(AsList(U){Positions(images, case[1])})
      and (way <> fail) = (target in images)
      and (way = fail or (way in U and case[2](case[1], way) = target)));
  od;
  twins.note("Galois", IsOne(g) or Set(GaloisGroup(RationalClass(G, g)), Int)
    = Filtered([1 .. Order(g)], k -> ForAny(G, h -> g ^ h = g ^ k)));
  twins.note("rational class", Size(RationalClass(G, g))
    = Size(RationalClass(twins.P, twins.there(g))));
end;

# A pc sequence along a random composition series, and presentations.
MCTest.CompareSequences := function(G, twins)
  local list, H, K, pcgs, map, F;
  list := [];
  H := G;
  while not IsTrivial(H) do
    K := MCTest.Pick(Filtered(MaximalSubgroups(H), M -> IsNormal(H, M)));
    Add(list, MCTest.Pick(Difference(AsSet(H), AsSet(K))));
    H := K;
  od;
  pcgs := PcgsByPcSequence(FamilyObj(One(G)), list);
  twins.note("given pcgs", ForAll(G, g ->
    Product(ListN(list, ExponentsOfPcElement(pcgs, g), \^), One(G)) = g));
  for map in [IsomorphismFpGroupByGenerators(G, list),
              IsomorphismFpGroupByCompositionSeries(G)] do
    F := Range(map);
    twins.note("presentation",
      MetacyclicInvariants(FreeGroupOfFpGroup(F) / RelatorsOfFpGroup(F))
      = MetacyclicInvariants(G)
      and ForAll(RelatorsOfFpGroup(F), r -> IsOne(MappedWord(r,
        FreeGeneratorsOfFpGroup(F), MappingGeneratorsImages(map)[1]))));
  od;
end;

# GAP's own methods take the same lattice, and so number it alike.
MCTest.CompareLattice := function(G, twins)
  local L, edges, cyclic;
  L := LatticeSubgroups(G);
  for edges in [MaximalSubgroupsLattice, MinimalSupergroupsLattice] do
    twins.note(NameFunction(edges), edges(L) = First(MethodsOperation(edges, 1),
      method -> EndsWith(method.info, "cyclic extension")).func(L));
  od;
  cyclic := list -> List(list, g -> Subgroup(G, [g]));
  twins.note("zuppos", SortedList(cyclic(Zuppos(G)))
    = Set(cyclic(Filtered(AsList(G), g -> Size(PrimeDivisors(Order(g))) < 2))));
end;

# The parameters in the <list> on whose mc group a check fails, with its name.
MCTest.WrongWhenForced := list -> Concatenation(List(list, function(x)
  local G, twins, subgroups, pick, _;
  G := MCTest.MC(x);
  twins := MCTest.Twins(G);
  subgroups := List(ConjugacyClassesSubgroups(G), Representative);
  pick := {} -> MCTest.Pick(subgroups) ^ Random(MCTest.source, G);
  MCTest.CompareCover(G, twins);
  MCTest.CompareSequences(G, twins);
  MCTest.CompareLattice(G, twins);
  twins.note("prefrattini", IsConjugate(twins.P, PrefrattiniSubgroup(twins.P),
                                        twins.there(PrefrattiniSubgroup(G))));
  for _ in [1 .. 3] do
    MCTest.CompareInclusions(G, twins, pick(), pick());
    MCTest.CompareActions(G, twins, pick(), pick());
  od;
  return List(Set(twins.wrong), name -> [x, name]);
end));
