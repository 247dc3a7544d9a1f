# GAP 4.12 stores a special pcgs as the pcgs of a group that has none.
#@local product, isKept, P
gap> START_TEST("repairs/storedpcgs.tst");
gap> ReadPackage("metacyclic", "tst/support/compat.g");;
gap> product := G -> DirectProduct(G, G);;
gap> isKept := function(P)
>   SpecialPcgs(P);
>   return Pcgs(P) = FamilyPcgs(P);
> end;;
#@if MCTest.IsGAPBefore("4.13")
gap> isKept(product(DihedralGroup(6)));
false
#@fi
gap> P := product(MetacyclicGroupPC([3, 2, 0, 2]));;
gap> isKept(P);
true
gap> IsOne(SiftedPcElement(Pcgs(P), P.1 * P.3));
true
gap> Length(TwoCohomologyGeneric(P, GModuleByMats(
>   List(GeneratorsOfGroup(P), _ -> [[Z(2)]]), GF(2))).cohomology);
3

#
gap> STOP_TEST("repairs/storedpcgs.tst");
