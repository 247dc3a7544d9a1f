# Classes, subgroups and characters that are made as copies of a first one.
gap> START_TEST("copies.tst");
gap> ReadPackage("metacyclic", "tst/support/conformance/copies.g");;
gap> Filtered(List(MCTest.Some(MCTest.Settings(), 7),
>                  y -> [MCTest.Label(y), MCTest.WrongCopies(y)]),
>             y -> not IsEmpty(y[2]));
[  ]

#
gap> STOP_TEST("copies.tst");
