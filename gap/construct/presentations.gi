# The group with given parameters, as a finitely presented group.

# The parameters with s in [1 .. m] and t in [0 .. m-1].
Construct@.Reduced := x -> Base@.Parameters(x.m, x.n, 1 + (x.s - 1) mod x.m,
  x.t mod x.m);

# A word with at least so many letters is kept in syllables where it can be.
Construct@.longWord := 256;

# The element b^i a^j of the group <G> on a and b, for any <pair> of integers.
# It is no product in G, since that may be reduced, which asks for this word.
Construct@.NormalWord := function(G, pair)
  local family, syllables, word;
  family := FamilyObj(UnderlyingElement(One(G)));
  syllables := Concatenation(Filtered([[2, pair[1]], [1, pair[2]]],
                                      syllable -> syllable[2] <> 0));
  if Sum(pair, AbsInt) < Construct@.longWord then
    word := ObjByExtRep(family, syllables);
  else
    word := Compat@.SyllableWord(family, syllables);
  fi;
  return ElementOfFpGroup(FamilyObj(One(G)), word);
end;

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
  SetFilterObj(G, Construct@.IsConstructed);
  # The relators define the group, so a word is as good as its value.
  return Known@.Store(G, rec(parameters := x, isFaithful := true,
    element := pair -> Construct@.NormalWord(G, pair),
    exponents := g ->
      Presentations@.EvaluatePairs(y, pairs, Presentations@.WordOf(g))));
end;

# Long relators can defeat GAP's coset enumeration at small orders.
Construct@.FpGroup := x -> Construct@.Presented(Base@.Parameters(x.m, x.n,
  Base@.LeastResidue(x.s, x.m), Base@.LeastResidue(x.t, x.m)));
