# The values of a series of characters, as irreducibles.gi describes it.

# The sum of the E(d)^(y t^r) for r < o.
Characters@.GaussPeriod := function(t, series, y)
  local d, terms, r;
  d := series.d / GcdInt(series.d, y);
  y := y * d / series.d;
  terms := ListWithIdenticalEntries(d, 0);
  for r in [1 .. series.o] do
    terms[y + 1] := terms[y + 1] + 1;
    y := y * t mod d;
  od;
  return CycList(terms);
end;

# A function that takes a list of positive integers to the values of <f> at
# them. A table has few distinct values, so each is made once, and shared.
Characters@.SharedValues := function(f)
  local values;
  values := [];
  return function(keys)
    local key;
    for key in keys do
      if not IsBound(values[key]) then
        values[key] := f(key);
      fi;
    od;
    return values{keys};
  end;
end;

# A function that takes a pair [c,e] of a <series> of linear characters to its
# values at the <pairs>. They are all among the <roots> of unity of one <order>.
Characters@.LinearValues := function(series, pairs, order, roots)
  local vectors;
  vectors := [order / series.d * List(pairs, g -> g[2]),
              order / series.W * List(pairs, g -> g[1])];
  return pair -> roots(pair * vectors mod order + 1);
end;

# A function that does the same for any linear series of one table. A table has
# every root of the <order>, and each exponent is the sum of two from short
# lists, so a row is made with no arithmetic but that.
Characters@.LinearRows := function(x, pairs, order)
  local roots, top, is, js;
  roots := List([0 .. order - 1], k -> Base@.RootOfUnity(order, k));
  roots := Concatenation(roots, roots);
  # Once GAP knows the type of this list, it knows that of each row.
  TypeObj(roots);
  top := GcdInt(x.m, x.t - 1);
  is := List(pairs, g -> g[1] + 1);
  js := List(pairs, g -> g[2] mod top + 1);
  return {series, pair} -> roots{
    (order / series.d * pair[1] * [0 .. top - 1] mod order + 1){js}
    + (order / series.W * pair[2] * [0 .. x.n - 1] mod order){is}};
end;

# The same for any other series.
Characters@.InducedValues := function(x, series, pairs)
  local places, is, js, period, values;
  places := PositionsProperty(pairs, g -> g[1] mod series.o = 0);
  is := List(pairs{places}, g -> g[1] / series.o);
  js := List(pairs{places}, g -> g[2] mod series.d);
  period := Characters@.SharedValues(
    k -> Characters@.GaussPeriod(x.t, series, series.orbits.least[k]));
  values := Characters@.SharedValues(
    key -> period([QuoInt(key - 1, series.W) + 1])[1]
           * Base@.RootOfUnity(series.W, key - 1));
  return function(pair)
    local row, orbits;
    row := ListWithIdenticalEntries(Length(pairs), 0);
    orbits := series.orbits.numbers{pair[1] * js mod series.d + 1};
    row{places} :=
      values(series.W * (orbits - 1) + pair[2] * is mod series.W + 1);
    return row;
  end;
end;

# Either, as the <series> needs.
Characters@.SeriesValues := function(x, series, pairs, order, roots)
  if series.o = 1 then
    return Characters@.LinearValues(series, pairs, order, roots);
  fi;
  return Characters@.InducedValues(x, series, pairs);
end;

# A function that takes any pair [c,e] of a character of the <series> to its
# position there, plus the <offset>.
Characters@.PairPositions := function(x, series, offset)
  local starts, at;
  starts := [];
  for at in Reversed([1 .. Length(series.pairs)]) do
    starts[series.orbits.numbers[series.pairs[at][1] + 1]] := offset + at;
  od;
  return pair -> starts[series.orbits.numbers[pair[1] mod series.d + 1]]
    + QuoInt(pair[2] mod series.W * x.n, series.W * series.o);
end;

# The rows of a <series>. Few come from the function <values>: for a unit k, the
# row of [kc,ke] is that of [c,e] read along the k-th power map, which is much
# faster. <galois> gives some units, each with its map.
Characters@.SeriesRows := function(x, series, values, galois)
  local at, position, rows, first, queue, unit, next;
  position := Characters@.PairPositions(x, series, 0);
  rows := [];
  for first in [1 .. Length(series.pairs)] do
    queue := Filtered([first], k -> not IsBound(rows[k]));
    rows{queue} := List(series.pairs{queue}, values);
    for at in queue do
      for unit in galois do
        next := position(unit.k * series.pairs[at]);
        if not IsBound(rows[next]) then
          rows[next] := rows[at]{unit.map};
          Add(queue, next);
        fi;
      od;
    od;
  od;
  return rows;
end;
