# Homomorphisms from a known group, through normal forms. GAP's own would first
# find a stabiliser chain, a permutation representation or a coset table.
#
# Such a map is GAP's own object with one more filter, so whatever the library
# expects of that object holds. We answer only for images, preimages and
# kernels. The last two come from the side of the inverse relation.

Maps@.IsMapFilter := NewFilter("IsMetacyclicMap");
Maps@.IsMap := Maps@.IsMapFilter and IsGroupGeneralMappingByImages;

# From a pc group GAP would collect at once, which can take long. Its library
# asks a map for more only if that has the filter of maps from a pc group.
Maps@.Map := function(G, H, generators, images)
  local map;
  if IsPcGroup(G) then
    map := ObjectifyWithAttributes(rec(), NewType(
      GeneralMappingsFamily(FamilyObj(One(G)), FamilyObj(One(H))),
      Maps@.IsMap and HasSource and HasRange
      and HasMappingGeneratorsImages), Source, G, Range, H,
      MappingGeneratorsImages, Immutable([generators, images]));
  else
    map := DoGGMBINC(G, H, generators, images : noassert);
    SetFilterObj(map, Maps@.IsMapFilter);
  fi;
  return map;
end;

# Stores the kernel <N> of a <map> from the group of the <view>.
Maps@.SetKernel := function(view, map, N)
  SetKernelOfMultiplicativeGeneralMapping(map,
    Known@.KernelWithQuotientRep(view, N));
end;

Maps@.Side := function(map, name)
  if not IsBound(map!.metacyclicSide) then
    map!.metacyclicSide := Maps@.NewSide(
      Known@.View(name, Source(map)), Range(map),
      MappingGeneratorsImages(map)[1], MappingGeneratorsImages(map)[2]);
  fi;
  return map!.metacyclicSide;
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

# The map is ours if either end needs it. From the generators of a small fp
# group GAP maps words as quickly, and its other methods for those prefer that.
Maps@.EndGate := Known@.Gate("GroupHomomorphismByImages",
                             "enumeration parity powers", true);

Known@.InstallAbout(rec(operation := GroupGeneralMappingByImagesNC,
  filters := [IsGroup and Known@.IsClaimed, IsGroup, IsList, IsList],
  name := "GroupHomomorphismByImages", work := "enumeration parity powers",
  isInside := true,
  group := function(G, H, generators, _)
    if Known@.IsClaimed(H) and Maps@.EndGate(H) <> fail then
      return H;
    elif IsFpGroup(G) and Known@.Root(G).size <= Known@.listable
        and IsIdenticalObj(generators, GeneratorsOfGroup(G)) then
      return fail;
    elif IsSubgroupFpGroup(H) and (IsPcGroup(G)
        or (Known@.IsPcpGroup(G) and generators = ValueGlobal("Igs")(G))) then
      # GAP relies on the image of a normal form being that word.
      return fail;
    fi;
    return G;
  end,
  run := function(view, G, H, generators, images)
    if Length(generators) <> Length(images) then
      Base@.Reject(view.name,
                   "<gens> and <imgs> must be lists of the same length");
    elif not Known@.IsKnown(G) then
      TryNextMethod();
    fi;
    return Maps@.Map(G, H, generators, images);
  end));

# GAP makes rewriting rules of the images along a chief series. They end only if
# the words are its own, which leave out the generators of the higher factors.
InstallMethod(ImagesRepresentative, "for a map through normal forms",
  FamSourceEqFamElm, [Maps@.IsMap, IsMultiplicativeElementWithInverse],
  Known@.rank,
function(map, g)
  if HasIsWordDecompHomomorphism(map) and IsWordDecompHomomorphism(map) then
    TryNextMethod();
  fi;
  return Maps@.Side(map, "Image").image(g);
end);

InstallMethod(PreImagesRepresentative, "for a map through normal forms",
  FamRangeEqFamElm, [Maps@.IsMap, IsMultiplicativeElementWithInverse],
  Known@.rank,
function(map, h)
  if Maps@.Inverse(map) = fail then
    TryNextMethod();
  fi;
  return Maps@.Side(Maps@.Inverse(map), "PreImage").image(h);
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

InstallMethod(KernelOfMultiplicativeGeneralMapping,
  "for a map through normal forms", [Maps@.IsMap], Known@.rank,
function(map)
  local view;
  view := Known@.View("Kernel", Source(map));
  # A few products of cyclotomic matrices cost less than recognising them.
  if IsCyclotomicMatrixGroup(Range(map))
      and view.parameters.m + view.parameters.n <= 64
      and IsMapping(map) then
    return Maps@.KernelByPowers(view, map);
  elif Maps@.Inverse(map) = fail then
    TryNextMethod();
  fi;
  return Known@.KernelWithQuotientRep(view,
    CoKernelOfMultiplicativeGeneralMapping(Maps@.Inverse(map)));
end);

InstallMethod(IsInjective, "for a map through normal forms", [Maps@.IsMap],
  Known@.rank, map -> IsTrivial(KernelOfMultiplicativeGeneralMapping(map)));

# GAP would keep both factors, so that a power took as long as its exponent.
Perform([[IsGroupHomomorphism, Maps@.IsMap and IsGroupHomomorphism],
         [Maps@.IsMap and IsGroupHomomorphism, IsConjugatorAutomorphism]],
function(requirements)
  InstallMethod(CompositionMapping2, "for a map through normal forms",
                FamSource1EqFamRange2, requirements, Known@.rank,
  function(second, first)
    local G, generators, map;
    G := Source(first);
    if not (IsIdenticalObj(Source(second), Range(first))
            or IsSubset(Source(second), ImagesSource(first))) then
      TryNextMethod();
    fi;
    generators := GeneratorsOfGroup(G);
    map := GroupHomomorphismByImagesNC(G, Range(second), generators,
      List(generators,
           g -> ImagesRepresentative(second, ImagesRepresentative(first, g))));
    if IsIdenticalObj(Source(second), Range(first)) and ForAll([first, second],
        f -> HasIsBijective(f) and IsBijective(f)) then
      SetIsBijective(map, true);
    fi;
    return map;
  end);
end);

Maps@.Isomorphism := function(G, H, generators, images)
  local map;
  map := GroupHomomorphismByImagesNC(G, H, generators, images);
  SetIsBijective(map, true);
  return map;
end;
