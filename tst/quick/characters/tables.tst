# Character tables, representations and matrix groups.
#@local G, classes, sample, table, p, chi
gap> START_TEST("tables.tst");
gap> ReadPackage("metacyclic", "tst/support/characters.g");;
gap> MCTest.WrongTables(Concatenation(
>   [[1, 1, 0, 0], [6, 1, 2, 1], [4, 4, 2, 1], [12, 2, 6, 7], [7, 9, 0, 2],
>    [15, 12, 5, 4]],
>   MCTest.Sample(Length(MCTest.Some([1 .. 30], 6)), 64)), MCTest.MC);
[  ]
gap> MCTest.WrongTables(MCTest.Sample(Length(MCTest.Some([1 .. 20], 5)), 30),
>                       MCTest.Brought);
[  ]

# Classes that the group had before, in any order
gap> G := Group((1, 2, 3, 4, 5), (2, 3, 5, 4));;
gap> classes := Reversed(ConjugacyClasses(Group(GeneratorsOfGroup(G))));;
gap> SetConjugacyClasses(G, List(classes, c -> Representative(c) ^ G));
gap> MCTest.WrongTable(G);
[  ]

# Orthogonality in a large table
gap> table := CharacterTable(MetacyclicGroup([3001, 5, 0,
>   PowerModInt(PrimitiveRootMod(3001), 600, 3001)]));;
gap> MatScalarProducts(table, Irr(table){[1, 2, 6, 605]},
>                             Irr(table){[1, 2, 6, 605]}) = IdentityMat(4);
true

# Matrix groups
gap> sample := MCTest.Sample(Length(MCTest.Some([1 .. 200], 8)), 150);;
gap> Filtered(sample, x -> not MCTest.IsMonomialModel(MetacyclicGroup(IsMatrixGroup,
>   x : field := First([1 .. 100] * x[1] * x[2] + 1, IsPrimeInt)), x));
[  ]
gap> Filtered(sample{[1 .. 12]},
>   x -> not MCTest.IsMonomialModel(MetacyclicGroup(IsMatrixGroup, x), x));
[  ]
gap> List([[1, 1, 0, 0], [1, 30, 0, 0], [200, 2, 100, -1], [77, 15, 0, 9],
>          [4, 4, 0, 1], [7, 6, 0, 2]],
>         x -> DimensionOfMatrixGroup(MetacyclicGroup(IsMatrixGroup, x)));
[ 1, 1, 2, 8, 2, 3 ]
gap> MCTest.WrongMethods(MetacyclicGroup(IsMatrixGroup, [7, 3, 0, 2]
>                                        : field := GF(8)));
[  ]
gap> p := 2 ^ 61 - 1;;
gap> G := MetacyclicGroup(IsMatrixGroup, [p - 1, 2, 0, -1] : field := p);;
gap> MetacyclicInvariants(Group(G.1, G.2)) = [p - 1, 2, p - 1, p - 2];
true

# Refusals
gap> MetacyclicGroup(IsMatrixGroup, [7, 3, 0, 2] : field := GF(5));
Error, MetacyclicGroup: the field lacks the roots of unity of order 7
use GF(5^6) or GF(29)
gap> MCTest.DropOptions();
gap> MetacyclicGroup(IsMatrixGroup, [7, 3, 0, 2] : field := 6);
Error, MetacyclicGroup: the option field must be a finite field or a field of
cyclotomics
gap> MCTest.DropOptions();
gap> MetacyclicGroup(IsMatrixGroup, [p, 2, 0, -1]);
Error, MetacyclicGroup: roots of unity of order 2305843009213693951 are past
GAP's limit on cyclotomics
name a finite field in the option field
gap> Irr(MetacyclicGroup([2 ^ 40, 2, 0, -1]));
Error, Irr: a table of 549755813891 classes needs more memory than this
session can get
MetacyclicWedderburnComponents, MetacyclicAlgebraInformation and
CharacterDegrees need no table
gap> Irr(MetacyclicGroup([1008001, 1008, 0,
>                      PowerModInt(PrimitiveRootMod(1008001), 1000, 1008001)]));
Error, Irr: roots of unity of order 1008001 are past GAP's limit on
cyclotomics
MetacyclicWedderburnComponents, MetacyclicAlgebraInformation and
CharacterDegrees need no table; SetCyclotomicsLimit raises the limit

# The trivial table, with its orders stored
gap> ForAll([IsPcGroup, IsMCGroup, IsPermGroup], function(form)
>   local table;
>   table := CharacterTable(MetacyclicGroup(form, [1, 1, 0, 0]));
>   return Length(Irr(table)) = 1 and OrdersClassRepresentatives(table) = [1]
>     and IsInternallyConsistent(table);
> end);
true

# One character of a huge permutation group needs none of our methods
gap> G := MetacyclicGroup(IsPermGroup, [100003, 100002, 0, 2]);;
gap> G := Group(GeneratorsOfGroup(G));;
gap> SetMetacyclicMethods(false);
gap> chi := MetacyclicCharacter(G, 100003);
<irreducible character of degree 100002>
gap> [chi[1], G.1 ^ chi, G.2 ^ chi];
[ 100002, -1, 0 ]
gap> SetMetacyclicMethods(true);

#
gap> STOP_TEST("tables.tst");
