# Deriving the orders of generators by rewriting. Where relators say how one
# generator conjugates the powers of another, two neighbouring syllables can be
# swapped. A generator that is swapped round a relator gives a new one, and two
# relators that share a syllable give a third. Each step is a consequence, and
# only words of few syllables are kept, however long their exponents are.
#
# Generators u and v are given by their numbers. In a table <rules>, the entry
# [v][u] is a plain rule [e,f] as in orders.gi, for (v^e)^u = v^f, or fail.

# The bounds of the search. It is a guess that comes before a long enumeration,
# so each bound trades the presentations that it solves against that delay.
Presentations@.rewriting := Immutable(rec(
  rank := 6,            # generators of a presentation that is tried
  startSyllables := 6,  # syllables of a relator that the search starts from
  keptSyllables := 3,   # syllables of a word that it keeps
  rounds := 3,          # times that it starts again from the new words
  freshWords := 12,     # new words that a round hands on
  overlapWords := 64,   # words that each of those is overlapped with
  turnsForWord := 48,   # words that are expanded to shorten one word
  turns := 6000,        # words that are expanded in all
  cosets := 2 ^ 11));   # cosets of the enumeration with the new relators

# Returns the exponent of v in (v^<a>)^(u^<b>), or fail unless the <rule> for v
# and u shows it within the limit on bits.
Presentations@.Conjugated := function(rule, a, b)
  local common;
  if rule = fail then
    return fail;
  elif b < 0 then
    rule := Reversed(rule);
  fi;
  common := GcdInt(rule[1], rule[2]);
  rule := rule / common;
  if AbsInt(b) * Compat@.Log2(rule[1] ^ 2 * rule[2] ^ 2) > 2 * Base@.limits.bits
      or a mod (common * rule[1] ^ AbsInt(b)) <> 0 then
    return fail;
  fi;
  return a / rule[1] ^ AbsInt(b) * rule[2] ^ AbsInt(b);
end;

# Returns the words that swapping the first two syllables u^a v^b makes of the
# cyclic <word>. Either syllable may be the one that is conjugated.
Presentations@.Swaps := function(rules, word)
  local u, a, v, b, fronts;
  if Length(word) < 4 then
    return [];
  fi;
  u := word[1];
  a := word[2];
  v := word[3];
  b := word[4];
  fronts := [[v, b, u, Presentations@.Conjugated(rules[u][v], a, b)],
             [v, Presentations@.Conjugated(rules[v][u], b, -a), u, a]];
  return List(Filtered(fronts, front -> not fail in front), front ->
    Presentations@.CyclicallyReduced(Concatenation(front,
                                                   word{[5 .. Length(word)]})));
end;

Presentations@.Rotations := word -> List([1 .. Length(word) / 2],
                                         k -> Presentations@.Rotated(word, k));

# Returns the least rotation of <word> or of its inverse. Two cyclically reduced
# words have the same one exactly if they are conjugate up to inversion.
Presentations@.LeastRotation := word -> Minimum(Concatenation(
  List([word, Presentations@.InverseWord(word)], Presentations@.Rotations)));

# Returns the short words that swaps make of the <words>. Words with fewer
# syllables are expanded first, and each takes 1 from the count of the record
# <allowance>, until that is 0.
Presentations@.ShortForms := function(rules, words, allowance)
  local seen, queue, word, offer, turn, k;
  seen := [];
  # The list queue[k] holds the words of k syllables. A push adds at most two
  # syllables to a relator, and a swap adds none.
  queue := List([1 .. Presentations@.rewriting.startSyllables + 2], _ -> []);
  offer := function(new)
    if not IsEmpty(new) then
      new := MakeImmutable(Presentations@.LeastRotation(new));
      if not new in seen then
        AddSet(seen, new);
        Add(queue[Length(new) / 2], new);
      fi;
    fi;
  end;
  Perform(words, offer);
  for turn in [1 .. Presentations@.rewriting.turnsForWord] do
    k := PositionProperty(queue, list -> not IsEmpty(list), 1);
    if k = fail or allowance.count = 0 then
      break;
    fi;
    allowance.count := allowance.count - 1;
    for word in Presentations@.Rotations(Remove(queue[k], 1)) do
      Perform(Presentations@.Swaps(rules, word), offer);
    od;
  od;
  return Filtered(seen,
    word -> Length(word) <= 2 * Presentations@.rewriting.keptSyllables);
