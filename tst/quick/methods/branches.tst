# Formulas that only particular groups or arguments reach.
#@local mc, G, U, A, a, b, map, reps, list, standard, F, P
gap> START_TEST("branches.tst");
gap> ReadPackage("metacyclic", "tst/support/helpers.g");;
gap> mc := x -> MetacyclicGroup(IsMCGroup, x);;

# Characteristic subgroups, where a and b lie askew to the lines that are kept
gap> Filtered([[3, 9, 0, 1], [9, 3, 3, 1], [9, 9, 3, 4], [9, 3, 3, 4],
>              [25, 5, 5, 6], [25, 5, 10, 1]], function(x)
>   G := mc(x);
>   return Collected(List(CharacteristicSubgroups(G), Size)) <> Collected(
>     List(CharacteristicSubgroups(MCTest.Fresh(MetacyclicGroupPC(x))), Size));
> end);
[  ]

# The elements of a skew subgroup, in a pc group that multiplies by normal forms
gap> G := MetacyclicGroup([101 ^ 2, 101, 0, 102]);;
gap> U := Subgroup(G, [G.1 * G.2 ^ 3, G.3]);;
gap> list := [];;
gap> for a in Iterator(U) do
>   Add(list, a);
> od;
gap> Set(list) = MCTest.Span(GeneratorsOfGroup(U)) and AsSet(U) = Set(list);
true

# Subgroups and quotients of a group that does not split
gap> Filtered([[4, 2, 2, 3], [8, 4, 4, 3], [12, 4, 6, 11], [4, 4, 2, 1]], function(x)
>   G := mc(x);
>   P := MCTest.Fresh(MetacyclicGroupPC(x));
>   return ForAny(MCTest.All([2, 3, 4, 8]), y ->
>     Length(GQuotients(G, mc(y))) <> Length(GQuotients(P,
>       Image(IsomorphismPermGroup(MCTest.Fresh(MetacyclicGroupPC(y))))))
>     or Length(IsomorphicSubgroups(G, mc(y))) <> Number(ConjugacyClassesSubgroups(P),
>       class -> IsomorphismGroups(Representative(class), MetacyclicGroupPC(y)) <> fail));
> end);
[  ]

# A centraliser of a subgroup, modulo another
gap> G := mc([16, 4, 0, 3]);;
gap> U := Subgroup(G, [G.1 ^ 4]);;
gap> AsSet(CentralizerModulo(G, U, Subgroup(G, [G.1, G.2 ^ 2])))
> = Filtered(AsSet(G), g -> Comm(g, G.1) in U and Comm(g, G.2 ^ 2) in U);
true

# Representatives follow stored classes, and characters stored representations
gap> list := Reversed(MaximalSubgroups(Subgroup(G, [G.2, G.1])));;
gap> SetConjugacyClassesMaximalSubgroups(G, List(list, V -> V ^ G));
gap> MaximalSubgroupClassReps(G) = list;
true
gap> G := DihedralGroup(20);;
gap> reps := IrreducibleRepresentations(G);;
gap> IsMetacyclic(G);
true
gap> ForAll([1 .. 8], k -> ForAll(G, g -> TraceMat(Image(reps[k], g)) = g ^ Irr(G)[k]));
true
gap> MetacyclicCharacter(mc([2 ^ 61 - 1, 2, 0, -1]), 3)[1];
2

# The short name of a square
gap> StructureDescription(mc([6000, 6000, 0, 1]) : short);
"6000^2"

# GAP's other standard for coset tables
gap> standard := CosetTableStandard;;
gap> CosetTableStandard := "semilenlex";;
gap> G := MetacyclicGroup(IsFpGroup, [40009, 2, 0, -1]);;
gap> list := CosetTable(G, Subgroup(G, [G.2]));;
gap> P := List(list, ShallowCopy);;
gap> StandardizeTable(P, "semilenlex");
gap> CosetTableStandard := standard;;
gap> P = list;
true

# A short word in a group whose elements could all be marked
gap> G := mc([2 ^ 13, 2 ^ 12, 0, 5]);;
gap> MappedWord(Factorization(G, G.1 * G.2 ^ 2), GeneratorsOfGroup(
>   Source(EpimorphismFromFreeGroup(G))), GeneratorsOfGroup(G)) = G.1 * G.2 ^ 2;
true

# A few automorphisms of a large p-group as permutations, and their closure
gap> G := mc([2 ^ 30, 2, 0, -1]);;
gap> a := InnerAutomorphism(G, G.1 ^ (2 ^ 26));;
gap> b := InnerAutomorphism(G, G.2);;
gap> A := ClosureGroup(Group(a), Group(b));;
gap> map := IsomorphismPermGroup(A);;
gap> [Size(A), Size(Group(Image(map, a), Image(map, b))), Order(Image(map, a * b))];
[ 16, 16, 2 ]
gap> [Size(NormalClosure(Group(a), Group(b))), Size(CommutatorSubgroup(Group(b), Group(a)))];
[ 8, 4 ]
gap> GroupHomomorphismByImages(G, G, [G.1, G.2], [G.1 ^ 2, G.2]) in A;
false

# Two presentations whose infinite quotient is found from traces of matrices
gap> F := FreeGroup(2);;
gap> List([(F.1 * F.2 * F.1 * F.2 ^ 2) ^ 11, (F.1 * F.2 * F.1 ^ 2 * F.2) ^ 13],
>         word -> IsFiniteMetacyclicGroup(F / [F.1 ^ 5, F.2 ^ 7, word]));
[ false, false ]

# Automorphisms of an infinite pcp group
#@if IsPackageLoaded("polycyclic")
gap> P := ValueGlobal("AbelianPcpGroup")(2);;
gap> map := images -> GroupHomomorphismByImages(P, P, [P.1, P.2], images);;
gap> MetacyclicInvariants(Group(map([P.2, P.1 ^ -1]), map([P.2, P.1])));
[ 4, 2, 4, 3 ]
gap> IsFiniteMetacyclicGroup(Group(map([P.1, P.1 * P.2])));
false
#@fi

# The summary of a long table of components. C7 : C9 has one of index 3.
gap> list := MetacyclicLimits().tableRows;;
gap> SetMetacyclicLimit("tableRows", 2);
gap> MetacyclicAlgebraInformation([7, 9, 0, 2]);
Simple components of the rational algebra of a group of order 63: 5

  index  components
      1           4
      3           1

They are too many for a table: use MetacyclicWedderburnComponents,
or raise the limit with SetMetacyclicLimit("tableRows", ...).
gap> SetMetacyclicLimit("tableRows", list);

#
gap> STOP_TEST("branches.tst");
