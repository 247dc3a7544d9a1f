# Semidirect products with a cyclic normal factor.
#@local mc, cyclic, on, cases, N, H, P, G, ab, p, t, Inverting
gap> START_TEST("semidirect.tst");
gap> ReadPackage("metacyclic", "tst/support/products.g");;
gap> mc := x -> MetacyclicGroup(IsMCGroup, x);;
gap> cyclic := m -> MetacyclicGroup([m, 1, 0, 1]);;
gap> on := {G, units, N} -> [G, MetacyclicGenerators(G), units, N];;

# Groups that are not cyclic act: also with a group of twists that is not cyclic,
# as a plain group, and on a plain group
gap> G := SymmetricGroup(4);;
gap> cases := [on(MetacyclicGroup([4, 2, 2, 3]), [-1, 7], cyclic(48)),
>   on(mc([9, 6, 0, 2]), [1, 2], mc([63, 1, 0, 1])),
>   on(MCTest.QuickGroup([5, 4, 0, 2]), [1, -1], CyclicGroup(12)),
>   on(MCTest.QuickGroup([7, 6, 0, 3]), [1, 2], cyclic(21)),
>   on(MCTest.QuickGroup([12, 12, 0, 5]), [26, 2], cyclic(45)),
>   on(MetacyclicGroup(IsPermGroup, [7, 6, 0, 3]), [1, 6], cyclic(31)),
>   [G, GeneratorsOfGroup(G), [-1, -1], cyclic(2 * 9)]];;
gap> List(cases, function(case)
>   P := CallFuncList(MCTest.Twisted, case);
>   return [MCTest.HasTwistedMaps(P, case[2], case[3]), MCTest.WrongInProduct(P, 1)];
> end) = List(cases, _ -> [true, []]);
true

# The pc sequence is that of the factors, also for two cyclic groups
gap> H := AbelianGroup([3, 4]);;
gap> ForAll([cases[1], cases[3], [CyclicGroup(12), fail, [2], cyclic(35)],
>            [H, [H.1 * H.2], [2], cyclic(35)],
>            [TrivialSubgroup(cyclic(1009)), [], [], AbelianGroup([1009, 3])]], function(case)
>   if case[2] = fail then
>     case[2] := [case[1].1];
>   fi;
>   P := CallFuncList(MCTest.Twisted, case);
>   return MCTest.HasTwistedMaps(P, case[2], case[3])
>     and List(FamilyPcgs(P)) = Concatenation(List([1, 2], k ->
>       List(Pcgs(Source(Embedding(P, k))), g -> Image(Embedding(P, k), g))));
> end);
true

# The dihedral group of order 2p inverts a group of order p
gap> List([10009, 2 ^ 61 - 1], function(p)
>   G := MetacyclicGroup([p, 2, 0, -1]);
>   ab := MetacyclicGenerators(G);
>   P := MCTest.Twisted(G, ab, [1, -1], cyclic(p));
>   return [MCTest.HasTwistedMaps(P, ab, [1, -1]), Size(Centre(P)),
>     AbelianInvariants(P), NrConjugacyClasses(P) = (p ^ 2 + 3) / 2,
>     Size(Centralizer(P, Image(Embedding(P, 1), ab[2]))), IsMetacyclic(P)];
> end);
[ [ true, 1, [ 2 ], true, 2, false ], [ true, 1, [ 2 ], true, 2, false ] ]

# Two cyclic groups give a known group, of the kind that GAP gives
gap> t := PowerMod(PrimitiveRootMod(1009), 28, 1009);;
gap> List([[IsPcGroup, IsPcGroup], [IsPcGroup, IsPermGroup],
>          [IsPermGroup, IsPermGroup], [IsFpGroup, IsFpGroup]], function(forms)
>   H := CyclicGroup(forms[1], 36);
>   N := CyclicGroup(forms[2], 1009);
>   Perform([H, N], IsMetacyclic);
>   P := MCTest.Twisted(H, [H.1], [t], N);
>   return Known@metacyclic.IsKnown(P) and forms[1](P)
>     and MCTest.HasTwistedMaps(P, [H.1], [t])
>     and MetacyclicInvariants(P) = MetacyclicInvariants([1009, 36, 0, t]);
> end);
[ true, true, true, true ]
gap> H := CyclicGroup(36);; N := CyclicGroup(10009);; IsMetacyclic(N);;
gap> Size(MCTest.Twisted(H, [H.1], [PowerMod(PrimitiveRootMod(10009), 278, 10009)], N));
360324

# As in GAP, the normal factor of permutations gives the first generator, an fp
# group on a small group gives an fp group, and an infinite one may act
gap> Inverting := function(H, K)
>   local map;
>   IsMetacyclic(K);
>   map := GroupHomomorphismByImagesNC(K, K, [K.1], [K.1 ^ -1]);
>   return SemidirectProduct(H, GroupHomomorphismByImagesNC(H, Group(map),
>     GeneratorsOfGroup(H), [map, map ^ 0]{[1 .. Length(GeneratorsOfGroup(H))]}), K);
> end;;
gap> List([101, 401], p -> List(GeneratorsOfGroup(
>   Inverting(Group((1, 2)), CyclicGroup(IsPermGroup, p))), Order));
[ [ 101, 2 ], [ 401, 2 ] ]
gap> IsFpGroup(Inverting(CyclicGroup(IsFpGroup, 2), MetacyclicGroup(IsMCGroup, [7, 1, 0, 1])));
true
gap> AbelianInvariants(Inverting(
>   CallFuncList(F -> F / [F.1 ^ 2, F.2 ^ 3], [FreeGroup(2)]), Group((1, 2, 3))));
[ 2, 3 ]
gap> Size(Inverting(FreeGroup(1), Group((1, 2, 3))));
infinity

# A product of tuples at a large prime is supersolvable, with prime chief factors
gap> CallFuncList(P -> [IsSupersolvableGroup(P), Length(ChiefSeries(P))],
>   [DirectProduct(List([2, 6], n -> MetacyclicGroup([2 ^ 61 - 1, n, 0, -1])))]);
[ true, 6 ]

#
gap> STOP_TEST("semidirect.tst");
