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

# Whether the <word> is a conjugate of a relator of <P>, or of its inverse.
Recognise@.IsRelator := function(P, word)
  word := Presentations@.CyclicallyReduced(word);
  return IsEmpty(word) or ForAny(P.relators, w -> Length(w) = Length(word)
    and Length(w) <= 64
    and Presentations@.LeastRotation(w) = Presentations@.LeastRotation(word));
end;

Recognise@.HasEmptyWords := G -> HasGeneratorsOfGroup(G)
  and ForAll(GeneratorsOfGroup(G), g -> IsOne(UnderlyingElement(g)));

# What a presentation of its own shows against <G>, if its index is small; or
# fail. The two groups are isomorphic.
Recognise@.ExamineOwnRelators := function(G, whole)
  local found;
  if Sum(RelatorsOfFpGroup(whole), Length) > 2 ^ 12 then
    return fail;
  elif HasGeneratorsOfGroup(G) and not Recognise@.HasFiniteIndex(G)
      and Sum(GeneratorsOfGroup(G), Length) <= 2 ^ 12 then
    TryCosetTableInWholeGroup(G
      : silent, max := Minimum(2 ^ 12, Base@.limits.cosets));
  fi;
  if not Recognise@.HasFiniteIndex(G) or IndexInWholeGroup(G) > 2 ^ 9 then
    return fail;
  elif IndexInWholeGroup(G) = 1 then
    found := Recognise@.Examine(whole);
  else
    found := Range(IsomorphismFpGroup(G));
    found := Recognise@.Examine(
      FreeGroupOfFpGroup(found) / RelatorsOfFpGroup(found));
  fi;
  if Layers@.IsRefutation(found) then
    # A subgroup of finite index is finite exactly if the group is.
    return Layers@.Refutation({} -> Layers@.Decided(Recognise@.Examine(whole)));
  fi;
  return First([found], y -> y = false or y = infinity);
end;

Recognise@.Incomparable := {} -> Base@.Advise(Base@.Refusal("invalid",
  "<G> lies in an fp group whose elements could not be compared"),
  "take its image in a quotient on which it is faithful");

# The subgroup <G> that has generators.
Recognise@.ExamineGenerated := function(G, whole)
  local found, words, P, model;
  if Recognise@.HasEmptyWords(G) then
    return Recognise@.TrivialFactorization(G);
  elif IsFreeGroup(whole) or ForAll(RelatorsOfFpGroup(whole), IsOne) then
    # A word that is not empty has infinite order.
    return infinity;
  fi;
  P := Presentations@.PresentationOf(whole);
  words := Filtered(List(GeneratorsOfGroup(G), Presentations@.WordOf),
                    word -> not Recognise@.IsRelator(P, word));
  found := Recognise@.Recognise(whole, "the whole group of <G>");
  if Base@.IsResult(found) then
    Setter(Known@.Root)(G, found);
    return Recognise@.Examine(G);
  elif IsEmpty(words) then
    return Recognise@.TrivialFactorization(G);
  elif found = false then
    model := Presentations@.FullModel(whole, Presentations@.QuickModel(whole));
  elif Recognise@.HasInfiniteImage(P, words) then
    return infinity;
  elif HasSize(whole) and Size(whole) = infinity then
    model := Presentations@.EnumerateInTurns(Presentations@.Spellings(P), 2 ^ 9,
                                             2 ^ 17);
  elif HasIsFiniteMetacyclicGroup(whole) then
    return Recognise@.Incomparable();
  else
    return found;
  fi;
  if Base@.IsResult(model) then
    return Recognise@.ExamineInModel(G, model, words);
  fi;
  return Recognise@.Incomparable();
end;

Recognise@.ExamineSubgroup := function(G, whole)
  local found;
  if not (IsFreeGroup(whole) or Known@.IsKnown(whole)
          or Recognise@.HasEmptyWords(G))
      and Presentations@.IsOpen(Presentations@.QuickModel(whole)) then
    found := Recognise@.ExamineOwnRelators(G, whole);
    if found <> fail then
      return found;
    fi;
  fi;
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
  elif Base@.IsRefusal(found) and HasIsFiniteMetacyclicGroup(whole) then
    found := Recognise@.Incomparable();
  fi;
  if Base@.IsRefusal(found) and not HasGeneratorsOfGroup(G) then
    return found;
  fi;
  return Recognise@.ExamineGenerated(G, whole);
end;

Recognise@.ExamineFp := function(G)
  local whole;
  whole := FamilyObj(G)!.wholeGroup;
  if not Presentations@.RelatorListFits(RelatorsOfFpGroup(whole)) then
    return Base@.Advise(Base@.Refusal("memory", "the relators of <G> need ",
      "more memory than this session can get"),
      "give parameters, if you know them");
  elif IsIdenticalObj(G, whole) and not IsFreeGroup(G) then
    return Recognise@.ExamineWhole(G);
  fi;
  return Recognise@.ExamineSubgroup(G, whole);
end;
