# Selecting by function and value.
#@local groups, built, original, ids
gap> START_TEST("selection.tst");
gap> ReadPackage("metacyclic", "tst/helpers.g");;

# Each criterion that the invariants decide, against the function itself
gap> groups := List(MCTest.All([1 .. 40]),
>                   x -> MCTest.Fresh(MetacyclicGroupPC(x)));;
gap> List(Filtered(METACYCLIC.formulas, pair -> ForAny(groups, function(G)
>   if pair[1] = NilpotencyClassOfGroup and not IsNilpotentGroup(G) then
>     return pair[2](MetacyclicInvariants(MCTest.Fresh(G))) <> fail;
>   fi;
>   return pair[1](MCTest.Fresh(G))
>          <> pair[2](MetacyclicInvariants(MCTest.Fresh(G)));
> end)), pair -> NameFunction(pair[1]));
[  ]

# As AllSmallGroups selects
gap> ids := list -> Set(list, G -> IdGroup(MCTest.Fresh(G)));;
gap> ForAll([[16], [[8, 12], IsAbelian, false], [Size, [1 .. 30], IsCyclic],
>            [32, Exponent, [4, 8], IsAbelian, false], [24, 36, IsNilpotent],
>            [48, G -> Size(Centre(G)), 2, 4],
>            [32, AbelianInvariants, [[2, 2], [2, 4]]]],
>   query -> ids(CallFuncList(AllMetacyclicGroups, query))
>     = ids(Filtered(CallFuncList(AllSmallGroups, query),
>                    MCTest.IsMetacyclicByDefinition))
>     and CallFuncList(NumberMetacyclicGroups, query)
>     = Length(CallFuncList(AllMetacyclicGroups, query)));
true
gap> List(AllMetacyclicGroups(200, [2, 22]), MetacyclicDescription);
[ "C100 x C2", "D200" ]
gap> NumberMetacyclicGroups(32, AbelianInvariants, [2, 2]);
3
gap> NumberMetacyclicGroups([1 .. 64], MetacyclicDescription, ["Q8", "QD16"]);
2
gap> MetacyclicInvariants(OneMetacyclicGroup([1 .. 99], "isSplit", false));
[ 4, 2, 2, 3 ]
gap> [OneMetacyclicGroup(15, IsCyclic, false), AllMetacyclicGroups([])];
[ fail, [  ] ]

# No rejected group is constructed
gap> built := 0;;
gap> original := METACYCLIC.PcGroup;;
gap> METACYCLIC.PcGroup := function(x)
>   built := built + 1;
>   return original(x);
> end;;
gap> NumberMetacyclicGroups(5040, IsSplitMetacyclic, Exponent, 420) > 0;
true
gap> built;
0
gap> Length(AllMetacyclicGroups(5040, IsGroup, "derivedSize", 35)) = built;
true
gap> METACYCLIC.PcGroup := original;;

# Progress
gap> SetInfoLevel(InfoMetacyclic, 2);
gap> NumberMetacyclicGroups([8, 9], IsAbelian);
#I  order 8: 4 groups examined, 2 selected so far
#I  order 9: 2 groups examined, 4 selected so far
4
gap> SetInfoLevel(InfoMetacyclic, 1);

# Bad input
gap> NumberMetacyclicGroups(0);
Error, NumberMetacyclicGroups: <orders> must be a positive integer or a list
of them, and a criterion must start with a function
gap> AllMetacyclicGroups(IsAbelian, true);
Error, AllMetacyclicGroups: <orders> must be a positive integer or a list of
them, and a criterion must start with a function

#
gap> STOP_TEST("selection.tst");
