# The embeddings and projections of a direct product of pc groups.
#
# The generators of its family are the pc sequences of the factors, one after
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
  local info;
  info := DirectProductInfo(P);
  if not (Maps@.DescendsFromKnown(P)
          and IsBound(info.first) and IsBound(info.groups[k])
          and ForAll(info.groups, IsPcGroup)
          and RelativeOrders(FamilyPcgs(P)) = Concatenation(
                List(info.groups, G -> RelativeOrders(Pcgs(G))))) then
    return fail;
  fi;
  return [info.first[k] .. info.first[k + 1] - 1];
end;

InstallMethod(Embedding, "for a pc product, onto the pcgs of its family",
  [IsPcGroup and HasDirectProductInfo, IsPosInt], Known@.rank,
function(P, k)
  local info, positions;
  info := DirectProductInfo(P);
  positions := Repairs@.FactorPositions(P, k);
  if positions = fail then
    TryNextMethod();
  elif not IsBound(info.embeddings[k]) then
    info.embeddings[k] := GroupHomomorphismByImagesNC(info.groups[k], P,
      Pcgs(info.groups[k]), FamilyPcgs(P){positions});
    SetIsInjective(info.embeddings[k], true);
  fi;
  return info.embeddings[k];
end);

InstallMethod(Projection, "for a pc product, from the pcgs of its family",
  [IsPcGroup and HasDirectProductInfo, IsPosInt], Known@.rank,
function(P, k)
  local info, positions, pcgs, images, map;
  info := DirectProductInfo(P);
  positions := Repairs@.FactorPositions(P, k);
  if positions = fail then
    TryNextMethod();
  elif not IsBound(info.projections[k]) then
    pcgs := FamilyPcgs(P);
    images := ListWithIdenticalEntries(Length(pcgs), One(info.groups[k]));
    images{positions} := AsList(Pcgs(info.groups[k]));
    map := GroupHomomorphismByImagesNC(P, info.groups[k], pcgs, images);
    SetIsSurjective(map, true);
    SetKernelOfMultiplicativeGeneralMapping(map,
      SubgroupNC(P, pcgs{Difference([1 .. Length(pcgs)], positions)}));
    info.projections[k] := map;
  fi;
  return info.projections[k];
end);
