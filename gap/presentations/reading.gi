# Reading a presentation that shows a cyclic normal subgroup of finite order
# with an abelian quotient. Nothing is enumerated, so exponents may be long.

# A record with y, a multiple m of its order, and the power t[x] to which each
# generator conjugates it; fail unless the relators show all that.
Presentations@.NormalGenerator := function(P, orders, rules, y)
  local others, m, chosen, x, rule, t, p;
  others := Difference([1 .. P.rank], [y]);
  if ForAny(others, x -> IsEmpty(rules[x])) then
    return fail;
  fi;
  m := Presentations@.ShownOrder(P, orders, rules, y);
  if m = 0 then
    return fail;
  fi;
  chosen := [];
  for x in others do
    rule := Presentations@.RuleBasis(rules[x], m);
    rule := First(Concatenation(rules[x], [[rule[1], 1, rule[2]]]),
      r -> GcdInt(r[1], m) = 1
           and (AbsInt(r[2]) = 1 or GcdInt(r[2], orders[x]) = 1));
    if rule = fail then
      return fail;
    fi;
    # A conjugate of y has the order of y.
    m := Base@.CoprimePart(m, rule[3]);
    chosen[x] := rule;
  od;
  t := ListWithIdenticalEntries(P.rank, 1);
  for x in others do
    p := chosen[x][2];
    if AbsInt(p) > 1 then
      p := 1 / p mod orders[x];
    fi;
    t[x] := PowerModInt(chosen[x][3] / chosen[x][1] mod m + m, p, m);
  od;
  return rec(y := y, m := m, t := t,
             isMoved := ForAny(t, u -> (u - 1) mod m > 0));
end;

# For each two <tops>, a relator that is their commutator but for powers of the
# other generators; fail if one is missing.
Presentations@.CommutatorRelators := function(P, orders, tops)
  local table, word, at, k;
  table := List(tops, _ -> []);
  for word in Filtered(P.relators, w -> Length(w) in [8 .. 16 + 4 * P.rank]) do
    at := Filtered([1, 3 .. Length(word) - 1], k -> word[k] in tops);
    if Length(at) = 4 and word{at{[1, 2]}} = word{at{[3, 4]}}
        and word[at[1]] <> word[at[2]] and ForAll([1, 2],
          k -> AbsInt(word[at[k] + 1]) = 1 and orders[word[at[k]]] = GcdInt(
            word[at[k] + 1] + word[at[k + 2] + 1], orders[word[at[k]]])) then
      word := ShallowCopy(word);
      word{at{[3, 4]} + 1} := -word{at{[1, 2]} + 1};
      k := Set(at, k -> Position(tops, word[k]));
      table[k[2]][k[1]] := word;
    fi;
  od;
  return First([table], _ -> ForAll([1 .. Length(tops)],
                                    j -> Number(table[j]) = j - 1));
end;

# The model in which the normal generators <bottom>, of coprime orders, make up
# a; fail if the others are not seen to commute modulo it.
Presentations@.ReadOver := function(P, orders, bottom)
  local tops, table, moduli, glue, E, generators, k, free, j, i, values;
  tops := Difference([1 .. P.rank], List(bottom, x -> x.y));
  table := Presentations@.CommutatorRelators(P, orders, tops);
  if table = fail then
    return fail;
  fi;
  moduli := Concatenation(List(bottom, x -> x.m), [1]);
  glue := f -> ChineseRem(moduli, Concatenation(List(bottom, f), [0]));
  E := rec(m := Product(moduli), c := List(table, row -> List(row, _ -> 0)));
  E.t := List(tops, x -> E.m + glue(normal -> normal.t[x]));
  generators := [];
  generators{tops} := IdentityMat(Length(tops) + 1){[1 .. Length(tops)]};
  for k in bottom do
    generators[k.y] := Concatenation(0 * tops,
      [glue(normal -> Number([normal.y], y -> y = k.y))]);
  od;
  # A commutator relator is a^(k + uc) for a unit u.
  free := Presentations@.FreeExtension(E);
  for j in [1 .. Length(tops)] do
    for i in [1 .. j - 1] do
      values := [];
      for k in [0, 1] do
        E.c[j][i] := k;
        Add(values,
            Last(Presentations@.Evaluate(free, generators, table[j][i])));
      od;
      E.c[j][i] := Base@.Solve(values[1] - values[2], values[1], E.m);
    od;
  od;
  return Presentations@.ExtensionModel(E, generators, P.relators);
end;

# A model of the group, infinity, or fail.
Presentations@.ReadRelators := function(P)
  local orders, rules, normal, first, bottom, other, model;
  if Length(P.relators) < Binomial(P.rank, 2) then
    return fail;
  fi;
  orders := Presentations@.VisibleOrders(P);
  rules := Presentations@.Conjugations(P, orders);
  normal := Filtered(List([1 .. P.rank],
    y -> Presentations@.NormalGenerator(P, orders, rules[y], y)),
    x -> x <> fail);
  StableSortBy(normal, x -> Number([x], y -> not y.isMoved));
  for first in normal do
    bottom := [first];
    for other in normal do
      if other.y <> first.y and ForAll(bottom, x -> GcdInt(x.m, other.m) = 1)
          then
        Add(bottom, other);
      fi;
    od;
    model := Presentations@.ReadOver(P, orders, bottom);
    if model <> fail then
      return model;
    fi;
  od;
  return Presentations@.ReadOver(P, orders, []);
end;
