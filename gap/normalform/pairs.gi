# Arithmetic in the group with the parameters <x>, in which s and t are reduced
# modulo m. Each element is b^i a^j for exactly one *pair* [i,j] with 0 <= i < n
# and 0 <= j < m. The element b^n = a^s is central. The arguments <g> and <h>
# are pairs.

# The pair of b^i a^j, for any integers.
NormalForm@.Pair := {x, i, j} ->
  [i mod x.n, (j + x.s * (i - i mod x.n) / x.n) mod x.m];

# Returns t^i modulo m, which is the power to which b^i conjugates a.
NormalForm@.Twist := {x, i} -> PowerModInt(x.t, i mod x.n, x.m);

NormalForm@.PairProduct := {x, g, h} -> NormalForm@.Pair(x, g[1] + h[1],
  g[2] * PowerModInt(x.t, h[1], x.m) + h[2]);

NormalForm@.PairPower := {x, g, k} -> NormalForm@.Pair(x, g[1] * k,
  g[2] * Base@.GeometricSum(PowerModInt(x.t, g[1], x.m), k, x.m));

# Returns the pair of h^-k g.
NormalForm@.PairLeftQuotient := {x, h, k, g} ->
  NormalForm@.PairProduct(x, NormalForm@.PairPower(x, h, -k), g);

# The j with [g,h] = a^j.
NormalForm@.PairCommutator := {x, g, h} ->
  (g[2] * (NormalForm@.Twist(x, h[1]) - 1) -
   h[2] * (NormalForm@.Twist(x, g[1]) - 1)) mod x.m;

# Returns the pair of g^h.
NormalForm@.PairConjugate := {x, g, h} ->
  [g[1], (g[2] + NormalForm@.PairCommutator(x, g, h)) mod x.m];

# Returns the order of <g>: its order modulo <a>, times that of its first power
# in <a>.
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

# Returns the pairs of a and b.
NormalForm@.StandardPairs := x ->
  [NormalForm@.Pair(x, 0, 1), NormalForm@.Pair(x, 1, 0)];

# A *frame* is the kernel's record of new generators a and b for a group: it has
# their parameters, the words that give them in the old generators, and the
# pairs of the old generators in them. The kernel lists the old b first and the
# old a third. This returns the pair in the new generators of the old pair <g>.
NormalForm@.PairInFrame := {frame, g} ->
  NormalForm@.PairWord(frame.parameters, frame.pairs{[1, 3]}, g);

# Returns the pairs, in the old generators, of the new a and b of a <frame>.
NormalForm@.FramePairs := frame -> List(frame.words, word -> word{[1, 3]});
