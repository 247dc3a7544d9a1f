# The methods for known groups against GAP's general algorithms, on a pc copy
# that the package has never seen.

ReadPackage("metacyclic", "tst/support/disguises.g");

# A copy P of the group with the parameters <x>, with its a and b.
MCTest.Copy := function(x)
  local G, P, pair;
  G := MetacyclicGroup(IsPcGroup, x);
  P := MCTest.Fresh(G);
  pair := List(Known@.OwnGenerators(Known@.View("Copy", G)),
    g -> PcElementByExponents(FamilyPcgs(P),
                              ExponentsOfPcElement(FamilyPcgs(G), g)));
  return rec(group := P, a := pair[1], b := pair[2]);
end;

# The groups <G> and P side by side: there(y) is the twin in P of an element, a
# group or a list, and compare(name, f, arguments) notes in wrong whether f
# gives twins on twins.
MCTest.Twins := function(G)
  local found, copy, twins;
  found := Recognise@.Recognise(G, "<G>");
  copy := MCTest.Copy(Base@.ParameterList(found.parameters));
  twins := rec(P := copy.group, wrong := []);
  twins.there := function(y)
    if IsIdenticalObj(y, G) then
      return twins.P;
    elif IsGroup(y) then
      y := [y, Subgroup(twins.P, List(GeneratorsOfGroup(y), twins.there))];
      Assert(0, Size(y[1]) = Size(y[2]));
      return y[2];
    elif IsElmsColls(FamilyObj(y), FamilyObj(G)) then
      y := found.exponents(y);
      return copy.b ^ y[1] * copy.a ^ y[2];
    elif IsList(y) and not IsString(y) then
      return List(y, twins.there);
    fi;
    return y;
  end;
  twins.note := function(name, isRight)
    if not isRight then
      Add(twins.wrong, name);
    fi;
  end;
  twins.compare := function(f, arguments...)
    twins.note(NameFunction(f), twins.there(CallFuncList(f, arguments))
                                = CallFuncList(f, twins.there(arguments)));
  end;
  return twins;
end;

MCTest.CompareElements := function(twins, U, V, g, h)
  local f, list;
  for f in [\*, \^, \/, Comm, \=, LeftQuotient] do
    twins.compare(f, g, h);
  od;
  twins.compare(\^, g, MCTest.Pick([-9 .. 9]));
  twins.compare(Order, g);
  twins.compare(\in, g, U);
  twins.note("Random", Random(MCTest.source, U) in U);
  list := Enumerator(U);
  twins.note("Enumerator", Set(twins.there(List(list)))
    = AsSSortedList(twins.there(U))
    and List(list, y -> Position(list, y)) = [1 .. Size(U)]
    and (Position(list, g) = fail) <> (g in U) and Elements(U) = Set(list));
  list := RightTransversal(V, Intersection(U, V));
  twins.note("RightTransversal", ForAll([1 .. Length(list)], k -> k =
    PositionCanonical(list,
                      Random(MCTest.source, Intersection(U, V)) * list[k])));
end;

MCTest.CompareSubgroups := function(G, twins, U, V, g)
  local f, primes, p;
  for f in [\=, IsSubset, IsNormal, ClosureGroup, Intersection, Centralizer,
            Normalizer, NormalClosure, CommutatorSubgroup] do
    twins.compare(f, U, V);
    twins.compare(f, G, V);
  od;
  twins.compare(Index, G, U);
  twins.compare(Core, G, U);
  twins.compare(Core, V, Intersection(U, V));
  for f in [ClosureGroup, Centralizer, ConjugateGroup] do
    twins.compare(f, U, g);
  od;
  for f in [Size, Centre, DerivedSubgroup, FrattiniSubgroup, FittingSubgroup,
            LowerCentralSeriesOfGroup, UpperCentralSeriesOfGroup, IsCyclic,
            DerivedSeriesOfGroup, DerivedLength, IsSimpleGroup, IsPerfectGroup,
            Exponent, AbelianInvariants, IsNilpotentGroup] do
    twins.compare(f, G);
    twins.compare(f, U);
  od;
  twins.note("MinimalGeneratingSet",
             Subgroup(G, MinimalGeneratingSet(U)) = U and
    Length(MinimalGeneratingSet(U))
      = Length(MinimalGeneratingSet(twins.there(U))));
  primes := Filtered([2, 3, 5, 7], _ -> MCTest.Pick([true, false]));
  p := MCTest.Pick([2, 3, 5]);
  twins.compare(PCore, U, p);
  for f in [y -> HallSubgroup(y, primes), y -> SylowSubgroup(y, p),
            y -> SylowComplement(y, p)] do
    twins.note("Hall", IsSubset(twins.there(U), twins.there(f(U)))
                       and Size(f(U)) = Size(f(twins.there(U))));
  od;
