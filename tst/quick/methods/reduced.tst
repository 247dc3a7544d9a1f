# Reading the results in a known fp group.
#@local F, G, Words, H
gap> START_TEST("reduced.tst");
gap> ReadPackage("metacyclic", "tst/support/helpers.g");;
gap> F := FreeGroup("a", "b");;
gap> G := F / [F.1 ^ 10007, F.2 ^ 5003, F.1 ^ F.2 / F.1 ^ 4];;
gap> IsMetacyclic(G);
true
gap> SetReducedMultiplication(G);
gap> [G.1 ^ 10007, G.1 * G.2 ^ 3 / G.1];
[ <identity ...>, b^3*a^63 ]

# Each element has one word, whose value in a plain copy is right
gap> Words := function(G)
>   local plain, map, words, reduced;
>   plain := FreeGroupOfFpGroup(G) / RelatorsOfFpGroup(G);
>   map := FactorCosetAction(plain, TrivialSubgroup(plain));
>   IsMetacyclic(G);
>   SetReducedMultiplication(G);
>   words := List([1 .. 300], _ -> PseudoRandom(FreeGroupOfFpGroup(G) : radius := 9));
>   reduced := List(words,
>     w -> UnderlyingElement(ElementOfFpGroup(FamilyObj(One(G)), w) * One(G)));
>   return CallFuncList({before, after} -> before = after
>                         and Length(Set(after)) = Length(Set(reduced)),
>     List([words, reduced], list -> List(list,
>       w -> Image(map, ElementOfFpGroup(FamilyObj(One(plain)), w)))));
> end;;
gap> List([MetacyclicGroup(IsFpGroup, [12, 4, 6, 11]),
>          F / [F.1 ^ 2, F.2 ^ 2, (F.1 * F.2) ^ 15], F / [F.1, F.2],
>          F / [F.1 ^ 6, F.2 ^ F.1 / F.2 ^ 2]], Words);
[ true, true, true, true ]

# A short presentation of a large group keeps its words short
gap> G := F / [F.1 ^ 61, F.2 ^ F.1 / F.2 ^ 2];;
gap> IsMetacyclic(G);
true
gap> SetReducedMultiplication(G);
gap> Length(UnderlyingElement(G.2 ^ (3 ^ 38))) < 1000;
true

# Names
gap> G := F / [F.1 ^ 65536, F.2 ^ 2, F.1 ^ F.2 / F.1 ^ (65536 / 2 + 1)];;
gap> IsMetacyclic(G);
true
#@if TestPackageAvailability("smallgrp") <> fail
gap> StructureDescription(G);
"C65536 : C2"
#@fi
gap> H := F / [F.1 ^ 61, F.2 ^ F.1 / F.2 ^ 2];;
gap> IsMetacyclic(H);
true
gap> StructureDescription(H);
"C2305843009213693951 : C61"

#
gap> STOP_TEST("reduced.tst");
