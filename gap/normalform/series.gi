# Chains of triples with steps of prime index, and triples that one prime gives.

# The primes of <k> with their multiplicities, from among the <primes>.
NormalForm@.PrimeSteps := {k, primes} -> Concatenation(List(primes,
  p -> ListWithIdenticalEntries(PValuation(k, p), p)));

# The triple of the elements of <H> whose exponent of b is a multiple of <e>.
NormalForm@.TripleAt := {x, H, e} -> [H[1], e, H[3]
  * Base@.GeometricSum(NormalForm@.Twist(x, H[2]), e / H[2], x.m) mod H[1]];

# The triples from <H> down to its subgroup <K>, without <H>. First e grows, and
# then d. Each is characteristic in a cyclic section, so whatever normalises
# both ends normalises it.
NormalForm@.PrimeChain := function(x, H, K, primes)
  local list, p;
  list := [];
  for p in NormalForm@.PrimeSteps(K[2] / H[2], primes) do
    H := NormalForm@.TripleAt(x, H, p * H[2]);
    Add(list, H);
  od;
  for p in NormalForm@.PrimeSteps(K[1] / H[1], primes) do
    H := [p * H[1], K[2], K[3] mod (p * H[1])];
    Add(list, H);
  od;
  return list;
end;

# Where <K> has prime index in <H>, the number of the coset of <g>, modulo that
# index. If K is normal it is a homomorphism.
NormalForm@.Residue := function(x, H, K, g)
  if K[2] > H[2] then
    return g[1] / H[2];
  fi;
  return (g[2] - K[3] * Base@.GeometricSum(NormalForm@.Twist(x, K[2]),
                                           g[1] / K[2], x.m)) / H[1];
end;

# The group of the <k>-th powers of a^d and b^e a^f. In a p-group it holds every
# k-th power, since a power k of p divides each S(t^i|k).
NormalForm@.TriplePower := {x, H, k} -> NormalForm@.Triple(x,
  List(NormalForm@.TriplePairs(x, H), g -> NormalForm@.PairPower(x, g, k)));

# The f that make a triple with <d> and <e>: the least, and the step between
# them; or fail.
NormalForm@.TripleSolutions := function(x, d, e)
  local sum, f;
  sum := Base@.GeometricSum(NormalForm@.Twist(x, e), x.n / e, x.m);
  f := Base@.Solve(sum, -x.s, d);
  return First([[f, d / GcdInt(sum, d)]], _ -> f <> fail);
end;

# The group that the elements with g^<k> = 1 generate, for a power <k> of <p>.
# Up to powers they are the b^e a^f for a power e of p times the rest of n,
# where the f make a progression.
NormalForm@.OmegaTriple := function(x, p, k)
  local pairs, e, sum, f;
  pairs := [[0, x.m / GcdInt(x.m, k) mod x.m]];
  e := x.n / GcdInt(x.n, k);
  while e < x.n do
    sum := Base@.GeometricSum(NormalForm@.Twist(x, e), k, x.m);
    f := Base@.Solve(sum, -x.s * e * k / x.n, x.m);
    if f <> fail then
      Append(pairs, [[e, f], [e, (f + x.m / GcdInt(x.m, sum)) mod x.m]]);
    fi;
    e := p * e;
  od;
  return NormalForm@.Triple(x, pairs);
end;

# A basis of the central elements of order <p>, as pairs. The centre is <Z>.
NormalForm@.CentralBasis := function(x, Z, p)
  local H;
  H := NormalForm@.TripleFrom(x, Z,
    NormalForm@.OmegaTriple(NormalForm@.TripleParameters(x, Z), p, p));
  return NormalForm@.TriplePairs(x, H){
    PositionsProperty([1, 2], k -> H[k] < [x.m, x.n][k])};
end;

NormalForm@.CentreTriple := x -> NormalForm@.Stabilizer(x, [1, 1, 0],
  NormalForm@.StandardPairs(x), x.m);
