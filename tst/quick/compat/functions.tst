# Each small function agrees with the documented way.
#@local C, map, G, calls, count
gap> START_TEST("functions.tst");
gap> C := Compat@metacyclic;;
gap> ForAll([1, 2, 3, 2 ^ 64 - 1, 2 ^ 64], n -> C.Log2(n) = LogInt(n, 2));
true
gap> List([2 ^ 27, 2 ^ 64, 1 / 2], C.IsSmallInteger);
[ true, false, false ]
gap> C.CyclotomicByCoefficients([1, 0, 2, 0, 0]) = 1 + 2 * E(5) ^ 2;
true
gap> C.CyclotomicCoefficients(12)
>   = CoefficientsOfUnivariatePolynomial(CyclotomicPolynomial(Rationals, 12));
true
gap> C.BlockDiagonal([[[2]], [[3]]]);
[ [ 2, 0 ], [ 0, 3 ] ]
gap> MTX.Generators(C.TrivialModule(2, GF(3))) = [[[Z(3) ^ 0]], [[Z(3) ^ 0]]];
true
gap> IsIdenticalObj(FamilyObj(C.WithoutMemory(GeneratorsWithMemory([(1, 2)])[1])),
>                FamilyObj(()));
true
gap> C.GroupOfResidues([2], 3) = GaloisGroup(RationalClass(SymmetricGroup(3), (1, 2, 3)));
true
gap> map := C.ActionOnAllVectors(GL(2, 3));;
gap> [Size(Image(map)), NrMovedPoints(Image(map))];
[ 48, 8 ]
gap> G := SymmetricGroup(3);;
gap> Size(Range(C.PresentationByChiefSeries(G, "x", TrivialSubgroup(G))));
6
gap> C.DescriptionOfFiniteGroup(DihedralGroup(4096));
"D4096"
gap> calls := 0;;
gap> count := function() calls := calls + 1; end;;
gap> C.CallInEachSession(count);
gap> [calls, IsIdenticalObj(Remove(GAPInfo.PostRestoreFuncs), count)];
[ 1, true ]

#
gap> STOP_TEST("functions.tst");
