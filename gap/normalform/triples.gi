# Subgroups of the group with the parameters x = [m,n,s,t]. Each is
# <a^d, b^e a^f> for exactly one triple [d,e,f] with d | m, e | n, 0 <= f < d
# and s + f S(t^e|n/e) = 0 modulo d. Its index is de.

METACYCLIC.TrivialTriple := x -> [x[1], x[2], -x[3] mod x[1]];

# The pairs of a^d and b^e a^f.
METACYCLIC.TriplePairs := {x, H} ->
  [[0, H[1] mod x[1]], METACYCLIC.Pair(x, H[2], H[3])];

# The subgroup that <H> and the <pairs> generate.
METACYCLIC.TripleClosure := function(x, H, pairs)
  local g, h, common, e, top, d;
  for g in pairs do
    h := METACYCLIC.Pair(x, H[2], H[3]);
    common := Gcdex(H[2], g[1]);
    e := common.gcd;
    top := METACYCLIC.PairWord(x, [h, g], [common.coeff1, common.coeff2]);
    d := Gcd(H[1], METACYCLIC.PairPower(x, top, x[2] / e)[2],
             METACYCLIC.PairLeftQuotient(x, top, H[2] / e, h)[2],
             METACYCLIC.PairLeftQuotient(x, top, g[1] / e, g)[2]);
    if e = x[2] then
      H := [d, e, -x[3] mod d];
    else
      H := [d, e, top[2] mod d];
    fi;
  od;
  return H;
end;

METACYCLIC.Triple := {x, pairs} ->
  METACYCLIC.TripleClosure(x, METACYCLIC.TrivialTriple(x), pairs);

# The parameters that a^d and b^e a^f satisfy.
METACYCLIC.TripleParameters := function(x, H)
  local m, n, power;
  m := x[1] / H[1];
  n := x[2] / H[2];
  power := METACYCLIC.PairPower(x, METACYCLIC.Pair(x, H[2], H[3]), n);
  return [m, n, power[2] / H[1], METACYCLIC.Twist(x, H[2]) mod m];
end;

# The pair of <g> for the parameters of <H>; fail if it lies outside.
METACYCLIC.PairWithin := function(x, H, g)
  local j;
  if g[1] mod H[2] <> 0 then
    return fail;
  fi;
  j := g[2] - H[3] * METACYCLIC.GeometricSum(METACYCLIC.Twist(x, H[2]),
                                             g[1] / H[2], x[1]);
  if j mod H[1] <> 0 then
    return fail;
  fi;
  return [g[1] / H[2], (j mod x[1]) / H[1]];
end;

# The way back: the pair for the parameters <x> of a pair <g> of <H>.
METACYCLIC.PairFrom := {x, H, g} -> METACYCLIC.Pair(x, H[2] * g[1], H[1] * g[2]
  + H[3] * METACYCLIC.GeometricSum(METACYCLIC.Twist(x, H[2]), g[1], x[1]));

# The same for a triple <K> of <H>.
METACYCLIC.TripleFrom := {x, H, K} -> [H[1] * K[1], H[2] * K[2], (H[1] * K[3]
  + H[3] * METACYCLIC.GeometricSum(METACYCLIC.Twist(x, H[2]), K[2], x[1]))
  mod (H[1] * K[1])];

METACYCLIC.TripleSize := {x, H} -> x[1] * x[2] / (H[1] * H[2]);

METACYCLIC.IsSubTriple := {x, H, K} -> ForAll(METACYCLIC.TriplePairs(x, K),
  g -> METACYCLIC.PairWithin(x, H, g) <> fail);

# A pair that generates the group with the parameters <x>; fail if none does. At
# a prime of n it is b that generates, and at any other a.
METACYCLIC.CyclicPair := function(x)
  local part;
  if (x[4] - 1) mod x[1] <> 0 or Gcd(x{[1 .. 3]}) > 1 then
    return fail;
  fi;
  part := METACYCLIC.CoprimePart(x[1], x[2]);
  return METACYCLIC.Pair(x, part, x[1] / part);
end;

# The factorization of the subgroup <H> of the group with the one <found>.
METACYCLIC.Restricted := function(found, H)
  local x;
  x := found.parameters;
  if H = [1, 1, 0] then
    return found;
  fi;
  return rec(
    parameters := METACYCLIC.TripleParameters(x, H),
    element := pair -> found.element(METACYCLIC.PairFrom(x, H, pair)),
    exponents := METACYCLIC.Chained(found.exponents,
                                    {_, g} -> METACYCLIC.PairWithin(x, H, g)));
end;
