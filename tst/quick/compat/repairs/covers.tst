# Polycyclic's Schur extension fails on a redundant generator.
#@local G
gap> START_TEST("repairs/covers.tst");
gap> ReadPackage("metacyclic", "tst/support/compat.g");;
#@if IsPackageMarkedForLoading("polycyclic", "")
gap> G := AbelianPcpGroup([4]);;
gap> MCTest.EndsInError({} -> SchurExtensionEpimorphism(Group(G.1 ^ 2, G.1)));
true
#@fi

#
gap> STOP_TEST("repairs/covers.tst");
