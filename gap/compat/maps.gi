# Maps between groups that are given by images.
#
# This relies on DoGGMBINC with its option noassert, on a map by images needing
# only three attributes, on the components sourcePcgs, sourcePcgsImages and
# nathom, and on IsWordDecompHomomorphism. Checked in GAP 4.12.1 and 4.15.1.

# GAP's own map for a source, a range, generators and their images. The
# documented GroupGeneralMappingByImagesNC makes the same, but it is an
# operation, so that other methods may come first.
Compat@.MapByImages := DoGGMBINC;

# GAP's map with these images, with no test of membership at any level of
# assertions.
Compat@.UncheckedMapByImages := {G, H, generators, images} ->
  DoGGMBINC(G, H, generators, images : noassert);

# A map by images in the <filter>, with nothing computed. From a pc group, the
# documented constructor collects at once, which can take long. GAP's library
# asks a map for the result only if it has the filter of maps from a pc group.
Compat@.BareMapByImages := {filter, G, H, generators, images} ->
  ObjectifyWithAttributes(rec(),
    NewType(GeneralMappingsFamily(FamilyObj(One(G)), FamilyObj(One(H))),
            filter and IsGroupGeneralMappingByImages and HasSource and HasRange
            and HasMappingGeneratorsImages),
    Source, G, Range, H,
    MappingGeneratorsImages, Immutable([generators, images]));

# Stores the <images> of a <pcgs> of its source in a <map>. GAP's algorithms for
# classes read them from the pcisom of a FittingFreeLiftSetup. The documented
# GroupHomomorphismByImagesNC stores them, but takes images by its own methods.
Compat@.SetPcgsImages := function(map, pcgs, images)
  map!.sourcePcgs := pcgs;
  map!.sourcePcgsImages := images;
end;

# Stores the natural <map> in its image, as FactorGroup does. Only the obsolete
# NaturalHomomorphism needs it, for which the manual has
# NaturalHomomorphismByNormalSubgroup.
Compat@.SetNaturalMap := function(map)
  ImagesSource(map)!.nathom := map;
end;

# Whether GAP relies on getting its own words as the images under the <map>. The
# manual has no such test.
Compat@.NeedsOwnWords := map -> HasIsWordDecompHomomorphism(map)
  and IsWordDecompHomomorphism(map);
