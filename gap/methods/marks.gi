# The table of marks of a known group, and its generating tuples.
#
# A conjugate of K = [d',e',f'] lies in U = [d,e,f] only if d | d' and e | e'.
# It does exactly if that conjugate of W = K<a^d> is the one subgroup of U with
# this d and e'. So the mark is |N(W)|/|U| if the two are conjugate, and
# otherwise 0.

# A function that takes an f to the position of its class, among the <rows> at
# these <places>, which share d and e. A class is an orbit of <t> modulo h.
Methods@.ClassFinder := function(view, rows, places)
  local x, d, e, h, lengths, step, table, k, f, _;
  if Length(places) = 1 then
    return _ -> places[1];
  fi;
  x := view.parameters;
  d := rows[places[1]][1];
  e := rows[places[1]][2];
  h := GcdInt(d, NormalForm@.Twist(x, e) - 1);
  lengths := List(rows{places}, row -> row[4] * h / d);
  if Sum(lengths) > 2 ^ 12 + 64 * Length(places) then
    return Methods@.ClassSearcher(view, rows, places, h);
  fi;
  step := h / Sum(lengths);
  table := [];
  for k in [1 .. Length(places)] do
    f := rows[places[k]][3];
    for _ in [1 .. lengths[k]] do
      f := f * x.t mod h;
      table[QuoInt(f, step) + 1] := places[k];
    od;
  od;
  return f -> table[QuoInt(f mod h, step) + 1];
end;

# The same for long orbits. A divisor and a power mostly tell them apart, and
# otherwise a logarithm does.
Methods@.ClassSearcher := function(view, rows, places, h)
  local key, keys;
  key := f -> [GcdInt(f, h), PowerModInt(f, Known@.Must(view,
    NormalForm@.UnitOrder(view.parameters.t, h / GcdInt(f, h),
      view.parameters.n)), h)];
  keys := List(rows{places}, row -> key(row[3]));
  return function(f)
    local list;
    list := places{Positions(keys, key(f))};
    return First(list, k -> k = Last(list) or fail <> Known@.Must(view,
      NormalForm@.TripleTransporter(view.parameters, [1, 1, 0], rows[k],
                                    [rows[k][1], rows[k][2], f])));
  end;
end;

# The <rows> by their d and e: a record with the sets ds and es of those, the
# two positions at of each row, and for each two positions a ClassFinder.
Methods@.ClassGrid := function(view, rows)
  local grid, places, k;
  grid := rec(ds := Set(rows, row -> row[1]), es := Set(rows, row -> row[2]));
  grid.at := List(rows, row -> [PositionSorted(grid.ds, row[1]),
                                PositionSorted(grid.es, row[2])]);
  places := List(grid.ds, _ -> List(grid.es, _ -> []));
  for k in [1 .. Length(rows)] do
    Add(places[grid.at[k][1]][grid.at[k][2]], k);
  od;
  grid.find := List(places, list -> List(list, function(cell)
    if IsEmpty(cell) then
      return fail;
    fi;
    return Methods@.ClassFinder(view, rows, cell);
  end));
  return grid;
end;

# For each class W, the classes K with the same e for which K<a^d> is W.
Methods@.ClassesBelow := function(rows, grid)
  local divisors, below, k, f, column, i;
  divisors := List(grid.ds, d -> PositionsProperty(grid.ds, c -> d mod c = 0));
  below := List(rows, _ -> []);
  for k in [1 .. Length(rows)] do
    f := rows[k][3];
    column := grid.at[k][2];
    for i in divisors[grid.at[k][1]] do
      Add(below[grid.find[i][column](f)], k);
    od;
  od;
  return below;
end;

