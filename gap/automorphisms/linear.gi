# The factors GL(2, Z/p^k) of the group of all automorphisms. Their lines may be
# too many for a chain.

# The parts of a and b in the Hall subgroup of this <size>.
Automorphisms@.HallPairs := function(x, size)
  local rest;
  rest := x.m * x.n / size;
  return List(NormalForm@.StandardPairs(x),
    g -> NormalForm@.PairPower(x, g, rest * Base@.Solve(rest, 1, size)));
end;

# Whether the Sylow subgroup at <p> is central, so a direct factor, and has the
# parts of a and b as a basis of two elements of one order.
Automorphisms@.IsLinearPrime := function(x, p)
  local size, g, h;
  size := p ^ PValuation(x.m * x.n, p);
  for g in Automorphisms@.HallPairs(x, size) do
    if NormalForm@.PairOrder(x, g) ^ 2 <> size then
      return false;
    fi;
    for h in NormalForm@.StandardPairs(x) do
      if NormalForm@.PairCommutator(x, g, h) <> 0 then
        return false;
      fi;
    od;
  od;
  return true;
end;

Automorphisms@.LinearPrimes := series -> Filtered(
  List(series.moving, section -> section.p),
  p -> Automorphisms@.IsLinearPrime(series.parameters, p));

# A uniform automorphism: a random invertible matrix at the linear prime <p>,
# beside a uniform automorphism of the other direct factor.
Automorphisms@.RandomBeside := function(series, source, p)
  local x, size, matrix, basis, others, H, y, rest, image;
  x := series.parameters;
  size := p ^ PValuation(x.m * x.n, p);
  repeat
    matrix := List([1, 2], _ -> List([1, 2], _ -> Random(source, 1, size)));
  until DeterminantIntMat(matrix) mod p <> 0;
  basis := Automorphisms@.HallPairs(x, size);
  others := Automorphisms@.HallPairs(x, x.m * x.n / size);
  H := NormalForm@.Triple(x, others);
  y := NormalForm@.TripleParameters(x, H);
  rest := Automorphisms@.RandomOfAll(
    Automorphisms@.NormalSeries(series.name, y), source);
  image := g -> NormalForm@.PairFrom(x, H,
    NormalForm@.PairImage(y, rest, NormalForm@.PairWithin(x, H, g)));
  return ListN(matrix, others, {row, g} ->
    NormalForm@.PairProduct(x, NormalForm@.PairWord(x, basis, row), image(g)));
end;

# A random automorphism comes from the chain of all while the product of the
# linear primes is at most this. The orbit of that chain is about so long.
Automorphisms@.fewLines := 2 ^ 6;

Automorphisms@.RandomOfAll := function(series, source)
  local primes;
  primes := Automorphisms@.LinearPrimes(series);
  if Product(primes) > Automorphisms@.fewLines then
    return Automorphisms@.RandomBeside(series, source, Last(primes));
  fi;
  return Automorphisms@.Random(Automorphisms@.WholeChain(series), source);
end;
