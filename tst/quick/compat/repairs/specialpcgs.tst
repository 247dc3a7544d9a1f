# GAP has no method for the canonical pcgs of a special one.
gap> START_TEST("repairs/specialpcgs.tst");
gap> ReadPackage("metacyclic", "tst/support/compat.g");;
gap> List([DihedralGroup(12), MetacyclicGroupPC([6, 2, 0, 5])],
>      G -> MCTest.EndsInError({} -> CanonicalPcgs(SpecialPcgs(G))));
[ true, false ]

# Nor does it find the special pcgs for permutations that have a home pcgs
gap> List([DihedralGroup(IsPermGroup, 12),
>          MetacyclicGroup(IsPermGroup, [6, 2, 0, 5])], function(G)
>   local U;
>   U := Subgroup(G, [G.1]);
>   InducedPcgsWrtHomePcgs(U);
>   return MCTest.EndsInError({} -> InducedPcgsWrtSpecialPcgs(U));
> end);
[ true, false ]

#
gap> STOP_TEST("repairs/specialpcgs.tst");
