# Which group a text or a pickle reads back into.
#@local fresh, x, mc, U, G, H, Q, read, before
gap> START_TEST("names.tst");
gap> ReadPackage("metacyclic", "tst/support/helpers.g");;
gap> mc := x -> MetacyclicGroup(IsMCGroup, x);;

# Dihedral parameters that no group of this session has had
gap> fresh := function()
>   MCTest.freshModulus := MCTest.freshModulus + 2;
>   return [MCTest.freshModulus, 2, 0, MCTest.freshModulus - 1];
> end;;

# The text comes first, or the group does
gap> x := fresh();;
gap> U := MCGroupByPairs(x, [[1, 1]]);;
gap> [IsSubset(mc(x), U), IsSubset(mc(x), U)];
[ true, false ]
gap> x := fresh();;
gap> G := mc(x);;
gap> H := mc(x);;
gap> List([G, H], K -> IsSubset(K, MCGroupByPairs(x, [[1, 1]])));
[ true, false ]
gap> x := fresh();;
gap> U := MCGroupByPairs(x, [[1, 1]], 2);;
gap> [IsSubset(mc(x), U), IsSubset(mc(x), U)];
[ false, true ]

# A quotient takes no number of the user's, and its own text reads back
gap> x := fresh();;
gap> H := mc([2 * x[1], 2, 0, -1]);;
gap> Q := H / Centre(H);;
gap> G := mc(x);;
gap> [IsSubset(G, MCGroupByPairs(x, [[0, 1]])), EvalString(String(Q)) = Q,
>     EndsWith(String(Q), ", -1 )"), Q = G];
[ true, true, true, false ]
gap> MCGroupByPairs(x, [], 0);
Error, MCGroupByPairs: <number> must be an integer other than 0

# A large number takes no room, and groups that are dropped leave the register
gap> before := Base@metacyclic.UsedAfter("full");;
gap> Size(MCGroupByPairs([6, 2, 0, 5], [[0, 1]], 2 ^ 24));
6
gap> Size(MCGroupByPairs([6, 2, 0, 5], [[0, 1]], 2 ^ 100));
6
gap> Base@metacyclic.UsedAfter("full") - before < 2 ^ 20;
true
gap> Perform([1 .. 3000], _ -> mc(fresh()));
gap> CollectGarbage(true);
gap> CollectGarbage(true);
gap> List([MCGroups@metacyclic.register.names, MCGroups@metacyclic.register.counts],
>   table -> Sum(Compacted(table.buckets), bucket -> Number(
>     [1 .. LengthWPObj(bucket)], k -> IsBoundElmWPObj(bucket, k)
>       and ElmWPObj(bucket, k).key[1] > MCTest.freshModulus - 6000
>       and ElmWPObj(bucket, k).key[1] <= MCTest.freshModulus)) <= 1100);
[ true, true ]

# A group that is kept still has its name
gap> IsSubset(G, MCGroupByPairs(x, [[0, 1]])) and not IsSubset(mc(x), G);
true

# Text that release 1.2 wrote
gap> U := MCGroupByPairs([19, 9, 0, 4], [[3, 1]]);;
gap> H := MCGroupByPairs([19, 9, 0, 4], [[0, 1], [1, 0]], 2);;
gap> [Size(U), MCExponents(U.1), MCParameters(H), IsSubset(H, U)];
[ 3, [ 3, 1 ], [ 19, 9, 19, 4 ], false ]

# Pickles that release 1.2 wrote. Each is written again as it was.
#@if IsPackageLoaded("io")
gap> read := function(line)
>   local object;
>   line := Concatenation(line, "\n");
>   object := ValueGlobal("IO_Unpickle")(line);
>   Assert(0, ValueGlobal("IO_Pickle")(object) = line);
>   return object;
> end;;
gap> G := read("MCGR1 19 9 0 4 1 0 1 1 0 61708980");;
gap> [read("MCEL1 19 9 0 4 1 2 5 91816071") = G.2 ^ 2 * G.1 ^ 5,
>     read("MCGR1 19 9 0 4 1 3 1 85195365") = U,
>     read("MCEL1 19 9 0 4 2 2 5 16975658") = H.2 ^ 2 * H.1 ^ 5];
[ true, true, true ]
gap> G := read("MPGR1 19 9 0 4 1 1 0 3 0 0 1 -40210532");;
gap> [IsPcGroup(G), read("MPEL1 19 9 0 4 1 1 4 36509803") = G.1 * G.3 ^ 4,
>     read("MPGR1 19 9 0 4 1 0 1 87527808") = DerivedSubgroup(G)];
[ true, true, true ]
gap> G := read(Concatenation("MCGR1 ", String(2 ^ 127 - 1),
>                            " 762 0 2 1 0 1 1 0 40569631"));;
gap> [Order(G.1), Order(G.2), G.1 ^ G.2 / G.1] = [2 ^ 127 - 1, 762, G.1];
true
#@fi

#
gap> STOP_TEST("names.tst");
