# The group with given parameters, as a finitely presented group.

# The parameters with s in [1 .. m] and t in [0 .. m-1].
Construct@.Reduced := x -> Base@.Parameters(x.m, x.n, 1 + (x.s - 1) mod x.m,
  x.t mod x.m);

# The presentation with exactly the exponents of the parameters <x>.
Construct@.Presented := function(x)
  local free, a, b, G, y, pairs;
  if x.m + x.n < Base@.mostLetters then
    free := FreeGroup("a", "b");
  else
    free := FreeGroup(IsSyllableWordsFamily, "a", "b");
  fi;
  a := free.1;
  b := free.2;
  G := free / [a ^ x.m, b ^ x.n / a ^ x.s, a ^ b * a ^ -x.t];
  y := Base@.ReducedParameters(x);
  pairs := NormalForm@.StandardPairs(y);
  return Construct@.Finish(G, x, GeneratorsOfGroup(G),
    g -> Presentations@.EvaluatePairs(y, pairs, Presentations@.WordOf(g)));
end;

# Long relators can defeat GAP's coset enumeration at small orders.
Construct@.FpGroup := x -> Construct@.Presented(Base@.Parameters(x.m, x.n,
  Base@.LeastResidue(x.s, x.m), Base@.LeastResidue(x.t, x.m)));
