# Direct products with a known factor, and their subgroups.
#@local mc, lists, G, P, Q, p, g, U
gap> START_TEST("factorwise.tst");
gap> ReadPackage("metacyclic", "tst/support/products.g");;
gap> mc := x -> MetacyclicGroup(IsMCGroup, x);;

# Pc groups: collecting, quick, subgroups, a trivial group and a product
gap> G := MCTest.QuickGroup([9, 6, 0, 2]);;
gap> Q := MCTest.QuickGroup([12, 4, 6, 11]);;
gap> lists := [[MetacyclicGroup([12, 4, 6, 11]), SymmetricGroup(IsPcGroup, 4)],
>   [MetacyclicGroup([211, 6, 0, 15]), CyclicGroup(5)],
>   [Q, TrivialSubgroup(G), DihedralGroup(12)],
>   [Subgroup(Q, [Q.1 * Q.3, Q.5]), Subgroup(G, [G.2 * G.3, G.4])],
>   [DirectProduct(Q, CyclicGroup(4)), MetacyclicGroup([4, 2, 2, 3])]];;
gap> List(lists, list -> MCTest.WrongInProduct(DirectProduct(list), 1));
[ [  ], [  ], [  ], [  ], [  ] ]

# The presentation is GAP's own
gap> ForAll(lists, list -> CodePcgs(FamilyPcgs(DirectProduct(list)))
>   = CodePcgs(FamilyPcgs(DirectProduct(List(list, H -> PcGroupWithPcgs(Pcgs(H)))))));
true

# Tuples
gap> List([[mc([9, 6, 0, 2]), SymmetricGroup(IsPcGroup, 4)], [mc([8, 4, 4, 3]), mc([7, 6, 0, 3])],
>          [DirectProduct(mc([5, 4, 0, 2]), CyclicGroup(3)), mc([3, 4, 0, 2])]],
>         list -> MCTest.WrongInProduct(DirectProduct(list), 1));
[ [  ], [  ], [  ] ]

# A factor that is not solvable
gap> P := DirectProduct(mc([3, 2, 0, 2]), AlternatingGroup(5));;
gap> [Size(Centre(P)), Size(Subgroup(P, [P.1 * P.3]))];
[ 1, 15 ]

# The square of a Frobenius group
gap> G := MetacyclicGroup([10009, 6, 0, 8965]);;
gap> P := DirectProduct(G, G);;
gap> [IsPcGroup(P), Size(Centre(P)), NrConjugacyClasses(P) = 1674 ^ 2];
[ true, 1, true ]
gap> List([1000003, 2 ^ 61 - 1], function(p)
>   local ab;
>   G := MetacyclicGroup([p, 2, 0, -1]);
>   ab := MetacyclicGenerators(G);
>   P := DirectProduct(G, G);
>   g := List(ab, h -> Image(Embedding(P, 1), h) * Image(Embedding(P, 2), h));
>   U := Subgroup(P, Concatenation(g, [Image(Embedding(P, 1), ab[1])]));
>   return [Size(U) / p ^ 2, Size(Centralizer(U, g[2])), Size(Centre(U)),
>           PreImagesRepresentative(Embedding(P, 1), g[1]), IsMetacyclic(P)];
> end);
[ [ 2, 2, 1, fail, false ], [ 2, 2, 1, fail, false ] ]
gap> G := MetacyclicGroup([100153, 2, 0, -1]);;
gap> MetacyclicInvariants(DirectProduct(G, CyclicGroup(7)))
>    = MetacyclicInvariants([100153, 14, 0, -1]);
true

#
gap> STOP_TEST("factorwise.tst");
