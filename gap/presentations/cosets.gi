# Coset enumeration over a cyclic subgroup <h>, which the kernel does. It labels
# each entry of the table with a power of h, and so finds the order of h and a
# faithful monomial action of the group. An enumeration succeeds quickly or not
# at all for most words h, so many are tried, in rounds of growing size.

# Each round may hold so many times the cosets of the one before. The rounds
# that fail then cost a fraction of the last.
Presentations@.roundGrowth := 4;

# The cosets of the first round, in which a small group costs next to nothing.
Presentations@.fewestCosets := 2 ^ 9;

# The cosets of the last round that counts as quick. Later rounds wait until the
# cheap proofs have been tried, and they report their progress.
Presentations@.quickCosets := 2 ^ 13;

# The cosets of the last round before other subgroups are tried. A search that
# may well be endless, as in an infinite group, also stops here.
Presentations@.middleCosets := 2 ^ 17;

# The kernel numbers cosets in 32 bits, and holds no more than this.
Presentations@.kernelCosets := 2 ^ 31;

# The work that the kernel may do in a round. More would finish some
# enumerations in a smaller table, and delay each refusal.
Presentations@.roundWork := Immutable(rec(
  perCoset := 2 ^ 12,    # for each coset of the round, but no more than
  perLimit := 16,        # this for each coset of the user's limit,
  leastLimit := 2 ^ 16,  # which counts as at least this
  lastRound := 4));      # the factor for the last round, which has no sequel

# The bounds on the words that are tried for h. Each further word takes a share
# of the work of a round.
Presentations@.candidates := Immutable(rec(
  leading := 2,                 # generators that come before all other words
  generators := 12,             # generators in all
  paired := 5,                  # generators whose products are taken
  squaredRank := 3,             # the rank up to which squares enter products
  primitives := 8,              # words of which a relator is a proper power
  primitiveSyllables := 9,      # syllables of such a word
  relatorSyllables := 50000));  # syllables of such a relator

# Returns the shortest word of whose syllables <word> is a repetition.
Presentations@.PrimitiveWord := function(word)
  local period;
  period := First(DivisorsInt(Length(word) / 2),
                  k -> k = Length(word) / 2 or
                       Presentations@.Rotated(word, k + 1) = word);
  return word{[1 .. 2 * period]};
end;

# Returns the words to try for h in the presentation <P>. They are generators,
# with those that may have the largest order first, words of which a relator is
# a power, short products and commutators.
Presentations@.SubgroupWords := function(P)
  local bounds, orders, all, letters, places, products, primitives, word,
        primitive, words;
  bounds := Presentations@.candidates;
  orders := Presentations@.VisibleOrders(P);
  all := [1 .. P.rank];
  StableSortBy(all, u -> [SignInt(orders[u]), -orders[u]]);
  letters := List(all, u -> [u, 1]);
  places := List(Combinations([1 .. Minimum(P.rank, bounds.paired)], 2),
                 at -> all{at});
  products := exponents -> ListX(places, exponents,
                                 {at, e} -> [at[1], e[1], at[2], e[2]]);
  primitives := [];
  for word in P.relators do
    # A proper power of more than one syllable has at least four.
    if Length(word) in [8 .. 2 * bounds.relatorSyllables] then
      primitive := Presentations@.PrimitiveWord(word);
      if Length(primitive) < Length(word)
          and Length(primitive) <= 2 * bounds.primitiveSyllables then
        Add(primitives, primitive);
      fi;
    fi;
  od;
  words := Concatenation(
    Presentations@.AtMost(letters, bounds.leading),
    Presentations@.AtMost(primitives, bounds.primitives),
    Presentations@.AtMost(letters, bounds.generators),
    products([[1, -1], [1, 1]]),
    List(places, at -> [at[1], -1, at[2], -1, at[1], 1, at[2], 1]),
    [Concatenation(letters)]);
  if P.rank <= bounds.squaredRank then
    Append(words, products([[1, 2], [2, 1], [1, -2], [2, -1]]));
  fi;
  return DuplicateFreeList(words);
end;

# Returns the cycle of coset 1 under the monomial element <g>, as a record with
# its length and the sum of its labels. For each coset on it, steps holds the
# distance from coset 1, and sums the sum of the labels on the way.
Presentations@.FirstCycle := function(g)
  local cycle, c;
  cycle := rec(steps := [], sums := [], length := 0, sum := 0);
  c := 1;
  repeat
    cycle.steps[c] := cycle.length;
    cycle.sums[c] := cycle.sum;
    cycle.length := cycle.length + 1;
    cycle.sum := cycle.sum + g[2][c];
    c := g[1][c];
  until c = 1;
  return cycle;
end;

