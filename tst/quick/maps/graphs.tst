# Maps from and into known groups, against the set of their pairs.
#@local forms, G, H, a, b, map, x
gap> START_TEST("graphs.tst");
gap> ReadPackage("metacyclic", "tst/support/maps.g");;

# Random maps and relations, for each form of source and range
gap> forms := MCTest.Some(MCTest.MapForms(), 5);;
gap> Concatenation(List(forms, MCTest.WrongMaps));
[  ]

# The reflection is the whole image. At each size, no other element has a
# preimage, and a * b cannot go elsewhere than a and b say.
gap> Filtered(Cartesian([IsPcGroup, IsMCGroup, IsPermGroup, IsFpGroup],
>                       [5, 64, 1009, 30030]), function(y)
>   G := MetacyclicGroup(y[1], [y[2], 2, 0, -1]);
>   a := MetacyclicGenerators(G)[1];
>   b := MetacyclicGenerators(G)[2];
>   map := GroupHomomorphismByImages(G, G, [a, b], [One(G), b]);
>   return PreImagesRepresentative(map, b * a) <> fail
>     or PreImagesRepresentative(map, a) <> fail
>     or Size(Kernel(map)) <> y[2] or Size(PreImage(map, G)) <> 2 * y[2]
>     or Size(PreImage(map, Subgroup(G, [b * a]))) <> y[2]
>     or GroupHomomorphismByImages(G, G, [a, b, a * b], [b, b, b]) <> fail;
> end);
[  ]

# The same in recognised groups, and in a large default form
gap> G := Group((1, 2, 3, 4, 5, 6, 7), (2, 3, 5)(4, 7, 6));;
gap> IsMetacyclic(G);
true
gap> PreImagesRepresentative(
>   GroupHomomorphismByImages(G, G, [G.1, G.2], [(), G.2]), G.1);
fail
gap> G := AbelianGroup([5, 5]);;
gap> IsMetacyclic(G);
true
gap> map := GroupHomomorphismByImages(G, G, [G.1, G.2], [G.1, One(G)]);;
gap> [Size(Kernel(map)), Size(PreImage(map, G))];
[ 5, 25 ]
gap> G := MetacyclicGroup([2 ^ 20, 2 ^ 20, 0, 1]);;
gap> x := MetacyclicGenerators(G);;
gap> GroupHomomorphismByImages(G, G, [x[1], x[2], x[1] * x[2]], x{[1, 1, 1]});
fail

# Groups that are made from known ones, and are not themselves known. In each,
# the two generators are independent.
gap> H := DirectProduct(MetacyclicGroup([5, 1, 0, 1]), MetacyclicGroup([5, 5, 0, 1]));;
gap> x := List([IsPcGroup, IsPermGroup], form -> MetacyclicGroup(form, [25, 5, 0, 1]));;
gap> List([x[1] / FrattiniSubgroup(x[1]), x[2] / FrattiniSubgroup(x[2]),
>   Group(x[1].1, x[1].3),
>   Subgroup(SylowSubgroup(H, 5), [H.1, H.2]), H / Subgroup(H, [H.1])], function(Q)
>   a := MinimalGeneratingSet(Q)[1];
>   b := MinimalGeneratingSet(Q)[2];
>   map := GroupHomomorphismByImages(Q, Q, [a, b], [a, One(Q)]);
>   return Size(Kernel(map)) = 5 and PreImagesRepresentative(map, b) = fail
>     and Size(PreImage(map, Q)) = 25
>     and GroupHomomorphismByImages(Q, Q, [a, b, a * b], [a, a, a]) = fail;
> end);
[ true, true, true, true, true ]

# Maps that GAP makes from an fp group
gap> H := FreeGroup(2);;
gap> G := H / [H.1 ^ 3, H.2 ^ 4, H.1 ^ H.2 * H.1];;
gap> IsMetacyclic(G);
true
gap> Size(Image(FactorCosetAction(G, [Subgroup(G, [G.1]), Subgroup(G, [G.2])])));
12
gap> Size(Image(DefiningQuotientHomomorphism(
>   Kernel(GQuotients(G, SymmetricGroup(3))[1]))));
6
#@if IsPackageLoaded("polycyclic")
gap> Size(Image(IsomorphismPcpGroup(MetacyclicGroup(IsFpGroup, [20, 2, 0, -1]))));
40
#@fi

# A presentation on a redundant generator, of a quotient
gap> G := MetacyclicGroup([12, 1, 0, 1]);;
gap> G := G / Subgroup(G, [MinimalGeneratingSet(G)[1] ^ 6]);;
gap> Set(Cartesian(AsList(G), MinimalGeneratingSet(G)), pair ->
>        AbelianInvariants(Range(IsomorphismFpGroupByGenerators(G, pair))));
[ [ 2, 3 ] ]

# Covers at chosen primes, and conjugation
gap> G := DihedralGroup(8);;
gap> IsMetacyclic(G);
true
gap> Size(Kernel(EpimorphismSchurCover(G, [2])));
2
gap> G := MetacyclicGroup([12, 18, 0, 1]);;
gap> List([[], [2], [3, 5], [2, 3]], primes ->
>         Size(Kernel(EpimorphismSchurCover(G, primes))));
[ 1, 2, 3, 6 ]
gap> EpimorphismSchurCover(G, [4]);
Error, EpimorphismSchurCover: <pl> must be a list of primes
gap> Number(AutomorphismGroup(MetacyclicGroup(IsMCGroup, [7, 3, 0, 2])),
>           IsConjugatorAutomorphism);
21

#
gap> STOP_TEST("graphs.tst");
