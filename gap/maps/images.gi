# Quotients of a known group, and its copies in other forms.

# The map that takes the a and b of the <view> to those of the new group <Q>.
Maps@.MapOnto := function(view, Q)
  local map;
  map := Maps@.Map(view.group, Q, Known@.OwnGenerators(view),
    Known@.OwnGenerators(Known@.View(view.name, Q)));
  SetIsMapping(map, true);
  SetIsSurjective(map, true);
  return map;
end;

# The isomorphism to a new group <Q> with the same parameters, or its refusal.
Maps@.IsomorphismTo := function(view, Q)
  local map;
  if Base@.IsRefusal(Q) then
    return Q;
  fi;
  map := Maps@.MapOnto(view, Q);
  SetIsBijective(map, true);
  SetImagesSource(map, Q);
  return map;
end;

# The known group <Q>, on the images under <map> of the generators of its
# source. GAP's library matches the two lists by position.
Maps@.OnImages := function(map, Q)
  local images, copy;
  images := List(GeneratorsOfGroup(Source(map)),
                 g -> ImagesRepresentative(map, g));
  if images = GeneratorsOfGroup(Q) then
    return Q;
  fi;
  copy := GroupWithGenerators(images, One(Q));
  SetFilterObj(copy, Construct@.IsConstructed);
  return Known@.Settle(copy, Known@.Root(Q), [1, 1, 0]);
end;

# Modulo a normal <N> = [d,e,f], the relations are a^d = 1 and b^e = a^-f.
Maps@.NaturalMap := function(view, N, H)
  local Q, map;
  Q := Known@.Must(view, view.root.form.quotient(
    Base@.Parameters(H[1], H[2], -H[3], view.parameters.t)));
  map := Maps@.MapOnto(view, Q);
  SetImagesSource(map, Maps@.OnImages(map, Q));
  Maps@.SetKernel(view, map, N);
  return map;
end;

# As in GAP, equal subgroups give the same quotient.
InstallOtherMethod(NaturalHomomorphismByNormalSubgroupOp,
  "for a costly known group, onto a known group", IsIdenticalObj,
  [Known@.IsCostly, IsGroup], Known@.rank,
{G, N} -> Known@.Answer("NaturalHomomorphismByNormalSubgroup", G, function(view)
  local H;
  H := Known@.OwnTriple(view, N);
  if H = fail then
    TryNextMethod();
  elif not IsBound(G!.metacyclicQuotients) then
    G!.metacyclicQuotients := NewDictionary(H, true);
  fi;
  if not KnowsDictionary(G!.metacyclicQuotients, H) then
    AddDictionary(G!.metacyclicQuotients, H, Maps@.NaturalMap(view, N, H));
  fi;
  return LookupDictionary(G!.metacyclicQuotients, H);
end));

InstallOtherMethod(CommutatorFactorGroup,
  "for an mc or pcp group, as a known quotient", [Known@.LacksPcMethods],
  Known@.rank,
G -> Known@.Supply("CommutatorFactorGroup", G,
  _ -> FactorGroupNC(G, DerivedSubgroup(G))));

InstallOtherMethod(IsomorphismPcGroup,
  "for a costly known group, from its parameters", [Known@.IsCostly],
    Known@.rank,
G -> Known@.Answer("IsomorphismPcGroup", G, function(view)
  if Known@.IsLeftToGAP(view) then
    TryNextMethod();
  fi;
  return Maps@.IsomorphismTo(view, Construct@.PcGroup(view.parameters));
end));

# The presentation on a and b. An fp group is its own image, and GAP needs only
# one generator for a cheap cyclic group.
InstallOtherMethod(IsomorphismFpGroup,
  "for a known group, on a and b", [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("IsomorphismFpGroup", G, function(view)
  if IsFpGroup(G) or Known@.IsLeftToGAP(view)
      or (not Known@.IsCostly(G) and IsCyclic(G)) then
    TryNextMethod();
  fi;
  return Maps@.IsomorphismTo(view, Construct@.FpGroup(view.parameters));
end));

# Polycyclic has methods for pc, pcp and permutation groups only.
InstallOtherMethod(IsomorphismPcpGroup,
  "for a known group, from its parameters",
                   [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("IsomorphismPcpGroup", G, function(view)
  if Known@.IsLeftToGAP(view) or not IsPackageLoaded("polycyclic") then
    TryNextMethod();
  fi;
  return Maps@.IsomorphismTo(view, Construct@.PcpGroup(view.parameters));
end));

# The isomorphism to a permutation group of small degree, or a refusal.
Maps@.ToPermutations := function(view)
  local P, map;
  P := Construct@.PermGroup(view.parameters);
  if Base@.IsRefusal(P) then
    return P;
  fi;
  P := Maps@.OnImages(Maps@.MapOnto(view, P), P);
  map := Maps@.Map(view.group, P, GeneratorsOfGroup(view.group),
                   GeneratorsOfGroup(P));
  SetIsBijective(map, true);
  return map;
end;

InstallOtherMethod(IsomorphismPermGroup,
  "for a costly known group, of small degree", [Known@.IsCostly], Known@.rank,
G -> Known@.Answer("IsomorphismPermGroup", G, function(view)
  if Known@.IsLeftToGAP(view) then
    TryNextMethod();
  fi;
  return Maps@.ToPermutations(view);
end));

Maps@.StoredMCIsomorphism := NewAttribute("IsomorphismMCGroup", IsGroup);

InstallGlobalFunction(IsomorphismMCGroup, function(G)
  local view, map;
  Base@.Firmly("IsomorphismMCGroup", Recognise@.CheckGroup(G, "<G>"));
  if not Tester(Maps@.StoredMCIsomorphism)(G) then
    view := Known@.View("IsomorphismMCGroup", G);
    if IsMCGroup(G) and IsIdenticalObj(G, view.root.group) then
      map := IdentityMapping(G);
    else
      map := Maps@.IsomorphismTo(view, MCGroups@.MCGroup(view.parameters));
    fi;
    Setter(Maps@.StoredMCIsomorphism)(G, map);
  fi;
  return Maps@.StoredMCIsomorphism(G);
end);
