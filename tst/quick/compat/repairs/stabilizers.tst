# GAP takes a stabiliser under OnPoints for a normaliser, even if mappings act.
gap> START_TEST("repairs/stabilizers.tst");
gap> ReadPackage("metacyclic", "tst/support/compat.g");;
gap> List([AbelianGroup([2, 2]), MetacyclicGroupPC([2, 2, 0, 1])],
>   G -> MCTest.EndsInError(
>     {} -> Stabilizer(AutomorphismGroup(G), Subgroup(G, [G.1]), OnPoints)));
[ true, false ]

#
gap> STOP_TEST("repairs/stabilizers.tst");