# The components SubsTom and MarksTom.
Methods@.Marks := function(view, rows, grid)
  local x, below, sums, tom, count, checked, k, row, find, subs, marks, y, W;
  x := view.parameters;
  below := Methods@.ClassesBelow(rows, grid);
  sums := List(grid.es, e -> List(PositionsProperty(grid.es, c -> c mod e = 0),
    j -> [j, Base@.GeometricSum(NormalForm@.Twist(x, e), grid.es[j] / e,
                                x.m)]));
  tom := rec(SubsTom := [], MarksTom := []);
  count := 0;
  checked := 2 ^ 18;
  for k in [1 .. Length(rows)] do
    row := rows[k];
    find := grid.find[grid.at[k][1]];
    subs := [];
    marks := [];
    for y in sums[grid.at[k][2]] do
      W := find[y[1]](row[3] * y[2] mod row[1]);
      Append(subs, below[W]);
      Append(marks, ListWithIdenticalEntries(Length(below[W]),
                                             row[1] * row[2] / rows[W][4]));
    od;
    SortParallel(subs, marks);
    Add(tom.SubsTom, subs);
    Add(tom.MarksTom, marks);
    count := count + Length(subs);
    if count > checked then
      Known@.CheckRoom(view, count, "marks or more", 64);
      checked := count + QuoInt(count, 4);
    fi;
  od;
  return tom;
end;

# The table is numbered as the classes of subgroups, if those are in order.
Methods@.MarkRows := function(view)
  local rows;
  if not (HasConjugacyClassesSubgroups(view.group)
          or HasLatticeSubgroups(view.group)) then
    return Methods@.SubgroupClassRows(view);
  fi;
  rows := List(ConjugacyClassesSubgroups(view.group), class -> Concatenation(
    Known@.OwnTriple(view, Representative(class)), [Size(class)]));
  StableSortBy(rows, row -> -row[1] * row[2]);
  return rows;
end;

Known@.InstallUnary(TableOfMarks, "formula", function(view)
  local x, rows, grid, tom, class, element, pairs, all;
  x := view.parameters;
  # GAP has a formula of its own, and names the table.
  if NormalForm@.CyclicPair(x) <> fail and Known@.SizeOf(view) < 2 ^ 32
      and IsCyclic(view.group) then
    TryNextMethod();
  fi;
  rows := Methods@.MarkRows(view);
  Known@.CheckRoom(view, Product([1, 2], k -> Length(Set(rows, y -> y[k]))),
                   "marks or so", 128);
  grid := Methods@.ClassGrid(view, rows);
  tom := Methods@.Marks(view, rows, grid);
  class := H -> grid.find[PositionSorted(grid.ds, H[1])][
    PositionSorted(grid.es, H[2])](H[3]);
  tom.NormalizersTom := List(rows, function(H)
    if H[4] = 1 then
      return Length(rows);
    fi;
    return class(Known@.Must(view,
      NormalForm@.Stabilizer(x, [1, 1, 0], [H{[2, 3]}], H[1])));
  end);
  tom.DerivedSubgroupsTomUnique := List(rows, H -> class(
    [GcdInt(x.m, H[1] * (NormalForm@.Twist(x, H[2]) - 1)), x.n, 0]));
  pairs := List(rows, H -> Difference(NormalForm@.TriplePairs(x, H), [[0, 0]]));
  all := Immutable(Union(pairs));
  element := Methods@.Walker(view);
  tom.GeneratorsSubgroupsTom := [List(all, g -> element(g[1], g[2])),
    List(pairs, list -> List(list, g -> PositionSorted(all, g)))];
  tom.UnderlyingGroup := view.group;
  ConvertToTableOfMarks(tom);
  if HasName(view.group) then
    SetIdentifier(tom, Name(view.group));
  fi;
  return tom;
end);

# By W. Gaschütz, Illinois J. Math. 3 (1959), each complemented chief factor
# takes its share of the tuples: its complements, over its order to the power
# <k>.
Known@.InstallInside(EulerianFunction, ReturnTrue, [IsPosInt], "formula",
function(view, k)
  local x, share, family, p, rank;
  x := view.parameters;
  Known@.CheckRoom(view, QuoInt(k * Base@.Bits(Known@.SizeOf(view)), 64),
                   "words of digits", 32);
  share := 1;
  for p in Known@.OwnPrimes(view) do
    rank := 0;
    for family in Methods@.MaximalTriples(x, [p]) do
      if family.areConjugate and family.count > 1 then
        share := share * (1 - p ^ (1 - k));
      else
        share := share * (1 - p ^ (rank - k));
        rank := rank + 1;
      fi;
    od;
  od;
  return Known@.SizeOf(view) ^ k * share;
end);
