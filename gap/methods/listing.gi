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

# How to list the group of the <view>: a record with the functions factor, of a
# pair of the root, and product, of two factors; with element, which makes one
# of a factor; and with the bytes of that.
Methods@.ListerByProducts := view -> rec(
  factor := pair -> Known@.ElementIn(view, pair), product := \*,
  element := IdFunc, bytes := Known@.ElementBytes(view));

# Each element is one product: the start of its row times a power of a. A word
# would grow with each step, so such a power is a product of two as well.
Methods@.ListByProducts := function(view, lister)
  local H, m, stride, steps, powers, list, row, start, top, k;
  H := view.triple;
  m := view.parameters.m;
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
  return list;
end;

# No element takes fewer bytes in a list. A group that is too large for these is
# refused before one of its elements is made and measured.
Methods@.leastElementBytes := 64;

# All elements of the group of the <view>, as an immutable list.
Methods@.ListElements := function(view)
  local size, lister, list;
  size := Known@.SizeOf(view);
  Known@.CheckRoom(view, size, "elements", Methods@.leastElementBytes);
  lister := view.root.form.lister(view);
  Known@.CheckRoom(view, size, "elements", lister.bytes);
  list := MakeImmutable(view.root.form.list(view, lister));
  # Once GAP has seen that a list is sorted, it searches it by halves.
  IsSSortedList(list);
  return list;
end;

# A function that takes reduced i and j to b^i a^j in the group of the <view>.
# It is quickest while i stays and j grows.
Methods@.Walker := view -> view.root.form.walker(view);

# A walker that makes each element by one product with the one before.
Methods@.WalkerByProducts := function(view)
  local ab, row, column, top, g, step, stride;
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

# An enumerator that makes an element from its position, in that same order.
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

InstallOtherMethod(ShallowCopy, "for a metacyclic enumerator, counted first",
  [IsList and Methods@.IsEnumerator], Known@.rank,
  list -> ShallowCopy(Methods@.ListElements(list!.metacyclicView)));

# GAP's library takes positions in the enumerator for positions in AsList, so
# whichever is stored first fixes the other.
InstallOtherMethod(Enumerator, "for a costly known group, by its pairs",
  [Known@.IsCostly], Known@.rank,
G -> Known@.Answer("Enumerator", G, function(view)
  if HasAsList(G) then
    return AsList(G);
  fi;
  return Methods@.Enumerator(view);
end));

InstallOtherMethod(AsList,
  "for a costly known group, in the order of its pairs", [Known@.IsCostly],
  Known@.rank,
G -> Known@.Answer("AsList", G, function(view)
  if HasEnumerator(G) and not Methods@.IsEnumerator(Enumerator(G)) then
    return ConstantTimeAccessList(Enumerator(G));
  fi;
  return Methods@.ListElements(view);
end));

# A stored set would become the enumerator or the list, which must agree, and
# start with the identity. So both are fixed before it is stored.
InstallOtherMethod(AsSSortedList, "for a known group, counted first",
  [Known@.IsSlowToSift], Known@.rank,
G -> Known@.Answer("AsSSortedList", G, function(view)
  local set;
  set := Set(Methods@.ListElements(view));
  if HasEnumerator(G) or not IsOne(set[1]) then
    Enumerator(G);
    AsList(G);
  fi;
  return set;
end));

# The least generators of the group of the <view>, by which GAP compares two
# groups: each is the least element that those before it do not generate.
Methods@.LeastGenerators := function(view)
  local x, H, generators, g, pair;
  x := view.rootParameters;
  H := NormalForm@.TrivialTriple(x);
  generators := [];
  for g in AsSSortedList(view.group) do
    if H = view.triple then
      break;
    fi;
    pair := Known@.PairIn(view, g);
    if NormalForm@.PairWithin(x, H, pair) = fail then
      H := NormalForm@.TripleClosure(x, H, [pair]);
      Add(generators, g);
    fi;
  od;
  return generators;
end;
