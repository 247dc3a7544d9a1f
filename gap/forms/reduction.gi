# Reduced words in a known fp group, which SetReducedMultiplication makes of
# each product. GAP would search the whole group for a word, or complete a
# rewriting system.

# The function that takes a pair to its word in the fp group of the <view>. That
# is a product of few powers, which is the easiest to read. If it would be
# longer than all relators together, it is the short word that the root spells.
Forms@.ReducedSpeller := function(view)
  local G, free, family, longest, spell;
  G := view.group;
  free := FreeGroup(IsSyllableWordsFamily, Length(GeneratorsOfGroup(G)));
  family := FamilyObj(UnderlyingElement(One(G)));
  longest := Sum(RelatorsOfFpGroup(G), Length);
  spell := Presentations@.WordSpeller(view.rootParameters, One(free),
    {} -> ListN(GeneratorsOfGroup(free), GeneratorsOfGroup(G),
                {word, g} -> rec(word := word,
                  pair := Known@.PairIn(view, g))));
  return function(pair)
    local word;
    word := spell(pair);
    if Base@.IsRefusal(word) or Length(word) > longest then
      return UnderlyingElement(Known@.ElementIn(view, pair));
    fi;
    return ObjByExtRep(family, ExtRepOfObj(word));
  end;
end;

# A rewriting system that the user has completed stays in use.
InstallOtherMethod(FpElementNFFunction,
  "for the elements of a known fp group, through their pairs",
  [IsElementOfFpGroupFamily], Known@.rank,
family -> Known@.Answer("SetReducedMultiplication",
                        Compat@.WholeGroupOfElement(One(family)),
function(view)
  local spell;
  if HasIsomorphismFpMonoid(view.group) and HasReducedConfluentRewritingSystem(
      Range(IsomorphismFpMonoid(view.group))) then
    TryNextMethod();
  fi;
  spell := Forms@.ReducedSpeller(view);
  return word -> spell(Known@.PairIn(view, ElementOfFpGroup(family, word)));
end));
