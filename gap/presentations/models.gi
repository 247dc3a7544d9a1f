# Finding a model of an fp group: a record with
#   presentation   one of the group, as PresentationOf gives it
#   box            a box in which the group acts faithfully
#   generators     the presentation's generators in it
#   size           the order; if it is infinity, there may be nothing else
# Each route proves that the model satisfies the relators and is no smaller than
# the group. None calls GAP's Size.

# The orders of the cyclic factors of G'/G'', by Reidemeister and Schreier's
# method, given <top> = G/G'. It is infinity if that is infinite, and fail if
# the work is too much.
Presentations@.SecondQuotient := function(P, top)
  local letters, points, moves, edge, relators, orbit, c, x, word, rewrite;
  letters := Sum(P.relators, w -> Sum(Presentations@.ExponentsIn(w), AbsInt));
  if Product(top.orders) * P.rank > 1024
      or Product(top.orders) * letters > 2 ^ 19 then
    return fail;
  fi;
  points := Cartesian(List(top.orders, order -> [0 .. order - 1]));
  moves := List(top.coordinates, row -> PermList(List(points,
    v -> PositionSorted(points, ListN(v + row, top.orders, \mod)))));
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
  word := Base@.AskPresentation("abelian",
    rec(rank := Length(points) * P.rank, relators := relators), []);
  if word = fail then
    return infinity;
  elif Base@.IsRefusal(word) then
    return fail;
  fi;
  return word.orders;
end;

# A model that the relators of <P> show, or fail.
Presentations@.ReadModel := function(P)
  local readers, reader, model;
  readers := [Presentations@.ReadRelators, Presentations@.ReadPcPresentation];
  if P.rank > 8 then
    readers := Reversed(readers);
  fi;
  for reader in readers do
    model := reader(P);
    if model = infinity then
      return rec(size := infinity);
    elif model <> fail then
      model.presentation := P;
      return model;
    fi;
  od;
  return fail;
end;

# The presentation <P> and, if it differs, a shorter one before it.
Presentations@.Spellings := function(P)
  local short;
  short := Base@.AskPresentation("simplify", P, []);
  if Base@.IsRefusal(short) or (short.rank = P.rank
      and SortedList(short.relators) = SortedList(P.relators)) then
    return [P];
  fi;
  return [short, P];
end;

# The model that the user has had GAP compute, or fail.
Presentations@.StoredModel := function(G, P)
  local map;
  if not HasIsomorphismPermGroup(G) then
    return fail;
  fi;
  map := IsomorphismPermGroup(G);
  return rec(presentation := P, box := BlackBox@.PermBox(),
             size := Size(ImagesSource(map)),
             generators := List(GeneratorsOfGroup(G),
                                g -> ImagesRepresentative(map, g)));
end;

# Whether the Size that the user has stored is too large for a metacyclic group
# with these two abelian layers, or they have too many factors.
Presentations@.IsRefutedBySize := {G, top, second} -> HasSize(G)
  and (Length(top.orders) > 2 or (IsList(second) and (Length(second) > 1
       or Product(second) * Product(top.orders) < Size(G))));

# A model, a refusal, or false if the stored Size has to show that the group is
# not metacyclic.
Presentations@.FindModel := function(G)
  local P, model, spellings, top, second;
  P := Presentations@.PresentationOf(G);
  model := Presentations@.ReadModel(P);
  if model <> fail then
    return model;
  fi;
  spellings := Presentations@.Spellings(P);
  top := Base@.AskPresentation("abelian", spellings[1], []);
  if top = fail then
    return rec(size := infinity);
  elif Base@.IsRefusal(top) then
    return top;
  elif Length(spellings) > 1 then
    model := Presentations@.ReadModel(spellings[1]);
  fi;
  if model = fail then
    model := Presentations@.EnumerateInTurns(spellings, 2 ^ 9, 2 ^ 13);
  fi;
  if model = fail then
    model := Presentations@.StoredModel(G, P);
  fi;
  if model <> fail then
    return model;
  fi;
  second := Presentations@.SecondQuotient(spellings[1], top);
  if second = infinity then
    return rec(size := infinity);
  elif Presentations@.IsRefutedBySize(G, top, second) then
    return false;
  fi;
  model := Presentations@.EnumerateInTurns(spellings, 2 ^ 15, infinity);
  if model = fail then
    return Base@.Advise(Base@.Refusal("cosets",
      "coset enumeration did not show <G> to be finite"),
      "give parameters, or compute its IsomorphismPermGroup first");
  fi;
  return model;
end;

Presentations@.StoredModelOf := NewAttribute("MetacyclicModel", IsGroup,
                                             "mutable");

Presentations@.Model := function(G)
  local model;
  if Tester(Presentations@.StoredModelOf)(G) then
    return Presentations@.StoredModelOf(G);
  fi;
  model := Presentations@.FindModel(G);
  if Base@.IsResult(model) then
    Setter(Presentations@.StoredModelOf)(G, model);
  fi;
  return model;
end;
