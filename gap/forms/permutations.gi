# Permutation groups. A normal form takes logarithms, or a table of all
# elements, so GAP's stabiliser chain is quicker while its orbits are short.

# Up to this degree or order, a stabiliser chain is cheap. It costs about the
# square of its longest orbit.
Forms@.siftedDegree := 1000;

# Whether <G> moves few enough points for that. GAP is slow to count them, so a
# glance at the last points comes first.
Forms@.MovesFewPoints := function(G)
  local top;
  top := LargestMovedPoint(G);
  if top > Forms@.siftedDegree and ForAny(GeneratorsOfGroup(G),
      g -> ForAll([top - Forms@.siftedDegree .. top], k -> k ^ g <> k)) then
    return false;
  fi;
  return NrMovedPoints(G) <= Forms@.siftedDegree;
end;

# A stabiliser chain finds images and positions with no list of elements, and
# handles no more of them than the square of the degree. At degree 60 and order
# 8648640 it was 15 to 50 times as quick as logarithms.
Forms@.PermutationsHandled := function(root)
  if root.sifts then
    return Minimum(root.size, NrMovedPoints(root.group) ^ 2);
  fi;
  return root.size;
end;

Forms@.PermutationWeight := function(root)
  if root.sifts then
    return 1;
  fi;
  return Known@.listingWeight;
end;

# Permutations compare by the image of the first point at which they differ.
Forms@.PermutationBranches := function(view, H, g)
  local x, ab, found, cosets;
  x := view.rootParameters;
  ab := Methods@.TripleElements(view, H);
  found := Methods@.PointOrbit(ab, SmallestMovedPoint(ab));
  cosets := SortingPerm(OnTuples(found.orbit, Known@.ElementIn(view, g)));
  return rec(triple := NormalForm@.TripleFrom(x, H, found.triple),
    count := Length(found.orbit),
    pair := k -> NormalForm@.PairProduct(x, NormalForm@.PairFrom(x, H,
      NormalForm@.CosetPair(found.triple, k / cosets)), g));
end;

Forms@.Register(rec(
  holds := IsPermGroup,
  prepare := NormalForm@.Tabulated,
  sifts := root -> root.size <= Forms@.siftedDegree
                   or Forms@.MovesFewPoints(root.group),
  weight := Forms@.PermutationWeight,
  elementsHandled := Forms@.PermutationsHandled,
  # The group is its own permutation group.
  leftToGAP := ["IsomorphismPermGroup"],
  # GAP's pcgs comes with a stabiliser chain, and costs as much.
  keepsGAPsPcgs := root -> root.sifts,
  comparesSubgroups := true,
  branches := Forms@.PermutationBranches,
  # GAP lists a class of permutations by a backtrack.
  listsClasses := false,
  tabulatesSubgroups := true), Forms@.general);
