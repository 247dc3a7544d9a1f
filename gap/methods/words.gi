# Shortest words. GAP's search goes to a permutation group, and reads the
# stabiliser chain out of its enumerator. So it runs in a *stand-in*: a
# permutation group with no root, on matching generators.

METACYCLIC.StandIn := function(view)
  local G, map, P, free;
  G := view.group;
  if not IsBound(G!.metacyclicStandIn) then
    map := IsomorphismPermGroup(G);
    P := GroupWithGenerators(
      List(GeneratorsOfGroup(G), g -> ImagesRepresentative(map, g)), ());
    SetSize(P, METACYCLIC.SizeOf(view));
    free := Source(EpimorphismFromFreeGroup(G));
    SetEpimorphismFromFreeGroup(P, GroupHomomorphismByImagesNC(free, P,
      GeneratorsOfGroup(free), GeneratorsOfGroup(P)));
    G!.metacyclicStandIn := P;
  fi;
  return G!.metacyclicStandIn;
end;

METACYCLIC.InstallUnary(GrowthFunctionOfGroup, "sifting",
  view -> GrowthFunctionOfGroup(METACYCLIC.StandIn(view)));

METACYCLIC.InstallInside(Factorization, IsCollsElms,
                         [IsMultiplicativeElementWithInverse], "sifting",
function(view, g)
  if METACYCLIC.OwnPair(view, g) = fail then
    return fail;
  fi;
  return Factorization(METACYCLIC.StandIn(view),
                       ImagesRepresentative(IsomorphismPermGroup(view.group), g));
end);
