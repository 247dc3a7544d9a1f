# The methods for known groups against GAP's, on all groups of small orders.
gap> START_TEST("all.tst");
gap> ReadPackage("metacyclic", "tst/support/methods.g");;
gap> MCTest.WrongGroups(MCTest.All([1 .. 64]), MCTest.MC);
[  ]
gap> MCTest.WrongGroups([[28, 6, 14, 11], [9, 9, 0, 1], [20, 4, 10, 11],
>   [63, 3, 21, 4], [8, 8, 0, 1], [25, 10, 5, 6], [16, 8, 8, 7]], MCTest.MC);
[  ]
gap> Filtered(MCTest.All([1 .. 48]), x -> AbelianInvariantsMultiplier(MCTest.MC(x))
>   <> AbelianInvariantsMultiplier(MCTest.Copy(x).group));
[  ]

# The kernel refuses unless its generators reach the number of automorphisms
gap> Filtered(Concatenation(List(MCTest.Data("presentations"), y -> y{[1 .. 4]}),
>   MCTest.All([2 ^ 12, 3 ^ 7, 5 ^ 5, 17 * 2 ^ 9, 19 * 3 ^ 6, 7 * 6 ^ 4])),
>   x -> Base@metacyclic.IsRefusal(Base@metacyclic.Ask("group.automorphisms", x)));
[  ]

# Groups of order above 2^11 take the searches from GAP as pc and perm groups too
gap> Filtered([IsPcGroup, IsPermGroup], function(filter)
>   local G, twins, round, random;
>   G := MetacyclicGroup(filter, [104, 24, 52, 11]);
>   twins := MCTest.Twins(G);
>   random := {} -> Random(MCTest.source, G);
>   for round in [1 .. 10] do
>     MCTest.CompareSubgroups(G, twins, Subgroup(G, [random(), random() ^ 4]),
>                             Subgroup(G, [random()]), random());
>     MCTest.CompareConjugacy(G, twins, Subgroup(G, [random(), random() ^ 4]),
>                             Subgroup(G, [random()]), random(), random());
>   od;
>   return not IsEmpty(twins.wrong);
> end);
[  ]

#
gap> STOP_TEST("all.tst");
