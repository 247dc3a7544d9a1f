# Series of subgroups with steps of prime index, and subgroups that belong to
# one prime. All subgroups are triples [d,e,f] for the parameters <x>, and a
# step of prime index multiplies either d or e by that prime.

# The primes of <k> with their multiplicities, from among the <primes>.
NormalForm@.PrimeSteps := {k, primes} -> Concatenation(List(primes,
  p -> ListWithIdenticalEntries(PValuation(k, p), p)));

# The triple of the elements of <H> whose exponent of b is a multiple of <e>.
NormalForm@.TripleAt := {x, H, e} -> [H[1], e, H[3]
  * Base@.GeometricSum(NormalForm@.Twist(x, H[2]), e / H[2], x.m) mod H[1]];

# Returns the triples of a series with steps of prime index from <H> down to its
# subgroup <K>, without <H>. The <primes> include those of the index. First e
# grows, and then d. Each term is characteristic in a cyclic section, so
# whatever normalises both ends normalises it.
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

# For a triple <K> of prime index p in <H>, returns an integer whose residue
# modulo p tells the coset of <K> that holds the pair <g> of <H>. If <K> is
# normal, that residue is a homomorphism of <g>.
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

# Returns [least, step] for the progression of the f for which [<d>,<e>,f] is a
# triple, or fail if there are none.
NormalForm@.TripleSolutions := function(x, d, e)
  local sum, f;
  sum := Base@.GeometricSum(NormalForm@.Twist(x, e), x.n / e, x.m);
  f := Base@.Solve(sum, -x.s, d);
  if f = fail then
    return fail;
  fi;
  return [f, d / GcdInt(sum, d)];
end;

# Returns the triple of the group that the elements with g^<k> = 1 generate, for
# a power <k> of the prime <p>. Apart from powers of a, they are powers of
# elements b^e a^f in which n/e is a power of p. For each e, the f form a
# progression.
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

# Returns the triple of the centre, or a refusal.
NormalForm@.CentreTriple := x -> NormalForm@.Stabilizer(x, [1, 1, 0],
  NormalForm@.StandardPairs(x), x.m);
