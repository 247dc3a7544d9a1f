# Series, cosets, marks, words and characters of a known group, against GAP's
# general algorithms on a pc copy. Each check notes what differs in the twins.

ReadPackage("metacyclic", "tst/support/methods.g");

MCTest.HasPrimeSteps := {G, series} -> series[1] = G and IsTrivial(Last(series))
  and ForAll(series, N -> IsNormal(G, N)) and ForAll([2 .. Length(series)],
    k -> IsSubset(series[k - 1], series[k])
         and IsPrimeInt(Index(series[k - 1], series[k])));

MCTest.CompareSeries := function(G, twins)
  local f, list, k;
  for f in [ChiefSeries, CompositionSeries, ElementaryAbelianSeries] do
    twins.note(NameFunction(f),
               MCTest.HasPrimeSteps(twins.P, twins.there(f(G))));
  od;
  twins.compare(Socle, G);
  for f in [MinimalNormalSubgroups, NormalHallSubgroups] do
    twins.note(NameFunction(f),
               SortedList(twins.there(f(G))) = Set(f(twins.P)));
  od;
  for f in [SylowSystem, ComplementSystem, HallSystem] do
    list := twins.there(f(G));
    twins.note(NameFunction(f), List(list, Size) = List(f(twins.P), Size)
      and ForAll(Combinations(list, 2), y -> Size(ClosureGroup(y[1], y[2]))
                 = Lcm(List(y, Size))));
  od;
  if IsPrimePowerInt(Size(G)) then
    twins.compare(JenningsSeries, G);
    for k in [1 .. 3] do
      twins.compare(Agemo, G, PrimePGroup(G), k);
      twins.compare(Omega, G, PrimePGroup(G), k);
    od;
  fi;
end;

MCTest.CompareComplements := function(G, twins, N)
  local list, M;
  list := twins.there(ComplementClassesRepresentatives(G, N));
  M := twins.there(N);
  twins.note("complements", ForAll(list, K -> IsTrivial(Intersection(K, M))
                                              and Size(K) * Size(M) = Size(G))
    and Length(list) = Length(ComplementClassesRepresentatives(twins.P, M))
    and IsDuplicateFreeList(List(list, K -> Minimum(AsList(K ^ twins.P)))));
  list := ChiefSeriesThrough(G, [N]);
  twins.note("through",
             N in list and MCTest.HasPrimeSteps(twins.P, twins.there(list)));
end;

MCTest.CompareCosets := function(G, twins, U, V)
  local rows, sets, coset, ours, theirs, map;
  rows := DoubleCosetRepsAndSizes(G, U, V);
  sets := List(rows, row -> Set(ListX(AsList(U), AsList(V),
                                      {u, v} -> u * row[1] * v)));
  coset := DoubleCoset(U, Last(rows)[1], V);
  twins.note("double cosets", IsOne(rows[1][1])
    and List(sets, Length) = List(rows, row -> row[2])
    and SortedList(Concatenation(sets)) = AsSet(G)
    and Size(coset) = Last(rows)[2]
    and Filtered(AsSet(G), g -> g in coset) = Last(sets));
  if U <> G then
    ours := IntermediateSubgroups(G, U);
    theirs := Filtered(AllSubgroups(twins.P), H -> IsSubset(H, twins.there(U)));
    sets := twins.there(Concatenation([U], ours.subgroups, [G]));
    twins.note("between", SortedList(sets) = Set(theirs) and ours.inclusions
      = Filtered(Tuples([0 .. Length(sets) - 1], 2),
          y -> IsSubset(sets[y[2] + 1], sets[y[1] + 1])
               and IsPrimeInt(Size(sets[y[2] + 1]) / Size(sets[y[1] + 1]))));
  fi;
  map := FactorCosetAction(G, U);
  twins.note("action", twins.there(Kernel(map)) = Core(twins.P, twins.there(U))
    and ForAll(GeneratorsOfGroup(G), g -> Image(map, g)
               = Permutation(g, RightTransversal(G, U), OnRight)));
  twins.note("<", (U < V) = (AsSet(U) < AsSet(V)));
