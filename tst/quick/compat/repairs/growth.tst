# GAP's growth function fails on matrices.
#@local G
gap> START_TEST("repairs/growth.tst");
gap> ReadPackage("metacyclic", "tst/support/compat.g");;
gap> G := MetacyclicGroup(IsMatrixGroup, [12, 4, 6, 11]);;
gap> MCTest.EndsInError(
>   {} -> GrowthFunctionOfGroup(Group(GeneratorsOfGroup(G))));
true
gap> SetMetacyclicMethods(false);
gap> Sum(GrowthFunctionOfGroup(G));
48
gap> SetMetacyclicMethods(true);

#
gap> STOP_TEST("repairs/growth.tst");
