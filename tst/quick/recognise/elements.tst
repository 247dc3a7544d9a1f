# Permutations, matrices and other elements, in groups too large for GAP's
# general algorithms. The answers come from the theory of each family.
#@local is, affine, p, q, z, x, G, H, ab, states, map, limits, y, one
gap> START_TEST("elements.tst");
gap> ReadPackage("metacyclic", "tst/support/disguises.g");;
gap> is := {G, x} -> MCTest.Recovers(G, MetacyclicInvariants(x), IdFunc)
>   and not (HasStabChainMutable(G) or HasNiceMonomorphism(G)
>            or HasAsSSortedList(G));;
gap> affine := z -> Group(MCTest.Mixed([[[1, 0], [1, 1]] * One(z),
>                                       [[z, 0], [0, 1]] * One(z)]));;
gap> states := List([GlobalMersenneTwister, GlobalRandomSource], State);;

# Permutations
gap> G := Group(MCTest.Mixed([PermList(List([1 .. 100003], i -> i mod 100003 + 1)),
>   PermList(List([0 .. 100002], i -> 2 * i mod 100003 + 1))]));;
gap> is(G, [100003, 100002, 0, 2]);
true
gap> H := MetacyclicGroup(IsPermGroup, [50021, 50021, 0, 1]);;
gap> is(Group(H.1 * H.2, H.2 ^ 77 * H.1 ^ 5, H.1 ^ 3), [50021, 50021, 0, 1]);
true
gap> H := MetacyclicGroup(IsPermGroup, [1009, 1008, 0, 11]);;
gap> is(Group(List([2, 4, 3, 7, 12, 8, 9], k -> H.2 ^ (1008 / k)
>                                                * H.1 ^ k)),
>       [1009, 504, 0, 121]);
true

# Matrices over finite fields and residue rings
gap> p := 2 ^ 31 - 1;;
gap> [is(affine(Z(10007)), [10007, 10006, 0, 5]),
>     is(affine(Z(p)), [p, p - 1, 0, 7]),
>     is(affine(ZmodnZObj(4, 3 ^ 12)), [3 ^ 12, 3 ^ 11, 0, 4]),
>     is(affine(ZmodnZObj(5, 10007 ^ 3)), [10007 ^ 3, 10006 * 10007 ^ 2, 0, 5])];
[ true, true, true, true ]
gap> states = List([GlobalMersenneTwister, GlobalRandomSource], State);
true
gap> ForAll([[2, 16], [3, 20], [2, 61]], x -> is(Group(GeneratorsOfGroup(
>   GammaL(1, x[1] ^ x[2]))), [x[1] ^ x[2] - 1, x[2], 0, x[1]]));
true
gap> p := 1000003;;
gap> q := First([2 .. 100] * p + 1, IsPrimeInt);;
gap> z := Z(q) ^ ((q - 1) / p);;
gap> is(Group(List([[1, 5], [3, 7], [11003, -777]],
>   e -> DiagonalMat(List(e, k -> z ^ k)) ^ ([[2, 3], [1, 7]] * One(z)))),
>   [p, p, 0, 1]);
true
gap> z := First(GeneratorsOfGroup(GammaL(1, 2 ^ 13)), g -> Order(g) = 8191);;
gap> is(Group(List([[1, 500], [300, 7], [1103, 777]],
>   e -> DirectSumMat(z ^ e[1], z ^ e[2]))), [8191, 8191, 0, 1]);
true

# Cyclotomics and polynomials
gap> is(Group(OnTuples([DiagonalMat([E(200), E(200) ^ -1]), [[0, 1], [-1, 0]]],
>                      [[1, 1 / 2], [0, 1]])), [200, 2, 100, -1]);
true
gap> x := X(GF(10007));;
gap> y := X(Rationals);;
gap> [is(Group([[[1, 1 / (x + 1)], [0, 1]], [[5, 0], [0, 1]]] * One(x)),
>        [10007, 10006, 0, 5]),
>     is(Group(List([x, x ^ 2, 5 * x + 77 * x ^ 2],
>                   f -> [[1, f], [0, 1]] * One(x))), [10007, 10007, 0, 1]),
>     is(Group([[0, y], [1 / y, 0]] * One(y), [[-1, 0], [0, 1]] * One(y)),
>        [4, 2, 0, 3])];
[ true, true, true ]

