# GAP's subdirect product of proper subgroups of a pc group is too large.
gap> START_TEST("repairs/subdirect.tst");
gap> List([DihedralGroup(12), MetacyclicGroupPC([6, 2, 0, 5])], function(G)
>   local U, map;
>   U := Subgroup(G, [G.1, G.3]);
>   map := NaturalHomomorphismByNormalSubgroup(U, DerivedSubgroup(U));
>   return Size(SubdirectProduct(U, U, map, map));
> end);
[ 36, 18 ]

#
gap> STOP_TEST("repairs/subdirect.tst");
