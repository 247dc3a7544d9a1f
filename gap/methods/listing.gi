# Lists of the elements of a known group. They come in the order of their pairs
# in the root, which is that of an mc group. A subgroup's own pairs may be in
# another order.

# The least exponent of a in the group's elements of the coset number <row>.
Methods@.RowStart := {view, row} ->
  NormalForm@.PairFrom(view.rootParameters, view.triple,
    [row, 0])[2] mod view.triple[1];

# The exponent of the group's own a in the first element of that row. It is not
# 0 where the group's own b is not a power of the b of the root.
Methods@.RowShift := {view, row} -> -QuoInt(
  NormalForm@.PairFrom(view.rootParameters, view.triple, [row, 0])[2],
    view.triple[1]);

# For each entry of ListElements, the number mi + j of its own pair [i,j].
Methods@.ListedNumbers := function(view)
  local m, columns, numbers, row;
  m := view.parameters.m;
  columns := [0 .. m - 1];
  numbers := EmptyPlist(Known@.SizeOf(view));
  for row in [0 .. view.parameters.n - 1] do
    Append(numbers, row * m + (columns + Methods@.RowShift(view, row)) mod m);
  od;
  return numbers;
end;

# How to list: a record with the functions factor, of a pair of the root, and
# product, of two factors; with element, which makes one of a factor; and with
# the bytes of that. Letters would be as many as the exponents say, so long
# words in few syllables are kept in those.
Methods@.Lister := function(view)
  local lister, word, family;
  lister := rec(factor := pair -> Known@.ElementIn(view, pair),
    product := \*, element := IdFunc, bytes := Known@.ElementBytes(view));
  if view.root.form <> "fp" then
    return lister;
  fi;
  word := UnderlyingElement(Known@.OwnElement(view,
    List([view.parameters.n, view.parameters.m], k -> QuoInt(k, 2))));
  if Length(word) < 256 or NumberSyllables(word) > 64 then
    lister.bytes := lister.bytes + NormalForm@.BytesOf(word);
    return lister;
  fi;
  family := FamilyObj(One(view.group));
  return rec(
    factor := pair -> Presentations@.WordOf(Known@.ElementIn(view, pair)),
    product := Presentations@.Joined,
    element := list -> ElementOfFpGroup(family,
      SyllableWordObjByExtRep(FamilyObj(word), list)),
    bytes := lister.bytes + 16 * NumberSyllables(word));
end;

# What Walker gives for quick pc elements, which are made from their digits.
Methods@.QuickWalker := function(view)
  local x, H, element, row, start;
  x := view.rootParameters;
  H := view.triple;
  element := Construct@.NewWalker(view.root);
  if H[1] = 1 and H[2] = 1 then
    return element;
  fi;
  row := 0;
  start := 0;
  return function(i, j)
    if i <> row and H[3] <> 0 then
      row := i;
      start := NormalForm@.PairFrom(x, H, [i, 0])[2];
    fi;
    return element(i * H[2], (start + j * H[1]) mod x.m);
  end;
end;

Methods@.QuickList := function(view)
  local H, element, list, row, start, j;
  H := view.triple;
  element := Construct@.NewWalker(view.root);
  list := EmptyPlist(Known@.SizeOf(view));
  start := 0;
  for row in [0 .. view.parameters.n - 1] do
    if H[3] <> 0 then
      start := Methods@.RowStart(view, row);
    fi;
    for j in [0 .. view.parameters.m - 1] do
      Add(list, element(row * H[2], start + H[1] * j));
    od;
  od;
  return list;
end;

# Once GAP has seen that a <list> is sorted, it searches it by halves.
Methods@.Sealed := function(list)
  IsSSortedList(MakeImmutable(list));
  return list;
end;

