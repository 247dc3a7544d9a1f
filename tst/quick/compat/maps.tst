# Our maps by images are those of GAP's documented constructor.
#@local C, G, H, arguments, own, map
gap> START_TEST("maps.tst");
gap> ReadPackage("metacyclic", "tst/support/compat.g");;
gap> C := Compat@metacyclic;;
gap> G := SymmetricGroup(3);;
gap> H := Group((1, 2));;
gap> arguments := [G, H, [(1, 2, 3), (1, 2)], [(), (1, 2)]];;
gap> List([C.MapByImages, C.UncheckedMapByImages], f -> MCTest.AreAlike(
>   CallFuncList(f, arguments),
>   CallFuncList(GroupGeneralMappingByImagesNC, arguments), []));
[ true, true ]

# A bare map lacks only the pcgs and its images, and GAP can work with it
gap> G := DihedralGroup(6);;
gap> own := GroupGeneralMappingByImagesNC(G, H, [G.1, G.2], [(1, 2), ()]);;
gap> map := C.BareMapByImages(IsObject, G, H, [G.1, G.2], [(1, 2), ()]);;
gap> Difference(NamesOfComponents(own), NamesOfComponents(map));
[ "sourcePcgs", "sourcePcgsImages" ]
gap> ForAll(NamesOfComponents(map), name -> map!.(name) = own!.(name));
true
gap> ForAll(G, g -> ImagesRepresentative(map, g) = ImagesRepresentative(own, g));
true
gap> C.SetPcgsImages(map, Pcgs(G), [(1, 2), ()]);
gap> ForAll(["sourcePcgs", "sourcePcgsImages"], name -> map!.(name) = own!.(name));
true

# A quotient keeps its natural map where FactorGroup puts it
gap> own := FactorGroup(G, DerivedSubgroup(G));;
gap> map := NaturalHomomorphismByNormalSubgroup(G, TrivialSubgroup(G));;
gap> C.SetNaturalMap(map);
gap> List([own, ImagesSource(map)], Q -> IsIdenticalObj(ImagesSource(Q!.nathom), Q));
[ true, true ]

# GAP marks its maps along a chief series
gap> [C.NeedsOwnWords(map),
>  C.NeedsOwnWords(IsomorphismFpGroupByChiefSeries(SymmetricGroup(3)))];
[ false, true ]

#
gap> STOP_TEST("maps.tst");
