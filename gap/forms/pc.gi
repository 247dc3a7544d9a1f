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

# The first depth from which the pcgs of the family spans a subgroup of the
# triple <H> that is normal in the root, and the triple of that subgroup.
Forms@.NormalTail := function(view, H)
  local x, pcgs, tail, K, depth, pair;
  x := view.rootParameters;
  pcgs := FamilyPcgs(view.group);
  K := NormalForm@.TrivialTriple(x);
  tail := rec(depth := Length(pcgs) + 1, triple := K);
  for depth in Reversed([1 .. Length(pcgs)]) do
    pair := Known@.PairIn(view, pcgs[depth]);
    if pair = fail or NormalForm@.PairWithin(x, H, pair) = fail then
      break;
    fi;
    K := NormalForm@.TripleClosure(x, K, [pair]);
    if NormalForm@.Normalises(x, [1, 1, 0], K) then
      tail := rec(depth := depth, triple := K);
    fi;
  od;
  return tail;
end;

# Of two pc elements, the shorter word is the less. So the least element of a
# coset Hg has no letter in the normal tail of H, and only the cosets of that
# are tried.
Forms@.LeastPcElement := function(view, g)
  local x, H, pcgs, tail, head, count, least, k, h;
  x := view.rootParameters;
  H := view.triple;
  g := Known@.PairIn(view, g);
  if g = fail then
    return fail;
  fi;
  pcgs := FamilyPcgs(view.group);
  tail := Forms@.NormalTail(view, H);
  head := [1 .. tail.depth - 1];
  count := [tail.triple[1] / H[1], tail.triple[2] / H[2]];
  if Product(count) > Base@.limits.steps then
    return Base@.Advise(Base@.Refusal("steps", "a search of ", Product(count),
      " elements is too long"), "cosets in an mc group compare at once");
  fi;
  for k in [1 .. Product(count)] do
    h := Known@.ElementIn(view, NormalForm@.PairProduct(x,
      NormalForm@.PairFrom(x, H, NormalForm@.CosetPair(count, k)), g));
    h := PcElementByExponentsNC(pcgs, head,
      ExponentsOfPcElement(pcgs, h, head));
    if k = 1 or h < least then
      least := h;
    fi;
  od;
  return least;
end;

Forms@.pc := Forms@.Register(rec(
  holds := IsPcGroup,
  sifts := ReturnTrue,
  # An element has a syllable for each member of the pcgs.
  weight := root -> Maximum(1, Length(FamilyPcgs(root.group))),
  # A pc group is its own pc group, and Polycyclic converts its presentation as
  # it stands.
  leftToGAP := ["IsomorphismPcGroup", "IsomorphismPcpGroup"],
  # GAP's methods rest on the kind of pcgs that it gives a pc group.
  keepsGAPsPcgs := ReturnTrue,
  showsNormalForms := true,
  collects := true,
  buildsPcGroups := true,
  hasModulesOnPcgs := true,
  comparesSubgroups := true,
  leastInCoset := Forms@.LeastPcElement,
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
InstallOtherMethod(IsomorphismFpGroup, "for a known pc group, on its pcgs",
                   [Known@.IsClaimed and IsPcGroup], Known@.firstRank,
G -> Known@.Answer("IsomorphismFpGroup", G, function(view)
  if Known@.SizeOf(view) = 1 then
    return IsomorphismFpGroupByPcgs(Pcgs(G), "F");
  fi;
  return Maps@.PcPresentation(view, "F");
end));
