# The edges of the subgroup lattice, and the cyclic subgroups of prime power
# order. The group is supersolvable, so a maximal subgroup has prime index.

# For each class of the <lattice>, the pairs [class, number] of the subgroups
# that lie next to its representative: those <isAbove> it, or those below.
Methods@.Neighbours := function(view, lattice, isAbove)
  local G, classes, groups, triples, cosets, numbers, total, near;
  G := view.group;
  classes := ConjugacyClassesSubgroups(lattice);
  if Compat@.IsRestrictedLattice(lattice) or Length(classes)
      <> Known@.AskOwn(view, "lattice.classCount") then
    return TRY_NEXT_METHOD;
  fi;
  groups := List(classes, Representative);
  triples := List(groups, U -> Known@.OwnTriple(view, U));
  # ClassElementLattice numbers the members of a class by these.
  cosets := List(classes, Compat@.TransversalOfClass);
  total := 0;
  # The numbers of the conjugates of class j that lie next to group k.
  numbers := function(k, j)
    local pair, inclusion, N;
    pair := [k, j];
    if isAbove then
      pair := [j, k];
    fi;
    inclusion := Methods@.Inclusion(view, triples[pair[1]], triples[pair[2]]);
    if inclusion = fail then
      return [];
    elif isAbove then
      inclusion.element := inclusion.element ^ -1;
      inclusion.group := inclusion.group ^ inclusion.element;
    fi;
    N := Intersection2(inclusion.group,
      Normalizer(G, groups[j] ^ inclusion.element));
    total := total + Size(inclusion.group) / Size(N);
    Known@.Must(view,
      Base@.CheckLength(total, "inclusions or more", Methods@.bytesOf.inclusion,
                                        "TableOfMarks counts them"));
    return Set(RightTransversal(inclusion.group, N),
               g -> PositionCanonical(cosets[j], inclusion.element * g));
  end;
  near := Methods@.PrimeSteps(view, triples, isAbove);
  return List([1 .. Length(classes)], k -> Concatenation(
    List(near[k], j -> List(numbers(k, j), number -> [j, number]))));
end;

# For each of the <triples>, the positions of those whose index differs from its
# own by a prime, in GAP's order.
Methods@.PrimeSteps := function(view, triples, isAbove)
  local indices, levels, places, k, steps;
  indices := List(triples, H -> H[1] * H[2]);
  levels := Set(indices);
  places := List(levels, _ -> []);
  for k in [1 .. Length(indices)] do
    Add(places[PositionSorted(levels, indices[k])], k);
  od;
  steps := Known@.OwnPrimes(view);
  if isAbove then
    steps := List(steps, p -> 1 / p);
  fi;
  return List([1 .. Length(indices)], function(k)
    local near;
    near := Union(places{List(Intersection(indices[k] * steps, levels),
                              index -> PositionSorted(levels, index))});
    if not isAbove then
      near := Reversed(near);
    fi;
    return near;
  end);
end;

InstallOtherMethod(MaximalSubgroupsLattice,
  "for the lattice of a known group, downwards", [IsLatticeSubgroupsRep],
  Known@.rank,
lattice -> Known@.Answer("MaximalSubgroupsLattice",
  Compat@.GroupOfLattice(lattice),
  view -> Methods@.Neighbours(view, lattice, false)));

InstallOtherMethod(MinimalSupergroupsLattice,
  "for the lattice of a known group, upwards", [IsLatticeSubgroupsRep],
  Known@.rank,
lattice -> Known@.Answer("MinimalSupergroupsLattice",
  Compat@.GroupOfLattice(lattice),
  view -> Methods@.Neighbours(view, lattice, true)));

# Whether the triple <H> is cyclic, and its order has at most one of the
# <primes>.
Methods@.IsZuppo := {x, H, primes} ->
  Number(primes, p -> NormalForm@.TripleSize(x, H) mod p = 0) <= 1
  and NormalForm@.CyclicPair(NormalForm@.TripleParameters(x, H)) <> fail;

InstallOtherMethod(Zuppos, "for a known group, from its classes of subgroups",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("Zuppos", G, function(view)
  local x, primes, rows, element, list, row, g, N, columns;
  x := view.parameters;
  primes := Known@.OwnPrimes(view);
  rows := Filtered(Methods@.SubgroupClassRows(view),
                   row -> Methods@.IsZuppo(x, row, primes));
  Known@.CheckRoom(view, Sum(rows, row -> row[4]), "generators",
                   Known@.ElementBytes(view));
  element := Methods@.Walker(view);
  list := [];
  for row in rows do
    g := NormalForm@.PairFrom(x, row,
      NormalForm@.CyclicPair(NormalForm@.TripleParameters(x, row)));
    N := Known@.Must(view,
      NormalForm@.Stabilizer(x, [1, 1, 0], [row{[2, 3]}], row[1]));
    columns := NormalForm@.ConjugateColumns(x, NormalForm@.StandardPairs(x), N,
      g);
    Append(list, List(columns, j -> element(g[1], j)));
  od;
  return Set(list);
end));
