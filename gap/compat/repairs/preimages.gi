# Into a pc or permutation group, GAP finds a preimage for elements that have
# none, and for subgroups that do not lie in the image.
#
# GAP 4.12.1 has the fault for both kinds of group, and GAP 4.15.1 for
# permutation groups. The documented way round is to test membership in the
# image first, as below. Two reports and the change for pc groups are
#   https://github.com/gap-system/gap/issues/4088
#   https://github.com/gap-system/gap/issues/4809
#   https://github.com/gap-system/gap/pull/5705

Repairs@.IsSeenOnto := map -> HasIsSurjective(map) and IsSurjective(map);

# A map that is not given by images, such as a conjugation, may reach beyond its
# range, and GAP's library uses that. So only an element of the range is missed.
InstallOtherMethod(PreImagesRepresentative,
  "for a checked map, outside its image", FamRangeEqFamElm,
  [IsGroupGeneralMapping, IsMultiplicativeElementWithInverse], Known@.lastRank,
function(map, h)
  if IsGroupGeneralMappingByImages(map) then
    if (IsPermGroup(Range(map)) or IsPcGroup(Range(map))
        or not Repairs@.IsSeenOnto(map))
        and Repairs@.IsChecked(map) and not h in ImagesSource(map) then
      Known@.Announce("PreImagesRepresentative");
      return fail;
    fi;
  elif not Repairs@.IsSeenOnto(map) and Repairs@.IsChecked(map)
      and not h in ImagesSource(map) and h in Range(map) then
    Known@.Announce("PreImagesRepresentative");
    return fail;
  fi;
  TryNextMethod();
end);

# GAP's methods take it for granted that the subgroup lies in the image, and
# that each element has one image.
InstallOtherMethod(PreImagesSet, "for a checked map, and a subgroup",
  CollFamRangeEqFamElms, [IsGroupGeneralMapping, IsGroup], Known@.rank,
function(map, U)
  if Maps@.IsMap(map) or not Repairs@.IsChecked(map) then
    TryNextMethod();
  elif not Repairs@.IsSeenOnto(map) and not IsSubset(ImagesSource(map), U) then
    return PreImagesSet(map, Intersection2(ImagesSource(map), U));
  elif IsSingleValued(map) then
    TryNextMethod();
  fi;
  Known@.Announce("PreImage");
  return Maps@.PreImageOfSubgroup(map, U);
end);
