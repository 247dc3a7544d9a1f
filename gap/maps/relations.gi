# What must be right about any map from or into a known group, or a product of
# known groups, also where the map is GAP's own. From a pc group, GAP skips a
# redundant generator whose image it has seen before, and so accepts images that
# contradict each other. Into a pc or permutation group, it finds a preimage for
# elements that have none.

# <G> if it may be known; or else a known factor, if it lies in a direct product
# that has one; or else fail.
Maps@.KnownIn := function(G)
  if Known@.IsClaimed(G) then
    return G;
  elif HasParent(G) and not HasDirectProductInfo(G) then
    G := Parent(G);
  fi;
  if HasDirectProductInfo(G) then
    return Maps@.LargestKnown(DirectProductInfo(G).groups);
  fi;
  return fail;
end;

# The same for the range of the <map>, or else for its source.
Maps@.KnownEnd := function(map, _...)
  if HasRange(map) and Maps@.KnownIn(Range(map)) <> fail then
    return Maps@.KnownIn(Range(map));
  fi;
  return Maps@.KnownIn(Source(map));
end;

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

# For a <map> from a pc group, a record with the same relation on a pc sequence
# alone, and the defects of the generators: each image under that over the given
# one. It is fail if there are none, so that GAP may skip what it likes.
Maps@.SplitOffDefects := function(map)
  local lists, sequences, rest, defects;
  lists := MappingGeneratorsImages(map);
  sequences := CanonicalPcgsByGeneratorsWithImages(Pcgs(Source(map)), lists[1],
                                                   lists[2]);
  defects := ListN(lists[1], lists[2], {g, h} -> BlackBox@.Word(
    BlackBox@.NativeBox(One(h)), sequences[2],
    ExponentsOfPcElement(sequences[1], g)) / h);
  if ForAll(defects, IsOne) then
    return fail;
  fi;
  rest := GroupGeneralMappingByImagesNC(Source(map), Range(map), sequences[1],
                                        sequences[2]);
  return rec(rest := rest, defects := defects);
end;

# The same two for a map from any other pc group, such as a product of known
# groups, or the range of a map that is being inverted.
Known@.InstallAbout(rec(operation := IsSingleValued, work := "formula",
  filters := [IsPcGroupGeneralMappingByImages], group := Maps@.KnownEnd,
  rank := Known@.rank - 100,
  run := function(_, map)
    if Maps@.SplitOffDefects(map) = fail then
      TryNextMethod();
    fi;
    return false;
  end));

Known@.InstallAbout(rec(operation := CoKernelOfMultiplicativeGeneralMapping,
  name := "CoKernel", work := "formula", rank := Known@.rank - 100,
  filters := [IsPcGroupGeneralMappingByImages], group := Maps@.KnownEnd,
  run := function(_, map)
    local split;
    split := Maps@.SplitOffDefects(map);
    if split = fail then
      TryNextMethod();
    fi;
    return NormalClosure(ImagesSource(map), ClosureGroup(
      CoKernelOfMultiplicativeGeneralMapping(split.rest), split.defects));
  end));

Maps@.IsSeenOnto := map -> HasIsSurjective(map) and IsSurjective(map);

# The known end of the <map> if <h> has no preimage, though GAP's method might
# give one; and otherwise fail. A map that is not given by images, such as a
# conjugation, may reach beyond its range, and GAP's library uses that.
Maps@.EndThatMisses := function(map, h)
  local G, H, isMissed;
  G := Maps@.KnownEnd(map, h);
  if G = fail then
    return fail;
  fi;
  H := Range(map);
  if not IsGroupGeneralMappingByImages(map) then
    isMissed := not Maps@.IsSeenOnto(map) and not h in ImagesSource(map)
      and h in H;
  elif IsPermGroup(H) or IsPcGroup(H) or not Maps@.IsSeenOnto(map) then
    isMissed := not h in ImagesSource(map);
  else
    isMissed := false;
  fi;
  if isMissed then
    return G;
  fi;
  return fail;
end;

Known@.InstallAbout(rec(operation := PreImagesRepresentative,
  relation := FamRangeEqFamElm, work := "formula", rank := Known@.rank - 100,
  filters := [IsGroupGeneralMapping, IsMultiplicativeElementWithInverse],
  group := Maps@.EndThatMisses, run := ReturnFail));

# GAP's methods take it for granted that the subgroup lies in the image, and
# that each element has one image.
Known@.InstallAbout(rec(operation := PreImagesSet, name := "PreImage",
  relation := CollFamRangeEqFamElms, work := "formula parity",
  filters := [IsGroupGeneralMapping, IsGroup], group := Maps@.KnownEnd,
  run := function(view, map, U)
    if (Maps@.IsMap(map) or not Maps@.IsSeenOnto(map))
        and not IsSubset(ImagesSource(map), U) then
      return PreImagesSet(map, Intersection2(ImagesSource(map), U));
    elif not Maps@.IsMap(map) and IsSingleValued(map) then
      TryNextMethod();
    elif Maps@.IsMap(map) and not HasKernelOfMultiplicativeGeneralMapping(map)
        and IsSubgroupFpGroup(Source(map)) and Maps@.Inverse(map) = fail then
      # The kernel is then GAP's, which asks for a preimage.
      TryNextMethod();
    fi;
    U := SubgroupNC(Source(map), Concatenation(
      GeneratorsOfGroup(KernelOfMultiplicativeGeneralMapping(map)),
      List(GeneratorsOfGroup(U), h -> PreImagesRepresentative(map, h))));
    if Maps@.IsMap(map) then
      return Known@.WithQuotientRep(Known@.View(view.name, Source(map)), U);
    fi;
    return U;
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
