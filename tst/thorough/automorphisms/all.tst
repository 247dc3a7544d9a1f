# Automorphisms and maps, on all groups of small orders.
#@local list
gap> START_TEST("all.tst");
gap> ReadPackage("metacyclic", "tst/support/automorphisms.g");;
gap> MCTest.WrongAutomorphisms(Concatenation(MCTest.All([1 .. 64]),
>   MCTest.All([72, 81, 100]), [[10, 10, 0, 1], [12, 12, 0, 1], [15, 15, 0, 1]]));
[  ]
gap> ReadPackage("metacyclic", "tst/support/cayley.g");;
gap> Filtered(MCTest.All([1 .. 48]), x -> MCTest.WrongOnSets(MCTest.MC(x)) <> []);
[  ]
gap> Filtered(MCTest.All([1 .. 256]), x -> not (MCTest.HasRightCentre(x)
>   and MCTest.HasRightCharacteristic(x)));
[  ]
gap> Filtered(MCTest.All([1 .. 32]), x -> not MCTest.IsSampledEvenly(x));
[  ]
gap> list := MCTest.All([1 .. 27]);;
gap> Filtered(Concatenation(List(list, x -> [x, x]),
>                           List(list, x -> [x, MCTest.Pick(list)])),
>             y -> not MCTest.AreAllMaps(y[1], y[2]));
[  ]

#
gap> STOP_TEST("all.tst");
