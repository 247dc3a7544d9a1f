# Stabilisers and transporters of points, against a plain copy.
#@local WrongPoints, G
gap> START_TEST("points.tst");
gap> ReadPackage("metacyclic", "tst/support/conformance/settings.g");;
gap> WrongPoints := function(G)
>   local plain, points, isRight;
>   plain := Group(GeneratorsOfGroup(G), ());
>   points := Concatenation(MovedPoints(plain), [LargestMovedPoint(plain) + 1]);
>   isRight := function(list, images)
>     local g;
>     g := RepresentativeAction(G, list, images, OnTuples);
>     return Stabilizer(G, list, OnTuples) = Stabilizer(plain, list, OnTuples)
>       and Stabilizer(G, list[1]) = Stabilizer(plain, list[1])
>       and (g = fail) = (RepresentativeAction(plain, list, images, OnTuples) = fail)
>       and (g = fail or (g in plain and OnTuples(list, g) = images));
>   end;
>   return Number([1 .. 12], function(k)
>     local pick;
>     pick := {} -> List([0 .. k mod 3], _ -> Random(MCTest.source, points));
>     return not isRight(pick(), pick()) or not CallFuncList(
>       list -> isRight(list, OnTuples(list, Random(MCTest.source, plain))), [pick()]);
>   end);
> end;;
gap> MCTest.SetSwitch("ours");
gap> Set(ListX([[12, 4, 6, 11], [35, 12, 0, 2], [8, 4, 4, 3]], ["whole", "subgroup"],
>   {x, part} -> WrongPoints(MCTest.Make(
>     MCTest.Setting(x, "low", part, "recognised", "ours")).G)));
[ 0 ]
gap> MCTest.SetSwitch("cost");

# A Frobenius group is sharply transitive on the images of two points
gap> G := MetacyclicGroup(IsPermGroup, [100153, 12, 0, PowerMod(PrimitiveRootMod(100153), 100152 / 12, 100153)]);;
gap> List([[7], [7, 8]], list -> Size(Stabilizer(G, list, OnTuples)));
[ 12, 1 ]
gap> RepresentativeAction(G, [7, 8], OnTuples([7, 8], G.2 * G.1 ^ 99), OnTuples) = G.2 * G.1 ^ 99;
true

# The stabiliser chain, against a plain copy
gap> MCTest.SetSwitch("ours");
gap> ForAll([[12, 4, 6, 11], [35, 12, 0, 2], [8, 4, 4, 3], [6, 6, 3, 1]], function(x)
>   local H, chain;
>   H := MetacyclicGroup(IsPermGroup, x);
>   chain := StabChain(H);
>   return SortedList(ElementsStabChain(chain)) = MCTest.Span(GeneratorsOfGroup(H));
> end);
true
gap> MCTest.SetSwitch("cost");
gap> [SizeStabChain(StabChain(G)), SiftedPermutation(StabChain(G), G.2 * G.1 ^ 5000)];
[ 1201836, () ]

#
gap> STOP_TEST("points.tst");
