# GAP may store a special pcgs as the one that it induces on its group, and then
# has no method for the canonical pcgs of that. And once a subgroup has stored
# the pcgs that its home pcgs induces, GAP looks for a special pcgs in its
# family, which only a pc group has.
#
# GAP 4.12.1 and 4.15.1 have both faults, and no report of them is known. The
# documented ways round are those below.

InstallOtherMethod(CanonicalPcgs, "for a special pcgs of a known group",
  [IsSpecialPcgs and HasGroupOfPcgs], Known@.rank,
pcgs -> Known@.Supply("CanonicalPcgs", GroupOfPcgs(pcgs), function(_)
  if IsInducedPcgs(pcgs) then
    TryNextMethod();
  fi;
  return CanonicalPcgs(InducedPcgsByPcSequenceNC(pcgs, List(pcgs)));
end));

InstallOtherMethod(InducedPcgsWrtSpecialPcgs,
  "for a known group whose family has no pcgs",
  [Known@.IsClaimed and HasInducedPcgsWrtHomePcgs], Known@.rank,
function(U)
  if IsPcGroup(U) or Known@.LacksPcMethods(U) then
    TryNextMethod();
  fi;
  return Known@.Supply("InducedPcgsWrtSpecialPcgs", U, function(_)
    local pcgs;
    pcgs := InducedPcgsByGeneratorsNC(SpecialPcgs(Parent(U)),
                                      GeneratorsOfGroup(U));
    SetGroupOfPcgs(pcgs, U);
    return pcgs;
  end);
end);
