# The group with given parameters, as a finitely presented group.

# The parameters with s in [1 .. m] and t in [0 .. m-1].
Construct@.Reduced := x -> [x[1], x[2], 1 + (x[3] - 1) mod x[1], x[4] mod x[1]];

# The presentation with exactly the exponents of the parameters <x>.
Construct@.Presented := function(x)
  local free, a, b, G, y, pairs;
  # GAP's algorithms want words in letters, but those are as long as their
  # exponents.
  if x[1] + x[2] < 2 ^ 20 then
    free := FreeGroup("a", "b");
  else
    free := FreeGroup(IsSyllableWordsFamily, "a", "b");
  fi;
  a := free.1;
  b := free.2;
  G := free / [a ^ x[1], b ^ x[2] / a ^ x[3], a ^ b * a ^ -x[4]];
  y := [x[1], x[2], x[3] mod x[1], x[4] mod x[1]];
  pairs := NormalForm@.StandardPairs(y);
  return Construct@.Finish(G, x, GeneratorsOfGroup(G),
    g -> Presentations@.EvaluatePairs(y, pairs, Presentations@.WordOf(g)));
end;

# Long relators can defeat GAP's coset enumeration at small orders.
Construct@.FpGroup := x -> Construct@.Presented([x[1], x[2],
  Base@.Shortest(x[3], x[1]), Base@.Shortest(x[4], x[1])]);
