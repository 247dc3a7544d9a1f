# GAP's method for the growth function of a whole group ends in an error on
# matrices. So ours never gives way there.
#
# GAP 4.12.1 and 4.15.1 have the fault, and no report of it is known. The
# documented way round is to ask the image under IsomorphismPermGroup.

InstallOtherMethod(GrowthFunctionOfGroup,
  "for a known matrix group, where GAP has no answer",
  [Known@.IsClaimed and IsMatrixGroup], Known@.rank,
G -> Known@.Supply("GrowthFunctionOfGroup", G,
  view -> MakeImmutable(Methods@.Growth(view, infinity))));
