# Subgroups and cosets compare as their sorted lists of elements.
#@local Sorted, WrongOrder, Specimens, G, A, B, cosets
gap> START_TEST("ordering.tst");
gap> ReadPackage("metacyclic", "tst/support/conformance/settings.g");;
gap> Sorted := {H, g} -> Set(AsList(H), h -> h * g);;

# What differs from the definitions, among some subgroups of <G> and their cosets
gap> WrongOrder := function(G)
>   local pick, groups, cosets, lists, wrong, H, list, spanned;
>   pick := {} -> Random(MCTest.source, G);
>   groups := Concatenation([G, TrivialSubgroup(G)], List([1 .. 6],
>     k -> Subgroup(G, [pick() ^ k, pick() ^ (k + 1)]{[1 .. 1 + k mod 2]})));
>   wrong := [];
>   for H in Filtered(groups, K -> not IsPcGroup(K)) do
>     list := Sorted(H, One(G));
>     spanned := k -> Sorted(Subgroup(G, GeneratorsSmallest(H){[1 .. k]}), One(G));
>     if LargestElementGroup(H) <> Last(list)
>         or spanned(Length(GeneratorsSmallest(H))) <> list
>         or ForAny([1 .. Length(GeneratorsSmallest(H))], k ->
>           GeneratorsSmallest(H)[k] <> Difference(list, spanned(k - 1))[1]) then
>       Add(wrong, "generators");
>     fi;
>   od;
>   cosets := ListX(groups, [One(G), pick(), pick()], RightCoset);
>   lists := List(cosets, c -> Sorted(ActingDomain(c), Representative(c)));
>   if not IsPcGroup(G) and List(lists, list -> list[1]) <> List(cosets,
>       c -> CanonicalRightCosetElement(ActingDomain(c), Representative(c))) then
>     Add(wrong, "least");
>   fi;
>   if not IsPermGroup(G) and ListX(cosets, cosets, \<) <> ListX(lists, lists, \<) then
>     Add(wrong, "cosets");
>   fi;
>   if ForAny(Cartesian([3, 5 .. Length(cosets) - 1], [8, 11 .. 23]), k ->
>       Set(Intersection2(cosets[k[1]], cosets[k[2]]))
>       <> Intersection(lists[k[1]], lists[k[2]])) then
>     Add(wrong, "intersection");
>   fi;
>   return wrong;
> end;;
gap> Specimens := {x, part, origin, forms} -> List(
>   Intersection(forms, MCTest.formNames),
>   form -> MCTest.Make(MCTest.Setting(x, form, part, origin, "ours")).G);;
gap> MCTest.SetSwitch("ours");
gap> Union(ListX([[12, 4, 6, 11], [7, 6, 0, 3], [6, 6, 3, 1]],
>   [["whole", "built"], ["subgroup", "recognised"], ["quotient", "built"]],
>   {x, y} -> Union(List(Specimens(x, y[1], y[2], ["mc", "pc", "pcp", "high", "fp"]),
>                        WrongOrder))));
[  ]

# A pcgs that does not follow <a>
gap> Union(List([DihedralGroup(24), QuaternionGroup(16), AbelianGroup([6, 12])],
> function(H)
>   H := PcGroupWithPcgs(SpecialPcgs(H));
>   IsMetacyclic(H);
>   return WrongOrder(H);
> end));
[  ]
gap> MCTest.SetSwitch("cost");

# Cheap groups, and matrices
gap> Union(List(Specimens([7, 6, 0, 3], "whole", "built", ["pc", "low"]), WrongOrder));
[  ]
gap> G := MetacyclicGroup(IsMatrixGroup, [7, 6, 0, 3] : field := 43);;
gap> cosets := ListX([G, Subgroup(G, [G.1]), Subgroup(G, [G.2])], [G.1, G.2], RightCoset);;
gap> ListX(cosets, cosets, \<) = ListX(cosets, cosets, {c, d} -> AsSet(c) < AsSet(d));
true
gap> G := Group([[E(3), 0], [0, E(3) ^ 2]]);;
gap> IsMetacyclic(G) and not (G < Group(G.1) or Group(G.1) < G);
true

# At a middle order
gap> Union(List(Specimens([211, 6, 0, 15], "whole", "built", ["mc", "pc"]),
>               WrongOrder));
[  ]

# Cosets that no list could hold
gap> G := MetacyclicGroup(IsMCGroup, [2 ^ 61 - 1, 6, 0, -1]);;
gap> A := Subgroup(G, [G.1]);;
gap> cosets := Set(Reversed(RightCosets(G, A)));;
gap> List(cosets, c -> MCExponents(Representative(c))[1]);
[ 0, 1, 2, 3, 4, 5 ]
gap> B := Subgroup(G, [G.1, G.2 ^ 3]);;
gap> [RightCoset(A, G.2) < RightCoset(B, G.2), RightCoset(B, G.2) < RightCoset(A, G.2)];
[ true, false ]

#
gap> STOP_TEST("ordering.tst");
