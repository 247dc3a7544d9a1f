# GAP counts a trivial direct factor, and Polycyclic makes a group its own
# factor.
gap> START_TEST("repairs/products.tst");
gap> List(DirectFactorsOfGroup(DirectProduct(CyclicGroup(1), Group((1, 2)))), Size);
[ 1, 2 ]
#@if IsPackageMarkedForLoading("polycyclic", "")
gap> List([DihedralPcpGroup(8), MetacyclicGroup(IsPcpGroup, [4, 2, 0, 3])],
>      G -> IsIdenticalObj(DirectProduct(G), G));
[ true, false ]
#@fi

#
gap> STOP_TEST("repairs/products.tst");
