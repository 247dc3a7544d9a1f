# Finitely presented groups. GAP would enumerate cosets for most commands, which
# can stall at any order, so no such group is cheap for it.
#
# The elements of a known fp group are compared by their pairs. Reading a long
# word is slow, and sorting asks again and again, so a pair is kept beside its
# word.

# The bytes of an element without its letters. A word may be far shorter than a
# typical one, so its letters are counted when it is spelt.
Forms@.fpElementBytes := 320;

# The bytes that must be free before a word is spelt. A word that is shorter
# than this has no estimate of its own.
Forms@.spellingBytes := 2 ^ 20;

# The function <element> for the parameters <x>, made to spell each word once.
Forms@.SpellingOnce := function(x, element)
  local words;
  words := [];
  return function(pair)
    local at;
    pair := NormalForm@.Pair(x, pair[1], pair[2]);
    at := pair[1] * x.m + pair[2] + 1;
    if not IsBound(words[at]) or Base@.IsRefusal(words[at]) then
      words[at] := element(pair);
    fi;
    return words[at];
  end;
end;

Forms@.IsWholeFpGroup := G -> IsFpGroup(G) and not IsFreeGroup(G);

# Makes the <root> of a whole fp group keep pairs, and GAP compare by them. If
# GAP has already chosen an order of the elements, that stays: the user's sets
# rest on it.
Forms@.CompareByPairs := function(root)
  local spell, family;
  if not Forms@.IsWholeFpGroup(root.group) then
    return;
  fi;
  spell := root.element;
  root.keep := Compat@.KeepNote;
  root.exponents := Compat@.NoteReader(root.exponents);
  root.element := function(ij)
    local g;
    if not Base@.Fits(Forms@.spellingBytes) then
      return Base@.Advise(Base@.Refusal("memory", "these words need more ",
        "memory than this session can get"),
        "work in a group made from the invariants");
    fi;
    g := spell(ij);
    if Base@.IsRefusal(g) then
      return g;
    fi;
    return root.keep(g, NormalForm@.Pair(root.parameters, ij[1], ij[2]));
  end;
  if root.size <= Known@.listable then
    root.element := Forms@.SpellingOnce(root.parameters, root.element);
  fi;
  family := FamilyObj(One(root.group));
  root.isOrderedByPairs := not Compat@.HasOrder(family);
  Compat@.CompareBy(family, root.exponents);
  SetCanEasilyCompareElements(family, true);
  SetCanEasilySortElements(family, true);
end;

Forms@.WordBranches := function(view, H, g)
  if not (IsBound(view.root.isOrderedByPairs) and view.root.isOrderedByPairs)
      then
    return fail;
  fi;
  return Methods@.BranchesByPairs(view, H, g);
end;

# In letters, a word is as long as its exponents say. So words with at least so
# many letters, in at most so many syllables, are listed in syllables.
Forms@.longWord := rec(letters := Construct@.longWord, syllables := 64);

# The bytes of one syllable.
Forms@.syllableBytes := 16;

# How to list the group of the <view>: see Methods@.ListerByProducts.
Forms@.WordLister := function(view)
  local x, lister, word, family;
  x := view.parameters;
  lister := Methods@.ListerByProducts(view);
  word := UnderlyingElement(
    Known@.OwnElement(view, [QuoInt(x.n, 2), QuoInt(x.m, 2)]));
  if Length(word) < Forms@.longWord.letters
      or NumberSyllables(word) > Forms@.longWord.syllables then
    lister.bytes := lister.bytes + NormalForm@.BytesOf(word);
    return lister;
  fi;
  family := FamilyObj(One(view.group));
  return rec(
    factor := pair -> Presentations@.WordOf(Known@.ElementIn(view, pair)),
    product := Presentations@.Joined,
    element := list -> ElementOfFpGroup(family,
      Compat@.SyllableWord(FamilyObj(word), list)),
    bytes := lister.bytes + Forms@.syllableBytes * NumberSyllables(word));
end;

# The word b^i a^j is spelt anew each time, since a product would grow.
Forms@.WordWalker := view -> ({i, j} -> Known@.OwnElement(view, [i, j]));

