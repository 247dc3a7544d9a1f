# Listing automorphisms, and their action on sets.
#@local G, A, a, b, S, T, U
gap> START_TEST("sets.tst");
gap> ReadPackage("metacyclic", "tst/support/cayley.g");;

# Small groups, against GAP's permutation groups
gap> Filtered(Concatenation(MCTest.Some(MCTest.All([1 .. 64]), 40),
>     [[4, 2, 2, 3], [5, 5, 0, 1], [6, 6, 0, 1], [15, 4, 0, 2]]),
>   x -> MCTest.WrongOnSets(MCTest.MC(x)) <> []);
[  ]

# Other forms, a subgroup and a quotient
gap> G := MetacyclicGroup([12, 4, 6, 11]);;
gap> Concatenation(List([MetacyclicGroup(IsPermGroup, [9, 3, 0, 4]),
>     MetacyclicGroup(IsFpGroup, [5, 2, 0, 4]), DihedralGroup(12),
>     SylowSubgroup(G, 2), G / Centre(G)], MCTest.WrongOnSets));
[  ]

# The connection set of a Cayley graph
gap> G := MetacyclicGroup([139, 3, 0, 42]);;
gap> a := MetacyclicGenerators(G)[1];;
gap> b := MetacyclicGenerators(G)[2];;
gap> Size(Stabilizer(AutomorphismGroup(G), Set([a, a ^ -1, b, b ^ -1]), OnSets));
2

# The squares modulo p are kept by the squares alone
gap> G := MCTest.MC([1009, 2, 0, -1]);;
gap> A := AutomorphismGroup(G);;
gap> S := Set([1 .. 504], k -> G.2 * G.1 ^ (k ^ 2));;
gap> [Size(Stabilizer(A, S, OnSets)), OrbitLength(A, S, OnSets)];
[ 504, 2018 ]
gap> T := OnSets(S, Random(MCTest.source, A));;
gap> OnSets(S, RepresentativeAction(A, S, T, OnSets)) = T;
true
gap> [RepresentativeAction(A, S, T{[2 .. 504]}, OnSets),
>     Stabilizer(A, [], OnSets) = A, Orbit(A, [], OnSets)];
[ fail, true, [ [  ] ] ]

# A large group
gap> G := MCTest.MC([2 ^ 61 - 1, 2, 0, -1]);;
gap> A := AutomorphismGroup(G);;
gap> Size(Stabilizer(A, Set([G.2, G.2 * G.1, G.2 * G.1 ^ 2]), OnSets));
2
gap> U := Subgroup(G, [G.2]);;
gap> OrbitLength(A, U, OnSubgroupImages) = 2 ^ 61 - 1;
true

# Lists at a middle order
gap> G := CyclicGroup(10007);;
gap> IsMetacyclic(G) and Length(Elements(AutomorphismGroup(G))) = 10006;
true
gap> Length(AllAutomorphisms(MCTest.MC([61, 2, 0, -1])));
3660
gap> S := Enumerator(AutomorphismGroup(MCTest.MC([7, 3, 0, 2])));;
gap> [Position(S, 1), Position(S, IdentityMapping(G))];
[ fail, fail ]
gap> S[43];
Error, Enumerator: <pos> must be at most 42

# The action on subgroups serves any group
gap> G := SymmetricGroup(4);;
gap> A := AutomorphismGroup(G);;
gap> U := Group((1, 2, 3));;
gap> [Length(Orbit(A, U, OnSubgroupImages)),
>     Size(Stabilizer(A, U, OnSubgroupImages))];
[ 4, 6 ]
gap> OnSubgroupImages((1, 2), One(A));
Error, OnSubgroupImages: <U> must be a group
gap> OnSubgroupImages(U, (1, 2));
Error, OnSubgroupImages: <map> must be a group homomorphism
gap> OnSubgroupImages(Group((1, 5)), One(A));
Error, OnSubgroupImages: <U> must lie in the source of <map>

#
gap> STOP_TEST("sets.tst");
