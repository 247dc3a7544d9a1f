# Rows for what is asked of a group in a form that a user brings. The floor is
# the same work in the mc group, unless a row says otherwise.

# The parameters of the Frobenius group of order 6p.
FrobeniusParameters := p ->
  [p, 6, 0, PowerMod(PrimitiveRootMod(p), (p - 1) / 6, p)];

# The <work> gets a group in the <form>, on its a and b.
AddAgainstMC := function(name, form, p, work)
  AddNew(Concatenation(name, ", ", String(6 * p)),
    {} -> List([form, IsMCGroup],
               filter -> MetacyclicGroup(filter, FrobeniusParameters(p))),
    groups -> work(groups[1]), groups -> work(groups[2]));
end;

SortSubgroups := G -> Set([1 .. 5], k -> Subgroup(G, [G.1 ^ k * G.2 ^ k]));

SortCosets := G -> Set(RightCosets(G, Subgroup(G, [G.1])));

MultiplyAndName := function(G)
  if IsFpGroup(G) then
    SetReducedMultiplication(G);
  fi;
  return [Product([1 .. 100], k -> G.1 ^ k * G.2), StructureDescription(G)];
end;

Perform([6007, 60013], function(p)
  AddAgainstMC("< of perm groups", IsPermGroup, p, SortSubgroups);
  AddAgainstMC("set of cosets, fp", IsFpGroup, p, SortCosets);
  AddAgainstMC("reduced words, fp", IsFpGroup, p, MultiplyAndName);
  AddAgainstMC("SpecialPcgs, fp", IsFpGroup, p, SpecialPcgs);
end);
