# GAP finds preimages of what lies outside the image.
#@local G, map
gap> START_TEST("repairs/preimages.tst");
gap> ReadPackage("metacyclic", "tst/support/compat.g");;
gap> G := Group((1, 2, 3), (1, 2));;
gap> map := GroupHomomorphismByImages(G, G, [G.1, G.2], [(), G.2]);;
gap> [PreImagesRepresentative(map, G.1) = fail, Size(PreImagesSet(map, Group(G.1)))];
[ false, 6 ]
gap> IsMetacyclic(G);
true
gap> map := GroupHomomorphismByImages(G, G, [G.1, G.2], [(), G.2]);;
gap> [PreImagesRepresentative(map, G.1) = fail, Size(PreImagesSet(map, Group(G.1)))];
[ true, 3 ]

# Into a pc group
gap> G := CyclicGroup(2);;
gap> map := GroupHomomorphismByImages(G, G, [G.1], [One(G)]);;
#@if MCTest.IsGAPBefore("4.13")
gap> MCTest.EndsInError({} -> PreImagesRepresentative(map, G.1));
true
#@fi
#@if not MCTest.IsGAPBefore("4.15")
gap> PreImagesRepresentative(map, G.1);
fail
#@fi

#
gap> STOP_TEST("repairs/preimages.tst");
