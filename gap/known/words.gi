# The elements of a known fp group are compared by their pairs. Reading a long
# word is slow, and sorting asks again and again, so a pair is kept beside its
# word.

# The function <element> for the parameters <x>, which spells each word once.
Known@.SpellingOnce := function(x, element)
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

# Makes the factorization <found> of the whole group <G> keep pairs. If GAP has
# already chosen an order of the elements, that stays: the user's sets rest on
# it.
Known@.CompareByPairs := function(G, found)
  local read, spell, pair, family;
  read := found.exponents;
  spell := found.element;
  pair := function(g)
    if not IsBound(g![2]) then
      g![2] := Immutable(read(g));
    fi;
    return g![2];
  end;
  found.keep := function(g, known)
    g![2] := Immutable(known);
    return g;
  end;
  found.exponents := pair;
  found.element := function(ij)
    local g;
    # A word of up to so many letters has no estimate of its own.
    if not Base@.Fits(2 ^ 20) then
      return Base@.Advise(Base@.Refusal("memory", "these words need more ",
        "memory than this session can get"),
        "work in a group made from the invariants");
    fi;
    g := spell(ij);
    if Base@.IsRefusal(g) then
      return g;
    fi;
    return found.keep(g, NormalForm@.Pair(found.parameters, ij[1], ij[2]));
  end;
  if found.size <= Known@.listable then
    found.element := Known@.SpellingOnce(found.parameters, found.element);
  fi;
  family := FamilyObj(One(G));
  SetFpElmEqualityMethod(family, {g, h} -> pair(g) = pair(h));
  SetFpElmComparisonMethod(family, {g, h} -> pair(g) < pair(h));
  SetCanEasilyCompareElements(family, true);
  SetCanEasilySortElements(family, true);
end;
