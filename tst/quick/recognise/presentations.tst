# Presentations that show a kernel, against coset enumeration.
#@local F, a, b, pick, word, random, G
gap> START_TEST("presentations.tst");
gap> ReadPackage("metacyclic", "tst/support/helpers.g");;
gap> F := FreeGroup(2);;
gap> pick := list -> Random(MCTest.source, list);;
gap> word := {a, b} -> Product([1 .. pick([1 .. 3])],
>   i -> a ^ pick([0, 0, 2, -4, 6, 3]) * b ^ pick([2, -2, 4, 6, 1, 12]));;
gap> random := function()
>   local pair, a, b;
>   pair := pick([[F.1, F.2], [F.2, F.1], [F.1 ^ -1, F.2], [F.1, F.2 ^ -1]]);
>   a := pair[1];
>   b := pair[2];
>   return List([a ^ pick([4, 8, 9, 12, 14, 16, 20]), b ^ 12, word(a, b),
>                (a ^ pick([1, -1])) ^ b * a ^ pick([-5, -3, -2, -1, 1, 2, 7])],
>               relator -> relator ^ pick([One(F), a, b * a]));
> end;;
gap> Filtered(List([1 .. 300], i -> random()), function(relators)
>   local G, H, map;
>   G := F / relators;
>   H := F / relators;
>   METACYCLIC.ReadRelators(G);
>   map := FactorCosetAction(H, TrivialSubgroup(H));
>   return not (METACYCLIC.HasFactorization(G) and MCTest.Presents(Image(map),
>     List(MetacyclicGenerators(G), g -> Image(map,
>          ElementOfFpGroup(FamilyObj(One(H)), UnderlyingElement(g)))),
>     MetacyclicInvariants(G)));
> end);
[  ]

# Beyond coset enumeration
gap> a := F.1;;
gap> b := F.2;;
gap> MetacyclicInvariants(F / [a ^ 300, b ^ 30 / a ^ 10, a ^ b / a ^ 181]);
[ 50, 180, 10, 31 ]
gap> MetacyclicInvariants(F / [a ^ 10000, b ^ 2, (a * b) ^ 2]);
[ 10000, 2, 10000, 9999 ]
gap> G := GMCP([3 ^ 50, 2 * 3 ^ 20, 0, 3 ^ 30 - 1])[1];;
gap> MetacyclicInvariants(FreeGroupOfFpGroup(G) / RelatorsOfFpGroup(G))
> = [3 ^ 50, 2 * 3 ^ 20, 3 ^ 50, 3 ^ 30 - 1];
true
gap> IsFiniteMetacyclicGroup(F / [a ^ 7, a ^ b / a ^ 2]);
false

#
gap> STOP_TEST("presentations.tst");