end;

MCTest.CompareConjugacy := function(G, twins, U, V, g, h)
  local pair, K, r;
  for pair in [[g, h], [g, g ^ h], [V, V ^ h], [V, U]] do
    for K in [G, U] do
      r := RepresentativeAction(K, pair[1], pair[2]);
      twins.note("RepresentativeAction", IsConjugate(K, pair[1], pair[2])
        = (r <> fail) and (r = fail or (r in K and pair[1] ^ r = pair[2]))
        and (r <> fail) = (twins.there(pair[2])
                           in Orbit(twins.there(K), twins.there(pair[1]))));
    od;
  od;
  twins.note("ConjugacyClass", Set(twins.there(AsList(ConjugacyClass(G, g))))
    = Set(Orbit(twins.P, twins.there(g))) and g ^ h in ConjugacyClass(G, g)
    and (ConjugacyClass(G, g) = ConjugacyClass(G, h)) = IsConjugate(G, g, h));
end;

# Each class of ours must be exactly one of GAP's, and as large.
MCTest.CompareLists := function(twins, G)
  local P, f, ours, theirs, places;
  P := twins.there(G);
  for f in [ConjugacyClasses, RationalClasses, ConjugacyClassesSubgroups,
            ConjugacyClassesMaximalSubgroups] do
    ours := f(G);
    theirs := f(P);
    places := List(ours, class -> PositionProperty(theirs,
      other -> Size(other) = Size(class)
               and twins.there(Representative(class)) in other));
    twins.note(NameFunction(f), SortedList(places) = [1 .. Length(theirs)]);
  od;
  for f in [NormalSubgroups, MaximalSubgroups] do
    twins.note(NameFunction(f), SortedList(List(twins.there(f(G)), Elements))
                                = SortedList(List(f(P), Elements)));
  od;
  twins.note("LatticeSubgroups",
    SortedList(List(MaximalSubgroupsLattice(LatticeSubgroups(G)), Length))
    = SortedList(List(MaximalSubgroupsLattice(LatticeSubgroups(P)), Length)));
  twins.note("counts", MetacyclicSubgroupCounts(G) = rec(
    subgroups := Sum(ConjugacyClassesSubgroups(P), Size),
    normalSubgroups := Length(NormalSubgroups(P)),
    classesOfSubgroups := Length(ConjugacyClassesSubgroups(P))));
  twins.note("orders",
    MetacyclicOrderStatistics(G) = Collected(List(Elements(P), Order)));
end;

# All pairs that products of the <generators> and their <images> in <P> make.
MCTest.Graph := function(P, generators, images)
  local graph, seen, pair, next;
  graph := [Immutable([One(P), One(P)])];
  seen := Set(graph);
  for pair in graph do
    for next in ListN(generators, images,
                      {g, h} -> Immutable([pair[1] * g, pair[2] * h])) do
      if not next in seen then
        AddSet(seen, next);
        Add(graph, next);
      fi;
    od;
  od;
  return graph;
end;

