# Strangers from the family of a known group. Each is asked about 20 times, since
# a group makes tables as it is used.
#@local answers, a, b, G, C, S, x, M, q
gap> START_TEST("membership.tst");
gap> ReadPackage("metacyclic", "tst/support/kinds.g");;
gap> answers := function(generators, elements)
>   local G;
>   G := GroupWithGenerators(generators);
>   MCParameters(G);
>   return List(elements, g -> Set([1 .. 20], _ -> g in G));
> end;;
gap> Known@metacyclic.takesAllForLarge := true;;

# Another field, size or representation; singular; from the normaliser
gap> a := [[0, 1], [1, 1]] * Z(2);;
gap> b := [[0, 1], [1, 0]] * Z(2);;
gap> answers(List([a, b], g -> ImmutableMatrix(2, g)),
>   [ImmutableMatrix(4, a), ImmutableMatrix(8, a * b), a * Z(4), a + a ^ 0 + b,
>    IdentityMat(3, GF(2)), 0 * a]);
[ [ true ], [ true ], [ false ], [ false ], [ false ], [ false ] ]
gap> answers([ImmutableMatrix(4, a)],
>            [ImmutableMatrix(2, a ^ 2), ImmutableMatrix(2, b), a * Z(16)]);
[ [ true ], [ false ], [ false ] ]
gap> M := DiagonalMat([E(5), E(5) ^ -1]);;
gap> answers([M], [M ^ 3, M + 11 * M ^ 0, M + 11 * 31 * 41 * M ^ 0, M * E(3),
>                  M / 11, [[0, 1], [1, 0]], 0 * M, IdentityMat(1)]);
[ [ true ], [ false ], [ false ], [ false ], [ false ], [ false ], [ false ], 
  [ false ] ]
gap> M := DiagonalMat([E(1009), E(1013)]);;
gap> answers([M], [M ^ 5, M + [[0, 1], [0, 0]], -M]);
[ [ true ], [ false ], [ false ] ]
gap> M := [[1, 1], [0, 1]] * One(Integers mod 12);;
gap> answers([M], [M ^ 7, 5 * M, 2 * M, TransposedMat(M)]);
[ [ true ], [ false ], [ false ], [ false ] ]
gap> x := X(GF(5));;
gap> M := [[1, x], [0, 1]] * One(x);;
gap> answers([M], [M ^ 3, [[1, x ^ 2], [0, 1]] * One(x), M * x, 0 * M]);
[ [ true ], [ false ], [ false ], [ false ] ]
gap> answers([Z(9) ^ 2], [Z(3), Z(9), Z(27), 0 * Z(3)]);
[ [ true ], [ false ], [ false ], [ false ] ]

# With memory, or with a program
gap> M := [[1, 1], [0, 1]] * Z(5) ^ 0;;
gap> answers([M], Concatenation(GeneratorsWithMemory([M ^ 2, Z(5) * M]),
>                               StraightLineProgGens([M ^ 2])));
[ [ true ], [ false ], [ true ] ]

# Another degree or domain
gap> answers([(1, 2, 3, 4, 5)],
>            [(1, 3, 5, 2, 4), (1, 2, 3, 4, 5)(6, 7), (2, 3, 5, 4)]);
[ [ true ], [ false ], [ false ] ]
gap> answers(List([(1, 2, 3), (1, 2)], AsTransformation),
>   List([[1, 3, 2], [1, 1, 2], [2, 1, 3, 5, 4], [2, 1, 3, 3]], Transformation));
[ [ true ], [ false ], [ false ], [ false ] ]
gap> answers([PartialPerm([2, 3, 1])],
>   List([[3, 1, 2], [2, 3, 1, 4], [2, 3], [2, 1, 3]], PartialPerm));
[ [ true ], [ false ], [ false ], [ false ] ]
gap> answers([DirectProductElement([(1, 2), Z(5)])],
>   List([[(), Z(5) ^ 2], [(), Z(5)], [(1, 2), Z(25)], [(), 0 * Z(5)]],
>        DirectProductElement));
[ [ true ], [ false ], [ false ], [ false ] ]
gap> C := Group((1, 2, 3, 4, 5));;
gap> S := SymmetricGroup(5);;
gap> answers([GroupHomomorphismByImages(C, C, [C.1], [C.1 ^ 2])],
>   [ConjugatorAutomorphism(C, (2, 5)(3, 4)), InnerAutomorphism(S, (2, 3, 5, 4)),
>    GroupHomomorphismByImages(C, C, [C.1], [()]),
>    GroupHomomorphismByImages(C, S, [C.1], [C.1]),
>    MappingByFunction(C, C, g -> g * C.1)]);
[ [ true ], [ false ], [ false ], [ false ], [ false ] ]
gap> answers([InnerAutomorphism(S, (1, 2, 3, 4, 5))],
>   [InnerAutomorphism(S, (1, 3, 5, 2, 4)), InnerAutomorphism(S, (2, 3, 5, 4)),
>    InnerAutomorphism(SymmetricGroup(6), (1, 2, 3, 4, 5)), IdentityMapping(C)]);
[ [ true ], [ false ], [ false ], [ false ] ]
gap> answers([FrobeniusAutomorphism(GF(16)) ^ 2],
>   [IdentityMapping(GF(16)), FrobeniusAutomorphism(GF(16)),
>    IdentityMapping(GF(4))]);
[ [ true ], [ false ], [ false ] ]
gap> q := MCTest.Quaternions(Rationals);;
gap> answers(q, [q[1] * q[2], q[1] + q[2], 2 * q[1], 0 * q[1]]);
[ [ true ], [ false ], [ false ], [ false ] ]

# Words outside a finite subgroup of an infinite group
gap> G := MCTest.Presented(2, {a, b} -> [a ^ 3, a ^ b * a]);;
gap> answers([G.1], [G.1 ^ G.2, G.2 ^ 2, G.1 * G.2 ^ 6, G.2]);
[ [ true ], [ false ], [ false ], [ false ] ]
gap> Known@metacyclic.takesAllForLarge := false;;

#
gap> STOP_TEST("membership.tst");
