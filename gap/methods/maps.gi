# Homomorphisms from a known group, through normal forms. GAP's own would first
# find a stabiliser chain, a permutation representation or a coset table.
#
# Such a map is a relation between generators and their images. Its side is what
# takes elements across; preimages and the kernel come from that of the inverse.

METACYCLIC.IsMap := NewFilter("IsMetacyclicMap")
                    and IsGroupGeneralMappingByImages;

METACYCLIC.Map := function(G, H, generators, images)
  local family;
  family := GeneralMappingsFamily(ElementsFamily(FamilyObj(G)),
                                  ElementsFamily(FamilyObj(H)));
  if not IsBound(family!.metacyclicType) then
    family!.metacyclicType := NewType(family, METACYCLIC.IsMap and HasSource
      and HasRange and HasMappingGeneratorsImages);
  fi;
  return ObjectifyWithAttributes(rec(), family!.metacyclicType, Source, G,
    Range, H, MappingGeneratorsImages, Immutable([generators, images]));
end;

# The triple that the <pairs> generate, and its a and b as they come out of the
# same products of the <images>, which lie in <box>.
METACYCLIC.CarriedTriple := function(x, pairs, box, images)
  local word, one, top, bottom, H, g, common, new, rest;
  word := {list, exponents} -> [
    METACYCLIC.PairWord(x, List(list, y -> y[1]), exponents),
    METACYCLIC.Word(box, List(list, y -> y[2]), exponents)];
  one := [[0, 0], box.one];
  top := one;
  bottom := one;
  H := METACYCLIC.TrivialTriple(x);
  for g in TransposedMat([pairs, images]) do
    common := Gcdex(H[2], g[1][1]);
    new := word([top, g], [common.coeff1, common.coeff2]);
    for rest in [[[new], [x[2]]], [[new, top], [-H[2], common.gcd]],
                 [[new, g], [-g[1][1], common.gcd]]] do
      if METACYCLIC.PairWord(x, List(rest[1], y -> y[1]),
                             rest[2] / common.gcd)[2] mod H[1] <> 0 then
        rest := word(rest[1], rest[2] / common.gcd);
        H[1] := Gcdex(H[1], rest[1][2]);
        bottom := word([bottom, rest], [H[1].coeff1, H[1].coeff2]);
        H[1] := H[1].gcd;
      fi;
    od;
    top := new;
    H[2] := common.gcd;
  od;
  H := METACYCLIC.Triple(x, [top[1], bottom[1]]);
  rest := METACYCLIC.PairLeftQuotient(x, top[1], 1,
                                      METACYCLIC.Pair(x, H[2], H[3]));
  return rec(triple := H,
             ba := [word([top, bottom], [1, rest[2] / H[1]])[2], bottom[2]]);
end;

# A record with the function image, which gives fail outside the span of the
# generators, and the function defects: the images of all relators.
METACYCLIC.NewSide := function(G, H, generators, images)
  local x, pairs, box, export, carried, across, defects;
  x := METACYCLIC.ParametersOfRoot(G);
  pairs := List(generators, g -> METACYCLIC.PairIn(G, g));
  box := METACYCLIC.NativeBox(One(H));
  export := IdFunc;
  if METACYCLIC.IsKnown(H) and not IsMCGroup(H) and not IsPcGroup(H) then
    box := METACYCLIC.PairsBox([METACYCLIC.ParametersOfRoot(H)]);
    images := List(images, h -> METACYCLIC.PairIn(H, h));
    export := pair -> METACYCLIC.ElementIn(H, pair);
  fi;
  if fail in pairs or ForAny(images, h -> h = fail) then
    METACYCLIC.Reject("GroupHomomorphismByImages", "the generators must lie ",
                      "in the source, and their images in the range");
  fi;
  carried := METACYCLIC.CarriedTriple(x, pairs, box, images);
  across := METACYCLIC.Chained(
    pair -> METACYCLIC.PairWithin(x, carried.triple, pair),
    {_, pair} -> METACYCLIC.Word(box, carried.ba, pair));
  defects := function()
    local y, b, a;
    y := METACYCLIC.TripleParameters(x, carried.triple);
    b := carried.ba[1];
    a := carried.ba[2];
    return List(Filtered(Concatenation(
      [box.pow(a, y[1]), METACYCLIC.Word(box, [b, a], [y[2], -y[3]]),
       box.mul(box.conj(a, b), box.pow(a, -METACYCLIC.Shortest(y[4], y[1])))],
      ListN(pairs, images, {g, h} -> box.mul(box.pow(h, -1), across(g)))),
      h -> h <> box.one), export);
  end;
  return rec(defects := defects, image := function(g)
    g := METACYCLIC.PairIn(G, g);
    if g <> fail then
      g := across(g);
    fi;
    if g = fail then
      return fail;
    fi;
    return export(g);
  end);
end;

METACYCLIC.Side := function(map, name)
  METACYCLIC.caller := name;
  if not IsBound(map!.side) then
    map!.side := METACYCLIC.NewSide(Source(map), Range(map),
      MappingGeneratorsImages(map)[1], MappingGeneratorsImages(map)[2]);
  fi;
  return map!.side;
