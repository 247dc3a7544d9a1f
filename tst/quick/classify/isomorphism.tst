# Generators and maps, on groups rebuilt with random generators.
#@local rows, G, H, map
gap> START_TEST("isomorphism.tst");
gap> ReadPackage("metacyclic", "tst/support/helpers.g");;
gap> rows := MCTest.Data("presentations");;
gap> rows := MCTest.Some(rows{[1, 8 .. 1 + 7 * QuoInt(Length(rows) - 1, 7)]}, 8);;
gap> MCTest.WrongGenerators(rows);
[  ]
gap> Filtered(rows, row -> not MCTest.IsGoodMap(MCTest.Rebuilt(row{[1 .. 4]}),
>                                              MCTest.Rebuilt(row{[5 .. 8]})));
[  ]

# Between representations
gap> G := List([IsPcGroup, IsPermGroup, IsFpGroup],
>              f -> MetacyclicGroup(f, [80, 8, 40, 43]));;
gap> H := List([IsPcGroup, IsPermGroup, IsFpGroup],
>              f -> MetacyclicGroup(f, [80, 8, 40, 3]));;
gap> Set(ListX(G, H, MCTest.IsGoodMap));
[ true ]
gap> MCTest.IsGoodMap(Group(()), TrivialGroup());
true

# From a presentation too large for coset enumeration
gap> G := MetacyclicGroup(IsFpGroup, [3 * 2 ^ 12, 2 ^ 12, 2 ^ 11, 1 + 3 * 2 ^ 11]);;
gap> H := MCTest.Fresh(MetacyclicGroup(MetacyclicInvariants(G)));;
gap> map := IsomorphismMetacyclicGroups(G, H);;
gap> MCTest.Presents(H, [Image(map, G.1), Image(map, G.2)],
>                    [3 * 2 ^ 12, 2 ^ 12, 2 ^ 11, 1 + 3 * 2 ^ 11]);
true
gap> G := GMCP([40, 2, 0, -1])[1];;
gap> map := IsomorphismMetacyclicGroups(G, DihedralGroup(80));;
gap> MCTest.Presents(Range(map), [Image(map, G.1), Image(map, G.2)],
>                    [40, 2, 0, -1]);
true

# Above 2^60
gap> G := MetacyclicGroup([3 * 2 ^ 34, 2 ^ 30, 2 ^ 20, 1 + 3 * 2 ^ 24]);;
gap> H := MetacyclicGroup([2 ^ 30, 3 * 2 ^ 34, 2 ^ 20, 1 + 5 * 2 ^ 20]);;
gap> MCTest.IsGoodMap(Group(GeneratorsOfGroup(G)), Group(GeneratorsOfGroup(H)));
true

# No map, and bad input
gap> IsomorphismMetacyclicGroups(DihedralGroup(8), QuaternionGroup(8));
fail
gap> IsomorphismMetacyclicGroups(DihedralGroup(8), CyclicGroup(9));
fail
gap> IsomorphismMetacyclicGroups(DihedralGroup(24), SymmetricGroup(4));
Error, IsomorphismMetacyclicGroups: <H> is not metacyclic
gap> MetacyclicGenerators([8, 2, 0, -1]);
Error, MetacyclicGenerators: <G> is not a group

#
gap> STOP_TEST("isomorphism.tst");
