# What must be right about any map from or into a group that is made from known
# ones, also where the map is GAP's own. From a pc group, GAP skips a redundant
# generator whose image it has seen before, and so accepts images that
# contradict each other. Into a pc or permutation group, it finds a preimage for
# elements that have none.

# Whether the <map> has such a group at either end.
Maps@.IsChecked := map -> Maps@.DescendsFromKnown(Source(map))
  or (HasRange(map) and Maps@.DescendsFromKnown(Range(map)));

# Below the methods that read a map through normal forms, and above GAP's.
Maps@.checkRank := Known@.rank - 100;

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

# For a <map> from a pc group, a record with
#   pcgs      a pc sequence of the group that the map's generators generate
#   images    an image of each member of that
#   word(g)   the image of g that its exponents in the sequence give
#   defects   for each generator g with the image h, the quotient word(g) / h
# It is fail if all defects are trivial, since GAP's methods are then right.
Maps@.SplitOffDefects := function(map)
  local lists, sequences, word, defects;
  lists := MappingGeneratorsImages(map);
  sequences := CanonicalPcgsByGeneratorsWithImages(Pcgs(Source(map)), lists[1],
                                                   lists[2]);
  word := g -> BlackBox@.Word(BlackBox@.NativeBox(One(Range(map))),
    sequences[2], ExponentsOfPcElement(sequences[1], g));
  defects := ListN(lists[1], lists[2], {g, h} -> word(g) / h);
  if ForAll(defects, IsOne) then
    return fail;
  fi;
  return rec(pcgs := sequences[1], images := sequences[2], word := word,
             defects := defects);
end;

# The values of the power and conjugate relators at the images in that record.
Maps@.RelatorValues := function(split)
  local pcgs, images, values, i, p, j;
  pcgs := split.pcgs;
  images := split.images;
  values := [];
  for i in [1 .. Length(pcgs)] do
    p := RelativeOrders(pcgs)[i];
    Add(values, split.word(pcgs[i] ^ p) / images[i] ^ p);
    for j in [i + 1 .. Length(pcgs)] do
      Add(values, split.word(pcgs[j] ^ pcgs[i]) / images[j] ^ images[i]);
    od;
  od;
  return values;
end;

InstallMethod(IsSingleValued, "for a checked map from a pc group",
  [IsPcGroupGeneralMappingByImages], Maps@.checkRank,
function(map)
  if not Maps@.IsChecked(map) or Maps@.SplitOffDefects(map) = fail then
    TryNextMethod();
  fi;
  return false;
end);

InstallMethod(CoKernelOfMultiplicativeGeneralMapping,
  "for a checked map from a pc group", [IsPcGroupGeneralMappingByImages],
  Maps@.checkRank,
function(map)
  local split;
  if not Maps@.IsChecked(map) then
    TryNextMethod();
  fi;
  split := Maps@.SplitOffDefects(map);
  if split = fail then
    TryNextMethod();
  fi;
  # In a free group, only the closure of both lists has a finite index.
  return NormalClosure(ImagesSource(map), SubgroupNC(Range(map), Filtered(
    Concatenation(Maps@.RelatorValues(split), split.defects),
    h -> not IsOne(h))));
end);

Maps@.IsSeenOnto := map -> HasIsSurjective(map) and IsSurjective(map);

# A map that is not given by images, such as a conjugation, may reach beyond its
# range, and GAP's library uses that. So only an element of the range is missed.
InstallOtherMethod(PreImagesRepresentative,
  "for a checked map, outside its image", FamRangeEqFamElm,
  [IsGroupGeneralMapping, IsMultiplicativeElementWithInverse], Maps@.checkRank,
function(map, h)
  if IsGroupGeneralMappingByImages(map) then
    if (IsPermGroup(Range(map)) or IsPcGroup(Range(map))
        or not Maps@.IsSeenOnto(map))
        and Maps@.IsChecked(map) and not h in ImagesSource(map) then
      return fail;
    fi;
  elif not Maps@.IsSeenOnto(map) and Maps@.IsChecked(map)
      and not h in ImagesSource(map) and h in Range(map) then
    return fail;
  fi;
  TryNextMethod();
end);

# GAP's methods take it for granted that the subgroup lies in the image, and
# that each element has one image.
InstallOtherMethod(PreImagesSet, "for a checked map, and a subgroup",
  CollFamRangeEqFamElms, [IsGroupGeneralMapping, IsGroup], Known@.rank,
function(map, U)
  if not Maps@.IsChecked(map) then
    TryNextMethod();
  elif (Maps@.IsMap(map) or not Maps@.IsSeenOnto(map))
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
    return Known@.WithQuotientRep(Known@.View("PreImage", Source(map)), U);
  fi;
  return U;
end);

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
