# Arithmetic in the group with the parameters x = [m,n,s,t], in which s and t
# are reduced modulo m. A pair [i,j], with 0 <= i < n and 0 <= j < m, stands for
# b^i a^j. The element b^n = a^s is central.

# The pair of b^i a^j, for any integers.
NormalForm@.Pair := {x, i, j} ->
  [i mod x.n, (j + x.s * (i - i mod x.n) / x.n) mod x.m];

# The power of a to which b^i conjugates it.
NormalForm@.Twist := {x, i} -> PowerModInt(x.t, i mod x.n, x.m);

NormalForm@.PairProduct := {x, g, h} -> NormalForm@.Pair(x, g[1] + h[1],
  g[2] * PowerModInt(x.t, h[1], x.m) + h[2]);

NormalForm@.PairPower := {x, g, k} -> NormalForm@.Pair(x, g[1] * k,
  g[2] * Base@.GeometricSum(PowerModInt(x.t, g[1], x.m), k, x.m));

# h^-k g.
NormalForm@.PairLeftQuotient := {x, h, k, g} ->
  NormalForm@.PairProduct(x, NormalForm@.PairPower(x, h, -k), g);

# The j with [g,h] = a^j.
NormalForm@.PairCommutator := {x, g, h} ->
  (g[2] * (NormalForm@.Twist(x, h[1]) - 1) -
   h[2] * (NormalForm@.Twist(x, g[1]) - 1)) mod x.m;

NormalForm@.PairConjugate := {x, g, h} ->
  [g[1], (g[2] + NormalForm@.PairCommutator(x, g, h)) mod x.m];

NormalForm@.PairOrder := function(x, g)
  local top;
  top := x.n / GcdInt(x.n, g[1]);
  return top * x.m / GcdInt(x.m, NormalForm@.PairPower(x, g, top)[2]);
end;

# The least k with g^k = h, or fail.
NormalForm@.PairLogarithm := function(x, g, h)
  local k, top, rest;
  k := Base@.Solve(g[1], h[1], x.n);
  if k = fail then
    return fail;
  fi;
  top := x.n / GcdInt(x.n, g[1]);
  rest := Base@.Solve(NormalForm@.PairPower(x, g, top)[2],
                      NormalForm@.PairLeftQuotient(x, g, k, h)[2], x.m);
  if rest = fail then
    return fail;
  fi;
  return k + top * rest;
end;

# The product of the <pairs> to their <exponents>.
NormalForm@.PairWord := function(x, pairs, exponents)
  local g, k;
  g := [0, 0];
  for k in PositionsProperty(exponents, e -> e <> 0) do
    g := NormalForm@.PairProduct(x, g,
                                 NormalForm@.PairPower(x, pairs[k],
                                                       exponents[k]));
  od;
  return g;
end;

# The image of <g> under the map that takes a and b to the <images>, which are
# pairs of the group <x>.
NormalForm@.PairImage := {x, images, g} ->
  NormalForm@.PairWord(x, [images[2], images[1]], g);

NormalForm@.StandardPairs := x ->
  [NormalForm@.Pair(x, 0, 1), NormalForm@.Pair(x, 1, 0)];

# The kernel's frame for a group with parameters holds new generators and their
# parameters. These give a pair in the new generators, and in the old.
NormalForm@.PairInFrame := {frame, g} ->
  NormalForm@.PairWord(frame.parameters, frame.pairs{[1, 3]}, g);

NormalForm@.FramePairs := frame -> List(frame.words, word -> word{[1, 3]});
