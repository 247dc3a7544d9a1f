# GAP's table of the larger primes that it knows.
#
# This relies on the mutable set Primes2, whose members IsPrimeInt accepts and
# Factors tries as divisors. Checked in GAP 4.12.1 and 4.15.1. The manual has no
# way to add to it. Without that, GAP's constructors try to prove each prime
# again, warn where they cannot, and may fail to factor the order of a group.

# The primes below this are in GAP's other table, Primes.
Compat@.smallPrimeBound := 1000;

# Puts the <primes> in the table, and returns those that are new there.
Compat@.AddPrimes := function(primes)
  local new;
  new := Filtered(Set(primes),
                  p -> p > Compat@.smallPrimeBound and not p in Primes2);
  UniteSet(Primes2, new);
  return new;
end;

Compat@.RemovePrimes := function(primes)
  SubtractSet(Primes2, primes);
end;
