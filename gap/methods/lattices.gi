# The edges of the subgroup lattice, and the cyclic subgroups of prime power
# order. The group is supersolvable, so a maximal subgroup has prime index.

# For each class of the <lattice>, the pairs [class, number] of the subgroups
# that lie next to its representative: those <isAbove> it, or those below.
Methods@.Neighbours := function(view, lattice, isAbove)
  local G, classes, groups, triples, cosets, numbers, total;
  G := view.group;
  classes := ConjugacyClassesSubgroups(lattice);
  if IsBound(lattice!.func) or Length(classes)
      <> Known@.AskOwn(view, "lattice.classCount") then
    return TRY_NEXT_METHOD;
  fi;
  groups := List(classes, Representative);
  triples := List(groups, U -> Known@.OwnTriple(view, U));
  # ClassElementLattice numbers the members of a class by these.
  cosets := List(classes, function(class)
    ClassElementLattice(class, 1);
    return class!.normalizerTransversal;
  end);
  total := 0;
  # The numbers of the conjugates of class j that lie next to group k.
  numbers := function(k, j)
    local pair, way, N;
    pair := [k, j];
    if isAbove then
      pair := [j, k];
    fi;
    way := Methods@.WayInto(view, triples[pair[1]], triples[pair[2]]);
    if way = fail then
      return [];
    elif isAbove then
      way.element := way.element ^ -1;
      way.group := way.group ^ way.element;
    fi;
    N := Intersection2(way.group, Normalizer(G, groups[j] ^ way.element));
    total := total + Size(way.group) / Size(N);
    Known@.Must(view, Base@.CheckLength(total, "inclusions or more", 192,
                                        "TableOfMarks counts them"));
    return Set(RightTransversal(way.group, N),
               g -> PositionCanonical(cosets[j], way.element * g));
  end;
  return List(Methods@.PrimeSteps(view, triples, isAbove), pair ->
    Concatenation(List(pair[2], j -> List(numbers(pair[1], j), r -> [j, r]))));
end;

# For the position of each of the <triples>, a pair with that and the positions
# of the triples whose index differs by a prime, in GAP's order.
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
    return [k, near];
  end);
end;

Perform([MaximalSubgroupsLattice, MinimalSupergroupsLattice], function(edges)
  Known@.InstallAbout(rec(operation := edges, work := "search",
    filters := [IsLatticeSubgroupsRep], isInside := true,
    group := lattice -> lattice!.group,
    run := {view, lattice} -> Methods@.Neighbours(view, lattice,
      IsIdenticalObj(edges, MinimalSupergroupsLattice))));
end);

Known@.InstallUnary(Zuppos, "search", function(view)
  local x, rows, list, row, g, element;
  x := view.parameters;
  rows := Filtered(Methods@.SubgroupClassRows(view), row -> 2 > Number(
    Known@.OwnPrimes(view), p -> NormalForm@.TripleSize(x, row) mod p = 0)
    and NormalForm@.CyclicPair(NormalForm@.TripleParameters(x, row)) <> fail);
  Known@.CheckRoom(view, Sum(rows, row -> row[4]), "generators",
                   Known@.ElementBytes(view));
  element := Methods@.Walker(view);
  list := [];
  for row in rows do
    g := NormalForm@.PairFrom(x, row,
      NormalForm@.CyclicPair(NormalForm@.TripleParameters(x, row)));
    Append(list, List(NormalForm@.ConjugateColumns(x,
      NormalForm@.StandardPairs(x), Known@.Must(view,
        NormalForm@.Stabilizer(x, [1, 1, 0], [row{[2, 3]}], row[1])), g),
      j -> element(g[1], j)));
  od;
  return Set(list);
end);
