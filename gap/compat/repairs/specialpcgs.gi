# GAP may store a special pcgs as the one that it induces on its group, and then
# has no method for the canonical pcgs of that.

InstallOtherMethod(CanonicalPcgs, "for a special pcgs of a known group",
  [IsSpecialPcgs and HasGroupOfPcgs], Known@.rank,
pcgs -> Known@.Supply("CanonicalPcgs", GroupOfPcgs(pcgs), function(_)
  if IsInducedPcgs(pcgs) then
    TryNextMethod();
  fi;
  return CanonicalPcgs(InducedPcgsByPcSequenceNC(pcgs, List(pcgs)));
end));
