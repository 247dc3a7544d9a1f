# The attributes by which GAP asks a group for a pcgs. A pc group has these
# stored from the start, and GAP's methods for most of them wait for that.

InstallOtherMethod(Pcgs, "for a costly known group, from its normal forms",
  [Known@.IsCostly], Known@.rank,
G -> Known@.Answer("Pcgs", G, function(view)
  if view.root.form.keepsGAPsPcgs(view.root) then
    TryNextMethod();
  elif HasHomePcgs(G) then
    return InducedPcgsWrtHomePcgs(G);
  fi;
  return Pcgs@.DigitPcgs(view);
end));

# As in a pc group, a subgroup has the pcgs that the whole group induces, if GAP
# uses that. GAP's own method would ask for a composition series, and its method
# for that asks for the pcgs.
InstallOtherMethod(Pcgs, "for an mc or pcp group, as in its pc group",
  [Known@.LacksPcMethods], Known@.firstRank,
G -> Known@.Supply("Pcgs", G, function(view)
  local whole;
  whole := view.root.group;
  if HasHomePcgs(G) then
    return InducedPcgsWrtHomePcgs(G);
  elif Known@.UsesPcgs(whole) and not IsIdenticalObj(G, whole) then
    return InducedPcgs(Pcgs(whole), G);
  fi;
  return Pcgs@.DigitPcgs(view);
end));

# GAP would make a pcgs of its own kind for this, with a stabiliser chain.
InstallOtherMethod(HomePcgs, "for a known group of many points, as its pcgs",
  [Known@.IsCostly and Known@.IsSlowToSift and IsPermGroup], Known@.rank,
G -> Known@.Answer("HomePcgs", G, _ -> Pcgs(G)));

InstallOtherMethod(GeneralizedPcgs, "for a costly known group, as its pcgs",
  [Known@.IsCostly], Known@.rank,
G -> Known@.Answer("GeneralizedPcgs", G, _ -> Pcgs(G)));

InstallOtherMethod(FamilyPcgs,
  "for an mc or pcp group, as that of the whole group", [Known@.LacksPcMethods],
  Known@.rank,
G -> Known@.Supply("FamilyPcgs", G, function(_)
  if Known@.FamilyGroup(One(G)) = fail then
    TryNextMethod();
  fi;
  return Pcgs(Known@.FamilyGroup(One(G)));
end));

InstallOtherMethod(InducedPcgsWrtFamilyPcgs,
  "for an mc or pcp group, by sifting its generators", [Known@.LacksPcMethods],
  Known@.rank,
G -> Known@.Supply("InducedPcgsWrtFamilyPcgs", G,
  _ -> InducedPcgs(FamilyPcgs(G), G)));

InstallOtherMethod(CanonicalPcgsWrtFamilyPcgs,
  "for an mc or pcp group, from the induced pcgs", [Known@.LacksPcMethods],
  Known@.rank,
G -> Known@.Supply("CanonicalPcgsWrtFamilyPcgs", G,
  _ -> CanonicalPcgs(InducedPcgsWrtFamilyPcgs(G))));

InstallOtherMethod(CanonicalPcgsWrtHomePcgs,
  "for an mc or pcp group, from its home pcgs", [Known@.LacksPcMethods],
  Known@.rank,
G -> Known@.Supply("CanonicalPcgsWrtHomePcgs", G,
  _ -> CanonicalPcgs(InducedPcgsWrtHomePcgs(G))));

# A pcgs along a central series of the nilpotent group of the <view>. GAP takes
# one from a special pcgs, but only where it may use that unasked.
Pcgs@.CentralPcgs := function(view)
  if CanEasilyComputePcgs(view.group) or HasSpecialPcgs(view.group) then
    TryNextMethod();
  fi;
  return Compat@.CentralPcgs(view.group);
end;

InstallOtherMethod(PcgsCentralSeries, "for an mc group with a large prime",
  [Known@.LacksPcMethods], Known@.rank,
G -> Known@.Supply("PcgsCentralSeries", G, Pcgs@.CentralPcgs));

InstallOtherMethod(PcgsPCentralSeriesPGroup,
  "for an mc p-group with a large prime", [Known@.LacksPcMethods], Known@.rank,
G -> Known@.Supply("PcgsPCentralSeriesPGroup", G, Pcgs@.CentralPcgs));
