# What the group of all automorphisms answers with no stabiliser chain.
#@local p, G, h, many
gap> START_TEST("whole.tst");
gap> ReadPackage("metacyclic", "tst/support/cayley.g");;

# The centre
gap> Filtered(Concatenation(MCTest.Some(MCTest.All([1 .. 200]), 50),
>     [[16, 2, 0, 1], [9, 6, 0, -1], [27, 9, 0, 1], [24, 12, 12, 5],
>      [2 ^ 8, 2 ^ 5, 2 ^ 6, 17], [3 ^ 7, 3 ^ 6, 3 ^ 5, 1 + 3 ^ 4]]),
>   x -> not MCTest.HasRightCentre(x));
[  ]
gap> many := Product(Primes{[2 .. 101]});;
gap> List([[many, 2, 0, -1], [2 ^ 1000, 2, 0, -1]],
>         x -> Size(Centre(AutomorphismGroup(MCTest.MC(x)))));
[ 1, 2 ]

# Random elements are uniform, and are automorphisms
gap> Filtered(Concatenation(MCTest.Some(MCTest.All([1 .. 40]), 30),
>     [[4, 2, 2, 3], [12, 2, 6, 7], [3, 3, 0, 1], [9, 3, 0, 4], [8, 4, 4, 5]]),
>   x -> not MCTest.IsSampledEvenly(x));
[  ]
gap> ForAll([[many, 2, 0, -1], [2 ^ 1000, 2, 0, -1],
>            [6 ^ 30, 6 ^ 20, 6 ^ 25, 1 + 6 ^ 15]], function(x)
>   G := MCTest.MC(x);
>   h := Random(MCTest.source, AutomorphismGroup(G));
>   return MCTest.Obey(G.1 ^ h, G.2 ^ h, x) and Group(G.1 ^ h, G.2 ^ h) = G;
> end);
true

# Characteristic subgroups need no factors of p - 1
gap> Filtered(Concatenation(MCTest.Some(MCTest.All([1 .. 200]), 50),
>     [[25, 5, 0, 1], [7, 21, 0, 2], [25, 10, 0, -1], [49, 7, 0, 8]]),
>   x -> not MCTest.HasRightCharacteristic(x));
[  ]
gap> p := NextPrimeInt(2 ^ 400);;
gap> List([[p, 2, 0, -1], [p, 1, 0, 1], [p, 2 * p, 0, -1], [p ^ 2, p, 0, 1],
>          [p ^ 2, p, 0, 1 + p], [p, p, 0, 1]],
>         x -> Length(CharacteristicSubgroups(MCTest.MC(x))));
[ 3, 2, 6, 4, 4, 2 ]

#
gap> STOP_TEST("whole.tst");
