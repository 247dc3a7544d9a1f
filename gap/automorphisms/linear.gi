# The factors GL(2, Z/p^k) of the group of all automorphisms. Their lines may be
# too many for a chain.

# The parts of a and b in the Hall subgroup of this <size>.
Automorphisms@.HallPairs := function(x, size)
  local rest;
  rest := x.m * x.n / size;
  return List(NormalForm@.StandardPairs(x),
    g -> NormalForm@.PairPower(x, g, rest * Base@.Solve(rest, 1, size)));
end;

# The primes whose Sylow subgroup is central, so a direct factor, and has those
# parts as a basis of one order.
Automorphisms@.LinearPrimes := flag -> Filtered(List(flag.moving, top -> top.p),
function(p)
  local x, size;
  x := flag.x;
  size := p ^ PValuation(x.m * x.n, p);
  return ForAll(Automorphisms@.HallPairs(x, size),
    g -> NormalForm@.PairOrder(x, g) ^ 2 = size and ForAll(flag.box.one,
      h -> NormalForm@.PairCommutator(x, g, h) = 0));
end);

# A uniform automorphism: a random invertible matrix at such a prime <p>, beside
# a uniform automorphism of the other direct factor.
Automorphisms@.RandomBeside := function(flag, source, p)
  local x, size, matrix, others, H, y, rest;
  x := flag.x;
  size := p ^ PValuation(x.m * x.n, p);
  repeat
    matrix := List([1, 2], _ -> List([1, 2], _ -> Random(source, 1, size)));
  until DeterminantIntMat(matrix) mod p <> 0;
  others := Automorphisms@.HallPairs(x, x.m * x.n / size);
  H := NormalForm@.Triple(x, others);
  y := NormalForm@.TripleParameters(x, H);
  rest := Automorphisms@.RandomOfAll(Automorphisms@.NewFlag(flag.name, y),
    source);
  return ListN(matrix, others, {row, g} -> NormalForm@.PairProduct(x,
    NormalForm@.PairWord(x, Automorphisms@.HallPairs(x, size), row),
    NormalForm@.PairFrom(x, H,
      NormalForm@.PairImage(y, rest, NormalForm@.PairWithin(x, H, g)))));
end;

Automorphisms@.RandomOfAll := function(flag, source)
  local primes;
  primes := Automorphisms@.LinearPrimes(flag);
  if Product(primes) > 2 ^ 6 then
    return Automorphisms@.RandomBeside(flag, source, Last(primes));
  fi;
  return Automorphisms@.Random(Automorphisms@.WholeChain(flag), source);
end;
