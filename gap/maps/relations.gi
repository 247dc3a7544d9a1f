# What must be right about any map from or into a known group, also where the
# map is GAP's own. From a pc group, GAP skips a redundant generator whose image
# it has seen before, and so accepts images that contradict each other. Into a
# pc or permutation group, it finds a preimage for elements that have none.

# Whether the side of the <map> can be read, whose source has this <view>. The
# constructors that end in NC let through generators and images of any group.
Maps@.HasSide := function(view, map)
  local lists;
  if Maps@.IsMap(map) or IsBound(map!.metacyclicSide) then
    return true;
  fi;
  lists := MappingGeneratorsImages(map);
  return ForAll(lists[1], g -> Known@.PairIn(view, g) <> fail)
    and (not Known@.IsKnown(Range(map))
         or ForAll(lists[2], h -> h in Known@.Root(Range(map)).group));
end;

Known@.InstallAbout(rec(operation := IsSingleValued, work := "formula parity",
  filters := [IsGroupGeneralMappingByImages], group := Source,
  run := function(view, map)
    if not Maps@.HasSide(view, map) then
      TryNextMethod();
    fi;
    return IsEmpty(Maps@.Side(map, view.name).defects());
  end));

# In a free group GAP takes the generators of the cokernel for relators, and
# enumerates cosets. Its own are short, where ours are few.
Known@.InstallAbout(rec(operation := CoKernelOfMultiplicativeGeneralMapping,
  name := "CoKernel", work := "formula parity",
  filters := [IsGroupGeneralMappingByImages], group := Source,
  run := function(view, map)
    if not Maps@.HasSide(view, map)
        or (IsSubgroupFpGroup(Range(map)) and not Known@.IsKnown(Range(map))
            and Known@.SizeOf(view) <= Known@.listable) then
      TryNextMethod();
    fi;
    return NormalClosure(ImagesSource(map),
      SubgroupNC(Range(map), Maps@.Side(map, view.name).defects()));
  end));

# The range of the <map> if that may be known, and otherwise its source.
Maps@.KnownEnd := function(map, _)
  if HasRange(map) and Known@.IsClaimed(Range(map)) then
    return Range(map);
  fi;
  return Source(map);
end;

Maps@.IsSeenOnto := map -> HasIsSurjective(map) and IsSurjective(map);

# Whether <h> has no preimage, though GAP's method might give one. A map that is
# not given by images, such as a conjugation, may reach beyond its range, and
# GAP's library uses that.
Maps@.MissesElement := function(map, h)
  if not IsGroupGeneralMappingByImages(map) then
    return not Maps@.IsSeenOnto(map) and not h in ImagesSource(map)
      and h in Range(map);
  elif IsPermGroup(Range(map)) or IsPcGroup(Range(map)) then
    return not h in ImagesSource(map);
  fi;
  return not Maps@.IsSeenOnto(map) and not h in ImagesSource(map);
end;

Known@.InstallAbout(rec(operation := PreImagesRepresentative,
  relation := FamRangeEqFamElm, work := "formula", rank := Known@.rank - 100,
  filters := [IsGroupGeneralMapping, IsMultiplicativeElementWithInverse],
  group := Maps@.KnownEnd,
  run := function(_, map, h)
    if not Maps@.MissesElement(map, h) then
      TryNextMethod();
    fi;
    return fail;
  end));

# GAP's methods take it for granted that the subgroup lies in the image.
Known@.InstallAbout(rec(operation := PreImagesSet, name := "PreImage",
  relation := CollFamRangeEqFamElms, work := "formula",
  rank := Known@.rank - 100, filters := [IsGroupGeneralMapping, IsGroup],
  group := Maps@.KnownEnd,
  run := function(_, map, U)
    if Maps@.IsSeenOnto(map) or IsSubset(ImagesSource(map), U) then
      TryNextMethod();
    fi;
    return PreImagesSet(map, Intersection2(ImagesSource(map), U));
  end));

# As for a pc group, the conjugating element may be any of the family.
Known@.InstallAbout(rec(operation := IsConjugatorIsomorphism, work := "parity",
  filters := [IsGroupGeneralMapping], group := Source,
  run := function(view, map)
    local whole, generators, g;
    whole := Known@.FamilyGroup(One(view.group));
    if whole = fail then
      TryNextMethod();
    elif not (IsIdenticalObj(FamilyObj(whole), FamilyObj(Range(map)))
              and IsGroupHomomorphism(map) and IsBijective(map)) then
      return false;
    elif IsEndoGeneralMapping(map) and IsInnerAutomorphism(map) then
      return true;
    fi;
    generators := GeneratorsOfGroup(view.group);
    g := RepresentativeAction(whole, generators,
      List(generators, h -> ImagesRepresentative(map, h)), OnTuples);
    if g <> fail then
      SetConjugatorOfConjugatorIsomorphism(map, g);
    fi;
    return g <> fail;
  end));
