# GAP takes the stabiliser of a group under OnPoints for its normaliser, even if
# mappings act, and then ends in an error.
#
# GAP 4.12.1 and 4.15.1 have the fault, and no report of it is known. The
# documented way round is an action function that takes images, as below.

InstallOtherMethod(StabilizerOp,
  "for automorphisms on a subgroup under OnPoints, by taking images",
  [Automorphisms@.IsMapGroup, IsGroup, IsList, IsList, IsFunction],
  Known@.lastRank,
function(H, U, generators, actors, action)
  local G;
  if action <> OnPoints then
    TryNextMethod();
  fi;
  G := Automorphisms@.DomainOf(H);
  if G = fail or not IsIdenticalObj(FamilyObj(U), FamilyObj(G)) then
    TryNextMethod();
  fi;
  return Known@.Supply("Stabilizer", G,
    _ -> StabilizerOp(H, U, generators, actors, {V, map} -> Image(map, V)));
end);