# The triple of the subgroup with this coset <table> in the root, an fp group.
Forms@.TripleOfTable := function(view, table)
  local perms;
  perms := List(table{[1, 3 .. Length(table) - 1]}, PermList);
  perms := List(NormalForm@.StandardPairs(view.rootParameters),
    pair -> Presentations@.Evaluate(BlackBox@.NativeBox(()), perms,
      Presentations@.WordOf(Known@.ElementIn(view, pair))));
  return Methods@.PointOrbit(perms, 1).triple;
end;

# The triple of <H> in the root, or fail. GAP would rewrite a presentation to
# find generators of a subgroup that has only a coset table.
Forms@.TripleOfFpSubgroup := function(view, H)
  if IsSubgroupFpGroup(H) and not HasGeneratorsOfGroup(H) then
    if not IsIdenticalObj(view.root.group, Compat@.WholeGroup(H)) then
      return fail;
    elif view.root.size > 1 then
      return Forms@.TripleOfTable(view, CosetTableInWholeGroup(H));
    fi;
  fi;
  return Forms@.TripleByGenerators(view, H);
end;

# GAP gives many subgroups of an fp group in *quotient representation*: as the
# preimage of a subgroup under a map to permutations. Its global function
# DefiningQuotientHomomorphism takes no other. The action on the cosets takes
# time and memory for each, so it is made for a kernel up to this index.
Forms@.kernelCosets := 2 ^ 16;

# Other subgroups may come by the thousand. They get that representation up to
# this index, or in a group that GAP could list.
Forms@.fewCosets := 32;

# The subgroup <U> of the root of the <view>, which gets a quotient
# representation if the root is a whole fp group and the index is within those
# bounds.
Forms@.WithQuotientRep := function(view, U, isKernel)
  local H, most, action, quotient;
  if not (IsGroup(U) and IsFpGroup(view.root.group)) or IsFpGroup(U)
      or IsSubgroupOfWholeGroupByQuotientRep(U) then
    return U;
  fi;
  most := Forms@.fewCosets;
  if isKernel or view.root.size <= Known@.listable then
    most := Forms@.kernelCosets;
  fi;
  H := Known@.TripleIn(view, U);
  if H[1] * H[2] > most then
    return U;
  fi;
  action := G -> List(GeneratorsOfGroup(G),
    g -> PermList(NormalForm@.CosetImages(view.rootParameters, H,
      Known@.PairIn(view, g))));
  quotient := GroupWithGenerators(action(view.root.group), ());
  Compat@.SetQuotient(U, quotient, SubgroupNC(quotient, action(U)));
  return U;
end;

Forms@.Register(rec(
  holds := IsSubgroupFpGroup,
  prepare := Forms@.CompareByPairs,
  fillsFamily := root -> Forms@.IsWholeFpGroup(root.group),
  weight := _ -> infinity,
  copes := {_, order} -> order <= Known@.listable,
  showsNormalForms := true,
  hasWords := true,
  branches := Forms@.WordBranches,
  elementBytes := _ -> Forms@.fpElementBytes,
  tripleIn := Forms@.TripleOfFpSubgroup,
  represent := Forms@.WithQuotientRep,
  # From the generators of a small group GAP maps words as quickly as we do, and
  # its other methods prefer such a map.
  needsGAPsMap := {G, _, generators} -> IsFpGroup(G)
    and Known@.Root(G).size <= Known@.listable
    and IsIdenticalObj(generators, GeneratorsOfGroup(G)),
  walker := Forms@.WordWalker,
  lister := Forms@.WordLister), Forms@.general);

InstallOtherMethod(Order, "for an element of a known fp group, from its pair",
                   [IsElementOfFpGroup], Known@.rank,
g -> Known@.Answer("Order", Compat@.WholeGroupOfElement(g),
  view -> NormalForm@.PairOrder(view.rootParameters, Known@.PairIn(view, g))));

# A subgroup that is older than the root of its fp group has no claim. The words
# in GAP's automorphisms of it would grow with each product.
InstallOtherMethod(AutomorphismGroup,
  "for a subgroup that is older than the root of its fp group",
  [IsSubgroupFpGroup and HasGeneratorsOfGroup], Known@.rank,
function(G)
  if Known@.IsClaimed(G) or not Known@.IsKnown(G) then
    TryNextMethod();
  fi;
  return Known@.Answer("AutomorphismGroup", G, Maps@.Automorphisms);
end);
