# GAP embeds a factor wrongly once the product has a special pcgs.
#@local Orders
gap> START_TEST("repairs/embeddings.tst");
gap> ReadPackage("metacyclic", "tst/support/compat.g");;
gap> Orders := function(H, learn)
>   local P;
>   P := DirectProduct(DihedralGroup(8), H);
>   SpecialPcgs(P);
>   learn(H);
>   return List(Pcgs(H), g -> Order(Image(Embedding(P, 2), g)));
> end;;
#@if MCTest.IsGAPBefore("4.13")
gap> Orders(CyclicGroup(4), Size);
[ 2, 2 ]
#@fi
#@if not MCTest.IsGAPBefore("4.15")
gap> Orders(CyclicGroup(4), Size);
[ 4, 2 ]
#@fi
gap> Orders(CyclicGroup(4), MetacyclicInvariants);
[ 4, 2 ]

#
gap> STOP_TEST("repairs/embeddings.tst");
