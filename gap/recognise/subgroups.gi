# Recognising a subgroup <G> of an fp group <whole>. That the whole group is
# infinite, or not metacyclic, says nothing of <G>. So <G> is examined in a
# model of the whole group if there is one, and otherwise by what its words or
# its index show. A function Examine... returns what Recognise@.Examine does.

# A generator is compared with the relators only up to so many syllables, since
# the comparison takes the square of that number.
Recognise@.comparedSyllables := 32;

# The bounds within which a subgroup is given a presentation of its own, by
# GAP's enumerator and rewriting. Larger bounds would refute more subgroups, and
# delay all others.
Recognise@.ownPresentation := Immutable(rec(
  letters := 2 ^ 12,  # letters of the relators, and of the generators
  cosets := 2 ^ 12,   # cosets of the enumeration
  index := 2 ^ 9));

# Examines the subgroup <G> that the <words> generate, in a <model> of the whole
# group. If that is infinite, it is a monomial action on the cosets of an
# infinite cyclic subgroup, and a finite subgroup is faithful on those cosets.
Recognise@.ExamineInModel := function(G, model, words)
  local box, images, evaluate, areFinite, permutation, found, read;
  box := model.box;
  images := List(model.presentation.images,
                 word -> Presentations@.Evaluate(box, model.generators, word));
  evaluate := word -> Presentations@.Evaluate(box, images, word);
  areFinite := list -> Presentations@.AreFinite(List(list, evaluate));
  permutation := word -> PermList(evaluate(word)[1]);
  if model.size < infinity then
    found := Layers@.ExamineBox(box, List(words, evaluate));
  elif areFinite(words) then
    found := Layers@.ExamineBox(BlackBox@.PermBox(), List(words, permutation));
  else
    return infinity;
  fi;
  if not Base@.IsResult(found) then
    return found;
  fi;
  read := function(word)
    if model.size < infinity then
      return found.exponents(evaluate(word));
    elif areFinite(Concatenation(words, [word])) then
      return found.exponents(permutation(word));
    fi;
    return fail;
  end;
  return Recognise@.WordFactorization(G, found.parameters, read, words);
end;

# Whether one of the <words> has infinite order in the abelianisation of the
# presentation <P>.
Recognise@.HasInfiniteImage := function(P, words)
  local exponentSums, rank;
  exponentSums := function(word)
    local sums, k;
    sums := ListWithIdenticalEntries(P.rank, 0);
    for k in [2, 4 .. Length(word)] do
      sums[word[k - 1]] := sums[word[k - 1]] + word[k];
    od;
    return sums;
  end;
  # The empty word adds a zero row, so that the matrix is never empty.
  rank := list -> RankMat(List(Concatenation([[]], list), exponentSums));
  return rank(Concatenation(P.relators, words)) > rank(P.relators);
end;

# Whether the <word> is trivial in the free group, or is a conjugate of a short
# relator of <P> or of its inverse.
Recognise@.IsRelator := function(P, word)
  word := Presentations@.CyclicallyReduced(word);
  return IsEmpty(word) or ForAny(P.relators, w -> Length(w) = Length(word)
    and Length(w) <= 2 * Recognise@.comparedSyllables
    and Presentations@.LeastRotation(w) = Presentations@.LeastRotation(word));
end;

# Whether <G> has generators, and each of them is the empty word.
Recognise@.HasEmptyWords := G -> HasGeneratorsOfGroup(G)
  and ForAll(GeneratorsOfGroup(G), g -> IsOne(UnderlyingElement(g)));

# Examines a presentation of <G> itself, if its index in <whole> is small. It
# returns false, infinity or a refutation if that shows one, and otherwise fail.
Recognise@.ExamineOwnRelators := function(G, whole)
  local bounds, copy, found;
  bounds := Recognise@.ownPresentation;
  if Sum(RelatorsOfFpGroup(whole), Length) > bounds.letters then
    return fail;
  elif HasGeneratorsOfGroup(G) and not Recognise@.HasFiniteIndex(G)
      and Sum(GeneratorsOfGroup(G), Length) <= bounds.letters then
    TryCosetTableInWholeGroup(G
      : silent, max := Minimum(bounds.cosets, Base@.limits.cosets));
  fi;
  if not Recognise@.HasFiniteIndex(G)
      or IndexInWholeGroup(G) > bounds.index then
    return fail;
  elif IndexInWholeGroup(G) = 1 then
    found := Recognise@.Examine(whole);
  else
    copy := Range(IsomorphismFpGroup(G));
    found := Recognise@.Examine(
      FreeGroupOfFpGroup(copy) / RelatorsOfFpGroup(copy));
  fi;
  if Layers@.IsRefutation(found) then
    # A subgroup of finite index is finite exactly if the group is.
    return Layers@.Refutation({} -> Layers@.Decided(Recognise@.Examine(whole)));
  elif found = false or found = infinity then
    return found;
  fi;
  return fail;
end;

# Returns the refusal for a subgroup of an fp group that has no model.
Recognise@.Incomparable := {} -> Base@.Advise(Base@.Refusal("invalid",
  "<G> lies in an fp group whose elements could not be compared"),
  "take its image in a quotient on which it is faithful");

# Examines a subgroup <G> of <whole> by its generators.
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
    model := Presentations@.EnumerateInTurns(Presentations@.Simplifications(P),
      Presentations@.fewestCosets, Presentations@.middleCosets);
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

# Examines a subgroup <G> of the free or fp group <whole>, whether or not it has
# generators.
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
  elif not IsFreeGroup(whole) then
    found := Recognise@.Recognise(whole, "the whole group of <G>");
  elif IsEmpty(GeneratorsOfGroup(whole)) then
    found := fail;
  else
    found := infinity;
  fi;
  if found = infinity or (HasIsFinite(whole) and not IsFinite(whole)) then
    if Recognise@.HasFiniteIndex(G) then
      # A subgroup of finite index in an infinite group is infinite.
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

# Examines a free or fp group <G>, or a subgroup of one.
Recognise@.ExamineFp := function(G)
  local whole;
  whole := Compat@.WholeGroup(G);
  if not Presentations@.RelatorListFits(RelatorsOfFpGroup(whole)) then
    return Base@.Advise(Base@.Refusal("memory", "the relators of <G> need ",
      "more memory than this session can get"),
      "give parameters, if you know them");
  elif IsIdenticalObj(G, whole) and not IsFreeGroup(G) then
    return Recognise@.ExamineWhole(G);
  fi;
  return Recognise@.ExamineSubgroup(G, whole);
end;