# Units, automorphisms, tuples, and elements of no known kind
gap> [is(Units(Integers mod (1000003 * 999983)), [1000002, 999982, 0, 1]),
>     is(Units(Integers mod 2 ^ 100), [2, 2 ^ 98, 0, 1]),
>     is(Units(GF(3 ^ 9)), [1, 3 ^ 9 - 1, 0, 0]),
>     is(Group(GeneratorsOfGroup(AutomorphismGroup(DihedralGroup(2018)))),
>        [1009, 1008, 0, 11]),
>     is(Group(GeneratorsOfGroup(DirectProduct(affine(Z(10007)),
>                                              CyclicGroup(IsPermGroup, 15)))),
>        [10007, 150090, 0, 5])];
[ true, true, true, true, true ]
gap> G := AlternatingGroup(7);;
gap> is(Group(List([(1, 2, 3, 4, 5, 6, 7), (2, 3, 5)(4, 7, 6)],
>                  g -> InnerAutomorphism(G, g))), [7, 3, 0, 2]);
true
gap> z := RootOfDefiningPolynomial(AlgebraicExtension(Rationals, y ^ 2 + y + 1));;
gap> one := One(z);;
gap> [is(Group([[z, 0], [0, z ^ 2]] * one, [[0, 1], [1, 0]] * one), [3, 2, 0, 2]),
>     IsMetacyclic(Group([[z, 0], [0, 1]] * one, [[0, -1], [1, 0]] * one,
>                        [[-1, 0], [0, 1]] * one))];
[ true, false ]

# Large groups that are not metacyclic
gap> List([Group((1, 2), PermList(List([1 .. 100000], i -> i mod 100000 + 1))),
>   affine(Z(3 ^ 9)), GL(3, Integers mod 1000), Units(Integers mod 105),
>   Group([[[1, 1, 0], [0, 1, 0], [0, 0, 1]], [[1, 0, 0], [0, 1, 1], [0, 0, 1]]]
>         * Z(10007) ^ 0),
>   Group(MCTest.Matrices(GeneratorsOfGroup(SymmetricGroup(16)), 2 / 3)),
>   Group(OnTuples([DiagonalMat([E(12), 1, 1]), PermutationMat((1, 2, 3), 3)],
>                  [[2, 3, 1], [1, 7, 0], [0, 1, 5]])),
>   AutomorphismGroup(ElementaryAbelianGroup(64))], IsMetacyclic);
[ false, false, false, false, false, false, false, false ]

# Infinite groups of matrices
gap> List([Group([[-1, 0], [0, 1]], [[-1, 1], [0, 1]]),
>   Group([[3, 4], [4, -3]] / 5, [[0, 1], [1, 0]]),
>   Group([[E(7), 0], [0, 1]], [[E(7), 1], [0, 1]]),
>   Group([[3, 4, 0], [4, -3, 0], [0, 0, 5]] / 5, PermutationMat((1, 2, 3), 3)),
>   Group(GeneratorsOfGroup(GL(3, Integers))),
>   Group([[1, x], [0, 1]] * One(x), [[1, 0], [1, 1]] * One(x)),
>   Group([[-1, y], [0, 1]] * One(y), [[-1, 0], [0, 1]] * One(y))],
>   G -> [IsFiniteMetacyclicGroup(G), Size(G)] = [false, infinity]);
[ true, true, true, true, true, true, true ]

# Membership, and maps between such groups
gap> p := 2 ^ 31 - 1;;
gap> G := affine(Z(p));;
gap> IsMetacyclic(G);
true
gap> List([[[5, 0], [9, 1]], [[5, 0], [9, 2]], [[1, 1], [0, 1]], [[0, 0], [0, 1]],
>          IdentityMat(3)], g -> g * Z(p) ^ 0 in G);
[ true, false, false, false, false ]
gap> H := MCTest.LongPresented(2, {a, b} -> [b ^ (p - 1), a ^ p, a ^ b / a ^ 7]);;
gap> map := IsomorphismMetacyclicGroups(H, G);;
gap> ab := List([H.1, H.2], g -> Image(map, g));;
gap> [ab[1] ^ ab[2] = ab[1] ^ 7, IsOne(ab[1]), Image(map, PreImageElm(map, G.1)) = G.1];
[ true, false, true ]

# Refusals
gap> limits := MetacyclicLimits();;
gap> SetMetacyclicLimit("steps", 2 ^ 14);
gap> z := First(GeneratorsOfGroup(GammaL(1, 2 ^ 19)), g -> not IsOne(g ^ 19));;
gap> IsMetacyclic(Group(z, z ^ 123456));
#I  IsMetacyclic: a discrete logarithm is out of reach
#I  give parameters, if you know them
#I  to raise the limit, use SetMetacyclicLimit("steps", ...)
fail
gap> IsMetacyclic(Group([[2, 0], [0, 1]] * one));
#I  IsMetacyclic: the order of an element was not found
#I  if the group is finite, store its Size first
#I  to raise the limit, use SetMetacyclicLimit("steps", ...)
fail
gap> SetMetacyclicLimit("steps", limits.steps);

#
gap> STOP_TEST("elements.tst");
