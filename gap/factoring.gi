# Factoring, in bounded time, what the kernel cannot: integers past a word that
# have no small prime.

# The large primes met so far. An iterator needs them again for every batch.
METACYCLIC.primes := [];

METACYCLIC.Bits := n -> Log2Int(n) + 1;

# Factors of <n>, which need not all be prime.
METACYCLIC.Split := function(n)
  local bits;
  bits := METACYCLIC.Bits(n);
  if bits <= METACYCLIC.limits.factorBits and IsPackageLoaded("factint") then
    return Factors(n);
  fi;
  return PartialFactorization(n, 5
    : RhoTrials := QuoInt(2 ^ 18, 1 + QuoInt(bits, 512) ^ 2));
end;

# The set of the primes of <n>.
METACYCLIC.PrimesOf := function(n)
  local given, primes, p, factors, refusal;
  given := ValueOption("knownPrimes");
  if given <> fail then
    if not (IsDenseList(given) and ForAll(given, IsPosInt)
            and ForAll(given, IsProbablyPrimeInt)) then
      return METACYCLIC.Refusal("invalid",
        "the option knownPrimes must be a list of primes");
    fi;
    UniteSet(METACYCLIC.primes, given);
  fi;
  primes := Filtered(METACYCLIC.primes, q -> n mod q = 0);
  for p in primes do
    n := n / p ^ PValuation(n, p);
  od;
  if n = 1 then
    return primes;
  fi;
  n := SmallestRootInt(n);
  if METACYCLIC.Bits(n) > METACYCLIC.limits.primeBits then
    refusal := METACYCLIC.Refusal("primeBits", "a factor of ",
      METACYCLIC.Bits(n), " bits is too long to test for primality");
  else
    factors := Set(METACYCLIC.Split(n));
    n := First(factors, q -> not IsProbablyPrimeInt(q));
    if n = fail then
      UniteSet(METACYCLIC.primes, factors);
      return Union(primes, factors);
    fi;
    refusal := METACYCLIC.Refusal("factorBits", "a composite factor of ",
      METACYCLIC.Bits(n), " bits could not be factored");
  fi;
  refusal.advice := "give its primes in the option knownPrimes";
  if METACYCLIC.Bits(n) <= METACYCLIC.limits.factorBits then
    Append(refusal.advice, ", or load FactInt");
  fi;
  return refusal;
end;
