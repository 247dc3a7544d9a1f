# The group with given parameters, as a finitely presented group.

# The parameters with s in [1 .. m] and t in [0 .. m-1].
METACYCLIC.Reduced := x -> [x[1], x[2], 1 + (x[3] - 1) mod x[1], x[4] mod x[1]];

# The presentation with exactly the exponents of the parameters <x>.
METACYCLIC.Presented := function(x)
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
  pairs := METACYCLIC.StandardPairs(y);
  return METACYCLIC.Finish(G, x, GeneratorsOfGroup(G),
    g -> METACYCLIC.EvaluatePairs(y, pairs, METACYCLIC.WordOf(g)));
end;

# Long relators can defeat GAP's coset enumeration at small orders.
METACYCLIC.FpGroup := x -> METACYCLIC.Presented([x[1], x[2],
  METACYCLIC.Shortest(x[3], x[1]), METACYCLIC.Shortest(x[4], x[1])]);
