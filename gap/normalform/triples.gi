# Subgroups of the group with the parameters <x>. Each is <a^d, b^e a^f> for
# exactly one *triple* [d,e,f] with d | m, e | n, 0 <= f < d and s + f
# S(t^e|n/e) = 0 modulo d, where S is Base@.GeometricSum. Its index is de. The
# arguments <H> and <K> are triples.

NormalForm@.TrivialTriple := x -> [x.m, x.n, -x.s mod x.m];

# The pairs of a^d and b^e a^f.
NormalForm@.TriplePairs := {x, H} ->
  [[0, H[1] mod x.m], NormalForm@.Pair(x, H[2], H[3])];

# The pairs of the least generators of the triple <H>: those of a^d and b^e a^f
# that it needs.
NormalForm@.LeastPairs := function(x, H)
  local pairs;
  pairs := [];
  if H[1] < x.m then
    Add(pairs, [0, H[1]]);
  fi;
  if H[2] < x.n then
    Add(pairs, [H[2], H[3]]);
  fi;
  return pairs;
end;

# The subgroup that <H> and the <pairs> generate.
NormalForm@.TripleClosure := function(x, H, pairs)
  local g, h, common, e, top, d;
  for g in pairs do
    h := NormalForm@.Pair(x, H[2], H[3]);
    common := Gcdex(H[2], g[1]);
    e := common.gcd;
    top := NormalForm@.PairWord(x, [h, g], [common.coeff1, common.coeff2]);
    d := Gcd(H[1], NormalForm@.PairPower(x, top, x.n / e)[2],
             NormalForm@.PairLeftQuotient(x, top, H[2] / e, h)[2],
             NormalForm@.PairLeftQuotient(x, top, g[1] / e, g)[2]);
    if e = x.n then
      H := [d, e, -x.s mod d];
    else
      H := [d, e, top[2] mod d];
    fi;
  od;
  return H;
end;

# Returns the triple of the subgroup that the <pairs> generate.
NormalForm@.Triple := {x, pairs} ->
  NormalForm@.TripleClosure(x, NormalForm@.TrivialTriple(x), pairs);

# The parameters that a^d and b^e a^f satisfy.
NormalForm@.TripleParameters := function(x, H)
  local m, n, power;
  m := x.m / H[1];
  n := x.n / H[2];
  power := NormalForm@.PairPower(x, NormalForm@.Pair(x, H[2], H[3]), n);
  return Base@.Parameters(m, n, power[2] / H[1],
    NormalForm@.Twist(x, H[2]) mod m);
end;

# Returns the pair of <g> in the generators a^d and b^e a^f of <H>, or fail if
# <g> lies outside <H>.
NormalForm@.PairWithin := function(x, H, g)
  local j;
  if g[1] mod H[2] <> 0 then
    return fail;
  fi;
  j := g[2] - H[3] * Base@.GeometricSum(NormalForm@.Twist(x, H[2]),
                                        g[1] / H[2], x.m);
  if j mod H[1] <> 0 then
    return fail;
  fi;
  return [g[1] / H[2], (j mod x.m) / H[1]];
end;

# Returns the pair in a and b of the element that has the pair <g> in the
# generators of <H>. This is the inverse of PairWithin.
NormalForm@.PairFrom := {x, H, g} -> NormalForm@.Pair(x, H[2] * g[1],
  H[3] * Base@.GeometricSum(NormalForm@.Twist(x, H[2]), g[1], x.m)
  + H[1] * g[2]);

# Returns the triple in a and b of the subgroup that has the triple <K> in the
# generators of <H>.
NormalForm@.TripleFrom := {x, H, K} -> [H[1] * K[1], H[2] * K[2], (H[1] * K[3]
  + H[3] * Base@.GeometricSum(NormalForm@.Twist(x, H[2]), K[2], x.m))
  mod (H[1] * K[1])];

NormalForm@.TripleSize := {x, H} -> x.m * x.n / (H[1] * H[2]);

# Whether <H> contains <K>.
NormalForm@.IsSubTriple := {x, H, K} -> ForAll(NormalForm@.TriplePairs(x, K),
  g -> NormalForm@.PairWithin(x, H, g) <> fail);

# A pair that generates the group with the parameters <x>; fail if none does. At
# a prime of n it is b that generates, and at any other a.
NormalForm@.CyclicPair := function(x)
  local part;
  if (x.t - 1) mod x.m <> 0 or Gcd(x.m, x.n, x.s) > 1 then
    return fail;
  fi;
  part := Base@.CoprimePart(x.m, x.n);
  return NormalForm@.Pair(x, part, x.m / part);
end;

# Returns the factorization of the subgroup <H> of a group that has the
# factorization <found>.
NormalForm@.Restricted := function(found, H)
  local x;
  x := found.parameters;
  if H = [1, 1, 0] then
    return found;
  fi;
  return rec(
    parameters := NormalForm@.TripleParameters(x, H),
    element := pair -> found.element(NormalForm@.PairFrom(x, H, pair)),
    exponents := Base@.Chained(found.exponents,
                               {_, g} -> NormalForm@.PairWithin(x, H, g)));
end;
