# Reading a power-commutator presentation, whatever the order of its generators
# and relators, as a pc group.

# GAP's collectors take time in proportion to a relative order.
Presentations@.largestRelativeOrder := 2 ^ 16;

# What a <word> says if <x> is the first generator in it: a record with the
# power x^order = value, or with the conjugate y^x = value; fail for anything
# else.
Presentations@.RuleFor := function(word, x)
  local at, k, w;
  at := Positions(Presentations@.GeneratorsIn(word), x);
  if Length(at) = 1 then
    w := Presentations@.Rotated(word, at[1]);
    if w[2] > 0 then
      w := Presentations@.Rotated(Presentations@.InverseWord(w), Length(w) / 2);
    fi;
    return rec(order := -w[2], value := w{[3 .. Length(w)]});
  elif Length(at) = 2 then
    for k in at do
      w := Presentations@.Rotated(word, k);
      if Length(w) >= 8 and w{[2, 5, 6]} = [-1, x, 1] and w[4] = -1 then
        return rec(y := w[3], value := w{[7 .. Length(w)]});
      elif Length(w) >= 8 and w{[2, 5, 6]} = [-1, x, 1] and w[4] = 1 then
        return rec(y := w[3],
                   value := Presentations@.InverseWord(w{[7 .. Length(w)]}));
      fi;
    od;
  fi;
  return fail;
end;

# The rules that make <x> the first of the <remaining> generators, among the
# <words> that it is in; fail if one is missing. The other words are spare.
Presentations@.LevelOf := function(x, remaining, words)
  local level, word, rule;
  level := rec(x := x, order := infinity, conjugates := [], spare := []);
  for word in words do
    rule := Presentations@.RuleFor(word, x);
    if rule <> fail and IsBound(rule.y)
        and not IsBound(level.conjugates[rule.y]) then
      level.conjugates[rule.y] := rule.value;
    elif rule <> fail and IsBound(rule.order) and level.order = infinity
        and rule.order > 1 then
      level.order := rule.order;
      level.power := rule.value;
    else
      Add(level.spare, word);
    fi;
  od;
  if level.order > Presentations@.largestRelativeOrder
      or Number(level.conjugates) < Length(remaining) - 1 then
    return fail;
  fi;
  return level;
end;

# The levels of the presentation from the top down, or fail. The next generator
# is the one in the fewest relators that has all its rules.
Presentations@.PcLevels := function(P)
  local places, k, x, remaining, levels, level;
  places := List([1 .. P.rank], _ -> []);
  for k in [1 .. Length(P.relators)] do
    for x in Set(Presentations@.GeneratorsIn(P.relators[k])) do
      Add(places[x], k);
    od;
  od;
  remaining := [1 .. P.rank];
  levels := [];
  while not IsEmpty(remaining) do
    StableSortBy(remaining, x -> Length(places[x]));
    level := fail;
    for x in remaining do
      if level = fail and Length(places[x]) >= Length(remaining) then
        level := Presentations@.LevelOf(x, remaining, P.relators{places[x]});
      fi;
    od;
    if level = fail then
      return fail;
    fi;
    Add(levels, level);
    remaining := Filtered(remaining, x -> x <> level.x);
    for x in remaining do
      SubtractSet(places[x], places[level.x]);
    od;
  od;
  return levels;
end;

# The pc group of <collector>, with no warning of orders that are not prime.
Presentations@.QuietPcGroup := function(collector)
  local level, G;
  level := InfoLevel(InfoWarning);
  SetInfoLevel(InfoWarning, 0);
  G := GroupByRwsNC(collector);
  SetInfoLevel(InfoWarning, level);
  return G;
end;

# The collector for the <levels>. It takes only words in normal form, so any
# other is collected in the levels below it.
Presentations@.CollectorOf := function(levels, numbers)
  local orders, free, collector, k, isReady, normal, y;
  orders := List(levels, level -> level.order);
  free := FreeGroup(IsSyllableWordsFamily, Length(levels));
  collector := SingleCollector(free, orders);
  normal := function(word)
    local g, at;
    word := ShallowCopy(word);
    word{[1, 3 .. Length(word) - 1]} :=
      numbers{Presentations@.GeneratorsIn(word)};
    if ForAll([2, 4 .. Length(word)], at -> word[at] > 0 and word[at]
        < orders[word[at - 1]] and (at = 2 or word[at - 3] < word[at - 1])) then
      return ObjByExtRep(FamilyObj(One(free)), word);
    elif not isReady then
      UpdatePolycyclicCollector(collector);
      isReady := true;
    fi;
    g := ReducedOne(collector);
    for at in [2, 4 .. Length(word)] do
      g := ReducedProduct(collector, g, ReducedPower(collector,
        GeneratorsOfRws(collector)[word[at - 1]], word[at]));
    od;
    return g;
  end;
  for k in Reversed([1 .. Length(levels)]) do
    isReady := false;
    levels[k].power := normal(levels[k].power);
    for y in PositionsBound(levels[k].conjugates) do
      levels[k].conjugates[y] := normal(levels[k].conjugates[y]);
      if IsOne(levels[k].conjugates[y]) then
        return fail;
      fi;
    od;
    SetPower(collector, k, levels[k].power);
    for y in PositionsBound(levels[k].conjugates) do
      SetConjugate(collector, numbers[y], k, levels[k].conjugates[y]);
    od;
  od;
  UpdatePolycyclicCollector(collector);
  return collector;
end;

# A model of the group, or fail. It has the pc group too.
Presentations@.ReadPcPresentation := function(P)
  local levels, numbers, collector, G, box, generators;
  if P.rank < 2 or Length(P.relators) < Binomial(P.rank + 1, 2) then
    return fail;
  fi;
  levels := Presentations@.PcLevels(P);
  if levels = fail then
    return fail;
  fi;
  numbers := [];
  numbers{List(levels, level -> level.x)} := [1 .. P.rank];
  collector := Presentations@.CollectorOf(levels, numbers);
  if collector = fail or not IsConfluent(collector) then
    return fail;
  fi;
  G := Presentations@.QuietPcGroup(collector);
  box := BlackBox@.PcBox(FamilyPcgs(G));
  generators := GeneratorsOfGroup(G){numbers};
  if ForAny(levels, level -> ForAny(level.spare,
      word -> not IsOne(Presentations@.Evaluate(box, generators, word)))) then
    return fail;
  fi;
  return rec(box := box, generators := generators, size := Size(G), group := G);
end;
