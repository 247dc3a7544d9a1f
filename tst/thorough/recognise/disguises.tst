# Library groups, and SmallGroups that are not metacyclic, in seeded disguises.
gap> START_TEST("disguises.tst");
gap> ReadPackage("metacyclic", "tst/support/disguises.g");;
gap> MCTest.WrongDisguises(MCTest.All(Concatenation([21 .. 64], [81, 96, 200, 243])));
[  ]
gap> MCTest.WrongRejections(MCTest.NotMetacyclic([25 .. 72]));
[  ]
gap> MCTest.WrongPresentations(2500).wrong;
[  ]

#
gap> STOP_TEST("disguises.tst");
