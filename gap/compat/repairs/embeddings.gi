# The embeddings and projections of a direct product of pc groups.
#
# The generators of its family are the pcgs of the factors, one after
# another. GAP takes Pcgs of the product for those, but that may be a special pc
# sequence which some earlier command has stored.
#
# GAP 4.12.1 has the fault. In GAP 4.15.1, SpecialPcgs no longer stores its
# result so. The documented way round is to ask for the maps before anything
# else. The report and the change are
#   https://github.com/gap-system/gap/issues/6000
#   https://github.com/gap-system/gap/pull/6002

# The positions of the generators of factor <k> among those of the family of
# <P>. It is fail unless <P> is made from a known group, and is laid out as
# GAP's product of pc groups is.
Repairs@.FactorPositions := function(P, k)
  local positions;
  positions := Compat@.FactorPositions(P, k);
  if not (Maps@.DescendsFromKnown(P) and positions <> fail
          and ForAll(Compat@.DirectFactors(P), IsPcGroup)
          and RelativeOrders(FamilyPcgs(P)) = Concatenation(
                List(Compat@.DirectFactors(P),
                     G -> RelativeOrders(Pcgs(G))))) then
    return fail;
  fi;
  return positions;
end;

InstallMethod(Embedding, "for a pc product, onto the pcgs of its family",
  [IsPcGroup and HasDirectProductInfo, IsPosInt], Known@.rank,
function(P, k)
  local positions, maps, G;
  positions := Repairs@.FactorPositions(P, k);
  if positions = fail then
    TryNextMethod();
  fi;
  maps := Compat@.StoredEmbeddings(P);
  if not IsBound(maps[k]) then
    G := Compat@.DirectFactors(P)[k];
    maps[k] := GroupHomomorphismByImagesNC(G, P, Pcgs(G),
                                           FamilyPcgs(P){positions});
    SetIsInjective(maps[k], true);
  fi;
  Known@.Announce("Embedding");
  return maps[k];
end);

InstallMethod(Projection, "for a pc product, from the pcgs of its family",
  [IsPcGroup and HasDirectProductInfo, IsPosInt], Known@.rank,
function(P, k)
  local positions, maps, G, pcgs, images, map;
  positions := Repairs@.FactorPositions(P, k);
  if positions = fail then
    TryNextMethod();
  fi;
  maps := Compat@.StoredProjections(P);
  if not IsBound(maps[k]) then
    G := Compat@.DirectFactors(P)[k];
    pcgs := FamilyPcgs(P);
    images := ListWithIdenticalEntries(Length(pcgs), One(G));
    images{positions} := AsList(Pcgs(G));
    map := GroupHomomorphismByImagesNC(P, G, pcgs, images);
    SetIsSurjective(map, true);
    SetKernelOfMultiplicativeGeneralMapping(map,
      SubgroupNC(P, pcgs{Difference([1 .. Length(pcgs)], positions)}));
    maps[k] := map;
  fi;
  Known@.Announce("Projection");
  return maps[k];
end);
