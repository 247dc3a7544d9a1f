# Presentations of a known group on given generators. GAP would spell out every
# power of a generator, and then enumerate cosets, which stalls near order 1000.

# A free group for generators of these <orders>, whose words are in letters if
# those stay short enough.
Maps@.FreeGroup := function(orders, name)
  if Sum(orders) < Base@.mostLetters then
    return FreeGroup(Length(orders), name);
  fi;
  return FreeGroup(IsSyllableWordsFamily, Length(orders), name);
end;

# Makes the fp group <F> known, which presents the group of the <view> on these
# <generators>. The function <element> spells a pair there.
Maps@.StorePresented := function(view, generators, F, element)
  local pairs;
  pairs := List(generators, g -> Known@.OwnPair(view, g));
  # The relators define the group, so a word is as good as its value.
  Known@.Store(F, rec(parameters := view.parameters, element := element,
    isFaithful := true, exponents := g ->
      Presentations@.EvaluatePairs(view.parameters, pairs,
        Presentations@.WordOf(g))));
end;

# The same, which also returns the isomorphism to <F>.
Maps@.Presenting := function(view, generators, F, element)
  local map;
  Maps@.StorePresented(view, generators, F, element);
  map := Maps@.Map(view.group, F, List(generators), GeneratorsOfGroup(F));
  SetIsMapping(map, true);
  SetIsBijective(map, true);
  SetImagesSource(map, F);
  return map;
end;

# The relators are GAP's, and the image of an element is its normal form.
Maps@.PcPresentation := function(view, name)
  local pcgs, orders, free, word, relators, i, j, F;
  pcgs := Pcgs(view.group);
  orders := RelativeOrders(pcgs);
  free := Maps@.FreeGroup(orders, name);
  word := g -> Product(
    ListN(GeneratorsOfGroup(free), ExponentsOfPcElement(pcgs, g), \^),
    One(free));
  relators := [];
  for i in [1 .. Length(pcgs)] do
    Add(relators, free.(i) ^ orders[i] / word(pcgs[i] ^ orders[i]));
    for j in [i + 1 .. Length(pcgs)] do
      Add(relators, Comm(free.(j), free.(i)) / word(Comm(pcgs[j], pcgs[i])));
    od;
  od;
  F := free / relators;
  return Maps@.Presenting(view, pcgs, F, pair ->
    ElementOfFpGroup(FamilyObj(One(F)), word(Known@.OwnElement(view, pair))));
end;

InstallOtherMethod(IsomorphismFpGroupByCompositionSeries,
  "for a costly pc or mc group, on its pcgs", [Known@.IsCostly, IsString],
  Known@.rank,
{G, name} -> Known@.Answer("IsomorphismFpGroupByCompositionSeries", G,
function(view)
  if not view.root.form.buildsPcGroups or Known@.SizeOf(view) = 1 then
    TryNextMethod();
  fi;
  return Maps@.PcPresentation(view, name);
end));

# The relators of a and b in the group <free>, and one that gives each generator
# in those; or a refusal. The generators have these <pairs>.
Maps@.Relators := function(x, free, pairs, spell)
  local ab, a, b, list;
  ab := List(NormalForm@.StandardPairs(x), spell);
  if ForAny(ab, Base@.IsRefusal) then
    return First(ab, Base@.IsRefusal);
  fi;
  a := ab[1];
  b := ab[2];
  list := Concatenation(
    [[[a, x.m]], [[b, x.n], [a, -Base@.LeastResidue(x.s, x.m)]],
     [[a ^ b, 1], [a, -Base@.LeastResidue(x.t, x.m)]]],
    ListN(GeneratorsOfGroup(free), pairs,
          {w, g} -> [[w, -1], [b, g[1]], [a, Base@.LeastResidue(g[2], x.m)]]));
  list := List(list, factors -> Presentations@.Spelt(One(free), factors));
  if ForAny(list, Base@.IsRefusal) then
    return First(list, Base@.IsRefusal);
  fi;
  return Filtered(list, word -> not IsOne(word));
end;

InstallOtherMethod(IsomorphismFpGroupByGeneratorsNC,
  "for a known group, through a and b", IsFamFamX,
  [Known@.IsClaimed, IsList, IsString], Known@.rank,
{G, generators, name} -> Known@.Answer("IsomorphismFpGroupByGeneratorsNC", G,
function(view)
  local pairs, free, speller, relators, F;
  pairs := List(generators, g -> Known@.OwnPair(view, g));
  if fail in pairs
      or NormalForm@.Triple(view.parameters, pairs) <> [1, 1, 0] then
    TryNextMethod();
  fi;
  free := Maps@.FreeGroup(
    List(pairs, g -> NormalForm@.PairOrder(view.parameters, g)),
                          name);
  speller := one -> Presentations@.WordSpeller(view.parameters, one,
    {} -> ListN(GeneratorsOfGroup(free), pairs,
                {word, pair} -> rec(word := word, pair := pair)));
  relators := Maps@.Relators(view.parameters, free, pairs, speller(One(free)));
  if Base@.IsRefusal(relators) then
    free := FreeGroup(IsSyllableWordsFamily, Length(pairs), name);
    relators := Maps@.Relators(view.parameters, free, pairs,
                               speller(One(free)));
  fi;
  if Base@.IsRefusal(relators) and not view.root.form.computesOnPairs then
    TryNextMethod();
  elif Base@.IsRefusal(relators) then
    return Base@.Advise(relators, "IsomorphismFpGroup chooses its generators");
  fi;
  F := free / relators;
  return Maps@.Presenting(view, generators, F, speller(One(F)));
end));
