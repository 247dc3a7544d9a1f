# Factoring, in bounded time, what the kernel cannot: integers past a word that
# have no small prime. All other code factors through the kernel.

# The large primes met so far. An iterator needs them again for every batch.
Base@.primes := [];

Base@.Bits := n -> Log2Int(n) + 1;

Base@.IsPrimePower := q -> IsPosInt(q)
  and Base@.Bits(SmallestRootInt(q)) <= Base@.limits.primeBits
  and IsProbablyPrimeInt(SmallestRootInt(q));

# The pairs [prime, exponent] of a positive integer, or a refusal.
# Its large primes are remembered, since their products come next.
Base@.Factors := function(n)
  local factors;
  factors := Base@.Ask("arith.factor", [n]);
  if IsList(factors) then
    UniteSet(Base@.primes,
             Filtered(List(factors, x -> x[1]), p -> p > 2 ^ 16));
  fi;
  return factors;
end;

# The primes of a positive integer, or a refusal.
Base@.PrimesIn := Base@.Chained(Base@.Factors,
  {_, factors} -> List(factors, factor -> factor[1]));

# The set of some factors of a composite <n>; just <n> if none is found.
Base@.Split := function(n)
  local bits;
  bits := Base@.Bits(n);
  if bits <= 64 then
    return List(Base@.Factors(n), pair -> pair[1]);
  elif bits <= Base@.limits.factorBits and IsPackageLoaded("factint") then
    return Set(Factors(n));
  fi;
  return Set(PartialFactorization(n, 5
    : RhoTrials := QuoInt(2 ^ 18, 1 + QuoInt(bits, 512) ^ 2)));
end;

# The limit factorBits matters only to FactInt.
Base@.CannotFactor := function(n)
  local refusal;
  refusal := Base@.Refusal("time", "a composite factor of ",
    Base@.Bits(n), " bits could not be factored");
  refusal.advice := "give its primes in the option knownPrimes";
  if IsPackageLoaded("factint") then
    refusal.refusal := "factorBits";
  elif Base@.Bits(n) <= Base@.limits.factorBits then
    Append(refusal.advice, ", or load FactInt");
  fi;
  return refusal;
end;

# The set of the primes of <n>.
Base@.PrimesOf := function(n)
  local given, pending, rest, p, parts;
  given := ValueOption("knownPrimes");
  if given <> fail then
    if not (IsDenseList(given) and ForAll(given, IsPosInt)
            and ForAll(given, IsProbablyPrimeInt)) then
      return Base@.Refusal("invalid",
        "the option knownPrimes must be a list of primes");
    fi;
    UniteSet(Base@.primes, given);
  fi;
  pending := [n];
  for rest in pending do
    for p in Base@.primes do
      rest := rest / p ^ PValuation(rest, p);
    od;
    rest := SmallestRootInt(rest);
    if Base@.Bits(rest) > Base@.limits.primeBits then
      return Base@.Advise(Base@.Refusal("primeBits", "a factor of ",
        Base@.Bits(rest), " bits is too long to test for primality"),
        "give its primes in the option knownPrimes");
    elif IsProbablyPrimeInt(rest) then
      AddSet(Base@.primes, rest);
    elif rest > 1 then
      parts := Base@.Split(rest);
      if parts = [rest] then
        return Base@.CannotFactor(rest);
      fi;
      Append(pending, parts);
    fi;
  od;
  return Filtered(Base@.primes, q -> n mod q = 0);
end;

# Calls <f> while GAP takes the <primes> for proved. Its constructors would try
# to prove each again, and warn where they cannot. Those of one word are proved,
# and stay in GAP's table, so that it can factor the order of the group.
Base@.WithPrimes := function(primes, f, arguments...)
  local new, result;
  new := Filtered(Set(primes), p -> p > 1000 and not p in Primes2);
  UniteSet(Primes2, new);
  result := CallFuncList(f, arguments);
  SubtractSet(Primes2, Filtered(new, p -> p > 2 ^ 64));
  return result;
end;

# The product of the primes below 1000.
Base@.SmallPrimes := Base@.Lazy({} -> Product(Primes));
