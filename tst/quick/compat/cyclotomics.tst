# The shim's cyclotomics are GAP's.
#@local C, z
gap> START_TEST("cyclotomics.tst");
gap> C := Compat@metacyclic;;
gap> C.HasUsualCyclotomics();
true
gap> List([[1], [1, 0, -5], [4, 1, 1], [9, 4, -1, 7, -1]], C.CyclotomicByTerms);
[ 0, -5, E(4), -E(9)^4-E(9)^7 ]
gap> List([[1], [1, 0, -5], [4, 1, 1], [9, 4, -1, 7, -1]], C.SumOfRoots);
[ 0, -5, E(4), -E(9)^4-E(9)^7 ]

# A long coefficient outlives a garbage collection
gap> z := C.CyclotomicByTerms([5, 2, 3 ^ 100]);;
gap> CollectGarbage(true);
gap> z = 3 ^ 100 * E(5) ^ 2;
true

# GAP computes with a conductor that it has not met before
gap> z := C.CyclotomicByTerms([999983, 499991, -1]) ^ 2;;
gap> z = E(999983) ^ 999982;
true

# A list of another shape makes no object
gap> Set([5, [], [5, 1], [0], [5, 5, 1], [5, 2, 1, 1, 1], [5, 1, 1 / 2], [2 ^ 32, 1, 1]],
>        METACYCLIC_CYCLOTOMIC);
[ fail ]

#
gap> STOP_TEST("cyclotomics.tst");
