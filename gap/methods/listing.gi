# Lists of the elements of a known group. They come in the order of their pairs,
# which is that of an mc group.

# The least exponent of a in the group's elements of the coset number <row>.
METACYCLIC.RowStart := {view, row} ->
  METACYCLIC.PairFrom(view.x, view.triple, [row, 0])[2] mod view.triple[1];

# How to list: a record with the functions factor, of a pair of the root, and
# product, of two factors; with element, which makes one of a factor; and with
# the bytes of that. Letters would be as many as the exponents say, so long
# words in few syllables are kept in those.
METACYCLIC.Lister := function(view)
  local lister, word, family;
  lister := rec(factor := pair -> METACYCLIC.ElementIn(view, pair),
    product := \*, element := IdFunc, bytes := METACYCLIC.ElementBytes(view));
  if view.root.form <> "fp" then
    return lister;
  fi;
  word := UnderlyingElement(METACYCLIC.OwnElement(view,
    List(view.y{[2, 1]}, k -> QuoInt(k, 2))));
  if Length(word) < 256 or NumberSyllables(word) > 64 then
    lister.bytes := lister.bytes + SIZE_OBJ(word);
    return lister;
  fi;
  family := FamilyObj(One(view.group));
  return rec(
    factor := pair -> METACYCLIC.WordOf(METACYCLIC.ElementIn(view, pair)),
    product := METACYCLIC.Joined,
    element := list -> ElementOfFpGroup(family,
      SyllableWordObjByExtRep(FamilyObj(word), list)),
    bytes := lister.bytes + 16 * NumberSyllables(word));
end;

# Each element is one product: the start of its row times a power of a. A word
# would grow with each step, so such a power is a product of two as well.
METACYCLIC.ListElements := function(view)
  local H, m, lister, stride, steps, powers, list, row, start, top, k;
  H := view.triple;
  m := view.y[1];
  METACYCLIC.CheckRoom(view, METACYCLIC.SizeOf(view), "elements", 64);
  lister := METACYCLIC.Lister(view);
  METACYCLIC.CheckRoom(view, METACYCLIC.SizeOf(view), "elements", lister.bytes);
  stride := RootInt(m);
  steps := {count, step} -> List([0 .. count - 1],
                                 j -> lister.factor([0, j * step * H[1]]));
  powers := ListX(steps(QuoInt(m - 1, stride) + 1, stride), steps(stride, 1),
                  lister.product);
  list := [];
  for row in [0 .. view.y[2] - 1] do
    start := METACYCLIC.RowStart(view, row);
    top := lister.factor([row * H[2], start]);
    for k in [1 .. m] do
      Add(list, view.root.keep(lister.element(lister.product(top, powers[k])),
                               [row * H[2], start + H[1] * (k - 1)]));
    od;
  od;
  return list;
end;

METACYCLIC.Enumerator := function(view)
  local x, H, width;
  x := view.x;
  H := view.triple;
  width := view.y[1];
  return EnumeratorByFunctions(view.group, rec(
    Length := _ -> METACYCLIC.SizeOf(view),
    AsList := _ -> METACYCLIC.ListElements(view),
    metacyclicView := view,
    ElementNumber := function(list, k)
      local row;
      if k > Length(list) then
        METACYCLIC.Reject("Enumerator", "<pos> must be at most ", Length(list));
      fi;
      row := QuoInt(k - 1, width);
      return METACYCLIC.ElementIn(view,
        [row * H[2], METACYCLIC.RowStart(view, row) + H[1] * ((k - 1) mod width)]);
    end,
    NumberElement := function(_, g)
      g := METACYCLIC.PairIn(view, g);
      if g = fail or METACYCLIC.PairWithin(x, H, g) = fail then
        return fail;
      fi;
      return g[1] / H[2] * width + QuoInt(g[2], H[1]) + 1;
    end));
end;

# GAP's library takes positions in the enumerator for positions in AsList, so
# whichever is stored first fixes the other.
METACYCLIC.InstallUnary(Enumerator, "enumeration parity", function(view)
  if HasAsList(view.group) then
    return AsList(view.group);
  fi;
  return METACYCLIC.Enumerator(view);
end);

METACYCLIC.InstallUnary(AsList, "enumeration parity", function(view)
  if HasEnumerator(view.group) and not (IsEnumeratorByFunctions(
      Enumerator(view.group)) and IsBound(Enumerator(view.group)!.metacyclicView))
      then
    return ConstantTimeAccessList(Enumerator(view.group));
  fi;
  return METACYCLIC.ListElements(view);
end);

METACYCLIC.InstallUnary(AsSSortedList, "sifting",
                        view -> Set(METACYCLIC.ListElements(view)));

METACYCLIC.InstallUnary(EnumeratorSorted, "support", function(view)
  local list;
  if view.root.form <> "mc" then
    TryNextMethod();
  fi;
  list := METACYCLIC.Enumerator(view);
  SetIsSSortedList(list, true);
  return list;
end);
