# Enumerating the cosets of a cyclic subgroup <h>, which the kernel does, and
# the faithful monomial action that this gives.

# The shortest word of which <word> is a power.
Presentations@.RootOfWord := function(word)
  local period;
  period := First(DivisorsInt(Length(word) / 2),
                  k -> k = Length(word) / 2 or
                       Presentations@.Rotated(word, k + 1) = word);
  return word{[1 .. 2 * period]};
end;

# The words to try for h: the generators, those that may have the largest order
# first, then roots of relators, short products and commutators.
Presentations@.SubgroupWords := function(P)
  local orders, all, places, products, roots, word, root;
  orders := Presentations@.VisibleOrders(P);
  all := [1 .. P.rank];
  StableSortBy(all, x -> [SignInt(orders[x]), -orders[x]]);
  places := List(Combinations([1 .. Minimum(P.rank, 5)], 2), at -> all{at});
  products := exponents -> ListX(places, exponents,
                                 {at, e} -> [at[1], e[1], at[2], e[2]]);
  roots := [];
  for word in Filtered(P.relators, w -> Length(w) in [8 .. 10 ^ 5]) do
    root := Presentations@.RootOfWord(word);
    if Length(root) < Minimum(20, Length(word)) then
      Add(roots, root);
    fi;
  od;
  return DuplicateFreeList(Concatenation(
    List(all{[1 .. Minimum(P.rank, 2)]}, x -> [x, 1]),
    roots{[1 .. Minimum(Length(roots), 8)]},
    List(all{[1 .. Minimum(P.rank, 12)]}, x -> [x, 1]),
    products([[1, -1], [1, 1]]),
    List(places, at -> [at[1], -1, at[2], -1, at[1], 1, at[2], 1]),
    [Concatenation(List(all, x -> [x, 1]))],
    Filtered(products([[1, 2], [2, 1], [1, -2], [2, -1]]), _ -> P.rank <= 3)));
end;

# An element [images, labels] takes (k, c) to (k + labels[c], images[c]), with k
# modulo the <order> of h, or 0. The action is regular, so the cycle of coset 1
# tells all about an element.
Presentations@.MonomialBox := function(index, order)
  local reduce, box, cycle;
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
  cycle := function(g)
    local found, c;
    found := rec(steps := [], sums := [], length := 0, sum := 0);
    c := 1;
    repeat
      found.steps[c] := found.length;
      found.sums[c] := found.sum;
      found.length := found.length + 1;
      found.sum := found.sum + g[2][c];
      c := g[1][c];
    until c = 1;
    return found;
  end;
  box.order := g -> cycle(g).length * order / GcdInt(order, cycle(g).sum);
  box.logger := function(d)
    local own;
    own := cycle(d);
    return function(g)
      local c, turns;
      c := g[1][1];
      if not IsBound(own.steps[c]) then
        return fail;
      fi;
      turns := Base@.Solve(own.sum, g[2][1] - own.sums[c], order);
      if turns = fail then
        return fail;
      fi;
      return own.steps[c] + own.length * turns;
    end;
  end;
  box.character := function(elements, p)
    local moving;
    moving := Filtered(elements, g -> g[1][1] <> 1);
    if IsEmpty(moving) then
      return g -> QuoInt(g[2][1] * p, order);
    fi;
    return BlackBox@.OrbitCharacter(box,
      rec(start := 1, act := {c, g} -> g[1][c], cost := 64), moving, p);
  end;
  return BlackBox@.Box(box);
end;

# A model from one round of attempts with so many <cosets>, or fail. It has the
# permutations of the cosets too.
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
                                   {x, y} -> [x, y]),
               permutations := List(table.images, PermList),
               box := Presentations@.MonomialBox(table.index, table.order),
               size := table.index * table.order);
  if table.order = 0 then
    model.size := infinity;
  fi;
  return model;
end;

# Rounds with a growing allowance, from <least> cosets up to <most> or the
# limit, on each of the <presentations> in turn.
Presentations@.EnumerateInTurns := function(presentations, least, most)
  local limit, work, cosets, P, model;
  limit := Minimum(Base@.limits.cosets, 2 ^ 31);
  cosets := QuoInt(least, 4);
  repeat
    cosets := Minimum(4 * cosets, limit);
    work := Minimum(2 ^ 12 * cosets, 16 * Maximum(limit, 2 ^ 16));
    if cosets = limit then
      work := 4 * work;
    fi;
    if cosets > 2 ^ 13 then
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

# Whether <elements> of an infinite monomial group generate a finite group, as
# they do when no loop at coset 1 has a label. It is then faithful on the
# cosets.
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
