# Lists of automorphisms, their centre and their action on sets, against GAP's
# permutation groups on the elements.

ReadPackage("metacyclic", "tst/support/automorphisms.g");

# The lists of the elements of <H>, where <P> is <H> as permutations.
MCTest.CompareLists := function(twins, H, P)
  local enumerator, k, list, set;
  enumerator := Enumerator(H);
  k := Random(MCTest.source, 1, Size(H));
  twins.note("position", Position(enumerator, enumerator[k]) = k);
  list := AsList(H);
  set := AsSSortedList(H);
  twins.note("list", IsOne(list[1]) and list[k] = enumerator[k]
    and SortedList(List(list, twins.perm)) = AsSSortedList(P));
  twins.note("set", Set(set, twins.perm) = AsSSortedList(P)
    and ForAll([2 .. Size(P)], i -> set[i - 1] < set[i]));
end;

# The action of <H> on a set of the <positions> of elements.
MCTest.CompareSet := function(twins, H, P, positions)
  local set, stabilizer, other, map;
  set := Set(twins.elements{positions});
  stabilizer := Stabilizer(P, positions, OnSets);
  twins.note("stabiliser", twins.perms(Stabilizer(H, set, OnSets)) = stabilizer
    and Size(Stabilizer(H, set, OnSets)) = Size(stabilizer)
    and OrbitLength(H, set, OnSets) = Index(P, stabilizer));
  if Index(P, stabilizer) < 500 then
    twins.note("orbit", SortedList(Orbit(H, set, OnSets))
      = Set(Orbit(P, positions, OnSets), y -> Set(twins.elements{y})));
  fi;
  for other in [Random(MCTest.source, P), Random(MCTest.source, twins.all),
                Random(MCTest.source, SymmetricGroup(Size(twins.P)))] do
    other := OnSets(positions, other);
    map := RepresentativeAction(H, set, Set(twins.elements{other}), OnSets);
    if map = fail then
      twins.note("no transporter",
                 RepresentativeAction(P, positions, other, OnSets) = fail);
    else
      twins.note("transporter", twins.perm(map) in P
                 and OnSets(positions, twins.perm(map)) = other);
    fi;
  od;
end;

# The action of <H> on a set of cyclic subgroups of <G>.
MCTest.CompareSubgroupSet := function(G, twins, H, P)
  local set, places, positions;
  set := Set([1 .. 3], _ -> Subgroup(G, [Random(MCTest.source, G)]));
  places := U -> Set(AsList(U), g -> Position(twins.elements, g));
  positions := Set(set, places);
  twins.note("subgroups",
    SortedList(List(Orbit(H, set, OnSets), y -> Set(y, places)))
    = Set(Orbit(P, positions, OnSetsSets))
    and OrbitLength(H, set, OnSets) = OrbitLength(P, positions, OnSetsSets)
    and SortedList(List(Orbit(H, set[1], OnSubgroupImages), places))
        = Set(Orbit(P, places(set[1]), OnSets)));
end;

# The names of the checks that fail on the group <G>.
MCTest.WrongOnSets := function(G)
  local twins, A, some, H, P, C;
  twins := MCTest.Twins(G);
  MCTest.AddAutomorphisms(G, twins);
  A := AutomorphismGroup(G);
  some := k -> Set([1 .. k], _ -> Random(MCTest.source, 1, Size(G)));
  for H in [A, Group(Random(MCTest.source, A), Random(MCTest.source, A) ^ 2)] do
    P := twins.perms(H);
    if Size(P) < 200 then
      MCTest.CompareLists(twins, H, P);
    fi;
    C := Group(Random(MCTest.source, twins.all));
    MCTest.CompareSet(twins, H, P, some(MCTest.Pick([1, 3, 8, Size(G)])));
    MCTest.CompareSet(twins, H, P, Union(Orbits(C, some(MCTest.Pick([1, 3])))));
    MCTest.CompareSubgroupSet(G, twins, H, P);
  od;
  return Set(twins.wrong);
end;

# Whether the centre of all automorphisms, for the parameters <x>, is their
# centraliser in a stabiliser chain.
MCTest.HasRightCentre := function(x)
  local A, centre, other;
  A := AutomorphismGroup(MCTest.MC(x));
  centre := Centre(A);
  other := Centralizer(A, Subgroup(A, GeneratorsOfGroup(A)));
  return Size(centre) = Size(other)
    and Group(GeneratorsOfGroup(centre), One(A)) = other;
end;

# Whether a long sample of automorphisms, for the parameters <x>, holds each of
# them and nothing else, with no count far above the mean.
MCTest.IsSampledEvenly := function(x)
  local view, all, sample, mean, counts;
  view := Known@.View("", MCTest.MC(x));
  all := Automorphisms@.Cosets("", view.parameters, []);
  sample := Automorphisms@.Sampler(view);
  mean := 20;
  counts := Collected(List([1 .. mean * all.count],
                           _ -> sample(MCTest.source)));
  return List(counts, y -> y[1]) = Set(all.list())
    and ForAll(counts, y -> y[2] < 3 * mean);
end;

# Whether the characteristic subgroups, for the parameters <x>, are the normal
# ones that the generators of all automorphisms keep.
MCTest.HasRightCharacteristic := function(x)
  local G, maps;
  G := MCTest.MC(x);
  maps := GeneratorsOfGroup(AutomorphismGroup(G));
  return Set(CharacteristicSubgroups(G)) = Set(Filtered(NormalSubgroups(G),
    N -> ForAll(maps, map -> Image(map, N) = N)));
end;
