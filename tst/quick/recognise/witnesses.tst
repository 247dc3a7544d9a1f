# Groups that a small quotient or a short word shows not to be metacyclic. With
# this limit, no coset enumeration could show it.
#@local limits, coxeter, triangle, G
gap> START_TEST("witnesses.tst");
gap> ReadPackage("metacyclic", "tst/support/disguises.g");;
gap> limits := MetacyclicLimits();;
gap> SetMetacyclicLimit("cosets", 64);
gap> coxeter := function(labels)
>   local F, g;
>   F := FreeGroup(Length(labels) + 1);
>   g := GeneratorsOfGroup(F);
>   return F / Concatenation(List(g, x -> x ^ 2),
>     List([1 .. Length(labels)], k -> (g[k] * g[k + 1]) ^ labels[k]),
>     ListX(Combinations([1 .. Length(g)], 2), c -> c[2] > c[1] + 1,
>           c -> (g[c[1]] * g[c[2]]) ^ 2));
> end;;
gap> triangle := x -> MCTest.Presented(2,
>   {a, b} -> [a ^ x[1], b ^ x[2], (a * b) ^ x[3]]);;
gap> ForAny(List([[2, 4, 5], [2, 3, 7], [3, 5, 7], [101, 103, 107]], triangle),
>           IsFiniteMetacyclicGroup);
false
gap> ForAny(List([3 + 0 * [1 .. 9], [5, 3, 3], [7, 11, 13], [5, 3, 3, 5]], coxeter),
>           IsFiniteMetacyclicGroup);
false
gap> ForAny([FibonacciGroup(2, 8), FibonacciGroup(2, 9),
>   MCTest.Presented(2, {a, b} -> [a ^ 2, b ^ 3, (a * b) ^ 7, Comm(a, b) ^ 8])],
>   IsFiniteMetacyclicGroup);
false

# A witness says nothing of the size, which IsMetacyclic must know
gap> G := triangle([2, 4, 5]);;
gap> [IsFiniteMetacyclicGroup(G), HasSize(G), HasIsFinite(G)];
[ false, false, false ]
gap> IsMetacyclic(G);
#I  IsMetacyclic: <G> is not metacyclic, but coset enumeration did not
#I  show it to be finite
#I  IsFiniteMetacyclicGroup needs no such proof
#I  to raise the limit, use SetMetacyclicLimit("cosets", ...)
fail
gap> SetMetacyclicLimit("cosets", limits.cosets);
gap> List([3 + 0 * [1 .. 9], [4, 3, 3, 3, 3, 3, 3, 3]], x -> IsMetacyclic(coxeter(x)));
[ false, false ]

# Cyclotomic matrices in an awkward basis
gap> List([23, 29], function(n)
>   local C;
>   C := IdentityMat(4);
>   C[1]{[1, 2]} := [2 + E(n), 1];
>   C[2][3] := E(n);
>   return IsMetacyclic(Group(List([(1, 2, 3, 4), (1, 2)],
>                                  g -> PermutationMat(g, 4) ^ C)));
> end);
[ false, false ]

#
gap> STOP_TEST("witnesses.tst");
