# Groups of automorphisms and maps between groups, against GAP's own on a copy.

ReadPackage("metacyclic", "tst/support/methods.g");

# The <twins> of <G> learn GAP's group of automorphisms as permutations of the
# elements, and the function perm, which takes one of ours there.
MCTest.AddAutomorphisms := function(G, twins)
  local elements, P;
  elements := AsList(G);
  twins.elements := elements;
  twins.perm := map -> PermList(List(elements,
    g -> Position(elements, ImagesRepresentative(map, g))));
  twins.perms := H -> Group(List(GeneratorsOfGroup(H), twins.perm), ());
  P := Immutable(twins.there(elements));
  twins.all := Group(List(GeneratorsOfGroup(AutomorphismGroup(twins.P)),
    map -> PermList(List(P, g -> Position(P, Image(map, g))))), ());
end;

# <H> against the group <P> to which the function <there> takes its subgroups.
MCTest.CompareStructure := function(twins, H, P, there)
  local f, p, map, g, h;
  twins.note("size", Size(H) = Size(P));
  for f in [Centre, DerivedSubgroup] do
    twins.note(NameFunction(f), there(f(H)) = f(P) and Size(f(H)) = Size(f(P)));
  od;
  for f in [AbelianInvariants, IsSolvableGroup, IsNilpotentGroup, IsCyclic,
            U -> Set(LowerCentralSeriesOfGroup(U), Size),
            U -> List(DerivedSeriesOfGroup(U), Size)] do
    twins.note(NameFunction(f), f(H) = f(P));
  od;
  for p in PrimeDivisors(Size(P)) do
    twins.note("Sylow", IsSubset(P, there(SylowSubgroup(H, p)))
      and Size(there(SylowSubgroup(H, p))) = p ^ PValuation(Size(P), p));
  od;
  g := Random(MCTest.source, H);
  h := Random(MCTest.source, H);
  for map in Filtered([IsomorphismPermGroup(H), IsomorphismPcGroup(H)],
                      y -> y <> fail) do
    twins.note("isomorphism", Image(map, g * h) = Image(map, g) * Image(map, h)
      and PreImagesRepresentative(map, Image(map, g)) = g
      and Size(Group(GeneratorsOfGroup(Image(map)), One(Image(map)))) = Size(P)
      and AbelianInvariants(Image(map)) = AbelianInvariants(P));
  od;
end;

MCTest.CompareOrbits := function(G, twins, H, P)
  local places, g, V, case, point, y, map;
  places := list -> Set(list, h -> Position(twins.elements, h));
  g := Random(MCTest.source, G);
  V := Subgroup(G, List([1 .. Random(MCTest.source, 1, 2)],
    _ -> Random(MCTest.source, G) ^ Random(MCTest.source, 1, 4)));
  for case in [[g, y -> places([y]), Random(MCTest.source, G)],
               [V, places, Subgroup(G, [Random(MCTest.source, G)])]] do
    point := case[2](case[1]);
    twins.note("stabiliser",
      twins.perms(Stabilizer(H, case[1])) = Stabilizer(P, point, OnSets)
      and OrbitLength(H, case[1]) = OrbitLength(P, point, OnSets));
    for y in [case[3],
              Image(Random(MCTest.source, AutomorphismGroup(G)),
                    case[1]),
              Image(Random(MCTest.source, H), case[1])] do
      map := RepresentativeAction(H, case[1], y);
      twins.note("transporter",
        (map = fail and not case[2](y) in Orbit(P, point, OnSets))
        or (map <> fail and twins.perm(map) in P and Image(map, case[1]) = y));
    od;
  od;
end;

