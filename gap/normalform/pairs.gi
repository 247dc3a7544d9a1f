# Arithmetic in the group with the parameters x = [m,n,s,t], in which s and t
# are reduced modulo m. A pair [i,j], with 0 <= i < n and 0 <= j < m, stands for
# b^i a^j. The element b^n = a^s is central.

# The pair of b^i a^j, for any integers.
METACYCLIC.Pair := {x, i, j} ->
  [i mod x[2], (j + x[3] * (i - i mod x[2]) / x[2]) mod x[1]];

# The power of a to which b^i conjugates it.
METACYCLIC.Twist := {x, i} -> PowerModInt(x[4], i mod x[2], x[1]);

METACYCLIC.PairProduct := {x, g, h} -> METACYCLIC.Pair(x, g[1] + h[1],
  g[2] * PowerModInt(x[4], h[1], x[1]) + h[2]);

METACYCLIC.PairPower := {x, g, k} -> METACYCLIC.Pair(x, g[1] * k,
  g[2] * METACYCLIC.GeometricSum(PowerModInt(x[4], g[1], x[1]), k, x[1]));

# h^-k g.
METACYCLIC.PairLeftQuotient := {x, h, k, g} ->
  METACYCLIC.PairProduct(x, METACYCLIC.PairPower(x, h, -k), g);

# The j with [g,h] = a^j.
METACYCLIC.PairCommutator := {x, g, h} ->
  (g[2] * (METACYCLIC.Twist(x, h[1]) - 1) -
   h[2] * (METACYCLIC.Twist(x, g[1]) - 1)) mod x[1];

METACYCLIC.PairConjugate := {x, g, h} ->
  [g[1], (g[2] + METACYCLIC.PairCommutator(x, g, h)) mod x[1]];

METACYCLIC.PairOrder := function(x, g)
  local top;
  top := x[2] / GcdInt(x[2], g[1]);
  return top * x[1] / GcdInt(x[1], METACYCLIC.PairPower(x, g, top)[2]);
end;

# The product of the <pairs> to their <exponents>.
METACYCLIC.PairWord := function(x, pairs, exponents)
  local g, k;
  g := [0, 0];
  for k in PositionsProperty(exponents, e -> e <> 0) do
    g := METACYCLIC.PairProduct(x, g,
                                METACYCLIC.PairPower(x, pairs[k],
                                                     exponents[k]));
  od;
  return g;
end;

# The image of <g> under the map that takes a and b to the <images>, which are
# pairs of the group <x>.
METACYCLIC.PairImage := {x, images, g} ->
  METACYCLIC.PairWord(x, [images[2], images[1]], g);

METACYCLIC.StandardPairs := x ->
  [METACYCLIC.Pair(x, 0, 1), METACYCLIC.Pair(x, 1, 0)];

# The kernel's frame for a group with parameters holds new generators and their
# parameters. These give a pair in the new generators, and in the old.
METACYCLIC.PairInFrame := {frame, g} ->
  METACYCLIC.PairWord(frame.parameters, frame.pairs{[1, 3]}, g);

METACYCLIC.FramePairs := frame -> List(frame.words, word -> word{[1, 3]});
