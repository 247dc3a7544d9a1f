# Finding a model of an fp group: a record with
#   presentation   one of the group, as PresentationOf gives it
#   box            a box in which the group acts faithfully
#   generators     the presentation's generators in it
#   size           the order; if it is infinity, there may be nothing else
# Each route proves that the model satisfies the relators and is no smaller than
# the group. None calls GAP's Size.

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

# A model of the <open> case from derived orders, or fail.
Presentations@.Rewritten := function(open)
  local P, model;
  for P in Reversed(open.spellings) do
    model := Presentations@.DerivedModel(P);
    if model <> fail then
      return model;
    fi;
  od;
  return fail;
end;

# A model that takes little work, a refusal, or the *open* case: a record with
# the spellings, top = G/G', and second as SecondQuotient gives it.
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
    # The group maps onto an infinite abelian group.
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
    # So does its derived subgroup.
    return rec(size := infinity);
  fi;
  model := rec(spellings := spellings, top := top, second := second);
  if Presentations@.HasWideLayer(model) then
    return model;
  fi;
  return First([Presentations@.Rewritten(model), model], y -> y <> fail);
end;

Presentations@.IsOpen := found -> IsBound(found.spellings);

Presentations@.StoredModelOf := NewAttribute("MetacyclicModel", IsGroup,
                                             "mutable");

Presentations@.Keep := function(G, model)
  if Base@.IsResult(model) and not Presentations@.IsOpen(model) then
    Setter(Presentations@.StoredModelOf)(G, model);
  fi;
  return model;
end;

Presentations@.QuickModel := function(G)
  if Tester(Presentations@.StoredModelOf)(G) then
    return Presentations@.StoredModelOf(G);
  fi;
  return Presentations@.Keep(G, Presentations@.FindModel(G));
end;

# A model or a refusal, after what QuickModel has <found>.
Presentations@.FullModel := function(G, found)
  local model;
  if not Presentations@.IsOpen(found) then
    return found;
  fi;
  model := Presentations@.EnumerateInTurns(found.spellings, 2 ^ 15, 2 ^ 17);
  if model = fail and Presentations@.HasWideLayer(found) then
    model := Presentations@.Rewritten(found);
  fi;
  if model = fail and not IsBound(found.isRefuted) then
    model := Presentations@.EnumerateOverDerived(found);
  fi;
  if model = fail and Base@.limits.cosets > 2 ^ 17 then
    model := Presentations@.EnumerateInTurns(found.spellings, 2 ^ 19, infinity);
  fi;
  if model = fail then
    return Base@.Advise(Base@.Refusal("cosets",
      "coset enumeration did not show <G> to be finite"),
      "give parameters, or compute its IsomorphismPermGroup first");
  fi;
  return Presentations@.Keep(G, model);
end;
