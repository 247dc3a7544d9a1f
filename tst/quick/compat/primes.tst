# GAP divides by the primes in its table, and takes them for proved.
#@local C, p, q, new
gap> START_TEST("primes.tst");
gap> C := Compat@metacyclic;;
gap> p := 2 ^ 89 - 1;;
gap> q := 2 ^ 64 - 59;;
gap> C.RemovePrimes([q]);
gap> Last(Primes) < C.smallPrimeBound and C.smallPrimeBound < NextPrimeInt(Last(Primes));
true
gap> new := C.AddPrimes([7, q, q]);;
gap> [new = [q], C.AddPrimes([q])];
[ true, [  ] ]
gap> FactorsInt(p * q : RhoTrials := 1) = [q, p];
true
gap> C.RemovePrimes(new);
gap> q in Primes2;
false

#
gap> STOP_TEST("primes.tst");
