# The conformance suite on direct products and groups of automorphisms, each
# command after another. Under make conformance every group takes every command.
#@local settings, step
gap> START_TEST("derived.tst");
gap> ForAll(["io", "polycyclic"], name -> LoadPackage(name, false));
true
gap> ReadPackage("metacyclic", "tst/support/conformance/derived.g");;
gap> settings := MCTest.DerivedSettings();;
gap> step := MCTest.Step(5);;
gap> MCTest.Shared(Length(settings),
>                  k -> MCTest.WrongDerivedCommands(settings, k, step));
[  ]

#
gap> STOP_TEST("derived.tst");
