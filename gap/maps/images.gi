# Quotients of a known group, and its copies in other forms.

# The map that takes the a and b of the <view> to those of the new group <Q>.
METACYCLIC.MapOnto := function(view, Q)
  local map;
  map := METACYCLIC.Map(view.group, Q, METACYCLIC.OwnGenerators(view),
    METACYCLIC.OwnGenerators(METACYCLIC.View(view.name, Q)));
  SetIsMapping(map, true);
  SetIsSurjective(map, true);
  return map;
end;

# The isomorphism to a new group <Q> with the same parameters, or its refusal.
METACYCLIC.IsomorphismTo := function(view, Q)
  local map;
  if METACYCLIC.IsRefusal(Q) then
    return Q;
  fi;
  map := METACYCLIC.MapOnto(view, Q);
  SetIsBijective(map, true);
  SetImagesSource(map, Q);
  return map;
end;

# The known group <Q>, on the images under <map> of the generators of its
# source. GAP's library matches the two lists by position.
METACYCLIC.OnImages := function(map, Q)
  local images, copy;
  images := List(GeneratorsOfGroup(Source(map)),
                 g -> ImagesRepresentative(map, g));
  if images = GeneratorsOfGroup(Q) then
    return Q;
  fi;
  copy := GroupWithGenerators(images, One(Q));
  SetFilterObj(copy, METACYCLIC.IsConstructed);
  return METACYCLIC.Settle(copy, METACYCLIC.Root(Q), [1, 1, 0]);
end;

# Modulo a normal [d,e,f], the relations are a^d = 1 and b^e = a^-f.
METACYCLIC.InstallInside(NaturalHomomorphismByNormalSubgroupOp, IsIdenticalObj,
                         [IsGroup], "enumeration parity",
function(view, N)
  local H, x, Q, map;
  H := METACYCLIC.OwnTriple(view, N);
  if H = fail then
    TryNextMethod();
  fi;
  x := [H[1], H[2], -H[3], view.y[4]];
  if view.root.form = "mc" then
    Q := METACYCLIC.MCGroup(x);
  elif view.root.form = "pcp" then
    Q := METACYCLIC.Must(view, METACYCLIC.PcpGroup(x));
  else
    Q := METACYCLIC.Must(view, METACYCLIC.DefaultGroup(x));
  fi;
  map := METACYCLIC.MapOnto(view, Q);
  SetImagesSource(map, METACYCLIC.OnImages(map, Q));
  SetKernelOfMultiplicativeGeneralMapping(map, N);
  return map;
end);

METACYCLIC.InstallUnary(CommutatorFactorGroup, "parity",
  view -> FactorGroupNC(view.group, DerivedSubgroup(view.group)));

METACYCLIC.InstallUnary(IsomorphismPcGroup, "enumeration",
  view -> METACYCLIC.IsomorphismTo(view, METACYCLIC.PcGroup(view.y)));

# Polycyclic relies on its own presentation, but gives the trivial group one with
# no generators, on which GAP fails.
METACYCLIC.InstallUnary(IsomorphismFpGroup, "enumeration parity",
function(view)
  if IsFpGroup(view.group)
      or (view.root.form = "pcp" and METACYCLIC.SizeOf(view) > 1) then
    TryNextMethod();
  fi;
  return METACYCLIC.IsomorphismTo(view, METACYCLIC.FpGroup(view.y));
end);

METACYCLIC.ToPermutations := function(view)
  local P, map;
  P := METACYCLIC.PermGroup(view.y);
  if METACYCLIC.IsRefusal(P) then
    return P;
  fi;
  P := METACYCLIC.OnImages(METACYCLIC.MapOnto(view, P), P);
  map := METACYCLIC.Map(view.group, P, GeneratorsOfGroup(view.group),
                        GeneratorsOfGroup(P));
  SetIsBijective(map, true);
  return map;
end;

METACYCLIC.InstallUnary(IsomorphismPermGroup, "enumeration vectors",
function(view)
  if view.root.form = "perm" then
    TryNextMethod();
  fi;
  return METACYCLIC.ToPermutations(view);
end);

METACYCLIC.StoredMCIsomorphism := NewAttribute("IsomorphismMCGroup", IsGroup);

InstallGlobalFunction(IsomorphismMCGroup, function(G)
  local view, map;
  METACYCLIC.Firmly("IsomorphismMCGroup", METACYCLIC.CheckGroup(G, "<G>"));
  if not Tester(METACYCLIC.StoredMCIsomorphism)(G) then
    view := METACYCLIC.View("IsomorphismMCGroup", G);
    if IsMCGroup(G) and IsIdenticalObj(G, view.root.group) then
      map := IdentityMapping(G);
    else
      map := METACYCLIC.IsomorphismTo(view, METACYCLIC.MCGroup(view.y));
    fi;
    Setter(METACYCLIC.StoredMCIsomorphism)(G, map);
  fi;
  return METACYCLIC.StoredMCIsomorphism(G);
end);
