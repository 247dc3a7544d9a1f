# Recognising an fp group from a model, or from the open case in which no model
# was found quickly. presentations/models.gi defines both. A model is isomorphic
# to the group, so its order and its verdict are those of the group.

# Returns false if the finite <model> is not metacyclic, a refusal, or a record
# with its parameters and a function pairs, which gives the pairs of its
# generators. The relators give G/G', so only logarithms in G' are needed, and
# nothing is factored.
Recognise@.ReadFiniteModel := function(model)
  local found, quotient, layers, frame, units;
  if IsBound(model.parameters) then
    return rec(parameters := model.parameters, pairs := {} -> model.generators);
  elif model.size = 1 then
    return rec(parameters := Base@.Parameters(1, 1, 0, 0),
               pairs := {} -> List(model.generators, _ -> [0, 0]));
  elif IsBound(model.group) then
    found := Recognise@.Examine(model.group);
    if not Base@.IsResult(found) then
      return found;
    fi;
    return rec(parameters := found.parameters,
               pairs := {} -> List(model.generators, found.exponents));
  fi;
  quotient := Base@.AskPresentation("abelian", model.presentation, []);
  if Base@.IsRefusal(quotient) then
    return quotient;
  elif Length(quotient.orders) > 2 or (IsBound(model.permutations)
      and Layers@.Commutators(BlackBox@.PermBox(), model.permutations)
          = false) then
    return false;
  fi;
  layers := Layers@.DerivedLayer(model.box, model.generators);
  if not Base@.IsResult(layers) then
    return layers;
  fi;
  layers.quotient := quotient;
  frame := Layers@.ReadLayers(model.box, layers);
  if not Base@.IsResult(frame) then
    return frame;
  fi;
  units := IdentityMat(Length(model.generators));
  return rec(parameters := frame.parameters,
             pairs := {} -> ListN(model.generators, units, frame.locate));
end;

# Returns the factorization, with the parameters <x>, of the subgroup <G> of an
# fp group that the <words> generate. The function <read> gives the pair of a
# word. It is faithful, since a model is faithful on the whole fp group.
Recognise@.WordFactorization := function(G, x, read, words)
  local family, source;
  family := FamilyObj(UnderlyingElement(One(G)));
  source := word -> rec(word := ObjByExtRep(family, word), pair := read(word));
  return rec(
    parameters := x, isFaithful := true,
    exponents := g -> read(Presentations@.WordOf(g)),
    element := Presentations@.WordSpeller(x, One(G),
                                          {} -> List(words, source)));
end;

# Decides the refutation of the fp group <G> with the <open> case: it returns
# false if <G> is finite, infinity, or a refusal. A chain of subgroups or a
# model proves it finite. A stored IsFinite is trusted too, since it comes from
# a coset table, and only the order that GAP reads off that is in doubt.
Recognise@.DecideRefuted := function(G, open)
  local model;
  if HasIsFinite(G)
      or ForAny(open.simplifications, Presentations@.HasFiniteChain) then
    return false;
  fi;
  open.isRefuted := true;
  model := Presentations@.FullModel(G, open);
  if Base@.IsRefusal(model) then
    model.cause := Concatenation("<G> is not metacyclic, but coset enumeration",
                                 " did not show it to be finite");
    return Base@.Advise(model, "IsFiniteMetacyclicGroup needs no such proof");
  elif model.size = infinity then
    return infinity;
  fi;
  SetSize(G, model.size);
  return false;
end;

# Returns the part of a message that says what is proved of the <open> case. The
# <quotient> is what ReadFiniteModel gave for a quotient of it, or fail.
Recognise@.Proved := function(open, quotient)
  local invariants;
  if open.second <> fail and Base@.IsResult(quotient) then
    invariants := Base@.AskAbout("invariants", quotient.parameters);
    if Base@.IsResult(invariants) then
      return Concatenation("its largest metacyclic quotient is G/G'', with the",
                           " invariants ", String(invariants));
    fi;
  fi;
  return Concatenation("G/G' has order ", String(Product(open.top.orders)));
end;

# A model of the <open> case <G>, or a refusal, which may be a refutation.
Recognise@.ExamineOpen := function(G, open)
  local quotient, model;
  quotient := false;
  if not Presentations@.IsRefuted(open) then
    quotient := Presentations@.QuotientModel(open);
  fi;
  if IsRecord(quotient) then
    quotient := Recognise@.ReadFiniteModel(quotient);
  fi;
  if quotient = false then
    return Layers@.Refutation({} -> Recognise@.DecideRefuted(G, open));
  fi;
  model := Presentations@.FullModel(G, open);
  if Base@.IsRefusal(model) then
    model.cause := Concatenation(model.cause, "; ",
                                 Recognise@.Proved(open, quotient));
  fi;
  return model;
end;

# Returns what Recognise@.Examine does, for an fp group <G> that is not free.
Recognise@.ExamineWhole := function(G)
  local model, found, x, P, pairs, words;
  model := Presentations@.QuickModel(G);
  if Presentations@.IsOpen(model) then
    model := Recognise@.ExamineOpen(G, model);
  fi;
  if not Base@.IsResult(model) then
    return model;
  elif HasSize(G) and Size(G) <> model.size then
    return Recognise@.Contradiction(G, "<G>", model.size);
  elif model.size = infinity then
    return infinity;
  fi;
  # The model is faithful, so its size and its verdict are those of <G>.
  found := Recognise@.ReadFiniteModel(model);
  if found = false then
    SetSize(G, model.size);
  fi;
  if not Base@.IsResult(found) then
    return found;
  fi;
  x := found.parameters;
  P := model.presentation;
  pairs := Base@.Lazy(function()
    local own;
    own := found.pairs();
    return List(P.images, word -> Presentations@.EvaluatePairs(x, own, word));
  end);
  words := Union(List([1 .. Length(P.images)], k -> [k, 1]), P.preimages);
  return Recognise@.WordFactorization(G, x,
    word -> Presentations@.EvaluatePairs(x, pairs(), word), words);
end;
