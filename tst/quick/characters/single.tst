# Characters one at a time.
#@local C, MC, Dihedral, Place, AreListed, AreSums, P, primes, G, chi, k, ds
#@local Starts
gap> START_TEST("single.tst");
gap> C := Characters@metacyclic;;
gap> MC := x -> MetacyclicGroup(IsMCGroup, x);;
gap> Dihedral := m -> MC([m, 2, 0, -1]);;
gap> Place := chi -> [chi!.batch.d, chi!.label[1]];;

# Each is the row of the table, also in subgroups, quotients and other forms
gap> AreListed := G -> List([1 .. NrConjugacyClasses(G)],
>   k -> List(MetacyclicCharacter(G, k))) = List(Irr(G), List);;
gap> Filtered([[1, 1, 0, 0], [60, 1, 0, 1], [105, 12, 0, 2], [32, 8, 16, 5], [32, 4, 0, 15],
>              [81, 9, 27, 10], [63, 18, 21, 4], [72, 6, 36, 11], [90, 2, 45, -1]],
>             x -> not AreListed(MC(x)));
[  ]
gap> G := MC([252, 12, 126, 5]);;
gap> ForAll([Subgroup(G, [G.1 ^ 2, G.2 ^ 3 * G.1]), G / Centre(G),
>            Group((1, 2, 3, 4, 5), (2, 3, 5, 4))], H -> IsMetacyclic(H) and AreListed(H));
true

# The values are the sums that GAP's arithmetic gives, in its normal form
gap> AreSums := function(d, t, W)
>   local o, pairs;
>   o := Maximum(1, OrderMod(t, d));
>   pairs := Cartesian([0 .. W - 1], [0 .. d - 1]);
>   return C.Values(t, rec(d := d, o := o, W := W), [1, 1],
>                   Concatenation(List(pairs, g -> [o * g[1], g[2]])))
>     = List(pairs, g -> E(W) ^ g[1] * Sum([1 .. o], r -> E(d) ^ (g[2] * t ^ r mod d)));
> end;;
gap> Filtered([1 .. 36], d -> not ForAll(PrimeResidues(d), t -> AreSums(d, t, 12)));
[  ]
gap> Filtered([[105, 2, 5], [105, 16, 7], [135, 19, 9], [225, 7, 10], [1155, 4, 1], [7, 2, 49]],
>             y -> not AreSums(y[1], y[2], y[3]));
[  ]

# The first character of each batch, where the divisors are too many for one list
gap> Starts := function(G)
>   local view, k, batch, list;
>   view := Known@metacyclic.View("test", G);
>   k := 1;
>   list := [];
>   for batch in C.Batches(view, view.parameters.m) do
>     Add(list, [k, batch.d]);
>     k := k + Phi(batch.d) * view.parameters.n / batch.o ^ 2;
>   od;
>   return list{Union([1, 301 .. 9001], [Length(list)])};
> end;;
gap> primes := Primes{[2 .. 13]};;
gap> P := 8 * Product(primes);;
gap> ForAll([Dihedral(P), MC([P, 12, 0, PowerModInt(43, Lambda(P) / 12, P)])], G ->
>   ForAll(Starts(G), y -> Place(MetacyclicCharacter(G, y[1])) = [y[2], 1 mod y[2]]));
true

# With 100 primes, both ends of the list are within reach
gap> primes := Primes{[2 .. 101]};;
gap> P := Product(primes);;
gap> G := Dihedral(P);;
gap> MetacyclicCharacter(G, 1)[1];
1
gap> ds := Filtered([3 .. 1000], d -> P mod d = 0);;
gap> k := 2 + Sum(ds, Phi) / 2;;
gap> List([k, k + 1], k -> Place(MetacyclicCharacter(G, k)));
[ [ 995, 497 ], [ 1001, 1 ] ]
gap> Place(MetacyclicCharacter(G, (P + 3) / 2)) = [P, (P - 1) / 2];
true
gap> Place(MetacyclicCharacter(G, (P + 3) / 2 - Phi(P) / 2)) = [P / 3, (P / 3 - 1) / 2];
true
gap> MetacyclicCharacter(G, P);
Error, MetacyclicCharacter: <k> must be an integer from 1 to about 6.4*10^221
gap> MetacyclicCharacter(G, QuoInt(P, 4));
Error, MetacyclicCharacter: a character this far among its Galois conjugates
is out of reach
take an earlier one

# Nor need the degrees be listed
gap> G := MC([P, Lambda(P), 0, ChineseRem(primes, List(primes, PrimitiveRootMod))]);;
gap> List([Lambda(P), Lambda(P) + 1], k -> MetacyclicCharacter(G, k));
[ <irreducible character of degree 1>, <irreducible character of degree 2> ]

# High powers
gap> Place(MetacyclicCharacter(Dihedral(2 ^ 1000), 2 ^ 998 + 10 ^ 100)) = [2 ^ 1000, 2 * 10 ^ 100 - 7];
true
gap> G := MC([3 ^ 1000, 3 ^ 999, 0, 4]);;
gap> Place(MetacyclicCharacter(G, NrConjugacyClasses(G))) = [3 ^ 1000, 2];
true

# All the values at a middle order
gap> G := Dihedral(10007);;
gap> chi := MetacyclicCharacter(G, 3);;
gap> Length(Set(List(chi)));
5005
gap> (G.1 ^ 77) ^ chi = E(10007) ^ 77 + E(10007) ^ -77;
true
gap> MetacyclicCharacter(G, 0);
Error, MetacyclicCharacter: <k> must be an integer from 1 to 5005
gap> MetacyclicCharacter(G, 5006);
Error, MetacyclicCharacter: <k> must be an integer from 1 to 5005

#
gap> STOP_TEST("single.tst");
