# Subgroups and kernels in finite and infinite fp groups.
#@local G, D
gap> START_TEST("subgroups.tst");
gap> ReadPackage("metacyclic", "tst/support/subgroups.g");;
gap> Filtered(Cartesian([1 .. Length(MCTest.faithful)], [1 .. 16]),
>             y -> not MCTest.IsRightSubgroup(MCTest.faithful[y[1]], y[2]));
[  ]

# Derived subgroups of infinite index: finite, trivial and infinite
gap> List([{a, b} -> [a ^ 3, a ^ b * a], {a, b} -> [a ^ 31, a ^ b / a ^ 3],
>          {a, b} -> [a ^ 4, Comm(a, b)], {a, b} -> [a ^ 0]], function(relators)
>   local D;
>   D := DerivedSubgroup(MCTest.Presented(2, relators));
>   return [IsFiniteMetacyclicGroup(D), Size(D)];
> end);
[ [ true, 3 ], [ true, 31 ], [ true, 1 ], [ false, infinity ] ]

# Free groups of any rank, and their kernels
gap> G := FreeGroup(1);;
gap> D := Kernel(GroupHomomorphismByImages(G, Group([[0, 1], [-1, 0]])));;
gap> List([FreeGroup(infinity), D], IsFiniteMetacyclicGroup);
[ false, false ]

# Subgroups of small index in a group that is not decided
gap> G := MCTest.Presented(2, {a, b} -> [a ^ 2, b ^ 4, (a * b) ^ 5]);;
gap> List([Group(G.1, G.2), DerivedSubgroup(G)], IsFiniteMetacyclicGroup);
[ false, false ]
gap> IsMetacyclic(Group(InnerAutomorphism(G, G.1)));
#I  IsMetacyclic: <G> acts on an fp group whose elements could not be
#I  compared
#I  compare two of those first, if GAP can
fail

# Where there is no proof, nothing is stored
gap> G := MCTest.Presented(2, {a, b} -> [a ^ b / a ^ 2]);;
gap> D := DerivedSubgroup(G);;
gap> [IsMetacyclic(D), HasSize(D), HasIsFinite(D)];
#I  IsMetacyclic: <G> has no generators, and may have infinite index in an
#I  infinite group
#I  give it by generators
[ fail, false, false ]

#
gap> STOP_TEST("subgroups.tst");
