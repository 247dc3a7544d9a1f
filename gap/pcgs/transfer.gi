# The operations that GAP has for pc groups alone, or that Polycyclic gets wrong
# in a finite group. An mc or pcp group, or a product of mc groups, asks its
# *twin*: the pc group whose generators match its pc sequence. So modules and
# cocycles pass unchanged.

Pcgs@.Twin := function(G)
  local pcgs, P;
  if not IsBound(G!.metacyclicPcTwin) then
    pcgs := Pcgs(G);
    if ForAny(RelativeOrders(pcgs), p -> p >= 2 ^ 27) then
      # This reports that there is no pc group.
      Pcgs@.NiceMap(G);
    fi;
    P := PcGroupWithPcgs(pcgs);
    G!.metacyclicPcTwin := rec(group := P,
      map := Maps@.Isomorphism(G, P, List(pcgs), List(FamilyPcgs(P))),
      back := g -> PcElementByExponentsNC(pcgs,
        ExponentsOfPcElement(FamilyPcgs(P), g)));
  fi;
  return G!.metacyclicPcTwin;
end;

# Installs the function <f> of such a group and <more> arguments.
Pcgs@.InstallLikePc := function(operation, more, f)
  Known@.InstallInside(operation, ReturnTrue, more, "parity",
    {view, arguments...} ->
      CallFuncList(f, Concatenation([view.group], arguments)));
  InstallOtherMethod(operation, "for a product of mc groups",
    Concatenation([Pcgs@.IsMCTuples], more), Known@.rank, f);
end;

# Installs the <operations>, for <more> arguments after the group. The function
# <back> takes the group, its twin and the twin's answer to that of the group.
Pcgs@.Transfer := function(operations, more, back)
  Perform(operations, function(operation)
    Pcgs@.InstallLikePc(operation, more, function(G, arguments...)
      local twin;
      twin := Pcgs@.Twin(G);
      return back(G, twin,
        CallFuncList(operation, Concatenation([twin.group], arguments)));
    end);
  end);
end;

# A subgroup of the twin, or a list of them.
Pcgs@.GroupsBack := function(G, twin, U)
  if not IsGroup(U) then
    return List(U, V -> Pcgs@.GroupsBack(G, twin, V));
  elif Size(U) = Size(G) then
    return G;
  fi;
  return SubgroupNC(G, List(GeneratorsOfGroup(U), twin.back));
end;

Pcgs@.Transfer([OmegaAndLowerPCentralSeries], [], Pcgs@.GroupsBack);

Pcgs@.Transfer([PcgsElementaryAbelianSeries], [], function(G, twin, old)
  local pcgs;
  pcgs := Pcgs(G);
  # The group's own sequence may already have other steps.
  if not IsEmpty(pcgs) then
    pcgs := PcgsByPcgs(List(old, twin.back), pcgs, FamilyPcgs(twin.group), old);
    SetGroupOfPcgs(pcgs, G);
  fi;
  SetIsPcgsElementaryAbelianSeries(pcgs, true);
  SetIndicesEANormalSteps(pcgs, IndicesEANormalSteps(old));
  SetEANormalSeriesByPcgs(pcgs,
    Pcgs@.GroupsBack(G, twin, EANormalSeriesByPcgs(old)));
  return pcgs;
end);

# With no twin, the digits serve: each step of theirs is normal.
Known@.InstallUnary(PcgsElementaryAbelianSeries, "parity", function(view)
  local pcgs;
  if Known@.HasSmallPrimes(view.parameters) then
    TryNextMethod();
  fi;
  pcgs := Known@.Must(view, Pcgs@.DigitPcgs(view));
  SetIsPcgsElementaryAbelianSeries(pcgs, true);
  SetIndicesEANormalSteps(pcgs, [1 .. Length(pcgs) + 1]);
  SetEANormalSeriesByPcgs(pcgs, List([1 .. Length(pcgs) + 1],
    k -> SubgroupNC(view.group, pcgs{[k .. Length(pcgs)]})));
  return pcgs;
end);

Pcgs@.Transfer([IsomorphismRefinedPcGroup, IsomorphismPcpGroup], [],
function(G, twin, map)
  local generators;
  if IsIdenticalObj(Source(map), Range(map)) then
    return twin.map;
  fi;
  generators := MappingGeneratorsImages(twin.map);
  return Maps@.Isomorphism(G, Range(map), generators[1],
    List(generators[2], g -> ImagesRepresentative(map, g)));
end);

Pcgs@.Transfer([RefinedPcGroup, IsConfluent], [], {_, twin, x} -> x);

Pcgs@.Transfer([TwoCocycles, TwoCoboundaries], [IsObject],
               {_, twin, x} -> x);

Pcgs@.Transfer([TwoCohomology], [IsObject], function(G, _, cohomology)
  cohomology.group := G;
  return cohomology;
end);

Pcgs@.Transfer([SemidirectProduct], [IsRecord], function(G, _, product)
  SemidirectProductInfo(product).groups[1] := G;
  return product;
end);

# The rest take maps, or keep more than the twin's answer holds.

Pcgs@.InstallLikePc(SemidirectProduct, [IsGroupHomomorphism],
  {G, map} -> SemidirectProduct(G, GModuleByMats(
    List(Pcgs(G), g -> ImagesRepresentative(map, g)),
    DimensionOfMatrixGroup(Image(map)), FieldOfMatrixGroup(Image(map)))));

Pcgs@.InstallLikePc(IsomorphismFpGroupByChiefSeries, [IsString], {G, name} ->
  IsomorphismFpGroupByChiefSeriesFactor(G, name, TrivialSubgroup(G)));

Pcgs@.InstallLikePc(FittingFreeLiftSetup, [], function(G)
  local pcgs, P, map;
  pcgs := PcgsElementaryAbelianSeries(G);
  P := PcGroupWithPcgs(pcgs);
  map := Maps@.Isomorphism(G, P, List(pcgs), List(FamilyPcgs(P)));
  # GAP's algorithms for classes read these two components.
  map!.sourcePcgs := pcgs;
  map!.sourcePcgsImages := List(FamilyPcgs(P));
  return rec(pcgs := pcgs, depths := IndicesEANormalSteps(pcgs), radical := G,
    pcisom := map, factorhom := NaturalHomomorphismByNormalSubgroupNC(G, G));
end);

Pcgs@.WalkingGate := Known@.Gate("SchurCover", "walking", true);

# Polycyclic's cover is a pcp group, but it takes the generators for an igs.
Known@.InstallUnary(EpimorphismSchurCover, "parity", function(view)
  local G, twin, map, lists;
  G := view.group;
  if (view.root.form = "pcp" and GeneratorsOfGroup(G) = ValueGlobal("Igs")(G))
      or Pcgs@.WalkingGate(G) <> fail then
    TryNextMethod();
  fi;
  twin := Pcgs@.Twin(G);
  map := EpimorphismSchurCover(twin.group);
  lists := MappingGeneratorsImages(map);
  return GroupHomomorphismByImagesNC(Source(map), G, lists[1],
                                     List(lists[2], twin.back));
end);

# Polycyclic's method fails on some abelian groups. In C_j x C_k, where k
# divides j, it is the k-th powers: see Beyl, Felgner and Schmid, J. Algebra 61
# (1979).
Known@.InstallUnary(Epicentre, "parity", function(view)
  if not IsAbelian(view.group) then
    TryNextMethod();
  fi;
  return Known@.OwnSubgroup(view,
    NormalForm@.TriplePower(view.parameters, [1, 1, 0],
      Gcd(view.parameters.m, view.parameters.n, view.parameters.s)));
end);
