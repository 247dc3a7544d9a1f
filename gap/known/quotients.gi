# GAP gives many subgroups of an fp group in *quotient representation*: as the
# preimage of a subgroup under a map to permutations. Its global function
# DefiningQuotientHomomorphism takes no other.

# The subgroup <U> of the root of the <view>. If that is a whole fp group, and
# <U> has at most so many <cosets>, it gets the action on them as its quotient
# representation.
Known@.WithActionUpTo := function(view, U, cosets)
  local H, action;
  if not (IsGroup(U) and IsFpGroup(view.root.group)) or IsFpGroup(U)
      or IsSubgroupOfWholeGroupByQuotientRep(U) then
    return U;
  fi;
  H := Known@.TripleIn(view, U);
  if H[1] * H[2] > cosets then
    return U;
  fi;
  action := G -> List(GeneratorsOfGroup(G),
    g -> PermList(NormalForm@.CosetImages(view.rootParameters, H,
      Known@.PairIn(view, g))));
  U!.quot := GroupWithGenerators(action(view.root.group), ());
  U!.sub := SubgroupNC(U!.quot, action(U));
  SetFilterObj(U, IsSubgroupOfWholeGroupByQuotientRep);
  return U;
end;

# A kernel gets it wherever its cosets can be walked through.
Known@.KernelWithQuotientRep := {view, N} ->
  Known@.WithActionUpTo(view, N, Known@.walkable);

# The greatest index at which any subgroup gets it. The action takes time and
# memory for each coset, and a list may hold thousands of subgroups.
Known@.fewCosets := 32;

# Other subgroups come many at a time. They get it in a group that GAP could
# list, or if it costs little.
Known@.WithQuotientRep := function(view, U)
  if view.root.size <= Known@.listable then
    return Known@.WithActionUpTo(view, U, infinity);
  fi;
  return Known@.WithActionUpTo(view, U, Known@.fewCosets);
end;
