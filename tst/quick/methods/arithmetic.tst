# Series, cosets, marks, words and single characters.
#@local p, G, U, V, rows, w, P, x, g, h, map, Q, chi
gap> START_TEST("arithmetic.tst");
gap> ReadPackage("metacyclic", "tst/support/arithmetic.g");;

# Small groups, against GAP. The last three have a diagonal subgroup in the sense
# of the proof for the least degree.
gap> MCTest.WrongArithmetic(Concatenation(MCTest.Some(MCTest.All([2 .. 64]), 16),
>   [[28, 6, 14, 11], [9, 9, 0, 1], [63, 3, 21, 4], [16, 8, 8, 7], [3, 6, 0, 2],
>    [9, 18, 0, 2], [7, 21, 0, 2]]));
[  ]

# Large groups, by identities
gap> p := 2 ^ 61 - 1;;
gap> List(ChiefSeries(MCTest.MC([p, 2, 0, -1])), Size) = [2 * p, p, 1];
true
gap> Length(Set(NormalSubgroups(MCTest.MC([2 ^ 127 - 1, 762, 0, 2]))));
12
gap> G := MCTest.MC([p, p - 1, 0, 37]);;
gap> U := Subgroup(G, [G.2 ^ 6]);;
gap> V := Subgroup(G, [G.2 ^ 10]) ^ G.1;;
gap> rows := DoubleCosetRepsAndSizes(G, U, V);;
gap> [Length(rows), Sum(rows, row -> row[2]) = Size(G),
>     ForAll(rows, row -> Size(DoubleCoset(U, row[1], V)) = row[2])];
[ 62, true, true ]
gap> List(ComplementClassesRepresentatives(G, DerivedSubgroup(G)), Size) = [p - 1];
true
gap> MinimalFaithfulPermutationDegree(G) = p;
true

# The classes of C_p at the top are two long orbits
gap> G := MCTest.MC([p, p * (p - 1), 0, 37]);;
gap> List(ComplementClassesRepresentatives(G, Subgroup(G, [G.1, G.2 ^ p])), Size)
> = [p, p];
true
gap> ForAll([[2 ^ 127 - 1, 762, 0, 2], [2 ^ 10 * 17, 2 ^ 8, 2 ^ 9 * 17, 3],
>            [10007, 10007 * 5003, 0, 25]], function(x)
>   local G, tom;
>   G := MCTest.MC(x);
>   tom := TableOfMarks(G);
>   return Sum(LengthsTom(tom)) = MetacyclicSubgroupCounts(x).subgroups
>     and ForAll([1, 8 .. 1 + 7 * QuoInt(Length(OrdersTom(tom)) - 1, 7)],
>       k -> Sum(NrSubsTom(tom)[k])
>            = MetacyclicSubgroupCounts(RepresentativeTom(tom, k)).subgroups)
>     and EulerianFunction(G, 3) = EulerianFunctionByTom(tom, 3);
> end);
true

# Words: the spheres of a dihedral group, and a ball in a group too large to mark
gap> Collected(GrowthFunctionOfGroup(MCTest.MC([100003, 2, 0, -1])));
[ [ 1, 1 ], [ 2, 1 ], [ 3, 1 ], [ 4, 50000 ] ]
gap> G := MCTest.MC([p, 2, 0, -1]);;
gap> GrowthFunctionOfGroup(G, 5);
[ 1, 3, 4, 4, 4, 4 ]
gap> g := G.1 ^ 40 * G.2 * G.1 ^ 9;;
gap> w := Factorization(G, g);;
gap> [Length(w), Image(EpimorphismFromFreeGroup(G), w) = g];
[ 32, true ]

# The character of degree p - 1 counts fixed points, less one
gap> G := MCTest.MC([2 ^ 31 - 1, 2 ^ 31 - 2, 0, 7]);;
gap> chi := MetacyclicCharacter(G, NrConjugacyClasses(G));;
gap> List([One(G), G.1, G.2 * G.1], g -> g ^ chi);
[ 2147483646, -1, 0 ]
gap> MetacyclicCharacter(G, 0);
Error, MetacyclicCharacter: <k> must be an integer from 1 to 2147483647

# A short orbit needs no logarithm, and a name is printed
gap> g := One(GF(1208925819614629174708367));;
gap> G := Group([[5, 0], [0, 1]] * g, [[1, 0], [1, 1]] * g);;
gap> IsMetacyclic(G);
true
gap> Length(Orbit(SubgroupNC(G, [[[-1, 0], [0, 1]] * g]), G.1 ^ (3 ^ 40), OnRight));
2
gap> G := MCTest.MC([7, 3, 0, 2]);;
gap> SetName(G, "F21");
gap> Print(G, "\n");
F21

# The default form multiplies as the mc group does, and so does a quotient
gap> x := [1000003, 1000002, 0, 2];;
gap> P := MetacyclicGroup(x);;
gap> map := IsomorphismMCGroup(P);;
gap> g := Random(MCTest.source, P);;
gap> h := Random(MCTest.source, P);;
gap> IsPcGroup(P) and ForAll([\*, \/, \^, Comm, LeftQuotient,
>   {g, h} -> g ^ -(10 ^ 30) * Inverse(h)],
>   f -> Image(map, f(g, h)) = f(Image(map, g), Image(map, h)));
true
gap> P := MetacyclicGroup([1000003, 3 * 1000002, 0, 2]);;
gap> Q := P / Centre(P);;
gap> IsPcGroup(Q) and Order(Product(GeneratorsOfGroup(Q), g -> g ^ 654321)) > 1;
true
gap> Collected(List(Elements(MetacyclicGroup([31051, 5, 0, 20057])), Order));
[ [ 1, 1 ], [ 5, 124204 ], [ 31051, 31050 ] ]

#
gap> STOP_TEST("arithmetic.tst");
