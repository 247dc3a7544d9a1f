# Each pcgs gives the exponents that GAP's documented constructor gives.
#@local C, G, own, pcgs, map, family, U, F
gap> START_TEST("pcgs.tst");
gap> ReadPackage("metacyclic", "tst/support/compat.g");;
gap> C := Compat@metacyclic;;
gap> G := Group((1, 2), (1, 2, 3));;
gap> own := PcgsByPcSequence(FamilyObj(()), [(1, 2), (1, 2, 3)]);;
gap> pcgs := C.Pcgs(IsPcgs, FamilyObj(()), [(1, 2), (1, 2, 3)], [2, 3]);;
gap> [pcgs = own, RelativeOrders(pcgs), IsPrimeOrdersPcgs(pcgs)];
[ true, [ 2, 3 ], true ]
gap> map := IsomorphismPcGroup(G);;
gap> family := FamilyPcgs(Image(map));;
gap> pcgs := C.PcgsThroughCopy(List(own), Pcgs(G), family,
>   PcgsByPcSequence(FamilyObj(family[1]), List(own, g -> Image(map, g))));;
gap> ForAll(G, g -> ExponentsOfPcElement(pcgs, g) = ExponentsOfPcElement(own, g));
true
gap> G := DihedralGroup(16);;
gap> IsIdenticalObj(C.CentralPcgs(G), PcgsCentralSeries(G));
true
gap> MCTest.EndsInError({} -> C.CentralPcgs(DihedralGroup(6)));
true
#@if IsPackageMarkedForLoading("polycyclic", "")
gap> G := DihedralPcpGroup(8);;
gap> U := Subgroup(G, [G.2]);;
gap> ForAll(AsList(G), g -> IsOne(C.SiftedPcpElement(U, g)) = (g in U));
true
gap> F := C.PcpPresentation(G);;
gap> [Size(F), Length(GeneratorsOfGroup(F)) = Length(Pcp(G))];
[ 8, true ]
#@fi

#
gap> STOP_TEST("pcgs.tst");
