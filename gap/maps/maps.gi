# Homomorphisms from a known group, through normal forms. GAP's own would first
# find a stabiliser chain, a permutation representation or a coset table.
#
# Such a map is GAP's own object with one more filter, so whatever the library
# expects of that object holds. We answer only for images, preimages and
# kernels. The last two come from the evaluator of the inverse relation.

Maps@.IsMapFilter := NewFilter("IsMetacyclicMap");
Maps@.IsMap := Maps@.IsMapFilter and IsGroupGeneralMappingByImages;

# Our map from the known group <G> to <H>, with these <images>.
Maps@.Map := {G, H, generators, images} ->
  Known@.Root(G).form.newMap(G, H, generators, images);

# Stores the kernel <N> of a <map> from the group of the <view>.
Maps@.SetKernel := function(view, map, N)
  SetKernelOfMultiplicativeGeneralMapping(map,
    Known@.RepresentedKernel(view, N));
end;

# The evaluator of the <map>, which keeps it. <name> is the command, for
# messages.
Maps@.Evaluator := function(map, name)
  if not IsBound(map!.metacyclicEvaluator) then
    map!.metacyclicEvaluator := Maps@.NewEvaluator(
      Known@.View(name, Source(map)), Range(map),
      MappingGeneratorsImages(map)[1], MappingGeneratorsImages(map)[2]);
  fi;
  return map!.metacyclicEvaluator;
end;

# The inverse relation, from a known group that holds the image; fail if there
# is none. The image of a homomorphism is metacyclic, whatever the range is.
Maps@.Inverse := function(map)
  local H, lists;
  if not IsBound(map!.metacyclicInverse) then
    H := Range(map);
    if not Known@.IsKnown(H) then
      H := SubgroupNC(H, MappingGeneratorsImages(map)[2]);
      Recognise@.Recognise(H, "the image");
    fi;
    if not Known@.IsKnown(H) then
      return fail;
    fi;
    lists := MappingGeneratorsImages(map);
    map!.metacyclicInverse := Maps@.Map(H, Source(map), lists[2],
                                        lists[1]);
  fi;
  return map!.metacyclicInverse;
end;

# The map is ours if either end is costly.
InstallOtherMethod(GroupGeneralMappingByImagesNC,
  "for a known source, through normal forms",
  [Known@.IsClaimed, IsGroup, IsList, IsList], Known@.rank,
function(G, H, generators, images)
  local costly;
  if Known@.IsCostly(H) and Known@.IsServed(H) and Known@.IsKnown(H) then
    costly := H;
  elif Known@.IsCostly(G)
      and not Known@.Root(G).form.needsGAPsMap(G, H, generators) then
    costly := G;
  else
    TryNextMethod();
  fi;
  return Known@.Answer("GroupHomomorphismByImages", costly, function(view)
    if Length(generators) <> Length(images) then
      Base@.Reject(view.name,
                   "<gens> and <imgs> must be lists of the same length");
    elif not Known@.IsKnown(G) then
      TryNextMethod();
    fi;
    return Maps@.Map(G, H, generators, images);
  end);
end);

# GAP makes rewriting rules of the images along a chief series. They end only if
# the words are its own, which leave out the generators of the higher factors.
InstallMethod(ImagesRepresentative, "for a map through normal forms, by powers",
  FamSourceEqFamElm, [Maps@.IsMap, IsMultiplicativeElementWithInverse],
  Known@.rank,
function(map, g)
  if Compat@.NeedsOwnWords(map) then
    TryNextMethod();
  fi;
  Known@.Announce("Image");
  return Maps@.Evaluator(map, "Image").image(g);
end);

InstallMethod(PreImagesRepresentative,
  "for a map through normal forms, by its inverse",
  FamRangeEqFamElm, [Maps@.IsMap, IsMultiplicativeElementWithInverse],
  Known@.rank,
function(map, h)
  if Maps@.Inverse(map) = fail then
    TryNextMethod();
  fi;
  Known@.Announce("PreImage");
  return Maps@.Evaluator(Maps@.Inverse(map), "PreImage").image(h);
end);

# The kernel of a homomorphism, from the first power of a whose image is trivial
# and the first power of b whose image is that of a power of a.
Maps@.KernelByPowers := function(view, map)
  local images, powers, i, top;
  images := List(Known@.OwnGenerators(view), g -> ImagesRepresentative(map, g));
  powers := [One(images[1])];
  top := images[1];
  while not IsOne(top) do
    Add(powers, top);
    top := top * images[1];
  od;
  i := 1;
  top := images[2];
  while not top in powers do
    i := i + 1;
    top := top * images[2];
  od;
  return Known@.OwnSubgroup(view, NormalForm@.Triple(view.parameters,
    [NormalForm@.Pair(view.parameters, 0, Length(powers)),
     NormalForm@.Pair(view.parameters, i, 1 - Position(powers, top))]));
