# Presentations, against plain coset enumeration and known families.
#@local F, a, b, pick, word, random, G, H, n, p, q, x, found, is, short, long, limits
gap> START_TEST("presentations.tst");
gap> ReadPackage("metacyclic", "tst/support/disguises.g");;

# Those that show a kernel are read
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
gap> Filtered(List(MCTest.Some([1 .. 300], 2), i -> random()), function(relators)
>   local G, H, map;
>   G := F / relators;
>   H := F / relators;
>   map := FactorCosetAction(H, TrivialSubgroup(H));
>   return Presentations@metacyclic.ReadRelators(Presentations@metacyclic.PresentationOf(G)) = fail
>     or not (MCTest.Presents(Image(map),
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

# Random short presentations
gap> found := MCTest.WrongPresentations(250);;
gap> [found.wrong, found.decided > 100];
[ [  ], true ]

# Families, with exponents of 100 bits where a word can hold them
gap> short := MCTest.Presented;;
gap> long := MCTest.LongPresented;;
gap> is := function(G, x)
>   local found, ab;
>   if MetacyclicInvariants(G) <> MetacyclicInvariants(x) then
>     return false;
>   fi;
>   found := Known@metacyclic.Factorization(G);
>   ab := MetacyclicGenerators(G);
>   x := MetacyclicInvariants(G);
>   return Size(G) = x[1] * x[2] and x[1] = NormalForm@metacyclic.PairOrder(
>     found.parameters, found.exponents(ab[1]));
> end;;
gap> n := 2 ^ 100 + 277;;
gap> p := 2 ^ 61 - 1;;
gap> q := 2 ^ 89 - 1;;
gap> [is(short(2, {a, b} -> [a ^ 300 / b ^ 2, a ^ b * a]), [600, 2, 300, -1]),
>  is(long(3, {x, y, z} -> [x ^ n, y ^ 2, z ^ 2] / (x * y * z)), [2 * n, 2, n, -1]),
>  is(long(2, {x, y} -> [x ^ n / y ^ 2, x ^ n / (x * y) ^ 2]), [2 * n, 2, n, -1]),
>  is(short(2, {a, b} -> [a ^ 2, b ^ 2, (a * b) ^ 14000]), [14000, 2, 0, -1]),
>  is(short(3, {a, b, c} -> [a ^ 2, b ^ 2, c ^ 2, (a * c) ^ 2, (b * c) ^ 2,
>                            (a * b) ^ 501]), [1002, 2, 0, -1]),
>  is(short(2, {a, b} -> [b ^ 40, a ^ b / a ^ 3]), [3 ^ 40 - 1, 40, 0, 3]),
>  is(short(2, {a, b} -> [b ^ 20, (a ^ 2) ^ b / a ^ 3]),
>     [3 ^ 20 - 2 ^ 20, 20, 0, 3 / 2 mod (3 ^ 20 - 2 ^ 20)]),
>  is(long(2, {a, b} -> [b ^ (3 ^ 60) / a ^ (3 ^ 40), a ^ b / a ^ (1 + 3 ^ 30)]),
>     [3 ^ 70, 3 ^ 60, 3 ^ 40, 1 + 3 ^ 30]),
>  is(long(3, {a, b, c} -> [a ^ p, b ^ (p - 1), c ^ (6 * n), a ^ b / a ^ 37,
>                           Comm(a, c), Comm(b, c)]),
>     [6 * p, (p - 1) * n, 0, ChineseRem([p, 6], [37, 1])]),
>  is(long(3, {a, b, c} -> [a ^ p, c ^ q, b ^ 2, a ^ b * a, c ^ b * c,
>                           Comm(a, c)]), [p * q, 2, 0, -1]),
>  is(long(3, {a, b, c} -> [a ^ (p ^ 2), b ^ p / c, c ^ p, Comm(a, b) / c,
>                           Comm(a, c), Comm(b, c)]), [p ^ 2, p ^ 2, 0, 1 + p]),
>  is(MCTest.PcPresentation(QuaternionGroup(2 ^ 24)), [2 ^ 23, 2, 2 ^ 22, -1]),
>  is(FibonacciGroup(7, 6), [19608, 6, 3268, 7]),
>  is(FibonacciGroup(13, 12), [(13 ^ 12 - 1) / 12, 12, (13 ^ 12 - 1) / 144, 13])];
[ true, true, true, true, true, true, true, true, true, true, true, true, 
  true, true ]
gap> x := [3 ^ 50, 3 ^ 45, 3 ^ 30, 1 + 3 ^ 22];;
gap> ForAll([0 .. 4],
>           k -> is(MCTest.Respelt(MetacyclicGroup(IsFpGroup, x), k), x));
true
gap> List([short(2, {a, b} -> [a ^ 120, b ^ 4, a * b / (b ^ 3 * a ^ 41),
>                              (a ^ 2) ^ b / a ^ 82]),
>          long(3, {a, b, c} -> [a ^ p, b ^ p, c ^ p, Comm(a, b) / c, Comm(a, c),
>                                Comm(b, c)]),
>          FibonacciGroup(3, 6)], G -> [IsMetacyclic(G), Size(G)])
> = [[false, 480], [false, p ^ 3], [false, 1512]];
true

# Infinite, by the relators, by a table and by the derived subgroup
gap> List([short(3, {x, y, c} -> [y ^ 2, x ^ y * x, c ^ 101, Comm(c, x),
>                                 Comm(c, y)]),
>          short(2, {a, b} -> [a ^ 4, a ^ 2 / b ^ 3]),
>          short(2, {a, b} -> [a ^ 2, b ^ 3, (a * b) ^ 6])],
>         G -> [IsFiniteMetacyclicGroup(G), Size(G)]);
[ [ false, infinity ], [ false, infinity ], [ false, infinity ] ]

# Subgroups of metacyclic, of other finite and of infinite groups
gap> G := long(2, {a, b} -> [a ^ p, b ^ (p - 1), a ^ b / a ^ 37]);;
gap> is(Subgroup(G, [G.2 ^ 5 * G.1, G.2 ^ 15]),
>       [p, (p - 1) / 5, 0, PowerModInt(37, 5, p)]);
true
gap> G := short(2, {a, b} -> [a ^ 2, b ^ 3, (a * b) ^ 5]);;
gap> [is(Subgroup(G, [G.1, G.1 ^ G.2]),
>        [Order(MCTest.RegularAction(G, 1000)(G.1 * G.1 ^ G.2)), 2, 0, -1]),
>     IsMetacyclic(Subgroup(G, [G.1 * G.2, G.1]))];
[ true, false ]
gap> G := short(3, {x, y, c} -> [y ^ 2, x ^ y * x, c ^ 101, Comm(c, x),
>                                Comm(c, y)]);;
gap> [is(Subgroup(G, [G.1 ^ 5 * G.2, G.3]), [1, 202, 0, 0]),
>     IsFiniteMetacyclicGroup(Subgroup(G, [G.1 * G.2, G.2])),
>     IsFiniteMetacyclicGroup(DerivedSubgroup(G))];
[ true, false, false ]
gap> List([F, G, short(2, {a, b} -> [a ^ 2, b ^ 3, (a * b) ^ 7])],
>         H -> MetacyclicInvariants(TrivialSubgroup(H)));
[ [ 1, 1, 1, 0 ], [ 1, 1, 1, 0 ], [ 1, 1, 1, 0 ] ]

# No answer rests on Size, and a stored one that is wrong is reported
gap> x := {} -> short(2, {a, b} -> [a ^ 2, (a * b) ^ 3, a * b ^ 2 * a / b]);;
gap> MetacyclicInvariants(x());
[ 1, 1, 1, 0 ]
gap> G := x();;
gap> SetSize(G, 3);
gap> IsMetacyclic(G);
#I  IsMetacyclic: <G> has the stored Size 3, but its order is 1
#I  make the group again, and do not call Size first
fail

# Progress, and the ways forward from a refusal
gap> limits := MetacyclicLimits();;
gap> SetMetacyclicLimit("cosets", 20000);
gap> SetInfoLevel(InfoMetacyclic, 2);
gap> IsMetacyclic(short(2, {a, b} -> [a ^ 2, b ^ 3, (a * b) ^ 7]));
#I  enumerating up to 20000 cosets
#I  IsMetacyclic: <G> is not metacyclic, but coset enumeration did not
#I  show it to be finite
#I  IsFiniteMetacyclicGroup needs no such proof
#I  to raise the limit, use SetMetacyclicLimit("cosets", ...)
fail
gap> SetInfoLevel(InfoMetacyclic, 1);
gap> SetMetacyclicLimit("cosets", 1);
gap> G := FibonacciGroup(2, 5);;
gap> H := short(2, {a, b} -> [a ^ 2, b ^ 3, (a * b) ^ 5]);;
gap> [IsomorphismPermGroup(G), Size(H)];;
gap> [MetacyclicInvariants(G), IsMetacyclic(H)];
[ [ 1, 11, 1, 0 ], false ]
gap> SetMetacyclicLimit("cosets", limits.cosets);

#
gap> STOP_TEST("presentations.tst");
