# Pc groups that multiply by GAP's collection.

# The bytes of a pc element and of each of its syllables, if these are packed
# into machine words, and if they are integers of any size.
Forms@.packedWordBytes := rec(element := 80, syllable := 4);
Forms@.longWordBytes := rec(element := 160, syllable := 48);

Forms@.PcElementBytes := function(view)
  local G, bytes;
  G := view.root.group;
  bytes := Forms@.longWordBytes;
  if IsNBitsPcWordRep(One(G)) then
    bytes := Forms@.packedWordBytes;
  fi;
  return bytes.element + bytes.syllable * Length(FamilyPcgs(G));
end;

Forms@.pc := Forms@.Register(rec(
  holds := IsPcGroup,
  sifts := ReturnTrue,
  # A pc group is its own pc group, GAP's methods rest on the kind of pcgs that
  # it gives one, and Polycyclic converts its presentation as it stands.
  leftToGAP := ["IsomorphismPcGroup", "Pcgs", "IsomorphismPcpGroup"],
  showsNormalForms := true,
  collects := true,
  buildsPcGroups := true,
  hasModulesOnPcgs := true,
  comparesSubgroups := true,
  multipliesQuickly := true,
  # GAP's constructor would collect at once, which can take long.
  newMap := {G, H, generators, images} ->
    Compat@.BareMapByImages(Maps@.IsMapFilter, G, H, generators, images),
  # Into an fp group, GAP relies on the image of a normal form being that word.
  needsGAPsMap := {_, H, generators} -> IsSubgroupFpGroup(H),
  # As in GAP, even a trivial quotient is a pc group.
  quotient := Construct@.DefaultGroup,
  typicalBytes := Forms@.PcElementBytes), Forms@.general);

# GAP's library relies on the presentation of a pc group being on its pcgs.
InstallOtherMethod(IsomorphismFpGroup, "for a costly pc group, on its pcgs",
                   [Known@.IsCostly and IsPcGroup], Known@.firstRank,
G -> Known@.Answer("IsomorphismFpGroup", G, function(view)
  if Known@.SizeOf(view) = 1 then
    return IsomorphismFpGroupByPcgs(Pcgs(G), "F");
  fi;
  return Maps@.PcPresentation(view, "F");
end));
