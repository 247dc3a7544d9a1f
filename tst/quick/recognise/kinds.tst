# Every kind of element, against permutations and known answers.
gap> START_TEST("kinds.tst");
gap> ReadPackage("metacyclic", "tst/support/kinds.g");;
gap> SetInfoLevel(InfoWarning, 0);
gap> Filtered(Set(RecNames(MCTest.embeddings)), function(name)
>   local embed;
>   embed := MCTest.embeddings.(name)();
>   return not ForAll(MCTest.fivePoints,
>                     list -> MCTest.AgreesOnFivePoints(embed, list));
> end);
[  ]
gap> SetInfoLevel(InfoWarning, 1);
gap> MCTest.WrongKinds(MCTest.oddGroups);
[  ]

# What cannot be decided is refused
gap> IsMetacyclic(Group([[0, E(1009)], [E(1013), 0]]));
#I  IsMetacyclic: roots of unity of order 1022117 are past GAP's limit on
#I  cyclotomics
#I  work modulo a prime; SetCyclotomicsLimit raises the limit
fail
gap> IsMetacyclic(GroupWithGenerators(List([[2, 1, 1], [1, 2, 2]], Transformation)));
#I  IsMetacyclic: a generator is not invertible
fail

#
gap> STOP_TEST("kinds.tst");