end;

# Up to so many products of cyclotomic matrices cost less than recognising them.
Maps@.fewProducts := 64;

InstallOtherMethod(KernelOfMultiplicativeGeneralMapping,
  "for a map through normal forms, as a cokernel of its inverse", [Maps@.IsMap],
  Known@.rank,
map -> Known@.Supply("Kernel", Source(map), function(view)
  if IsCyclotomicMatrixGroup(Range(map))
      and view.parameters.m + view.parameters.n <= Maps@.fewProducts
      and IsMapping(map) then
    return Maps@.KernelByPowers(view, map);
  elif Maps@.Inverse(map) = fail then
    TryNextMethod();
  fi;
  return Known@.RepresentedKernel(view,
    CoKernelOfMultiplicativeGeneralMapping(Maps@.Inverse(map)));
end));

InstallMethod(IsInjective, "for a map through normal forms, by its kernel",
  [Maps@.IsMap], Known@.rank,
  map -> IsTrivial(KernelOfMultiplicativeGeneralMapping(map)));

# The preimage of a subgroup <U> of the image of <map>, from the kernel and the
# preimages of generators.
Maps@.PreImageOfSubgroup := {map, U} -> SubgroupNC(Source(map), Concatenation(
  GeneratorsOfGroup(KernelOfMultiplicativeGeneralMapping(map)),
  List(GeneratorsOfGroup(U), h -> PreImagesRepresentative(map, h))));

InstallOtherMethod(PreImagesSet,
  "for a map through normal forms, and a subgroup", CollFamRangeEqFamElms,
  [Maps@.IsMap, IsGroup], Known@.firstRank,
{map, U} -> Known@.Supply("PreImage", Source(map), function(view)
  if not IsSubset(ImagesSource(map), U) then
    return PreImagesSet(map, Intersection2(ImagesSource(map), U));
  elif not HasKernelOfMultiplicativeGeneralMapping(map)
      and IsSubgroupFpGroup(Source(map)) and Maps@.Inverse(map) = fail then
    # The kernel is then GAP's, which asks for a preimage.
    TryNextMethod();
  fi;
  return Known@.Represented(view, Maps@.PreImageOfSubgroup(map, U));
end));

# The product of two homomorphisms, on the generators of the first source. GAP
# would keep both factors, so that a power took as long as its exponent.
Maps@.Composition := function(second, first)
  local G, generators, map;
  G := Source(first);
  if not (IsIdenticalObj(Source(second), Range(first))
          or IsSubset(Source(second), ImagesSource(first))) then
    TryNextMethod();
  fi;
  generators := GeneratorsOfGroup(G);
  map := Maps@.Homomorphism(G, Range(second), generators, List(generators,
    g -> ImagesRepresentative(second, ImagesRepresentative(first, g))));
  if IsIdenticalObj(Source(second), Range(first)) and ForAll([first, second],
      f -> HasIsBijective(f) and IsBijective(f)) then
    SetIsBijective(map, true);
  fi;
  return map;
end;

InstallMethod(CompositionMapping2,
  "for a homomorphism after a map through normal forms", FamSource1EqFamRange2,
  [IsGroupHomomorphism, Maps@.IsMap and IsGroupHomomorphism], Known@.rank,
  Maps@.Composition);

InstallMethod(CompositionMapping2,
  "for a map through normal forms after a conjugation", FamSource1EqFamRange2,
  [Maps@.IsMap and IsGroupHomomorphism, IsConjugatorAutomorphism], Known@.rank,
  Maps@.Composition);

# The homomorphism with these <images>, which the caller has proved to be one.
# The package's own functions must answer at any order, so it is ours while the
# user has turned our methods off.
Maps@.Homomorphism := function(G, H, generators, images)
  local map;
  if Known@.areMethodsOn or not Known@.IsKnown(G) then
    return GroupHomomorphismByImagesNC(G, H, generators, images);
  fi;
  map := Maps@.Map(G, H, generators, images);
  SetIsMapping(map, true);
  return map;
end;

# The isomorphism with these <images>, which the caller has proved to be one.
Maps@.Isomorphism := function(G, H, generators, images)
  local map;
  map := Maps@.Homomorphism(G, H, generators, images);
  SetIsBijective(map, true);
  return map;
end;