# Returns the logger to the monomial base <d>, where h has this <order>.
Presentations@.MonomialLogger := function(d, order)
  local cycle;
  cycle := Presentations@.FirstCycle(d);
  return function(g)
    local c, turns;
    c := g[1][1];
    if not IsBound(cycle.steps[c]) then
      return fail;
    fi;
    turns := Base@.Solve(cycle.sum, g[2][1] - cycle.sums[c], order);
    if turns = fail then
      return fail;
    fi;
    return cycle.steps[c] + cycle.length * turns;
  end;
end;

# Returns the box of the monomial action on <index> cosets of a subgroup <h> of
# this <order>, which is 0 if h has infinite order. An element g is the list
# [images, labels], and takes h^k times coset c to h^(k + labels[c]) times coset
# images[c]. That action is regular, so the cycle of coset 1 determines g.
Presentations@.MonomialBox := function(index, order)
  local reduce, box;
  reduce := IdFunc;
  if order > 0 then
    reduce := labels -> labels mod order;
  fi;
  box := rec(one := [List([1 .. index]), ListWithIdenticalEntries(index, 0)]);
  box.mul := {g, h} -> [h[1]{g[1]}, reduce(g[2] + h[2]{g[1]})];
  box.inverse := function(g)
    local inverse;
    inverse := List(box.one, ShallowCopy);
    inverse[1]{g[1]} := box.one[1];
    inverse[2]{g[1]} := reduce(-g[2]);
    return inverse;
  end;
  box.order := function(g)
    local cycle;
    cycle := Presentations@.FirstCycle(g);
    return cycle.length * order / GcdInt(order, cycle.sum);
  end;
  box.logger := d -> Presentations@.MonomialLogger(d, order);
  box.character := function(elements, p)
    local moving;
    moving := Filtered(elements, g -> g[1][1] <> 1);
    if IsEmpty(moving) then
      return g -> QuoInt(g[2][1] * p, order);
    fi;
    return BlackBox@.OrbitCharacter(box, rec(start := 1,
      act := {c, g} -> g[1][c], cost := BlackBox@.pointSteps), moving, p);
  end;
  return BlackBox@.Box(box);
end;

# Returns a model of <P> from one round, which may hold so many <cosets> and do
# so much <work>, or fail, or a refusal. The model also has the permutations of
# the cosets. The words for h are kept in <P>, as its component candidates.
Presentations@.Enumerate := function(P, cosets, work)
  local table, model;
  if not IsBound(P.candidates) then
    P.candidates := Base@.Encoded(Presentations@.SubgroupWords(P));
  fi;
  table := Base@.AskPresentation("enumerate", P,
                                 Concatenation(P.candidates,
                                               [cosets, work]));
  if not Base@.IsResult(table) then
    return table;
  fi;
  model := rec(presentation := P,
               generators := ListN(table.images, table.labels,
                                   {images, labels} -> [images, labels]),
               permutations := List(table.images, PermList),
               box := Presentations@.MonomialBox(table.index, table.order),
               size := table.index * table.order);
  if table.order = 0 then
    model.size := infinity;
  fi;
  return model;
end;

# Returns a model of one of the <presentations> of a group, fail, or a refusal.
# The rounds grow from <least> cosets up to <most> or the user's limit, and in
# each round the presentations take turns.
Presentations@.EnumerateInTurns := function(presentations, least, most)
  local rates, limit, work, cosets, P, model;
  rates := Presentations@.roundWork;
  limit := Minimum(Base@.limits.cosets, Presentations@.kernelCosets);
  cosets := QuoInt(least, Presentations@.roundGrowth);
  repeat
    cosets := Minimum(Presentations@.roundGrowth * cosets, limit);
    work := Minimum(rates.perCoset * cosets,
                    rates.perLimit * Maximum(limit, rates.leastLimit));
    if cosets = limit then
      work := rates.lastRound * work;
    fi;
    if cosets > Presentations@.quickCosets then
      Info(InfoMetacyclic, 2, "enumerating up to ", cosets, " cosets");
    fi;
    for P in presentations do
      model := Presentations@.Enumerate(P, cosets,
                                        QuoInt(work, Length(presentations)));
      if model <> fail then
        return model;
      fi;
    od;
  until cosets >= Minimum(most, limit);
  return fail;
end;

# Whether the <elements> of an infinite monomial box generate a finite group.
# They do exactly if the labels along each closed path from coset 1 sum to 0.
# That group is then faithful on the cosets.
Presentations@.AreFinite := function(elements)
  local heights, orbit, c, g;
  heights := [0];
  orbit := [1];
  for c in orbit do
    for g in elements do
      if not IsBound(heights[g[1][c]]) then
        heights[g[1][c]] := heights[c] + g[2][c];
        Add(orbit, g[1][c]);
      elif heights[g[1][c]] <> heights[c] + g[2][c] then
        return false;
      fi;
    od;
  od;
  return true;
end;
