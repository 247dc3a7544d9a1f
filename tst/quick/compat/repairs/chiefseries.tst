# GAP's ChiefSeriesTF lists subgroups that form no chain.
#@local G
gap> START_TEST("repairs/chiefseries.tst");
gap> G := AbelianGroup([2, 2]);;
gap> SpecialPcgs(G);;
gap> List(ChiefSeriesTF(G), Size);
[ 4, 2, 2, 2, 1 ]
gap> G := MetacyclicGroupPC([2, 2, 0, 1]);;
gap> SpecialPcgs(G);;
gap> List(ChiefSeriesTF(G), Size);
[ 4, 2, 1 ]

#
gap> STOP_TEST("repairs/chiefseries.tst");
