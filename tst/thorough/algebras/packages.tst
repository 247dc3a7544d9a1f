# Beside GUAVA and Wedderga. Each runs in a session of its own.
#@local code, beside
gap> START_TEST("packages.tst");
gap> ReadPackage("metacyclic", "tst/support/session.g");;

# The tutorial's code, with the packages loaded in either order. Its distance
# is also found by listing the words.
gap> code := Concatenation(
>   "FG := GroupRing(GF(2), MetacyclicGroup([9, 3, 0, 4]));;",
>   "e := Last(MetacyclicPrimitiveIdempotents(FG));;",
>   "rows := BaseMat(List(Basis(FG), g -> Coefficients(Basis(FG), g * e)));;",
>   "code := GeneratorMatCode(rows, GF(2));;");;
gap> beside := Concatenation(List(Filtered(["guava", "wedderga"],
>   name -> name = "guava" or TestPackageAvailability(name) <> fail),
>   name -> Concatenation("LoadPackage(\"", name, "\", false);;")));;
gap> Set([[beside, MCTest.load, code], [MCTest.load, beside, code]], commands ->
>   MCTest.ValueInNewGAP(commands, Concatenation(
>     "[WordLength(code), Dimension(code), ",
>     "MinimumDistance(code), Set(VectorSpace(GF(2), rows), WeightVecFFE)[2]]")));
[ [ 27, 6, 6, 6 ] ]

# Every group up to order 100, over the rationals and finite fields
gap> beside := [MCTest.load, "ReadPackage(\"metacyclic\", \"tst/support/wedderga.g\");;",
>   "LoadPackage(\"wedderga\", false);;"];;
#@if TestPackageAvailability("wedderga") <> fail
gap> MCTest.ValueInNewGAP(beside, Concatenation(
>   "MCTest.WrongCases(MCTest.All([2 .. 100]), ",
>   "MetacyclicGroup, MCTest.WeddergaFields, MCTest.DiffersFromWedderga)"));
[  ]
gap> MCTest.ValueInNewGAP(beside, Concatenation(
>   "MCTest.WrongCases([[4, 2, 2, 3], [3, 4, 0, 2], ",
>   "[8, 2, 4, 7], [5, 4, 0, 4], [3, 8, 0, 2], [7, 9, 0, 2]], IdFunc, _ -> [CF(3), ",
>   "CF(4), CF(7), NF(8, [7]), NF(5, [4]), NF(7, [6])], MCTest.IndicesDiffer)"));
[  ]
gap> MCTest.ValueInNewGAP(beside, Concatenation(
>   "MCTest.WrongCases([[4, 2, 2, 3], [7, 9, 0, 2], ",
>   "[5, 16, 0, 2], [11, 25, 0, 3]], IdFunc, _ -> [Rationals, CF(3), CF(4), CF(5), ",
>   "NF(5, [4])], MCTest.EntriesDiffer)"));
[  ]
#@fi

#
gap> STOP_TEST("packages.tst");
