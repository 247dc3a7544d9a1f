# The tables and matrix groups of all small groups, against GAP's own.
gap> START_TEST("all.tst");
gap> ReadPackage("metacyclic", "tst/support/characters.g");;
gap> MCTest.WrongTables(MCTest.All([1 .. 50]), MetacyclicGroup);
[  ]
gap> MCTest.WrongTables(MCTest.Sample(12, 200), MCTest.MC);
[  ]
gap> Filtered(MCTest.All([1 .. 130]), x -> not MCTest.IsMonomialModel(
>   MetacyclicGroup(IsMatrixGroup, x
>     : field := First([1 .. 100] * x[1] * x[2] + 1, IsPrimeInt)), x));
[  ]

#
gap> STOP_TEST("all.tst");
