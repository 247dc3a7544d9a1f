# The largest metabelian quotient G/G'' of an fp group. Every metacyclic
# quotient is one of that.

# Whether the relators of <P> are quickly rewritten for a subgroup of this
# <index>.
Presentations@.CanRewrite := {P, index} -> index * P.rank <= 1024
  and index * Sum(P.relators, Presentations@.Letters) <= 2 ^ 19;

# H/H' by Reidemeister and Schreier's method, for the subgroup H whose coset
# table has these <moves> and this <index>. Its generators are the edges of the
# table. It is fail if it is infinite, or a refusal.
Presentations@.AbelianisedSubgroup := function(P, moves, index)
  local edge, rewrite, relators, orbit, c, x;
  edge := {c, x} -> (c - 1) * P.rank + x;
  rewrite := function(c, word)
    local new, k, x, _;
    new := [];
    for k in [2, 4 .. Length(word)] do
      x := word[k - 1];
      for _ in [1 .. AbsInt(word[k])] do
        if word[k] > 0 then
          Append(new, [edge(c, x), 1]);
          c := c ^ moves[x];
        else
          c := c / moves[x];
          Append(new, [edge(c, x), -1]);
        fi;
      od;
    od;
    return new;
  end;
  relators := [];
  orbit := [1];
  for c in orbit do
    for x in [1 .. P.rank] do
      if not c ^ moves[x] in orbit then
        Add(orbit, c ^ moves[x]);
        Add(relators, [edge(c, x), 1]);
      fi;
    od;
  od;
  Append(relators, ListX(orbit, P.relators, rewrite));
  return Base@.AskPresentation("abelian",
    rec(rank := index * P.rank, relators := relators), []);
end;

# G'/G'', given <top> = G/G': a record with the orders of its cyclic factors,
# and if it is cyclic a model of G/G''. It is infinity if that is infinite, and
# fail if the work is too much.
Presentations@.SecondQuotient := function(P, top)
  local index, points, moves, layer, order;
  index := Product(top.orders);
  if not Presentations@.CanRewrite(P, index) then
    return fail;
  fi;
  points := Cartesian(List(top.orders, order -> [0 .. order - 1]));
  moves := List(top.coordinates, row -> PermList(List(points,
    v -> PositionSorted(points, ListN(v + row, top.orders, \mod)))));
  layer := Presentations@.AbelianisedSubgroup(P, moves, index);
  if layer = fail then
    return infinity;
  elif Base@.IsRefusal(layer) then
    return fail;
  elif Length(layer.orders) > 1 then
    return rec(orders := layer.orders);
  fi;
  order := Product(layer.orders);
  return rec(orders := layer.orders, model := rec(
    presentation := P, size := index * order,
    box := Presentations@.MonomialBox(index, order),
    generators := List([1 .. P.rank], x -> [ListPerm(moves[x], index),
      List([0 .. index - 1],
           c -> Sum(layer.coordinates[c * P.rank + x]) mod order)])));
end;

# Whether the <open> case has an abelian layer that no metacyclic group has:
# G/G' has two factors at most, and G' is cyclic.
Presentations@.HasWideLayer := open -> Length(open.top.orders) > 2
  or (open.second <> fail and Length(open.second.orders) > 1);

# Whether G'' is shown to differ from G''', given the <model> of G/G''.
Presentations@.HasThirdLayer := function(model)
  local order, moves, layer;
  order := model.size / Length(model.box.one[1]);
  if order = 1 or not Presentations@.CanRewrite(model.presentation, model.size)
      then
    return false;
  fi;
  moves := List(model.generators, g -> PermList(ListX(model.box.one[1],
    [0 .. order - 1],
    {c, k} -> 1 + (g[1][c] - 1) * order + (k + g[2][c]) mod order)));
  layer := Presentations@.AbelianisedSubgroup(model.presentation, moves,
                                              model.size);
  return layer = fail or (Base@.IsResult(layer) and not IsEmpty(layer.orders));
end;

# A finite model of a quotient of an <open> case that is not refuted, or fail.
# The new relators hold in every metabelian group, and often make an enumeration
# easy.
Presentations@.QuotientModel := function(open)
  local P, F, generators, commutators, model;
  P := open.spellings[1];
  if open.second <> fail then
    return open.second.model;
  elif P.rank > 4 then
    return fail;
  fi;
  F := FreeGroup(P.rank);
  generators := GeneratorsOfGroup(F);
  commutators := List(Combinations(generators, 2), x -> Comm(x[1], x[2]));
  P := rec(rank := P.rank, relators := Concatenation(P.relators, List(
    Difference(ListX(commutators, Union(commutators,
      ListX(commutators, generators, \^)), Comm), [One(F)]),
    word -> Presentations@.CyclicallyReduced(ExtRepOfObj(word)))));
  model := Presentations@.EnumerateInTurns([P], 2 ^ 9, 2 ^ 13);
  return First([model], _ -> Base@.IsResult(model) and model.size < infinity);
end;

# A few commutators of powers of generators that generate G' in the <model> of
# G/G''. Proper powers come first. If the group is its quotient, each
# gives a normal subgroup of small index.
Presentations@.DerivedWords := function(model)
  local P, orders, powers, words, order;
  P := model.presentation;
  orders := Presentations@.VisibleOrders(P);
  powers := Filtered(Cartesian([1 .. Minimum(P.rank, 4)], [1 .. 4]),
    y -> y[2] = 1 or (orders[y[1]] > y[2] and orders[y[1]] mod y[2] = 0));
  words := ListX(powers, powers, {u, v} -> u[1] < v[1],
                 {u, v} -> [u[1], -u[2], v[1], -v[2], u[1], u[2], v[1], v[2]]);
  StableSortBy(words, word -> SignInt(4 - Presentations@.Letters(word)));
  order := model.size / Length(model.box.one[1]);
  words := Filtered(words, word -> order > 1 and order = model.box.order(
    Presentations@.Evaluate(model.box, model.generators, word)));
  return words{[1 .. Minimum(Length(words), 4)]};
end;

# A model of the <open> case from the cosets of one of those, or fail.
Presentations@.EnumerateOverDerived := function(open)
  local words, cosets, word, P, model;
  if open.second = fail or not IsBound(open.second.model) then
    return fail;
  fi;
  words := Presentations@.DerivedWords(open.second.model);
  for cosets in Set([64, 16, 4, 1],
      k -> QuoInt(Minimum(Base@.limits.cosets, 2 ^ 31), k)) do
    for word in words do
      P := ShallowCopy(open.spellings[1]);
      P.candidates := Base@.Encoded([word]);
      model := Presentations@.Enumerate(P, cosets, 128 * cosets);
      if model <> fail then
        return model;
      fi;
    od;
  od;
  return fail;
end;
