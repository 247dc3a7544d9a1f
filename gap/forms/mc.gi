# Mc groups, whose elements are normal forms and are ordered by their pairs. GAP
# knows nothing of them but what we tell it.

# The bytes of an mc element, without its three integers.
Forms@.mcElementBytes := 96;

Forms@.Register(rec(
  holds := IsMCGroup,
  fillsFamily := ReturnTrue,
  weight := _ -> infinity,
  lacksPcMethods := ReturnTrue,
  needsMethods := true,
  # Polycyclic takes an mc group through its pc group.
  leftToGAP := ["IsomorphismPcpGroup"],
  showsNormalForms := true,
  computesOnPairs := true,
  buildsPcGroups := true,
  hasModulesOnPcgs := true,
  comparesSubgroups := true,
  branches := Methods@.BranchesByPairs,
  multipliesQuickly := true,
  typicalBytes := view -> Forms@.mcElementBytes + 3 * NormalForm@.BytesOf(
    Maximum(view.rootParameters.m, view.rootParameters.n)),
  quotient := MCGroups@.MCGroup), Forms@.general);

# An mc group finds its root in its family, and may not have stored it yet.
InstallTrueMethod(Known@.flags.slowToSift and Known@.flags.costly
                  and Known@.flags.lacksPcMethods, IsMCGroup);

# Groups compare as their sorted lists of elements, and so as their least
# generators. Sorting asks often, so this makes no view.
InstallOtherMethod(\<, "for two mc groups, by their least generators",
  IsIdenticalObj, [Known@.IsClaimed and IsMCGroup, IsGroup], Known@.rank,
function(G, H)
  local x;
  if not Known@.HasTriple(H) then
    GeneratorsOfGroup(H);
  fi;
  x := Known@.Root(G).parameters;
  Known@.Announce("<");
  return NormalForm@.LeastPairs(x, Known@.Place(G))
    < NormalForm@.LeastPairs(x, Known@.Place(H));
end);

InstallOtherMethod(EnumeratorSorted, "for an mc group, in the order of pairs",
                   [Known@.IsClaimed and IsMCGroup], Known@.rank,
G -> Known@.Answer("EnumeratorSorted", G, function(view)
  local list;
  list := Methods@.Enumerator(view);
  SetIsSSortedList(list, true);
  return list;
end));
