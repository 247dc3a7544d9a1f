# Modules over finite fields, and Brauer tables.
#@local list, G, t, found, limits
gap> START_TEST("modules.tst");
gap> ReadPackage("metacyclic", "tst/support/modules.g");;
gap> list := Concatenation(MCTest.algebraGroups{[2 .. 7]},
>                          MCTest.Some(MCTest.All([2 .. 40]), 50));;
gap> MCTest.WrongCases(list, MetacyclicGroup, MCTest.AnyFields, MCTest.WrongModules);
[  ]
gap> MCTest.WrongCases([[7, 9, 0, 2], [20, 8, 10, 3], [8, 4, 4, 3]],
>   x -> MetacyclicGroup(IsPermGroup, x), MCTest.AnyFields, MCTest.WrongModules);
[  ]
gap> MCTest.WrongCases(list, MCTest.MC, MCTest.BrauerPrimes, MCTest.WrongBrauer);
[  ]

# Matrices that could be written over GF(2)
gap> G := MetacyclicGroup([7, 9, 0, 2]);;
gap> Set(Concatenation(List([GF(4), GF(8)], F -> List(IrreducibleRepresentations(G, F),
>   map -> Size(Kernel(map)) * Size(Image(map))))));
[ 63 ]

# The cost follows the answer
gap> t := ChineseRem([2 ^ 20, 127], [-1, 2]);;
gap> G := MetacyclicGroup([2 ^ 20 * 127, 2 ^ 10 * 7, 0, t]);;
gap> found := IrreducibleModules(G, GF(2), 0);;
gap> [found[1] = Pcgs(G), Collected(List(found[2], MTX.Dimension))];
[ true, [ [ 1, 1 ], [ 3, 2 ], [ 7, 18 ] ] ]
gap> Collected(List(IrreducibleRepresentations(G, GF(2)), map -> Size(Image(map))));
[ [ 1, 1 ], [ 7, 2 ], [ 889, 18 ] ]
gap> G := MetacyclicGroup([2 ^ 127 - 1, 762, 0, 2]);;
gap> Collected(List(IrreducibleModules(G, GF(2), 126)[2], MTX.Dimension));
[ [ 1, 1 ], [ 2, 1 ], [ 7, 18 ], [ 14, 18 ] ]
gap> Length(AbsolutelyIrreducibleModules(G, GF(7), 0)[2]);
6
gap> IrreducibleModules(G, GF(3), 0);
Error, IrreducibleModules: a list of modules with a dimension above 262144
needs more memory than this session can get
IrreducibleModules(G, F, dim) leaves out those above a dimension

# A module of dimension 300042 is refused under a higher bound, never left out
gap> G := MetacyclicGroup([300043, 1, 0, 1]);;
gap> List(IrreducibleModules(G, GF(2), 2 ^ 18)[2], MTX.Dimension);
[ 1 ]
gap> IrreducibleModules(G, GF(2), 10 ^ 6);
Error, IrreducibleModules: a list of modules with a dimension above 262144
needs more memory than this session can get
IrreducibleModules(G, F, dim) leaves out those above a dimension

# The search for modules keeps to the limits
gap> G := MCTest.MC([2520, 12, 0, 11]);;
gap> limits := MetacyclicLimits();;
gap> SetMetacyclicLimit("listLength", 100);
gap> IrreducibleModules(G, GF(13), 0);
Error, IrreducibleModules: a list of 102 modules or more is too long
MetacyclicStructure, MetacyclicSubgroupCounts and
MetacyclicOrderStatistics count without listing
to raise the limit, use SetMetacyclicLimit("listLength", ...)
gap> SetMetacyclicLimit("listLength", limits.listLength);
gap> SetMetacyclicLimit("steps", 10000);
gap> IrreducibleModules(G, GF(13), 0);
Error, IrreducibleModules: a list of this many modules is out of reach
to raise the limit, use SetMetacyclicLimit("steps", ...)
gap> SetMetacyclicLimit("steps", limits.steps);

# A field beyond GAP's Conway polynomials
gap> IsCheapConwayPolynomial(3, OrderMod(3, 79));
false
gap> ForAll(MCTest.Some([79, 419], 2), function(p)
>   found := IrreducibleModules(MetacyclicGroup([p, 2, 0, -1]), GF(3), 0)[2];
>   return List(found, MTX.Dimension) = [1, 1, p - 1] and ForAll(found, MTX.IsIrreducible);
> end);
true

#
gap> STOP_TEST("modules.tst");
