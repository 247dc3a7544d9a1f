# GAP's commands on known groups, against plain copies. See tst/data/README.md.
#@local report, excused, settings
gap> START_TEST("conformance.tst");
gap> ReadPackage("metacyclic", "tst/support/conformance/reach.g");;
gap> IsDuplicateFree(List(MCTest.commands, command -> command.name));
true

# All commands in a few settings. They must get an answer from every method that
# the package installs, and no method may come back to itself.
gap> report := MCTest.Watched(List(Filtered([
>     ["mc", "whole", "built"], ["pcp", "subgroup", "recognised"],
>     ["high", "whole", "recognised"], ["finite", "whole", "built"],
>     ["fp", "whole", "built"], ["pc", "whole", "built"]], y -> y[1] in MCTest.formNames),
>   y -> MCTest.Setting([3, 4, 0, 2], y[1], y[2], y[3], "ours")));;
gap> report.wrong;
[  ]
gap> report.circular;
[  ]

# Some methods are reached only with another package
gap> excused := Concatenation(List(Filtered([
>   ["polycyclic", ["ActorOfExternalSet", "DirectProductOp", "IsFinite",
>                   "GeneratorsSmallest", "IsPerfectGroup",
>                   "IsomorphismFpGroup", "IsomorphismPcpGroup"]],
>   ["smallgrp", ["StructureDescription"]]],
>   y -> not IsPackageLoaded(y[1])), y -> y[2]));;
gap> Filtered(report.idle, info -> not SplitString(info, ":")[1] in excused);
[  ]

# A few commands in every setting, in turn on one group
gap> settings := MCTest.Settings();;
gap> Concatenation(List([1 .. Length(settings)],
>   k -> MCTest.WrongSequence(settings[k], MCTest.SomeCommands(k, 3))));
[  ]

#
gap> STOP_TEST("conformance.tst");
