# GAP accepts a redundant generator whose image contradicts the others.
#@local IsAccepted
gap> START_TEST("repairs/redundant.tst");
gap> ReadPackage("metacyclic", "tst/support/compat.g");;
gap> IsAccepted := G -> GroupHomomorphismByImages(G, G, [G.1, G.2, G.1 * G.2],
>                                              [G.1, G.1, G.1]) <> fail;;
#@if MCTest.IsGAPBefore("4.16")
gap> IsAccepted(AbelianGroup([2, 2]));
true
#@fi
gap> IsAccepted(MetacyclicGroupPC([2, 2, 0, 1]));
false

#
gap> STOP_TEST("repairs/redundant.tst");
