# The kinds of element that other packages bring.
#@local lattice
gap> START_TEST("kinds.tst");
gap> ReadPackage("metacyclic", "tst/support/kinds.g");;
gap> ForAll(["polycyclic", "laguna", "sonata"],
>           name -> LoadPackage(name, false));
true
gap> lattice := function(matrices...)
>   local A, basis;
>   A := AbelianPcpGroup(0 * matrices[1][1]);
>   basis := GeneratorsOfGroup(A);
>   return Group(List(matrices, g -> GroupHomomorphismByImages(A, A, basis,
>     List(g, row -> MappedVector(row, basis)))));
> end;;
gap> MCTest.WrongKinds(rec(
>   dihedral := {} -> [lattice([[0, 1], [-1, 1]], [[0, 1], [1, 0]]),
>                      [6, 2, 0, 5]],
>   cube := {} -> [lattice(PermutationMat((1, 2, 3), 3), DiagonalMat([-1, 1, 1])),
>                  false],
>   symmetric := {} -> [CallFuncList(lattice,
>     List([(1, 2), (1, 2, 3, 4, 5, 6, 7, 8)], g -> PermutationMat(g, 8))), false],
>   memory := {} -> [GroupWithMemory(DihedralPcpGroup(12)), [6, 2, 0, 5]],
>   shear := {} -> [lattice([[1, 1], [0, 1]]), infinity],
>   reflections := {} -> [lattice([[-1, 0], [0, 1]], [[-1, 1], [0, 1]]), infinity],
>   inner := {} -> [InnerAutomorphismsAutomorphismGroup(AutomorphismGroup(
>     PcGroupToPcpGroup(DihedralGroup(20)))), [5, 2, 0, 4]],
>   units := {} -> [NormalizedUnitGroup(GroupRing(GF(2), CyclicGroup(4))),
>                   [4, 2, 0, 1]],
>   maps := {} -> [Group(List(Automorphisms(SymmetricGroup(3)), AsEndoMapping)),
>                  [3, 2, 0, 2]]));
[  ]

# Kernels of maps onto pcp groups
gap> lattice := function(F, orders)
>   local A;
>   A := AbelianPcpGroup(orders);
>   return Kernel(GroupHomomorphismByImages(F, A));
> end;;
gap> List([lattice(FreeGroup(1), [0]), lattice(FreeGroup(1), [5]),
>          lattice(FreeGroup(2), [0, 0])],
>         K -> [IsFiniteMetacyclicGroup(K), Size(K)]);
[ [ true, 1 ], [ false, infinity ], [ false, infinity ] ]
gap> List([{a, b} -> [a ^ 6, a ^ b * a], {a, b} -> [a ^ 4, Comm(a, b)]], function(f)
>   local G, A;
>   G := MCTest.Presented(2, f);
>   A := AbelianPcpGroup([0]);
>   return MetacyclicInvariants(Kernel(GroupHomomorphismByImages(G, A, [One(A), A.1])));
> end);
[ [ 1, 6, 1, 0 ], [ 1, 4, 1, 0 ] ]

#
gap> STOP_TEST("kinds.tst");
