# Reading a power-commutator presentation as a pc group, whatever the order of
# its generators and relators. If the collector of those relators is confluent
# and the other relators hold in it, then it is the group. Generators, such as
# <u> and <v>, are given by their numbers.

# GAP's collectors take time in proportion to a relative order, so a
# presentation with a larger one is left to the other ways of finding a model.
Presentations@.largestRelativeOrder := 2 ^ 16;

# Returns the pc relation that the relator <word> gives if <u> is the first
# generator of the series in it, or fail. A power u^order = value is a record
# with order and value, and a conjugate v^u = value one with v and value.
Presentations@.PcRelation := function(word, u)
  local at, k, w;
  at := Positions(Presentations@.GeneratorsIn(word), u);
  if Length(at) = 1 then
    w := Presentations@.Rotated(word, at[1]);
    if w[2] > 0 then
      w := Presentations@.Rotated(Presentations@.InverseWord(w), Length(w) / 2);
    fi;
    return rec(order := -w[2], value := w{[3 .. Length(w)]});
  elif Length(at) = 2 then
    for k in at do
      # The word must be u^-1 v^-1 u or u^-1 v u, and then at least a syllable.
      w := Presentations@.Rotated(word, k);
      if Length(w) < 8 or w{[2, 5, 6]} <> [-1, u, 1] then
        continue;
      elif w[4] = -1 then
        return rec(v := w[3], value := w{[7 .. Length(w)]});
      elif w[4] = 1 then
        return rec(v := w[3],
                   value := Presentations@.InverseWord(w{[7 .. Length(w)]}));
      fi;
    od;
  fi;
  return fail;
end;

# Returns the *level* that makes <u> the first of the <remaining> generators,
# from the relators <words> that it is in, or fail if a relation is missing.
# A level is a record with
#   generator     u
#   order, power  its relative order, and the word that is that power of it
#   conjugates    for each later generator, its conjugate by u
#   spare         the other <words>
Presentations@.LevelOf := function(u, remaining, words)
  local level, word, relation;
  level := rec(generator := u, order := infinity, conjugates := [],
               spare := []);
  for word in words do
    relation := Presentations@.PcRelation(word, u);
    if relation <> fail and IsBound(relation.v)
        and not IsBound(level.conjugates[relation.v]) then
      level.conjugates[relation.v] := relation.value;
    elif relation <> fail and IsBound(relation.order)
        and level.order = infinity and relation.order > 1 then
      level.order := relation.order;
      level.power := relation.value;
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

# Returns the levels of the presentation <P> from the top down, or fail. The
# next generator is the one in the fewest relators that has all its relations.
Presentations@.PcLevels := function(P)
  local places, k, u, remaining, levels, level;
  places := List([1 .. P.rank], _ -> []);
  for k in [1 .. Length(P.relators)] do
    for u in Set(Presentations@.GeneratorsIn(P.relators[k])) do
      Add(places[u], k);
    od;
  od;
  remaining := [1 .. P.rank];
  levels := [];
  while not IsEmpty(remaining) do
    StableSortBy(remaining, u -> Length(places[u]));
    level := fail;
    for u in remaining do
      if level = fail and Length(places[u]) >= Length(remaining) then
        level := Presentations@.LevelOf(u, remaining, P.relators{places[u]});
      fi;
    od;
    if level = fail then
      return fail;
    fi;
    Add(levels, level);
    remaining := Filtered(remaining, u -> u <> level.generator);
    for u in remaining do
      SubtractSet(places[u], places[level.generator]);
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

# Whether <word> is in normal form for a series with the relative <orders>: its
# generators increase, and each exponent is positive and below its order.
Presentations@.IsCollected := {word, orders} -> ForAll([2, 4 .. Length(word)],
  at -> word[at] > 0 and word[at] < orders[word[at - 1]]
        and (at = 2 or word[at - 3] < word[at - 1]));

# Returns the collector for the <levels>, or fail if a generator has a trivial
# conjugate. <numbers> gives the position of each generator in the series. A
# collector takes only words in normal form, so any other word is first
# collected in the levels below it. The words of the <levels> are overwritten.
Presentations@.CollectorOf := function(levels, numbers)
  local orders, free, collector, k, isReady, normal, v;
  orders := List(levels, level -> level.order);
  free := FreeGroup(IsSyllableWordsFamily, Length(levels));
  collector := SingleCollector(free, orders);
  normal := function(word)
    local g, at;
    word := ShallowCopy(word);
    word{[1, 3 .. Length(word) - 1]} :=
      numbers{Presentations@.GeneratorsIn(word)};
    if Presentations@.IsCollected(word, orders) then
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
    for v in PositionsBound(levels[k].conjugates) do
      levels[k].conjugates[v] := normal(levels[k].conjugates[v]);
      if IsOne(levels[k].conjugates[v]) then
        return fail;
      fi;
    od;
    SetPower(collector, k, levels[k].power);
    for v in PositionsBound(levels[k].conjugates) do
      SetConjugate(collector, numbers[v], k, levels[k].conjugates[v]);
    od;
  od;
  UpdatePolycyclicCollector(collector);
  return collector;
end;

# Returns a model of <P>, or fail unless <P> is a consistent pc presentation.
# The model also has the pc group, as its component group.
Presentations@.ReadPcPresentation := function(P)
  local levels, numbers, collector, G, box, generators, holds;
  if P.rank < 2 or Length(P.relators) < Binomial(P.rank + 1, 2) then
    return fail;
  fi;
  levels := Presentations@.PcLevels(P);
  if levels = fail then
    return fail;
  fi;
  numbers := [];
  numbers{List(levels, level -> level.generator)} := [1 .. P.rank];
  collector := Presentations@.CollectorOf(levels, numbers);
  if collector = fail or not IsConfluent(collector) then
    return fail;
  fi;
  G := Presentations@.QuietPcGroup(collector);
  box := BlackBox@.PcBox(FamilyPcgs(G));
  generators := GeneratorsOfGroup(G){numbers};
  holds := word -> IsOne(Presentations@.Evaluate(box, generators, word));
  if not ForAll(levels, level -> ForAll(level.spare, holds)) then
    return fail;
  fi;
  return rec(box := box, generators := generators, size := Size(G), group := G);
end;
