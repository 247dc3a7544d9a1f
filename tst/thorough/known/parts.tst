# Every class of subgroups and every quotient of the groups up to order 64.
#@local parts, step
gap> START_TEST("parts.tst");
gap> ForAll(["io", "polycyclic"], name -> LoadPackage(name, false));
true
gap> ReadPackage("metacyclic", "tst/support/sweep.g");;
gap> parts := MCTest.AllParts([1 .. 64]);;
gap> Length(parts);
2808

# Every public function
gap> MCTest.Shared(Length(parts), k -> MCTest.WrongFunctions(parts[k]));
[  ]

# GAP's commands, at which the parts take turns. Under make conformance every
# part takes every command.
gap> step := MCTest.Step(7);;
gap> MCTest.Shared(Length(parts), k -> MCTest.WrongOnPart(parts, k, step));
[  ]

#
gap> STOP_TEST("parts.tst");
