# GAP has no method for the canonical pcgs of a special one.
gap> START_TEST("repairs/specialpcgs.tst");
gap> ReadPackage("metacyclic", "tst/support/compat.g");;
gap> List([DihedralGroup(12), MetacyclicGroupPC([6, 2, 0, 5])],
>      G -> MCTest.EndsInError({} -> CanonicalPcgs(SpecialPcgs(G))));
[ true, false ]

#
gap> STOP_TEST("repairs/specialpcgs.tst");
