# Every public function and the kernel, on seeded random objects.
gap> START_TEST("fuzz.tst");
gap> ReadPackage("metacyclic", "tst/support/fuzz.g");;
gap> MCTest.Fuzz(Length(MCTest.Some([1 .. 300], 5)));
[  ]

#
gap> STOP_TEST("fuzz.tst");