MCTest.CompareMaps := function(G, twins, U, g)
  local N, map, generators, images, theirs, graph, K, f, A, elements;
  N := MCTest.Pick(NormalSubgroups(U));
  map := NaturalHomomorphismByNormalSubgroup(U, N);
  generators := GeneratorsOfGroup(U);
  images := List(generators, y -> Image(map, y));
  theirs := GroupHomomorphismByImages(twins.there(U),
    Group(images, One(Range(map))), twins.there(generators), images);
  twins.note("quotient", theirs <> fail and Kernel(theirs) = twins.there(N)
                         and Size(U / N) = Index(U, N));
  # Random images, which mostly give no homomorphism.
  for images in [List(generators, y -> y ^ g), List(generators, y -> y ^ 2),
                 List(generators, _ -> Random(MCTest.source, G))] do
    map := GroupHomomorphismByImages(U, G, generators, images);
    graph := MCTest.Graph(twins.P, twins.there(generators),
                          twins.there(images));
    twins.note("homomorphism",
               (map <> fail) = (Length(graph) = Size(twins.there(U))));
    if map <> fail then
      # GAP's own maps from a pc group need the subgroup to lie in the image.
      K := N;
      if IsPcGroup(G) then
        K := Intersection(N, Image(map));
      fi;
      twins.note("kernel and preimages", List(
        twins.there([Kernel(map), Image(map), PreImage(map, K)]), Elements) = [
        Set(Filtered(graph, y -> IsOne(y[2])), y -> y[1]),
          Set(graph, y -> y[2]),
        Set(Filtered(graph, y -> y[2] in twins.there(K)), y -> y[1])]
        and ForAll(images,
          y -> twins.there([PreImagesRepresentative(map, y), y]) in graph));
    fi;
  od;
  for f in [IsomorphismPcGroup, IsomorphismPermGroup, IsomorphismMCGroup] do
    images := List(generators, y -> Image(f(U), y));
    theirs := GroupHomomorphismByImages(twins.there(U),
      Group(images, One(Range(f(U)))), twins.there(generators), images);
    twins.note(NameFunction(f), theirs <> fail and IsInjective(theirs));
  od;
  elements := Elements(twins.P);
  A := List(GeneratorsOfGroup(AutomorphismGroup(G)), alpha ->
    GroupHomomorphismByImages(twins.P, twins.P,
                              twins.there(GeneratorsOfGroup(G)),
      twins.there(List(GeneratorsOfGroup(G), y -> Image(alpha, y)))));
  twins.note("AutomorphismGroup", not fail in A and ForAll(
    [AutomorphismGroup(G), AutomorphismGroup(twins.P)], B -> Size(B)
      = Size(Group(List(A, alpha -> Permutation(alpha, elements)), ()))));
end;

# The names of the operations that go wrong on <G>.
MCTest.WrongMethods := function(G)
  local twins, random, U, V, g, h;
  twins := MCTest.Twins(G);
  random := {} -> Random(MCTest.source, G) ^ MCTest.Pick([1, 1, 2, 3]);
  U := Subgroup(G, [random(), random()]);
  V := Subgroup(G, List([1 .. MCTest.Pick([1, 1, 2])], _ -> random()));
  g := random();
  h := random();
  MCTest.CompareElements(twins, U, V, g, h);
  MCTest.CompareSubgroups(G, twins, U, V, g);
  MCTest.CompareConjugacy(G, twins, U, V, g, h);
  MCTest.CompareLists(twins, G);
  MCTest.CompareLists(twins, U);
  MCTest.CompareMaps(G, twins, U, g);
  twins.note("the copy is known", not Known@.IsKnown(twins.P));
  return Set(twins.wrong);
end;

# The pairs of parameters and wrong operations, for the groups that <make>
# gives.
MCTest.WrongGroups := {list, make} -> Filtered(
  List(list, x -> [x, MCTest.WrongMethods(make(x))]), y -> not IsEmpty(y[2]));

MCTest.MC := x -> MetacyclicGroup(IsMCGroup, x);

# A recognised matrix group, or fp group, or pc group.
MCTest.Brought := x -> MCTest.Pick([
  {} -> Group(
    MCTest.Matrices(GeneratorsOfGroup(MetacyclicGroup(IsPermGroup, x)),
                              Z(4))),
  {} -> MCTest.Respelt(MetacyclicGroup(IsFpGroup, x), 2),
  {} -> MCTest.Rebuilt(x)])();

# So many parameters from the known presentations, which are seldom minimal.
MCTest.Sample := {count, most} -> List([1 .. count], _ -> MCTest.Pick(Filtered(
  MCTest.Data("presentations"), row -> row[1] * row[2] <= most)){[1 .. 4]});