end;

# The inverse relation, from a known group that holds the image; fail if there
# is none. The image of a homomorphism is metacyclic, whatever the range is.
METACYCLIC.Inverse := function(map)
  local H, lists;
  if not IsBound(map!.inverse) then
    H := Range(map);
    if not METACYCLIC.IsKnown(H) then
      H := SubgroupNC(H, MappingGeneratorsImages(map)[2]);
      METACYCLIC.Recognise(H, "the image");
    fi;
    if not METACYCLIC.IsKnown(H) then
      return fail;
    fi;
    lists := MappingGeneratorsImages(map);
    map!.inverse := METACYCLIC.Map(H, Source(map), lists[2], lists[1]);
  fi;
  return map!.inverse;
end;

# GAP's map from a small fp group's own generators is as quick, and its other
# methods for fp groups prefer it.
METACYCLIC.Install(GroupGeneralMappingByImagesNC, ReturnTrue,
                   [IsGroup, IsList, IsList], ReturnTrue,
function(G, H, generators, images)
  local isHard;
  isHard := K -> METACYCLIC.IsKnown(K) and not METACYCLIC.IsQuick(K);
  if not isHard(H) and (not isHard(G) or (IsFpGroup(G) and Size(G) < 2 ^ 11
      and IsIdenticalObj(generators, GeneratorsOfGroup(G)))) then
    TryNextMethod();
  elif Length(generators) <> Length(images) then
    METACYCLIC.Reject("GroupHomomorphismByImages",
                      "<gens> and <imgs> must be lists of the same length");
  fi;
  return METACYCLIC.Map(G, H, List(generators), List(images));
end);

InstallMethod(ImagesRepresentative, "for a map through normal forms",
  FamSourceEqFamElm, [METACYCLIC.IsMap, IsMultiplicativeElementWithInverse],
  METACYCLIC.rank, {map, g} -> METACYCLIC.Side(map, "Image").image(g));

InstallMethod(IsSingleValued, "for a map through normal forms",
  [METACYCLIC.IsMap], METACYCLIC.rank,
  map -> IsEmpty(METACYCLIC.Side(map, "IsSingleValued").defects()));

InstallMethod(CoKernelOfMultiplicativeGeneralMapping,
  "for a map through normal forms", [METACYCLIC.IsMap], METACYCLIC.rank,
  map -> NormalClosure(ImagesSource(map),
    SubgroupNC(Range(map), METACYCLIC.Side(map, "Kernel").defects())));

InstallMethod(PreImagesRepresentative, "for a map through normal forms",
  FamRangeEqFamElm, [METACYCLIC.IsMap, IsMultiplicativeElementWithInverse],
  METACYCLIC.rank,
function(map, h)
  if METACYCLIC.Inverse(map) = fail then
    TryNextMethod();
  fi;
  return METACYCLIC.Side(METACYCLIC.Inverse(map), "PreImage").image(h);
end);

InstallMethod(KernelOfMultiplicativeGeneralMapping,
  "for a map through normal forms", [METACYCLIC.IsMap], METACYCLIC.rank,
function(map)
  if METACYCLIC.Inverse(map) = fail then
    TryNextMethod();
  fi;
  return CoKernelOfMultiplicativeGeneralMapping(METACYCLIC.Inverse(map));
end);

# GAP's method needs the subgroup to lie in the image.
InstallMethod(PreImagesSet, "for a map through normal forms",
  CollFamRangeEqFamElms, [METACYCLIC.IsMap, IsGroup], METACYCLIC.rank,
function(map, U)
  if not IsSubset(ImagesSource(map), U) then
    U := Intersection2(ImagesSource(map), U);
  fi;
  return SubgroupNC(Source(map), Concatenation(
    GeneratorsOfGroup(KernelOfMultiplicativeGeneralMapping(map)),
    List(GeneratorsOfGroup(U), h -> PreImagesRepresentative(map, h))));
end);

InstallMethod(IsInjective, "for a map through normal forms", [METACYCLIC.IsMap],
  METACYCLIC.rank, map -> IsTrivial(KernelOfMultiplicativeGeneralMapping(map)));

# GAP would keep both factors, so that a power took as long as its exponent.
Perform([[IsGroupHomomorphism, METACYCLIC.IsMap and IsGroupHomomorphism],
         [METACYCLIC.IsMap and IsGroupHomomorphism, IsConjugatorAutomorphism]],
function(requirements)
  InstallMethod(CompositionMapping2, "for a map through normal forms",
                FamSource1EqFamRange2, requirements, METACYCLIC.rank,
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

METACYCLIC.Isomorphism := function(G, H, generators, images)
  local map;
  map := GroupHomomorphismByImagesNC(G, H, generators, images);
  SetIsBijective(map, true);
  return map;
end;

# The isomorphism to a known group <H> with the same parameters.
METACYCLIC.IsomorphismTo := {G, H} -> METACYCLIC.Isomorphism(G, H,
  METACYCLIC.OwnGenerators(G), METACYCLIC.OwnGenerators(H));
