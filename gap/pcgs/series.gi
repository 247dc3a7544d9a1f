# A pcgs along a series, for a known group whose products are slow. GAP's
# algorithms take many products and exponents, so they run in the mc group of
# the same parameters, and the pairs of their result are carried over.

# What GAP stores in such a pcgs about its series.
Pcgs@.seriesAttributes := [IsSpecialPcgs, LGWeights, LGLayers, LGFirst,
  IsPcgsElementaryAbelianSeries, IndicesEANormalSteps, IsPcgsChiefSeries,
  IndicesChiefNormalSteps, IsPcgsCentralSeries, IndicesCentralNormalSteps,
  IsPcgsPCentralSeriesPGroup, IndicesPCentralNormalStepsPGroup];

# The pcgs of the group of the <view> that matches the value of the <operation>
# on its mc group. It is TRY_NEXT_METHOD where GAP is as quick in the group
# itself.
Pcgs@.FromMCGroup := function(view, operation)
  local model, pcgs, attribute;
  if view.root.form.computesOnPairs or view.root.form.keepsGAPsPcgs(view.root)
      or Known@.SizeOf(view) = 1 then
    return TRY_NEXT_METHOD;
  fi;
  model := operation(MCGroups@.MCGroup(view.parameters));
  pcgs := Pcgs@.GivenPcgs(view,
    List(model, g -> Known@.OwnElement(view, MCExponents(g))));
  SetGroupOfPcgs(pcgs, view.group);
  for attribute in Pcgs@.seriesAttributes do
    if Tester(attribute)(model) then
      Setter(attribute)(pcgs, attribute(model));
    fi;
  od;
  return pcgs;
end;

InstallOtherMethod(SpecialPcgs, "for a pcgs of digits, from the mc group",
  [Pcgs@.IsDigitPcgs and IsPrimeOrdersPcgs], Known@.rank,
pcgs -> Known@.Answer("SpecialPcgs", pcgs!.view.group,
  view -> Pcgs@.FromMCGroup(view, SpecialPcgs)));

InstallOtherMethod(PcgsElementaryAbelianSeries,
  "for a costly known group, from the mc group", [Known@.IsCostly],
  Known@.lastRank,
G -> Known@.Answer("PcgsElementaryAbelianSeries", G,
  view -> Pcgs@.FromMCGroup(view, PcgsElementaryAbelianSeries)));

InstallOtherMethod(PcgsChiefSeries,
  "for a costly known group, from the mc group", [Known@.IsCostly],
  Known@.lastRank,
G -> Known@.Answer("PcgsChiefSeries", G,
  view -> Pcgs@.FromMCGroup(view, PcgsChiefSeries)));

InstallOtherMethod(PcgsCentralSeries,
  "for a costly nilpotent known group, from the mc group", [Known@.IsCostly],
  Known@.lastRank,
G -> Known@.Answer("PcgsCentralSeries", G, function(view)
  if not IsNilpotentGroup(G) then
    TryNextMethod();
  fi;
  return Pcgs@.FromMCGroup(view, PcgsCentralSeries);
end));
