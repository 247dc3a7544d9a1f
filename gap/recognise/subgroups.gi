# Recognising a subgroup of an fp group. That the whole group is infinite, or
# not metacyclic, says nothing of it.

# A subgroup of a finite group with a model, or of an infinite one that has a
# cyclic subgroup of small index.
Recognise@.ExamineInModel := function(G, model, words)
  local evaluate, box, images, found, finite;
  box := model.box;
  images := List(model.presentation.images,
                 word -> Presentations@.Evaluate(box, model.generators, word));
  evaluate := word -> Presentations@.Evaluate(box, images, word);
  if model.size < infinity then
    found := Layers@.ExamineBox(box, List(words, evaluate));
  else
    finite := list -> Presentations@.AreFinite(List(list, evaluate));
    if not finite(words) then
      # The subgroup holds a power of the infinite cyclic one.
      return infinity;
    fi;
    found := Layers@.ExamineBox(BlackBox@.PermBox(),
      List(words, word -> PermList(evaluate(word)[1])));
  fi;
  if not Base@.IsResult(found) then
    return found;
  fi;
  return Recognise@.WordFactorization(G, found.parameters, function(word)
    if model.size < infinity then
      return found.exponents(evaluate(word));
    elif finite(Concatenation(words, [word])) then
      return found.exponents(PermList(evaluate(word)[1]));
    fi;
    return fail;
  end, words);
end;

# Whether one of the <words> has infinite order modulo the derived subgroup.
Recognise@.HasInfiniteImage := function(P, words)
  local rank;
  rank := list -> RankMat(Concatenation([0 * [1 .. P.rank]], List(list,
    function(word)
      local sums, k;
      sums := ListWithIdenticalEntries(P.rank, 0);
      for k in [2, 4 .. Length(word)] do
        sums[word[k - 1]] := sums[word[k - 1]] + word[k];
      od;
      return sums;
    end)));
  return rank(Concatenation(P.relators, words)) > rank(P.relators);
end;

# The subgroup <G> that has generators.
Recognise@.ExamineGenerated := function(G, whole)
  local found, words, P, model;
  words := Filtered(List(GeneratorsOfGroup(G), Presentations@.WordOf),
                    word -> not IsEmpty(word));
  if IsEmpty(words) then
    return Recognise@.TrivialFactorization(G);
  elif IsFreeGroup(whole) or ForAll(RelatorsOfFpGroup(whole), IsOne) then
    # A word that is not empty has infinite order.
    return infinity;
  fi;
  P := Presentations@.PresentationOf(whole);
  found := Recognise@.Recognise(whole, "the whole group of <G>");
  if Base@.IsResult(found) then
    Setter(Known@.Root)(G, found);
    return Recognise@.Examine(G);
  elif found = false then
    model := Presentations@.FullModel(whole, Presentations@.QuickModel(whole));
  elif Recognise@.HasInfiniteImage(P, words) then
    return infinity;
  elif HasSize(whole) and Size(whole) = infinity then
    model := Presentations@.EnumerateInTurns(Presentations@.Spellings(P), 2 ^ 9,
                                             2 ^ 17);
  else
    return found;
  fi;
  if Base@.IsResult(model) then
    return Recognise@.ExamineInModel(G, model, words);
  fi;
  return Base@.Advise(Base@.Refusal("invalid",
    "<G> lies in an fp group whose elements could not be compared"),
    "take its image in a quotient on which it is faithful");
end;

# Whether <G> is seen to have finite index, with no enumeration.
Recognise@.HasFiniteIndex := G -> HasCosetTableInWholeGroup(G)
  or (HasIndexInWholeGroup(G) and IsInt(IndexInWholeGroup(G)))
  or (IsSubgroupOfWholeGroupByQuotientRep(G)
      and (HasIsFinite(G!.quot) or Known@.IsPcpGroup(G!.quot))
      and IsFinite(G!.quot));

# Whether the preimage <G> is the derived subgroup: it is the kernel of a map
# onto a copy of G/G', and no proper quotient of that is one.
Recognise@.IsDerivedSubgroup := {G, whole} ->
  HasIsAbelian(G!.quot) and IsAbelian(G!.quot)
  and ForAll(GeneratorsOfGroup(G!.sub), IsOne)
  and AbelianInvariants(G!.quot) = AbelianInvariants(whole);

# A preimage <G> in an infinite group, of an index that may be infinite. Its
# short elements can show it to be infinite, or can be all of it.
Recognise@.ExaminePreimage := function(G, whole)
  local top, elements, found;
  top := GeneratorsOfGroup(whole);
  top := top{[1 .. Minimum(Length(top), 16)]};
  elements := List(Combinations([1 .. Length(top)], 2),
                   at -> Comm(top[at[1]], top[at[2]]));
  if IsFreeGroup(whole) and Length(top) = 1 and Known@.IsPcpGroup(G!.quot)
      and IsFinite(G!.sub) then
    # An infinite cyclic group maps onto an infinite one.
    SetGeneratorsOfGroup(G, []);
    return Recognise@.TrivialFactorization(G);
  elif not (HasIsAbelian(G!.quot) and IsAbelian(G!.quot)) then
    elements := Filtered(Concatenation(top, elements,
      ListX(elements, top, {c, g} -> Comm(c, c ^ g))),
      g -> not IsSubgroupFpGroup(G!.quot) and g in G);
  fi;
  found := Recognise@.ExamineGenerated(SubgroupNC(whole, elements), whole);
  if found = infinity then
    return infinity;
  elif Base@.IsResult(found) and top = GeneratorsOfGroup(whole)
      and Recognise@.IsDerivedSubgroup(G, whole) and ForAll(ListX(elements, top,
        {c, g} -> found.exponents(c ^ g)), IsList) then
    # The commutators generate a normal subgroup.
    SetGeneratorsOfGroup(G, elements);
    return found;
  fi;
  return Base@.Advise(Base@.Refusal("invalid", "<G> has no generators, and may",
    " have infinite index in an infinite group"), "give it by generators");
end;

Recognise@.ExamineSubgroup := function(G, whole)
  local found;
  if HasGeneratorsOfGroup(G) and not Recognise@.HasFiniteIndex(G) then
    return Recognise@.ExamineGenerated(G, whole);
  elif IsFreeGroup(whole) then
    found := First([infinity], _ -> not IsEmpty(GeneratorsOfGroup(whole)));
  else
    found := Recognise@.Recognise(whole, "the whole group of <G>");
  fi;
  if found = infinity or (HasIsFinite(whole) and not IsFinite(whole)) then
    if Recognise@.HasFiniteIndex(G) then
      # Finitely many of its cosets cover an infinite group.
      return infinity;
    elif IsSubgroupOfWholeGroupByQuotientRep(G) then
      return Recognise@.ExaminePreimage(G, whole);
    fi;
    found := Base@.Advise(Base@.Refusal("invalid", "<G> has no generators"),
                          "give it by generators");
  fi;
  if Base@.IsRefusal(found) and not HasGeneratorsOfGroup(G) then
    return found;
  fi;
  return Recognise@.ExamineGenerated(G, whole);
end;

Recognise@.ExamineFp := function(G)
  local whole;
  whole := FamilyObj(G)!.wholeGroup;
  if IsIdenticalObj(G, whole) and not IsFreeGroup(G) then
    return Recognise@.ExamineWhole(G);
  fi;
  return Recognise@.ExamineSubgroup(G, whole);
end;
