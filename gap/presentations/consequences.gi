# Deriving the orders of generators by rewriting. Where relators say how one
# generator conjugates the powers of another, two neighbouring syllables can be
# swapped. A generator that is swapped round a relator gives a new one, and two
# relators that share a syllable give a third. Each step is a consequence, and
# only words of few syllables are kept, however long their exponents are.

# The exponent of y in (y^a)^(x^b), if the <rule> [e,f] for y and x shows one.
Presentations@.Conjugated := function(rule, a, b)
  local common;
  if rule = fail then
    return fail;
  elif b < 0 then
    rule := Reversed(rule);
  fi;
  common := GcdInt(rule[1], rule[2]);
  rule := rule / common;
  if AbsInt(b) * Log2Int(rule[1] ^ 2 * rule[2] ^ 2) > 2 * Base@.limits.bits
      or a mod (common * rule[1] ^ AbsInt(b)) <> 0 then
    return fail;
  fi;
  return a / rule[1] ^ AbsInt(b) * rule[2] ^ AbsInt(b);
end;

# The words that a swap of the first two syllables makes of a cyclic <word>.
Presentations@.Swaps := function(rules, word)
  local x, a, y, b, fronts;
  if Length(word) < 4 then
    return [];
  fi;
  x := word[1];
  a := word[2];
  y := word[3];
  b := word[4];
  fronts := [[y, b, x, Presentations@.Conjugated(rules[x][y], a, b)],
             [y, Presentations@.Conjugated(rules[y][x], b, -a), x, a]];
  return List(Filtered(fronts, front -> not fail in front), front ->
    Presentations@.CyclicallyReduced(Concatenation(front,
                                                   word{[5 .. Length(word)]})));
end;

Presentations@.Rotations := word -> List([1 .. Length(word) / 2],
                                         k -> Presentations@.Rotated(word, k));

Presentations@.LeastRotation := word -> Minimum(Concatenation(
  List([word, Presentations@.InverseWord(word)], Presentations@.Rotations)));

# The words of at most three syllables that swaps make of the <words>. They stop
# when the count of the <allowance> is used up.
Presentations@.ShortForms := function(rules, words, allowance)
  local seen, queue, word, offer, turn, k;
  seen := [];
  queue := List([1 .. 9], _ -> []);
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
  for turn in [1 .. 48] do
    k := PositionProperty(queue, list -> not IsEmpty(list), 1);
    if k = fail or allowance.count = 0 then
      break;
    fi;
    allowance.count := allowance.count - 1;
    for word in Presentations@.Rotations(Remove(queue[k], 1)) do
      Perform(Presentations@.Swaps(rules, word), offer);
    od;
  od;
  return Filtered(seen, word -> Length(word) <= 6);
end;

# The <word> with x^-e x^e put in front, and x^e swapped past its first
# syllable.
Presentations@.Pushes := {rules, word} -> Concatenation(ListX(
  Difference([1 .. Length(rules)], [word[1]]), [1, -1], {x, e} ->
  Presentations@.Swaps(rules, Concatenation([x, e], word, [x, -e]))));

# The words that two short relators give where they share a syllable.
Presentations@.Overlaps := {first, second} -> ListX(
  Presentations@.Rotations(first),
  Concatenation(List([second, Presentations@.InverseWord(second)],
                     Presentations@.Rotations)),
  {u, v} -> u[1] = v[1] and u[2] = v[2],
  {u, v} -> Presentations@.CyclicallyReduced(
    Concatenation(u, Presentations@.InverseWord(v))));

# Relators that are powers of generators, and follow from those of <P>.
Presentations@.DerivedOrders := function(P)
  local rules, allowance, known, fresh, round, found, orders;
  rules := List(Presentations@.Conjugations(P, Presentations@.VisibleOrders(P)),
                row -> List(row, Presentations@.SimplestRule));
  if P.rank > 6 or ForAll(Concatenation(rules), rule -> rule = fail) then
    return [];
  fi;
  allowance := rec(count := 6000);
  fresh := Filtered(P.relators, word -> Length(word) in [4 .. 12]);
  known := [];
  for round in [1 .. 3] do
    found := Union(ListX(fresh, Presentations@.Rotations, {_, word} ->
      Union(List(Presentations@.Pushes(rules, word),
        seed -> Presentations@.ShortForms(rules, [seed], allowance)))));
    fresh := Difference(found, known);
    StableSortBy(fresh, word -> Sum(word, Base@.Bits));
    fresh := fresh{[1 .. Minimum(Length(fresh), 12)]};
    UniteSet(known, found);
    StableSortBy(found, word -> Sum(word, Base@.Bits));
    UniteSet(known, Union(ListX(fresh, found{[1 .. Minimum(Length(found), 64)]},
                                Presentations@.Overlaps)));
    orders := Presentations@.ShownOrders(rec(rank := P.rank,
      relators := Concatenation(P.relators, Filtered(known,
        word -> Length(word) in [2, 4]))));
    if 1 in orders then
      break;
    fi;
  od;
  return List(PositionsProperty(orders, m -> m > 0), y -> [y, orders[y]]);
end;

# A model of <P> that can be read once such orders are added, or fail.
Presentations@.DerivedModel := function(P)
  local short, model;
  short := Presentations@.DerivedOrders(P);
  if IsSubset(P.relators, short) then
    return fail;
  fi;
  short := Base@.AskPresentation("simplify",
    rec(rank := P.rank, relators := Concatenation(P.relators, short)), []);
  if Base@.IsRefusal(short) then
    return fail;
  fi;
  model := Presentations@.ReadModel(short);
  if model = fail then
    model := Presentations@.EnumerateInTurns([short], 2 ^ 9, 2 ^ 11);
  fi;
  if Base@.IsResult(model) and model.size < infinity then
    model.generators := List(short.images,
      word -> Presentations@.Evaluate(model.box, model.generators, word));
    model.presentation := P;
  fi;
  return model;
end;
