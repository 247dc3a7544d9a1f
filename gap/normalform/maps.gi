# Homomorphisms that go through normal forms. GAP's own would first find a
# stabiliser chain, a permutation representation or a coset table.

METACYCLIC.IsMap := NewFilter("IsMetacyclicMap");

# The homomorphism with <lists> = [generators, images]. The functions <image>
# and <preimage> give an element, fail or a refusal.
METACYCLIC.Map := function(G, H, lists, image, preimage)
  return ObjectifyWithAttributes(rec(image := image, preimage := preimage),
    NewType(GeneralMappingsFamily(FamilyObj(One(G)), FamilyObj(One(H))),
            METACYCLIC.IsMap and IsGroupGeneralMappingByImages and IsMapping),
    Source, G, Range, H, MappingGeneratorsImages, Immutable(lists));
end;

InstallMethod(ImagesRepresentative, "for a map through normal forms",
  FamSourceEqFamElm, [METACYCLIC.IsMap and IsGroupGeneralMappingByImages,
                      IsMultiplicativeElementWithInverse], SUM_FLAGS,
  {map, g} -> METACYCLIC.Firmly("ImagesRepresentative", map!.image(g)));

InstallMethod(PreImagesRepresentative, "for a map through normal forms",
  FamRangeEqFamElm, [METACYCLIC.IsMap and IsGroupGeneralMappingByImages,
                     IsMultiplicativeElementWithInverse], SUM_FLAGS,
  {map, g} -> METACYCLIC.Firmly("PreImagesRepresentative", map!.preimage(g)));

InstallMethod(InverseGeneralMapping, "for a map through normal forms",
  [METACYCLIC.IsMap and IsGroupGeneralMappingByImages and IsBijective],
  SUM_FLAGS,
function(map)
  local inverse;
  inverse := METACYCLIC.Map(Range(map), Source(map),
    Reversed(MappingGeneratorsImages(map)), map!.preimage, map!.image);
  SetIsBijective(inverse, true);
  SetInverseGeneralMapping(inverse, map);
  return inverse;
end);

# Image and PreImage test membership first.
InstallMethod(\in, "for a group with metacyclic parameters", IsElmsColls,
  [IsMultiplicativeElementWithInverse, IsGroup and METACYCLIC.HasFactorization],
  2 * SUM_FLAGS,
function(g, G)
  if METACYCLIC.HasQuickMaps(G) or HasStabChainMutable(G) or IsFpGroup(G) then
    TryNextMethod();
  fi;
  return METACYCLIC.Firmly("in", METACYCLIC.Factorization(G).exponents(g))
         <> fail;
end);