end;

# Returns the *pushes* of <word>: its conjugates u^e <word> u^-e by each other
# generator u and its inverse, with u^e swapped past the first syllable.
Presentations@.Pushes := function(rules, word)
  local pushes, u, e;
  pushes := [];
  for u in Difference([1 .. Length(rules)], [word[1]]) do
    for e in [1, -1] do
      Append(pushes,
        Presentations@.Swaps(rules, Concatenation([u, e], word, [u, -e])));
    od;
  od;
  return pushes;
end;

# Returns the relators that the relators <first> and <second> give where they
# share a syllable, which then cancels.
Presentations@.Overlaps := function(first, second)
  local others, overlaps, word, other;
  others := Concatenation(Presentations@.Rotations(second),
    Presentations@.Rotations(Presentations@.InverseWord(second)));
  overlaps := [];
  for word in Presentations@.Rotations(first) do
    for other in others do
      if word[1] = other[1] and word[2] = other[2] then
        Add(overlaps, Presentations@.CyclicallyReduced(
          Concatenation(word, Presentations@.InverseWord(other))));
      fi;
    od;
  od;
  return overlaps;
end;

# Returns the set of the short words that the pushes of all rotations of the
# <relators> lead to, within the <allowance> of ShortForms.
Presentations@.ShortConsequences := function(rules, relators, allowance)
  local found, relator, word, push;
  found := [];
  for relator in relators do
    for word in Presentations@.Rotations(relator) do
      for push in Presentations@.Pushes(rules, word) do
        UniteSet(found, Presentations@.ShortForms(rules, [push], allowance));
      od;
    od;
  od;
  return found;
end;

# Returns relators that are powers of generators, and follow from those of <P>.
Presentations@.DerivedOrders := function(P)
  local bounds, rules, allowance, bits, known, fresh, round, found, orders;
  bounds := Presentations@.rewriting;
  rules := List(Presentations@.Conjugations(P, Presentations@.VisibleOrders(P)),
                row -> List(row, Presentations@.SimplestRule));
  if P.rank > bounds.rank
      or ForAll(Concatenation(rules), rule -> rule = fail) then
    return [];
  fi;
  allowance := rec(count := bounds.turns);
  bits := word -> Sum(word, Base@.Bits);
  fresh := Filtered(P.relators,
                    word -> Length(word) in [4 .. 2 * bounds.startSyllables]);
  known := [];
  for round in [1 .. bounds.rounds] do
    found := Presentations@.ShortConsequences(rules, fresh, allowance);
    fresh := Difference(found, known);
    StableSortBy(fresh, bits);
    fresh := Presentations@.AtMost(fresh, bounds.freshWords);
    UniteSet(known, found);
    StableSortBy(found, bits);
    found := Presentations@.AtMost(found, bounds.overlapWords);
    UniteSet(known, Union(ListX(fresh, found, Presentations@.Overlaps)));
    # Only the words of one or two syllables can show an order.
    orders := Presentations@.ShownOrders(rec(rank := P.rank,
      relators := Concatenation(P.relators,
        Filtered(known, word -> Length(word) in [2, 4]))));
    if 1 in orders then
      break;
    fi;
  od;
  return List(PositionsProperty(orders, m -> m > 0), v -> [v, orders[v]]);
end;

# Returns a model of <P> that is read or quickly enumerated once the derived
# orders are added to it, fail, or a refusal.
Presentations@.DerivedModel := function(P)
  local powers, short, model;
  powers := Presentations@.DerivedOrders(P);
  if IsSubset(P.relators, powers) then
    return fail;
  fi;
  short := Base@.AskPresentation("simplify",
    rec(rank := P.rank, relators := Concatenation(P.relators, powers)), []);
  if Base@.IsRefusal(short) then
    return fail;
  fi;
  model := Presentations@.ReadModel(short);
  if model = fail then
    model := Presentations@.EnumerateInTurns([short],
      Presentations@.fewestCosets, Presentations@.rewriting.cosets);
  fi;
  if Base@.IsResult(model) and model.size < infinity then
    model.generators := List(short.images,
      word -> Presentations@.Evaluate(model.box, model.generators, word));
    model.presentation := P;
  fi;
  return model;
end;
