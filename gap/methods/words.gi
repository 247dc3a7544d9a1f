# Shortest words. GAP's search goes to a permutation group, and reads the
# stabiliser chain out of its enumerator. So it runs in a *stand-in*: a
# permutation group with no root, on matching generators.

Methods@.StandIn := function(view)
  local G, map, P, free;
  G := view.group;
  if not IsBound(G!.metacyclicStandIn) then
    map := IsomorphismPermGroup(G);
    P := GroupWithGenerators(
      List(GeneratorsOfGroup(G), g -> ImagesRepresentative(map, g)), ());
    SetSize(P, Known@.SizeOf(view));
    free := Source(EpimorphismFromFreeGroup(G));
    SetEpimorphismFromFreeGroup(P, GroupHomomorphismByImagesNC(free, P,
      GeneratorsOfGroup(free), GeneratorsOfGroup(P)));
    G!.metacyclicStandIn := P;
  fi;
  return G!.metacyclicStandIn;
end;

Known@.InstallUnary(GrowthFunctionOfGroup, "sifting",
  view -> GrowthFunctionOfGroup(Methods@.StandIn(view)));

Known@.InstallInside(Factorization, IsCollsElms,
                     [IsMultiplicativeElementWithInverse], "sifting",
function(view, g)
  if Known@.OwnPair(view, g) = fail then
    return fail;
  fi;
  return Factorization(Methods@.StandIn(view),
    ImagesRepresentative(IsomorphismPermGroup(view.group), g));
end);
