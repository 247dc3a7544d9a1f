# GAP gives many subgroups of an fp group in *quotient representation*: as the
# preimage of a subgroup under a map to permutations. Its global function
# DefiningQuotientHomomorphism takes no other.

# The subgroup <U> of the root of the <view>. If that is a whole fp group, and
# the cosets of <U> are few enough to walk through, <U> gets the action on them
# as its quotient representation.
Known@.WithQuotientRep := function(view, U)
  local H, action;
  if not (IsGroup(U) and IsFpGroup(view.root.group)) or IsFpGroup(U)
      or IsSubgroupOfWholeGroupByQuotientRep(U) then
    return U;
  fi;
  H := Known@.TripleIn(view, U);
  if H[1] * H[2] > Known@.walkable then
    return U;
  fi;
  action := G -> List(GeneratorsOfGroup(G),
    g -> PermList(NormalForm@.CosetImages(view.x, H, Known@.PairIn(view, g))));
  U!.quot := GroupWithGenerators(action(view.root.group), ());
  U!.sub := SubgroupNC(U!.quot, action(U));
  SetFilterObj(U, IsSubgroupOfWholeGroupByQuotientRep);
  return U;
end;
