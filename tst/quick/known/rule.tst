# The one decision on who serves, and the answers that are ours at every order.
#@local Decision, Epicentres, G
gap> START_TEST("rule.tst");
gap> ReadPackage("metacyclic", "tst/support/helpers.g");;

# Whether sifting is ours, and whether what GAP builds on is. Subgroups share the
# decision, whether we make them or GAP does.
gap> Decision := G -> Set([G, Centre(G), Subgroup(G, [G.1])],
>   U -> [Known@metacyclic.IsSlowToSift(U), Known@metacyclic.IsCostly(U)]);;
gap> List([IsPcGroup, IsPermGroup, IsMatrixGroup, IsFpGroup, IsMCGroup],
>         form -> Decision(MetacyclicGroup(form, [7, 3, 0, 2])));
[ [ [ false, false ] ], [ [ false, false ] ], [ [ true, false ] ],
  [ [ true, true ] ], [ [ true, true ] ] ]

# The order, the largest prime and the weight of an element each raise the cost
gap> List([12, 13], k -> Decision(MetacyclicGroup([2 ^ k, 2, 0, -1])));
[ [ [ false, false ] ], [ [ false, true ] ] ]
gap> List([512, 509], m -> Decision(MetacyclicGroup([m, 2, 0, -1])));
[ [ [ false, false ] ], [ [ false, true ] ] ]
gap> Decision(MetacyclicGroup(IsMatrixGroup, [512, 2, 0, -1]));
[ [ true, true ] ]

# A stabiliser chain of small degree is cheap at any order, but for a large prime
gap> Decision(MetacyclicGroup(IsPermGroup, [144144, 60, 0, 17]));
[ [ false, false ] ]
gap> Decision(MetacyclicGroup(IsPermGroup, [211, 6, 0, 15]));
[ [ false, true ] ]

# A costly pc group keeps GAP's kinds of action and of quotient
gap> G := DihedralGroup(614);;
gap> IsMetacyclic(G) and Known@metacyclic.IsCostly(G) and IsPcGroup(G / G)
>   and IsActionHomomorphism(FactorCosetAction(G, SylowSubgroup(G, 2)));
true

# A group that has left its root loses the decision with it
gap> G := MetacyclicGroup(IsPermGroup, [1009, 2, 0, -1]);;
gap> G := ConjugateSubgroup(Subgroup(G, [G.2]), (1, 2000));;
gap> [Size(G), Size(Centre(G)), Known@metacyclic.IsCostly(G)];
[ 2, 2, false ]

# The epicentre, against GAP's on a plain copy, and where that does not return
gap> Epicentres := function(x)
>   local G, map;
>   G := MetacyclicGroup(x);
>   map := IsomorphismPlainGroup(G);
>   return Image(map, Epicentre(G)) = Epicentre(Range(map));
> end;;
gap> Filtered(MCTest.All([8, 12, 16, 18, 27]), x -> not Epicentres(x));
[  ]
gap> List([[59, 2, 0, -1], [59, 4, 0, -1]],
>         x -> Size(Epicentre(MetacyclicGroup(x))));
[ 1, 2 ]

#
gap> STOP_TEST("rule.tst");
