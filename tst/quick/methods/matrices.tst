# Matrix groups on vectors, lines and characters, and the order of matrices.
#@local G, H, U, v, w, g, groups, walked, plain, k
gap> START_TEST("matrices.tst");
gap> ReadPackage("metacyclic", "tst/support/matrices.g");;

# Small groups against their elements, also in the ways for large ones
gap> Union(List(MCTest.Some(MCTest.MatrixCases(), 4), MCTest.WrongInCase));
[  ]
gap> walked := Methods@metacyclic.walkedVectors;;
gap> Methods@metacyclic.walkedVectors := 0;;
gap> Known@metacyclic.takesAllForLarge := true;;
gap> Union(List(MCTest.MatrixCases(), MCTest.WrongInCase));
[  ]
gap> Known@metacyclic.takesAllForLarge := false;;
gap> Methods@metacyclic.walkedVectors := walked;;

# A known group compares as a plain copy does, and has the same orbits
gap> G := Group(MCTest.AffineMatrices(Z(5), 1));; IsMetacyclic(G);
true
gap> groups := AllSubgroups(G);;
gap> plain := List(groups, U -> Group(GeneratorsOfGroup(U), One(G)));;
gap> List(groups, GeneratorsSmallest) = List(plain, GeneratorsSmallest);
true
gap> Length(Set(Concatenation(groups, plain)));
14
gap> List(Set(groups), AsSet) = Set(groups, AsSet);
true
gap> v := [1, 1] * Z(5);;
gap> Orbit(G, v) = Orbit(Group(GeneratorsOfGroup(G)), v);
true

# Other actors, and matrices of another shape
gap> Size(Stabilizer(G, v, GeneratorsOfGroup(G), [G.1, One(G)], OnRight));
5
gap> H := G ^ ([[1, 2], [3, 2]] * Z(5));;
gap> List([IdentityMat(3, GF(5)), IdentityMat(1, GF(5)), One(G) * Z(5, 11)],
>         g -> g in H);
[ false, false, false ]

# Matrices with memory
gap> H := Group(GeneratorsWithMemory(MCTest.AffineMatrices(Z(5), 1)));;
gap> IsMetacyclic(H);
true
gap> [Size(Subgroup(H, GeneratorsSmallest(H))), LargestElementGroup(H) in H];
[ 20, true ]

# A long chain of conjugates
gap> g := [[1, 2], [3, 2]] * Z(5);; H := G;;
gap> for k in [1 .. 300] do H := H ^ g; od;
gap> H = G ^ (g ^ 300);
true

# A small group over a large field
gap> G := Group(MCTest.DihedralMatrices(Z(3, 16) ^ ((3 ^ 16 - 1) / 17)));;
gap> IsMetacyclic(G);
true
gap> Length(Set(AllSubgroups(G)));
20

# Orders in the middle
gap> G := GO(-1, 2, 65521);; IsMetacyclic(G);
true
gap> v := [1, 0] * Z(65521) ^ 0;;
gap> U := Stabilizer(G, v, OnRight);;
gap> [Size(U), ForAll(U, g -> v * g = v), OrbitLength(G, v, OnLines)];
[ 2, true, 32761 ]
gap> w := v * (G.1 * G.2) ^ 12345 * G.1 ^ 23456;;
gap> v * RepresentativeAction(G, v, w, OnRight) = w;
true
gap> RepresentativeAction(G, v, 2 * v, OnRight);
fail
gap> G := Group(MCTest.AffineMatrices(Z(37), 1)) ^ ([[1, 2], [3, 2]] * Z(37));;
gap> IsMetacyclic(G);
true
gap> MCTest.IsRightOnOrder(G, MCTest.Products(GeneratorsOfGroup(G), One(G)),
>                          [[5, 1], [7, 9]] * Z(37));
true

# Characters of normal subgroups, in each form and under a subgroup
gap> G := Group(DiagonalMat([E(7), E(7) ^ 2, E(7) ^ 4]),
>               PermutationMat((1, 2, 3), 3));;
gap> IsMetacyclic(G);
true
gap> H := MetacyclicGroup(IsMCGroup, [12, 4, 6, 11]);;
gap> groups := [G, H, Subgroup(H, [H.1 ^ 2, H.2 * H.1]),
>               MetacyclicGroup(IsPermGroup, [5, 4, 0, 2]),
>               MetacyclicGroup(IsPcGroup, [8, 2, 4, 7])];;
gap> ForAll(groups,
>           G -> ForAll(NormalSubgroups(G),
>                       N -> MCTest.IsRightOnCharacters(G, N)));
true
gap> Collected(List(Irr(Group(G.1)), chi -> Size(InertiaSubgroup(G, chi))));
[ [ 7, 6 ], [ 21, 1 ] ]

#
gap> STOP_TEST("matrices.tst");