# Each element is one product: the start of its row times a power of a. A word
# would grow with each step, so such a power is a product of two as well.
Methods@.ListElements := function(view)
  local H, m, lister, stride, steps, powers, list, row, start, top, k;
  H := view.triple;
  m := view.parameters.m;
  Known@.CheckRoom(view, Known@.SizeOf(view), "elements", 64);
  lister := Methods@.Lister(view);
  Known@.CheckRoom(view, Known@.SizeOf(view), "elements", lister.bytes);
  if view.root.isQuick then
    return Methods@.Sealed(Methods@.QuickList(view));
  fi;
  stride := RootInt(m);
  steps := {count, step} -> List([0 .. count - 1],
                                 j -> lister.factor([0, j * step * H[1]]));
  powers := ListX(steps(QuoInt(m - 1, stride) + 1, stride), steps(stride, 1),
                  lister.product);
  list := [];
  for row in [0 .. view.parameters.n - 1] do
    start := Methods@.RowStart(view, row);
    top := lister.factor([row * H[2], start]);
    for k in [1 .. m] do
      Add(list, view.root.keep(lister.element(lister.product(top, powers[k])),
                               [row * H[2], start + H[1] * (k - 1)]));
    od;
  od;
  return Methods@.Sealed(list);
end;

# A function that takes reduced i and j to b^i a^j. While i stays and j grows,
# that is one product with the element before. Words would grow so, and are
# spelt anew.
Methods@.Walker := function(view)
  local ab, row, column, top, g, step, stride;
  if view.root.form = "fp" then
    return {i, j} -> Known@.OwnElement(view, [i, j]);
  elif view.root.isQuick then
    return Methods@.QuickWalker(view);
  fi;
  ab := Known@.OwnGenerators(view);
  row := 0;
  column := 0;
  top := One(view.group);
  g := top;
  step := 1;
  stride := ab[1];
  return function(i, j)
    if i <> row or j < column then
      if i = row + 1 then
        top := top * ab[2];
      elif i <> row then
        top := ab[2] ^ i;
      fi;
      row := i;
      column := 0;
      g := top;
    fi;
    if j > column then
      if j - column <> step then
        step := j - column;
        stride := ab[1] ^ step;
      fi;
      g := g * stride;
      column := j;
    fi;
    return g;
  end;
end;

Methods@.IsEnumerator := NewFilter("IsMetacyclicEnumerator");

Methods@.Enumerator := function(view)
  local x, H, width, element, list;
  x := view.rootParameters;
  H := view.triple;
  width := view.parameters.m;
  element := Base@.Lazy({} -> Methods@.Walker(view));
  list := EnumeratorByFunctions(view.group, rec(
    Length := _ -> Known@.SizeOf(view),
    AsList := _ -> Methods@.ListElements(view),
    metacyclicView := view,
    ElementNumber := function(list, k)
      local row;
      if k > Length(list) then
        Base@.Reject("Enumerator", "<pos> must be at most ", Length(list));
      fi;
      row := QuoInt(k - 1, width);
      return element()(row, (k - 1 + Methods@.RowShift(view, row)) mod width);
    end,
    NumberElement := function(_, g)
      g := Known@.PairIn(view, g);
      if g = fail or NormalForm@.PairWithin(x, H, g) = fail then
        return fail;
      fi;
      return g[1] / H[2] * width + QuoInt(g[2], H[1]) + 1;
    end));
  SetFilterObj(list, Methods@.IsEnumerator);
  return list;
end;

InstallOtherMethod(ShallowCopy, "for a metacyclic enumerator",
  [IsList and Methods@.IsEnumerator], Known@.rank,
  list -> ShallowCopy(Methods@.ListElements(list!.metacyclicView)));

# GAP's library takes positions in the enumerator for positions in AsList, so
# whichever is stored first fixes the other.
Known@.InstallUnary(Enumerator, "enumeration parity", function(view)
  if HasAsList(view.group) then
    return AsList(view.group);
  fi;
  return Methods@.Enumerator(view);
end);

Known@.InstallUnary(AsList, "enumeration parity", function(view)
  local G;
  G := view.group;
  if HasEnumerator(G) and not Methods@.IsEnumerator(Enumerator(G)) then
    return ConstantTimeAccessList(Enumerator(G));
  fi;
  return Methods@.ListElements(view);
end);

# A stored set would become the enumerator or the list, which must agree, and
# start with the identity. So both are fixed before it is stored.
Known@.InstallUnary(AsSSortedList, "sifting", function(view)
  local set;
  set := Set(Methods@.ListElements(view));
  if HasEnumerator(view.group) or not IsOne(set[1]) then
    Enumerator(view.group);
    AsList(view.group);
  fi;
  return set;
end);

Known@.InstallUnary(EnumeratorSorted, "support", function(view)
  local list;
  if view.root.form <> "mc" then
    TryNextMethod();
  fi;
  list := Methods@.Enumerator(view);
  SetIsSSortedList(list, true);
  return list;
end);
