# Large primes: GAP neither factors again nor warns, with or without FactInt.
#@local p, q, G, x
gap> START_TEST("primes.tst");
gap> ReadPackage("metacyclic", "tst/support/helpers.g");;

# Two primes of 32 bits defeat GAP's own search
gap> p := 4294967291;;
gap> q := 4294967279;;
gap> G := MetacyclicGroupPC([1, p * q, 1, 0]);;
gap> [RelativeOrders(FamilyPcgs(G)), Factors(Size(G))] = [[q, p], [q, p]];
true
gap> MetacyclicInvariants(Group(G.1 ^ p, G.2)) = [1, p * q, 1, 0];
true
gap> Filtered([1 .. 100], n -> ForAny([[1, n, 0, 0], [n, 1, 0, 1]], function(x)
>   local G, H;
>   G := MetacyclicGroupPC(x);
>   H := CyclicGroup(n);
>   return CodePcGroup(G) <> CodePcGroup(H) or HasIsPGroup(G) <> HasIsPGroup(H)
>     or not (HasMinimalGeneratingSet(G) and HasIsCyclic(G));
> end));
[  ]

# A cofactor that fits a word goes back to the kernel
gap> NumberMetacyclicGroups(1000003 * 4294967231 * 4294967197);
1

# A prime that GAP cannot prove
gap> p := 2 ^ 1000 + 297;;
gap> x := [p, 2, p, p - 1];;
gap> MCINV(x){[1 .. 3]} = [p, 2, p] and MCINVData(x) = [p, 2, p, p, p - 1];
true
gap> List([IsSimple, IsPGroup, IsElementaryAbelian],
>         f -> NrMetacyclicGroups([p, p ^ 2, 2 * p], f));
[ 1, 3, 2 ]
gap> G := [MetacyclicGroupPC([1, 2 * p, 0, 0]), MetacyclicGroup(p, 1),
>          MetacyclicGroup(IsFpGroup, x)];;
gap> List(G, H -> Size(MinimalKernel(H))) = [1, 1, p];
true
gap> MetacyclicInvariants(Group(G[1].1, G[1].2)) = [1, 2 * p, 1, 0];
true
gap> p in Primes2;
false

#
gap> STOP_TEST("primes.tst");
