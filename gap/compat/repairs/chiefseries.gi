# GAP's method for ChiefSeriesTF puts in every submodule of a layer, whether or
# not they form a chain, so its answer is right only for some pcgs.
#
# GAP 4.12.1 and 4.15.1 have the fault, and no report of it is known. The
# documented ChiefSeriesThrough is right, but GAP's library calls this one.

InstallOtherMethod(ChiefSeriesTF,
  "for a known group, as a chain through the layers", [Known@.IsClaimed],
  Known@.rank,
function(G)
  if not CanComputeFittingFree(G) then
    TryNextMethod();
  fi;
  return Known@.Supply("ChiefSeriesTF", G, view -> Methods@.SeriesThroughGroups(
    view, Pcgs@.Layers(G)));
end);
