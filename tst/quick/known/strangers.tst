# What only looks like a known group's own, and what GAP has stored or promised.
#@local known, G, f, A, U, shadow, irr, table, x, second
gap> START_TEST("strangers.tst");
gap> ReadPackage("metacyclic", "tst/support/conformance/compare.g");;
gap> known := function(G)
>   MCParameters(G);
>   return G;
> end;;

# A group of bijections that are no automorphisms
gap> G := known(DihedralGroup(130));;
gap> f := MappingByFunction(G, G, Inverse, Inverse);;
gap> [f in Group(f), Size(Group(f)), f in AutomorphismGroup(G)];
[ true, 2, false ]

# An action that has the text of the documented one, and another meaning
gap> G := known(DihedralGroup(512));;
gap> A := AutomorphismGroup(G);;
gap> U := Subgroup(G, [G.1]);;
gap> shadow := Image -> ({U, map} -> Image(map, U));;
gap> OrbitLength(A, U, shadow({_, V} -> V));
1
gap> OrbitLength(A, U, {V, map} -> Image(map, V));
256

# The documented one needs no orbit
gap> G := MetacyclicGroup([2 ^ 61 - 1, 2, 0, -1]);;
gap> OrbitLength(AutomorphismGroup(G), Subgroup(G, [G.2]),
>                {V, map} -> Image(map, V)) = 2 ^ 61 - 1;
true

# Characters that were stored before recognition
gap> ForAll([Group((1, 2, 3, 4), (1, 3)), DihedralGroup(20),
>            Group((1, 2, 3, 4, 5, 6, 7), (2, 3, 5)(4, 7, 6))], function(H)
>   irr := Irr(H);
>   return ForAll(ListN(IrreducibleRepresentations(known(H)), irr, {map, chi} ->
>     ForAll(H, g -> TraceMat(Image(map, g)) = g ^ chi)), IdFunc);
> end);
true
gap> table := CharacterTable(known(SymmetricGroup(3)));;
gap> SortedList(ListN(Irr(table), CharacterParameters(table),
>                     {chi, y} -> [y[2], Sum(ValuesOfClassFunction(chi))]));
[ [ [ 1, 1, 1 ], 1 ], [ [ 2, 1 ], 1 ], [ [ 3 ], 3 ] ]

# An option of GAP's
gap> StructureDescription(MetacyclicGroup([101, 22, 0, -1]) : short);
"11xD202"

# What GAP's library expects of a group in this form
gap> NilpotencyClassOfGroup(known(Group(())));
0
gap> G := MetacyclicGroup(IsMCGroup, [9, 6, 0, 2]);;
gap> IsOne(SiftedPcElement(Pcgs(G), G.1 * G.2));
true
gap> second := {H, bound} -> Set(IrreducibleModules(H, GF(3), bound)[2],
>   M -> Length(TwoCohomologyGeneric(H, M).cohomology));;
gap> [second(known(DihedralGroup(IsPermGroup, 18)), 1),
>     second(MetacyclicGroup(IsMCGroup, [3, 2, 0, 2]), 0)];
[ [ 0, 1 ], [ 0, 1 ] ]
gap> x := Indeterminate(GF(3), 1);;
gap> Length(AllSubgroups(known(
>   Group([[1, x], [0, 1]] * One(x), [[-1, 0], [0, 1]] * One(x)))));
6
gap> G := known(Group(DiagonalMat([E(7), E(7) ^ 2, E(7) ^ 4]),
>                     PermutationMat((1, 2, 3), 3)));;
gap> Size(Stabilizer(G, Last(Irr(SylowSubgroup(G, 7)))));
7

# With every limit at its least, GAP's commands still answer where GAP copes
gap> Concatenation(List(Intersection(["pc", "low", "pcp"], MCTest.formNames),
>   form -> MCTest.WrongUnderLimits(
>   MCTest.Setting([12, 4, 6, 11], form, "whole", "recognised", "cost"),
>   MCTest.Some(MCTest.commands, 9))));
[  ]

#
gap> STOP_TEST("strangers.tst");
