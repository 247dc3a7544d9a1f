# Invariants from parameters, against known answers.
#@local p, g
gap> START_TEST("invariants.tst");
gap> ReadPackage("metacyclic", "tst/support/helpers.g");;
gap> MCTest.WrongInvariants(MCTest.Data("presentations"));
[  ]
gap> MCTest.WrongInvariants(MCTest.Data("large-presentations"));
[  ]

# A primitive root modulo a large prime
gap> p := 2 ^ 61 - 1;;
gap> g := PowerModInt(PrimitiveRootMod(p), 1009, p);;
gap> MetacyclicInvariants([p, p - 1, p, g])
> = [p, p - 1, p, PrimitiveRootMod(p)];
true

# An s or t that is negative, or as large as a word can be
gap> ForAll(MCTest.Data("presentations"), row -> ForAll([-2 ^ 64, -1, 2 ^ 64],
>   shift -> MetacyclicInvariants([row[1], row[2],
>     shift - 1 - (shift - 1 - row[3]) mod row[1],
>     shift - 1 - (shift - 1 - row[4]) mod row[1]]) = row{[5 .. 8]}));
true

# Integers at the ends of the small range and of the word range
gap> ForAll(Flat([2 ^ 20000, List([59, 60, 63, 64], e -> 2 ^ e + [-1, 0, 1])]),
>        m -> MetacyclicInvariants([m, 2, -m, -1]) = [m, 2, m, m - 1]
>             and MetacyclicInvariants([m, 64, 1, 1]) = [1, 64 * m, 1, 0]);
true

#
gap> STOP_TEST("invariants.tst");
