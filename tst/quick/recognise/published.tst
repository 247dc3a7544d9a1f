# Presentations from the literature, against the groups that it names.
#@local beyl, fox, mennicke, bogley, G, ab, limits
gap> START_TEST("published.tst");
gap> ReadPackage("metacyclic", "tst/support/disguises.g");;

# Beyl's two relators for a metacyclic group with trivial multiplier
gap> beyl := function(x)
>   local v;
>   v := 1 / (x[4] - 1) mod x[1];
>   return MCTest.LongPresented(2,
>     {a, b} -> [b ^ x[2] / a ^ x[1], (a ^ v) ^ b / a ^ (v + 1)]);
> end;;
gap> ForAll([[7, 3, 0, 2], [5003, 5002, 0, 128], [1001, 60, 0, 2],
>            [2 ^ 61 - 1, 2 ^ 61 - 2, 0, 37], [2 ^ 127 - 1, 762, 0, 2]],
>           x -> AreIsomorphicMetacyclicGroups(x, beyl(x)));
true

# Fox's groups, and Mennicke's. The small ones are held against GAP.
gap> fox := {n, l} -> MCTest.Presented(2,
>   {a, b} -> [a * b ^ n / (b ^ l * a), b * a ^ n / (a ^ l * b)]);;
gap> List([[7, 9], [20, 23], [100, 103], [40, 41]],
>         y -> MetacyclicInvariants(fox(y[1], y[2])));
[ [ 4, 2, 2, 3 ], [ 9, 3, 3, 4 ], [ 9, 3, 3, 4 ], [ 1, 1, 1, 0 ] ]
gap> mennicke := e -> MCTest.Presented(3,
>   {x, y, z} -> [x ^ y / x ^ e[1], y ^ z / y ^ e[2], z ^ x / z ^ e[3]]);;
gap> ForAll([5, 30, 60], k -> AreIsomorphicMetacyclicGroups(
>   [2 ^ (k - 1) - 1, k - 1, 0, 2], mennicke([2, 2, k])));
true
gap> Filtered([fox(1, 4), fox(2, 5), mennicke([2, 2, 3])], function(G)
>   local P;
>   P := Group(List(GeneratorsOfGroup(G), MCTest.RegularAction(G, 10 ^ 6)));
>   return IsMetacyclic(G) <> IsMetacyclic(P) or Size(G) <> NrMovedPoints(P);
> end);
[  ]

# The groups of Bogley and Williams
gap> bogley := {n, m, k} -> MCTest.Presented(2,
>   {t, y} -> [t ^ n, y ^ (m - k) * t ^ 3 * y ^ k * t ^ 2]);;
gap> G := bogley(6, 7, 1);;
gap> [IsMetacyclic(G), Size(G) = 42 * 28939];
[ true, true ]

# A refusal says what was proved
gap> limits := MetacyclicLimits();;
gap> SetMetacyclicLimit("cosets", 1000);
gap> IsMetacyclic(bogley(6, 7, 1));
#I  IsMetacyclic: coset enumeration did not show <G> to be finite; its
#I  largest metacyclic quotient is G/G'', with the invariants [ 28939, 42,
#I  28939, 5724 ]
#I  give parameters, or compute its IsomorphismPermGroup first
#I  to raise the limit, use SetMetacyclicLimit("cosets", ...)
fail
gap> SetMetacyclicLimit("cosets", limits.cosets);

# Generators stay short where the relators hide a large order
gap> G := MCTest.Presented(2, {a, b} -> [a ^ 21, b ^ (a ^ 2) / b ^ 5]);;
gap> ab := MetacyclicGenerators(G);;
gap> [MCTest.Presents(Image(IsomorphismMCGroup(G)),
>       List(ab, g -> Image(IsomorphismMCGroup(G), g)), MetacyclicInvariants(G)),
>     Size(G) = 21 * (5 ^ 21 - 1), Maximum(List(ab, Length)) < 10 ^ 5];
[ true, true, true ]

#
gap> STOP_TEST("published.tst");
