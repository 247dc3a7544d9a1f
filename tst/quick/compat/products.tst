# GAP's products keep their factors and maps where we look for them.
#@local C, G, H, P, Q, maps
gap> START_TEST("products.tst");
gap> C := Compat@metacyclic;;
gap> G := DihedralGroup(6);;
gap> H := CyclicGroup(4);;
gap> P := DirectProduct(G, H);;
gap> [C.HasUsualFactors(P), C.DirectFactors(P) = [G, H]];
[ true, true ]
gap> List([1 .. 3], k -> C.FactorPositions(P, k)) = [[1, 2], [3, 4], fail];
true
gap> [IsIdenticalObj(Embedding(P, 2), C.StoredEmbeddings(P)[2]),
>  IsIdenticalObj(Projection(P, 1), C.StoredProjections(P)[1])];
[ true, true ]
gap> P := DirectProduct(G, Group((1, 2)));;
gap> Q := GroupWithGenerators(GeneratorsOfGroup(P));;
gap> C.SetDirectFactors(Q, C.DirectFactors(P));
gap> DirectProductInfo(Q) = DirectProductInfo(P);
true

# GAP's methods find the maps of a semidirect or a subdirect product
gap> P := SemidirectProduct(H, GroupHomomorphismByImages(H, AutomorphismGroup(G),
>   [H.1], [InnerAutomorphism(G, G.1)]), G);;
gap> C.SemidirectFactors(P) = [H, G];
true
gap> Q := GroupWithGenerators(GeneratorsOfGroup(P));;
gap> maps := [Embedding(P, 1), Embedding(P, 2), Projection(P)];;
gap> C.SetSemidirectFactors(Q, [H, G], maps{[1, 2]}, maps[3]);
gap> ListN([Embedding(Q, 1), Embedding(Q, 2), Projection(Q)], maps, IsIdenticalObj);
[ true, true, true ]
gap> maps := [IdentityMapping(G), IdentityMapping(G)];;
gap> P := SubdirectProduct(G, G, maps[1], maps[2]);;
gap> Q := GroupWithGenerators(GeneratorsOfGroup(P));;
gap> C.SetSubdirectFactors(Q, [G, G], maps, [Projection(P, 1), Projection(P, 2)]);
gap> IsIdenticalObj(Projection(Q, 2), Projection(P, 2));
true
gap> Set(RecNames(SubdirectProductInfo(Q))) = Set(RecNames(SubdirectProductInfo(P)));
true

# A product of pc groups, and one with an fp group
gap> P := DirectProduct(G, H);;
gap> Q := GroupWithGenerators(GeneratorsOfGroup(P));;
gap> C.SetPcFactors(Q, [G, H]);
gap> DirectProductInfo(Q) = DirectProductInfo(P);
true
gap> Q := CyclicGroup(IsFpGroup, 2);;
gap> maps := [Q, GroupHomomorphismByImages(Q, AutomorphismGroup(G), [Q.1],
>                                          [InnerAutomorphism(G, G.1)]), G];;
gap> Length(Set([C.PresentedSemidirectProduct, SemidirectProduct],
>               f -> String(RelatorsOfFpGroup(CallFuncList(f, maps)))));
1

# A wreath product
gap> P := WreathProduct(G, Group((1, 2, 3)));;
gap> [C.WreathFactors(P)[1] = G, Size(C.WreathTop(P)), C.WreathDegree(P)];
[ true, 3, 3 ]

#
gap> STOP_TEST("products.tst");
