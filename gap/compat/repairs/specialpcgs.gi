# GAP may store a special pcgs as the one that it induces on its group, and then
# has no method for the canonical pcgs of that.
#
# GAP 4.12.1 and 4.15.1 lack the method, and no report of that is known. The
# documented way round is InducedPcgsByPcSequenceNC, as below.

InstallOtherMethod(CanonicalPcgs, "for a special pcgs of a known group",
  [IsSpecialPcgs and HasGroupOfPcgs], Known@.rank,
pcgs -> Known@.Supply("CanonicalPcgs", GroupOfPcgs(pcgs), function(_)
  if IsInducedPcgs(pcgs) then
    TryNextMethod();
  fi;
  return CanonicalPcgs(InducedPcgsByPcSequenceNC(pcgs, List(pcgs)));
end));
