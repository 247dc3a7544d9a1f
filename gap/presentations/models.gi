# Finding a *model* of an fp group: a copy of the group in which we can compute.
# It is a record with
#   presentation   a presentation of the group, as in words.gi
#   box            a box that holds a group isomorphic to it
#   generators     the presentation's generators in that box
#   size           the order; if it is infinity, there may be nothing else
# Each way to a model proves that it satisfies the relators and is no smaller
# than the group. None calls GAP's Size of an fp group.
#
# Where little work gives no model, the result is an *open* case: a record with
#   simplifications  presentations of the group, as Simplifications gives them
#   top              G/G', as Base@.AbelianGroup gives it
#   second           G'/G'', as SecondQuotient gives it, or fail
#   isRefuted        bound once the group is known not to be metacyclic

# A presentation with more generators is probably a pc presentation, so it is
# read as one first. Where both readers apply, this chooses the model.
Presentations@.likelyPcRank := 8;

# Returns a model that the relators of <P> show with no enumeration, or fail.
Presentations@.ReadModel := function(P)
  local readers, reader, model;
  readers := [Presentations@.ReadRelators, Presentations@.ReadPcPresentation];
  if P.rank > Presentations@.likelyPcRank then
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

# Returns the *simplifications* of <P>: a list with its simplification by Tietze
# transformations, if that differs, and then <P> itself.
Presentations@.Simplifications := function(P)
  local short;
  short := Base@.AskPresentation("simplify", P, []);
  if Base@.IsRefusal(short) or (short.rank = P.rank
      and SortedList(short.relators) = SortedList(P.relators)) then
    return [P];
  fi;
  return [short, P];
end;

# Returns a model from the IsomorphismPermGroup that the fp group <G> with the
# presentation <P> has stored, or fail.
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

# Returns a model of the <open> case by the rewriting of consequences.gi, fail,
# or a refusal.
Presentations@.Rewritten := function(open)
  local P, model;
  for P in Reversed(open.simplifications) do
    model := Presentations@.DerivedModel(P);
    if model <> fail then
      return model;
    fi;
  od;
  return fail;
end;

# Returns a model of the fp group <G> that takes little work, an open case, or a
# refusal.
Presentations@.FindModel := function(G)
  local P, model, simplifications, top, second, open;
  P := Presentations@.PresentationOf(G);
  model := Presentations@.ReadModel(P);
  if model <> fail then
    return model;
  fi;
  simplifications := Presentations@.Simplifications(P);
  top := Base@.AskPresentation("abelian", simplifications[1], []);
  if top = fail then
    # The group maps onto an infinite abelian group.
    return rec(size := infinity);
  elif Base@.IsRefusal(top) then
    return top;
  elif Length(simplifications) > 1 then
    model := Presentations@.ReadModel(simplifications[1]);
  fi;
  if model = fail then
    model := Presentations@.EnumerateInTurns(simplifications,
      Presentations@.fewestCosets, Presentations@.quickCosets);
  fi;
  if model = fail then
    model := Presentations@.StoredModel(G, P);
  fi;
  if model <> fail then
    return model;
  fi;
  second := Presentations@.SecondQuotient(simplifications[1], top);
  if second = infinity then
    # The derived subgroup maps onto an infinite abelian group.
    return rec(size := infinity);
  fi;
  open := rec(simplifications := simplifications, top := top, second := second);
  if Presentations@.HasWideLayer(open) then
    return open;
  fi;
  model := Presentations@.Rewritten(open);
  if model = fail then
    return open;
  fi;
  return model;
end;

# Whether the record <found> is an open case, and not a model or a refusal.
Presentations@.IsOpen := found -> IsBound(found.simplifications);

# The attribute in which an fp group keeps its model.
Presentations@.StoredModelOf := NewAttribute("MetacyclicModel", IsGroup,
                                             "mutable");

# Returns <model>, after storing it in <G> unless it is an open case or a
# refusal.
Presentations@.Keep := function(G, model)
  if Base@.IsResult(model) and not Presentations@.IsOpen(model) then
    Setter(Presentations@.StoredModelOf)(G, model);
  fi;
  return model;
end;

# Returns the stored model of the fp group <G>, or else what FindModel gives.
Presentations@.QuickModel := function(G)
  if Tester(Presentations@.StoredModelOf)(G) then
    return Presentations@.StoredModelOf(G);
  fi;
  return Presentations@.Keep(G, Presentations@.FindModel(G));
end;

# Returns a model of <G> or a refusal, given what QuickModel has <found>. An
# open case is enumerated up to the user's limit on cosets.
Presentations@.FullModel := function(G, found)
  local middle, model;
  if not Presentations@.IsOpen(found) then
    return found;
  fi;
  middle := Presentations@.middleCosets;
  model := Presentations@.EnumerateInTurns(found.simplifications,
    Presentations@.roundGrowth * Presentations@.quickCosets, middle);
  if model = fail and Presentations@.HasWideLayer(found) then
    model := Presentations@.Rewritten(found);
  fi;
  if model = fail and not IsBound(found.isRefuted) then
    model := Presentations@.EnumerateOverDerived(found);
  fi;
  if model = fail and Base@.limits.cosets > middle then
    model := Presentations@.EnumerateInTurns(found.simplifications,
      Presentations@.roundGrowth * middle, infinity);
  fi;
  if model = fail then
    return Base@.Advise(Base@.Refusal("cosets",
      "coset enumeration did not show <G> to be finite"),
      "give parameters, or compute its IsomorphismPermGroup first");
  fi;
  return Presentations@.Keep(G, model);
end;
