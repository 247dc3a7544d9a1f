# In a pc group that has no pcgs stored, SpecialPcgs stores its result as that.
# GAP then has no method to sift by it, and the rewriting rules that
# TwoCohomologyGeneric makes from it are not confluent. GAP's own maps store a
# pcgs early, where ours need none, so a product of known groups would meet the
# fault sooner than a plain one.
#
# GAP 4.12.1 has the fault, and GAP 4.15.1 has not. The documented way round is
# to ask for Pcgs first. The report and the change are
#   https://github.com/gap-system/gap/issues/6000
#   https://github.com/gap-system/gap/pull/6002

InstallOtherMethod(SpecialPcgs,
  "for a pc group made from known ones, after its usual pcgs",
  [IsPcGroup and Maps@.IsFromKnown], Known@.rank,
function(G)
  local special;
  if not Known@.areMethodsOn then
    TryNextMethod();
  fi;
  special := SpecialPcgs(Pcgs(G));
  SetGroupOfPcgs(special, G);
  Known@.Announce("SpecialPcgs");
  return special;
end);
