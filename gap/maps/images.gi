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
  local x, Q, map;
  x := Base@.Parameters(H[1], H[2], -H[3], view.parameters.t);
  if view.root.form = "mc" then
    Q := MCGroups@.MCGroup(x);
  elif view.root.form = "pcp" then
    Q := Known@.Must(view, Construct@.PcpGroup(x));
  elif H[1] * H[2] = 1 then
    # As in GAP, whose modules fail on a trivial pc group.
    Q := Construct@.PermGroup(x);
  else
    Q := Known@.Must(view, Construct@.DefaultGroup(x));
  fi;
  map := Maps@.MapOnto(view, Q);
  SetImagesSource(map, Maps@.OnImages(map, Q));
  Maps@.SetKernel(view, map, N);
  return map;
end;

# As in GAP, equal subgroups give the same quotient.
Known@.InstallInside(NaturalHomomorphismByNormalSubgroupOp, IsIdenticalObj,
                     [IsGroup], "enumeration parity",
function(view, N)
  local G, H;
  G := view.group;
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
end);

Known@.InstallUnary(CommutatorFactorGroup, "parity",
  view -> FactorGroupNC(view.group, DerivedSubgroup(view.group)));

Known@.InstallUnary(IsomorphismPcGroup, "enumeration", function(view)
  if view.root.form = "pc" then
    TryNextMethod();
  fi;
  return Maps@.IsomorphismTo(view, Construct@.PcGroup(view.parameters));
end);

# GAP relies on that of a pc group being on its pc sequence. Polycyclic relies
# on its own presentation, but gives the trivial group one with no generators,
# on which GAP fails.
Known@.InstallUnary(IsomorphismFpGroup, "enumeration parity",
function(view)
  if IsFpGroup(view.group) or view.root.form = "pc"
      or (view.root.form = "pcp" and Known@.SizeOf(view) > 1) then
    TryNextMethod();
  fi;
  return Maps@.IsomorphismTo(view, Construct@.FpGroup(view.parameters));
end);

# Polycyclic has methods for pc, pcp and permutation groups only, and an mc
# group goes through its pc group.
Known@.InstallUnary(IsomorphismPcpGroup, "sifting", function(view)
  if view.root.form in ["mc", "pc", "pcp"]
      or not IsPackageLoaded("polycyclic") then
    TryNextMethod();
  fi;
  return Maps@.IsomorphismTo(view, Construct@.PcpGroup(view.parameters));
end);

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

Known@.InstallUnary(IsomorphismPermGroup, "enumeration vectors walking",
function(view)
  if view.root.form = "perm" then
    TryNextMethod();
  fi;
  return Maps@.ToPermutations(view);
end);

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