MCTest.CompareAutomorphisms := function(G, twins)
  local A, random, H, P, g, map, natural, out, bounds;
  A := AutomorphismGroup(G);
  twins.note("all", twins.perms(A) = twins.all);
  twins.note("moving",
    ForAll(Automorphisms@.MapCarrier(Known@.View("", G)).series.moving,
    section -> section.p = 2 or IsAbelian(SylowSubgroup(G, section.p))
      and Length(Set(AbelianInvariants(SylowSubgroup(G, section.p)))) = 1));
  random := {} -> Random(MCTest.source, A);
  for H in [A, Group(random(), random() ^ 2),
            Subgroup(A, [random() ^ 2, random() ^ 3])] do
    P := twins.perms(H);
    MCTest.CompareStructure(twins, H, P, twins.perms);
    MCTest.CompareOrbits(G, twins, H, P);
    g := random();
    twins.note("member", (g in H) = (twins.perm(g) in P)
      and Order(g) = Order(twins.perm(g))
      and twins.perms(Centralizer(H, g)) = Centralizer(P, twins.perm(g)));
  od;
  H := InnerAutomorphismsAutomorphismGroup(A);
  bounds := Automorphisms@.pcPrimes;
  Automorphisms@.pcPrimes := MCTest.Pick([rec(abelian := 1, other := 1),
                                          bounds]);
  map := NaturalHomomorphismByNormalSubgroup(A, H);
  Automorphisms@.pcPrimes := bounds;
  natural := NaturalHomomorphismByNormalSubgroup(twins.all, twins.perms(H));
  out := U -> Subgroup(Image(natural), List(GeneratorsOfGroup(U),
    y -> Image(natural, twins.perm(PreImagesRepresentative(map, y)))));
  MCTest.CompareStructure(twins, Image(map), Image(natural), out);
  for H in DerivedSeriesOfGroup(A) do
    map := NaturalHomomorphismByNormalSubgroup(A, H);
    g := random();
    P := twins.all / twins.perms(H);
    twins.note("quotient", AbelianInvariants(Image(map)) = AbelianInvariants(P)
      and Size(Centre(Image(map))) = Size(Centre(P))
      and PreImagesRepresentative(map, Image(map, g) ^ 2) / g ^ 2 in H);
  od;
  twins.note("characteristic", Set(twins.there(CharacteristicSubgroups(G)))
    = Set(Filtered(NormalSubgroups(twins.P), N -> ForAll(
        GeneratorsOfGroup(AutomorphismGroup(twins.P)), y -> Image(y, N) = N))));
end;

# The parameters in the <list> on whose mc group a check fails, with its name.
MCTest.WrongAutomorphisms := list -> Concatenation(List(list, function(x)
  local G, twins, fewPoints;
  G := MCTest.MC(x);
  twins := MCTest.Twins(G);
  MCTest.AddAutomorphisms(G, twins);
  fewPoints := Automorphisms@.fewPoints;
  Automorphisms@.fewPoints := 0;
  MCTest.CompareAutomorphisms(G, twins);
  Automorphisms@.fewPoints := fewPoints;
  return List(Set(twins.wrong), name -> [x, name]);
end));

# Whether the maps from the group of <x> to that of <y> are those that the
# relations allow.
MCTest.AreAllMaps := function(x, y)
  local G, H, all, values, class, list, isOnto, isInto;
  G := MCTest.MC(x);
  H := MCTest.MC(y);
  all := Filtered(Tuples(AsSet(H), 2), z -> MCTest.Obey(z[1], z[2], x));
  values := maps -> List(maps, map -> OnTuples([G.1, G.2], map));
  class := z -> Minimum(List(AsList(H), h -> OnTuples(z, h)));
  list := List(all, z -> Size(Subgroup(H, z)));
  isOnto := z -> Filtered(AsSet(G), g -> IsOne(
    z[2] ^ MCExponents(g)[1] * z[1] ^ MCExponents(g)[2]));
  isInto := z -> Minimum(List(AsList(H), h -> Subgroup(H, OnTuples(z, h))));
  return SortedList(values(MetacyclicHomomorphisms(G, H))) = all
    and SortedList(List(values(MetacyclicHomomorphismClasses(G, H)), class))
        = Set(all, class)
    and IsSubset(all, values(Concatenation(GQuotients(G, H),
                                           IsomorphicSubgroups(H, G))))
    and SortedList(List(values(GQuotients(G, H)), isOnto))
        = Set(all{Positions(list, Size(H))}, isOnto)
    and SortedList(List(values(IsomorphicSubgroups(H, G)), isInto))
        = Set(all{Positions(list, Size(G))}, isInto);
end;
