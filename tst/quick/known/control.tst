# What lets a user see who answers, and get a second opinion.
#@local G, H, P, map, forms, Said, Large, methods, file, said
gap> START_TEST("control.tst");
gap> ReadPackage("metacyclic", "tst/support/conformance/reach.g");;
gap> forms := [IsPcGroup, IsPermGroup, IsMatrixGroup, IsFpGroup];;

# What InfoMetacyclic says at level 3 while <f> runs
gap> Said := function(f, arguments...)
>   local text;
>   text := "";
>   SetInfoOutput(InfoMetacyclic, OutputTextString(text, true));
>   SetInfoLevel(InfoMetacyclic, 3);
>   CallFuncList(f, arguments);
>   SetInfoLevel(InfoMetacyclic, 1);
>   UnbindInfoOutput(InfoMetacyclic);
>   return text;
> end;;
gap> Print(Said(Centre, MetacyclicGroup([7, 3, 0, 2])));
#I  Centre: metacyclic answers, in the group [ 7, 3, 0, 2 ]
gap> Said(Centre, DihedralGroup(14));
""

# With the methods off, GAP answers, and gives the same. Its assertions would
# list groups, and take minutes.
gap> SetAssertionLevel(0);
gap> SetMetacyclicMethods(false);
gap> said := List(forms, form -> Said(function(K)
>   Assert(0, List([Centre, DerivedSubgroup, FittingSubgroup],
>                  f -> Size(f(K))) = [3, 7, 21]);
>   Assert(0, List([ConjugacyClasses, NormalSubgroups, Irr],
>                  f -> Length(f(K))) = [15, 5, 15]);
>   Assert(0, Size(AutomorphismGroup(K)) = 126);
> end, MetacyclicGroup(form, [7, 9, 0, 2])));;

# Only a repair may speak, of a product that GAP makes on the way
gap> Difference(Union(List(said, text -> SplitString(text, "\n"))),
>               ["#I  Projection: metacyclic answers"]);
[  ]

# An mc group has no other methods
gap> G := MetacyclicGroup(IsMCGroup, [2 ^ 127 - 1, 762, 0, 2]);;
gap> Size(Centre(G));
6

# The package's own functions work on groups that GAP could not list
gap> Large := [{} -> MetacyclicGroup([1000003, 1000002, 0, 2]),
>   {} -> MetacyclicGroup(IsPermGroup, [10007, 10006, 0, 5]),
>   {} -> MetacyclicGroup(IsFpGroup, [1000003, 1000002, 0, 2]),
>   {} -> Group([[1, 0], [1, 1]] * Z(10007) ^ 0,
>               [[Z(10007), 0], [0, 1]] * Z(10007) ^ 0)];;
gap> List(Large, function(make)
>   local K, L, ab, iso;
>   K := make();
>   L := make();
>   ab := MetacyclicGenerators(K);
>   iso := IsomorphismMetacyclicGroups(K, L);
>   return [IsMetacyclic(K) and IsSplitMetacyclic(K),
>     Size(MinimalKernel(K)) = MetacyclicInvariants(L)[1],
>     ImagesRepresentative(iso, ab[1] * ab[2])
>       = Product(ab, g -> ImagesRepresentative(iso, g)),
>     IsMCGroup(Range(IsomorphismMCGroup(K))),
>     Set(MetacyclicHomomorphisms(K, CyclicGroup(2)),
>         f -> Size(K) / Size(Kernel(f))) = [1, 2],
>     Length(MetacyclicHomomorphismClasses(CyclicGroup(2), K)) = 2,
>     Length(MetacyclicShodaPairs(K)) = Sum(MetacyclicWedderburnComponents(K),
>                                           c -> c.multiplicity),
>     ab[1] ^ MetacyclicCharacter(K, 1) = 1];
> end) = ListWithIdenticalEntries(4, ListWithIdenticalEntries(8, true));
true
gap> G := MetacyclicGroup(IsMatrixGroup, [7, 9, 0, 2]);;
gap> Size(SubgroupByProperty(G, g -> IsOne(g ^ 7)));
7
gap> SetMetacyclicMethods(true);
gap> ForAll(forms,
>           form -> Said(Centre, MetacyclicGroup(form, [7, 9, 0, 2])) <> "");
true
gap> SetMetacyclicMethods(0);
Error, SetMetacyclicMethods: <value> must be true or false

# A plain copy of each form, of a subgroup, a quotient and the trivial group
gap> G := MetacyclicGroup(IsMCGroup, [12, 4, 6, 11]);;
gap> ForAll(Concatenation(
>     List(forms, form -> MetacyclicGroup(form, [12, 4, 6, 11])),
>     [G, Subgroup(G, [G.1 ^ 2, G.1 * G.2]), G / Centre(G), TrivialSubgroup(G),
>      DihedralGroup(IsPermGroup, 20)]), function(K)
>   local iso, Q;
>   iso := IsomorphismPlainGroup(K);
>   Q := Image(iso);
>   return Said(Q -> [Centre(Q), ConjugacyClasses(Q), Q / Centre(Q)], Q) = ""
>     and Set(AsList(K), g -> Image(iso, g)) = AsSSortedList(Q)
>     and Size(Q) = Size(K) and ForAll(AsList(K), g ->
>       PreImagesRepresentative(iso, Image(iso, g)) = g and ForAll(
>         GeneratorsOfGroup(K), h -> (g * h) ^ iso = g ^ iso * h ^ iso));
> end);
true

# It is of permutations where collection is slow, and its subgroups are plain
gap> G := MetacyclicGroup([1009, 36, 0, PowerModInt(11, 28, 1009)]);;
gap> map := IsomorphismPlainGroup(G);;
gap> P := Range(map);;
gap> [IsPermGroup(P), HasIsFiniteMetacyclicGroup(P)];
[ true, false ]
gap> H := Image(map, SylowSubgroup(G, 3));;
gap> HasSize(H) or HasIsPGroup(H);
false
gap> Said(Normalizer, P, H);
""
gap> PreImage(map, Normalizer(P, H)) = Normalizer(G, SylowSubgroup(G, 3));
true
gap> IsomorphismPlainGroup(MetacyclicGroup([2 ^ 127 - 1, 762, 0, 2]));
Error, IsomorphismPlainGroup: GAP's pc groups need primes below 2^27, and the
order has one of 127 bits, and a permutation group of degree about
1.7*10^38 is too large
take a subgroup or a quotient of smaller order
gap> IsomorphismPlainGroup(SymmetricGroup(4));
Error, IsomorphismPlainGroup: <G> is not metacyclic

# Each method has a description of its own, and ApplicableMethod leads to the
# file that installs it
gap> methods := List(MCTest.OurMethods(), entry -> entry.method);;
gap> Filtered(Collected(List(methods, method -> method.info)),
>             entry -> entry[2] > 1);
[  ]
gap> Set(Filtered(methods, method -> FilenameFunc(method.func) <> fail
>   and StartsWith(FilenameFunc(method.func),
>                  Filename(DirectoriesPackageLibrary("metacyclic", "gap"), ""))
>   and FilenameFunc(method.func) <> method.location[1]), method -> method.info);
[  ]
gap> file := FilenameFunc(ApplicableMethod(Centre,
>                                          [MetacyclicGroup([7, 3, 0, 2])]));;
gap> EndsWith(file, "gap/methods/characteristic.gi");
true

#
gap> STOP_TEST("control.tst");