end;

MCTest.CompareMarks := function(G, twins)
  local tom, plain, places, list, f;
  tom := TableOfMarks(G);
  plain := TableOfMarks(twins.P);
  list := List([1 .. Length(OrdersTom(plain))],
               k -> RepresentativeTom(plain, k) ^ twins.P);
  places := List([1 .. Length(OrdersTom(tom))], k -> PositionProperty(list,
    class -> twins.there(RepresentativeTom(tom, k)) in class));
  twins.note("marks", SortedList(places) = [1 .. Length(list)]
    and MatTom(tom) = MatTom(plain){places}{places});
  for f in [NormalizersTom, DerivedSubgroupsTom] do
    twins.note(NameFunction(f), places{f(tom)} = f(plain){places});
  od;
  twins.note("Euler", List([1 .. 3], k -> EulerianFunction(G, k))
                      = List([1 .. 3], k -> EulerianFunctionByTom(plain, k)));
end;

MCTest.CompareWords := function(G, twins)
  local H, P, g, word;
  H := GroupWithGenerators(
    Concatenation(GeneratorsOfGroup(G), [Random(MCTest.source, G)]));
  P := GroupWithGenerators(twins.there(GeneratorsOfGroup(H)));
  twins.note("growth", GrowthFunctionOfGroup(H) = GrowthFunctionOfGroup(P)
    and GrowthFunctionOfGroup(H, 2) = GrowthFunctionOfGroup(P, 2));
  for g in List([1 .. 3], _ -> Random(MCTest.source, G)) do
    word := Factorization(H, g);
    twins.note("words", Image(EpimorphismFromFreeGroup(H), word) = g
      and Length(word) = Length(Factorization(P, twins.there(g))));
  od;
end;

MCTest.CompareDegree := function(G, twins)
  local P;
  twins.compare(MinimalFaithfulPermutationDegree, G);
  P := Group(GeneratorsOfGroup(
    Image(MinimalFaithfulPermutationRepresentation(G))), ());
  twins.note("least action", Size(P) = Size(G)
    and NrMovedPoints(P) = MinimalFaithfulPermutationDegree(G));
end;

MCTest.CompareSingles := function(G, twins)
  local singles, linear, g;
  singles := List([1 .. NrConjugacyClasses(G)], k -> MetacyclicCharacter(G, k));
  linear := LinearCharacters(G);
  g := Random(MCTest.source, G);
  twins.note("single characters",
    List(singles, chi -> g ^ chi) = List(Irr(G), chi -> g ^ chi)
    and singles = Irr(G) and linear = Filtered(Irr(G), chi -> chi[1] = 1));
end;

# The parameters in the <list> on whose mc group a check fails, with its name.
MCTest.WrongArithmetic := list -> Concatenation(List(list, function(x)
  local G, twins, subgroups, A, _;
  G := MCTest.MC(x);
  twins := MCTest.Twins(G);
  Perform([MCTest.CompareSeries, MCTest.CompareMarks, MCTest.CompareWords,
           MCTest.CompareDegree, MCTest.CompareSingles], function(compare)
    compare(G, twins);
  end);
  subgroups := List(ConjugacyClassesSubgroups(G), Representative);
  for _ in [1 .. 4] do
    MCTest.CompareComplements(G, twins, MCTest.Pick(NormalSubgroups(G)));
    MCTest.CompareCosets(G, twins, MCTest.Pick(subgroups),
                         MCTest.Pick(subgroups) ^ Random(MCTest.source, G));
  od;
  for A in Filtered(subgroups, IsAbelian) do
    twins.note("independent", AbelianInvariants(twins.there(A))
      = List(IndependentGeneratorsOfAbelianGroup(A), Order)
      and ForAll(GeneratorsOfGroup(A), g -> g = Product(ListN(
        IndependentGeneratorsOfAbelianGroup(A),
        IndependentGeneratorExponents(A, g), \^), One(G))));
  od;
  return List(Set(twins.wrong), name -> [x, name]);
end));
