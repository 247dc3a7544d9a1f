# Groups of automorphisms.
#@local p, G, A, H, P, g, h, counts
gap> START_TEST("groups.tst");
gap> ReadPackage("metacyclic", "tst/support/automorphisms.g");;
gap> ReadPackage("metacyclic", "tst/support/identities.g");;

# Small groups, against GAP. Some have Q8 or a homocyclic factor.
gap> MCTest.WrongAutomorphisms(Concatenation(MCTest.Some(MCTest.All([1 .. 64]), 24),
>   [[4, 2, 2, 3], [12, 6, 6, 7], [5, 5, 0, 1], [6, 6, 0, 1], [16, 8, 8, 7]]));
[  ]

# Large groups, by identities
gap> Filtered([[2 ^ 61 - 1, 2, 0, -1], [2 ^ 40, 2, 2 ^ 39, -1], [5 ^ 4, 5 ^ 4, 0, 1],
>              [2 ^ 30, 2 ^ 20, 2 ^ 16, 1 + 2 ^ 14]], function(x)
>   G := MCTest.MC(x);
>   return MCTest.FalseIdentities(AutomorphismGroup(G)) <> []
>     or MCTest.FalseOrbits(AutomorphismGroup(G)) <> []
>     or MCTest.FalseIdentities(MCTest.Out(G)) <> [];
> end);
[  ]

# Aut(D_2p) is the holomorph of C_p, and Out is its units modulo -1
gap> p := 2 ^ 61 - 1;;
gap> G := MCTest.MC([p, 2, 0, -1]);;
gap> AbelianInvariants(AutomorphismGroup(G))
> = AbelianInvariants(CyclicGroup(p - 1)) and Size(MCTest.Out(G)) = (p - 1) / 2;
true
gap> A := AutomorphismGroup(MCTest.MC([10007, 2, 0, -1]));;
gap> [AbelianInvariants(A), NrMovedPoints(Image(IsomorphismPermGroup(A)))];
[ [ 2, 5003 ], 10007 ]

# A holomorph
gap> G := MetacyclicGroup([3001, 4, 0, -1]);;
gap> A := AutomorphismGroup(G);;
gap> P := SemidirectProduct(A, G);;
gap> g := Random(MCTest.source, G);;
gap> h := Random(MCTest.source, A);;
gap> [Size(P) = 12004 * 3001 * 3000 * 2,
>     Image(Embedding(P, 2), g) ^ Image(Embedding(P, 1), h)
>     = Image(Embedding(P, 2), g ^ h),
>     Image(Projection(P), Image(Embedding(P, 1), h) * Image(Embedding(P, 2), g)) = h];
[ true, true, true ]

# The order of a holomorph, counted afresh
gap> G := MetacyclicGroup([257, 2, 0, -1]);;
gap> P := SemidirectProduct(AutomorphismGroup(G), G);;
gap> Size(Group(GeneratorsOfGroup(P))) = 514 * 257 * 256;
true

# An automorphism outside the source of a natural map has no image
gap> H := Group(List(GeneratorsOfGroup(G), g -> InnerAutomorphism(G, g)));;
gap> h := NaturalHomomorphismByNormalSubgroup(H, DerivedSubgroup(H));;
gap> List([First(GeneratorsOfGroup(AutomorphismGroup(G)), g -> not g in H),
>          IdentityMapping(DerivedSubgroup(G))], g -> ImagesRepresentative(h, g));
[ fail, fail ]

# A factor GL(2, Z/p^k), also with too many lines for a subgroup
gap> ForAll([[5, 20], [p, 1]], function(y)
>   local q;
>   q := y[1] ^ y[2];
>   G := MCTest.MC([7 * q, 3 * q, 0, ChineseRem([7, q], [2, 1])]);
>   A := AutomorphismGroup(G);
>   h := Random(MCTest.source, A);
>   return Size(A) = 42 * q ^ 4 * (1 - 1 / y[1]) * (1 - 1 / y[1] ^ 2)
>     and GroupHomomorphismByImages(G, G, [G.1, G.2], [G.1 ^ h, G.2 ^ h]) in A
>     and not IsSolvableGroup(A);
> end);
true
gap> Size(Centre(A)) = p - 1;
true
gap> DerivedSubgroup(A);
Error, DerivedSubgroup: a search of 2305843009213693952 lines in GL(2,p) is too long
the whole automorphism group has Size, "in", Random, Centre, IsSolvableGroup
gap> List(CharacteristicSubgroups(MCTest.MC([p ^ 2, p ^ 2, 0, 1])), Size)
> = [p ^ 4, p ^ 2, 1];
true

# Where the degree is small, GAP works in the permutations
gap> G := MetacyclicGroup([33263, 33263, 0, 1]);;
gap> A := AutomorphismGroup(G);;
gap> Size(Centralizer(A, A)) = Phi(33263) and Size(Centre(A)) = Phi(33263);
true
gap> G := MetacyclicGroup([15, 10, 0, 11]);;
gap> [MCTest.FalseIdentities(AutomorphismGroup(G)),
>     MCTest.FalseOrbits(AutomorphismGroup(G)), NrConjugacyClasses(MCTest.Out(G))];
[ [  ], [  ], 24 ]
gap> MCTest.FalseOrbits(AutomorphismGroup(MetacyclicGroup([8, 2, 4, 7])));
[  ]
gap> H := MCTest.Out(MCTest.MC([131267, 2, 0, -1]));;
gap> [IsCyclic(H), Size(H)];
[ true, 65633 ]

# Every automorphism of C7 : C3 turns up about equally often
gap> A := AutomorphismGroup(MCTest.MC([7, 3 * 67, 0, 2]));;
gap> counts := Collected(List([1 .. 2100], _ ->
>   OnTuples([Source(A.1).1, Source(A.1).2 ^ 67], Random(MCTest.source, A))));;
gap> [Length(counts), ForAll(counts, y -> y[2] in [20 .. 80])];
[ 42, true ]

# A logarithm out of reach
gap> p := First([2, 4 .. 400] * (2 ^ 89 - 1) + 1, IsProbablyPrimeInt);;
gap> G := MCTest.MC([p, 2, 0, -1]);;
gap> RepresentativeAction(AutomorphismGroup(G), G.1, G.1 ^ (10 ^ 20));
Error, RepresentativeAction: a discrete logarithm is out of reach

# What a form leaves to GAP for the group itself is ours for its automorphisms
gap> A := AutomorphismGroup(MetacyclicGroup(IsPermGroup, [8, 8, 0, 5]));;
gap> Sum(ConjugacyClasses(A), Size) = Size(A);
true
gap> A := AutomorphismGroup(MetacyclicGroup(IsPcGroup, [2 ^ 30, 2, 0, -1]));;
gap> Size(Image(IsomorphismPcGroup(A))) = 2 ^ 59;
true

# A group of classes is still served when our methods are off
gap> G := MetacyclicGroup(IsPcGroup, [131267, 2, 0, -1]);;
gap> A := AutomorphismGroup(G);;
gap> H := A / TrivialSubgroup(A);;
gap> not IsPcGroup(H) and not IsPermGroup(H) and not IsIdenticalObj(H, A);
true
gap> SetMetacyclicMethods(false);
gap> [Size(DerivedSubgroup(H)), AbelianInvariants(H), Size(Centre(H)),
>     Random(MCTest.source, H) in H, Size(SylowSubgroup(H, 2))];
[ 131267, [ 2, 65633 ], 1, true, 2 ]
gap> SetMetacyclicMethods(true);

#
gap> STOP_TEST("groups.tst");
