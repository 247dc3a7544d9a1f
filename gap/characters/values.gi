# The values of a batch of characters, by the formula in labels.gi.

# The sum of the E(d)^(j t^r) for r < o.
Characters@.GaussPeriod := function(t, d, o, j)
  local common, terms, r;
  common := GcdInt(d, j);
  d := d / common;
  j := j / common;
  terms := ListWithIdenticalEntries(d, 0);
  for r in [1 .. o] do
    terms[j + 1] := terms[j + 1] + 1;
    j := j * t mod d;
  od;
  return Compat@.CyclotomicByCoefficients(terms);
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

# The roots of unity of this <order>, each made when it is first needed. The
# result is a record with the order, and the function at, which takes a list of
# numbers k to the list of the E(order)^(k - 1).
Characters@.RootsOfUnity := order -> rec(order := order,
  at := Characters@.SharedValues(k -> Base@.RootOfUnity(order, k - 1)));

# A record like that of RootsOfUnity, for a caller that needs all the roots of
# unity of this <order>. They are made at once, so a row takes no loop in GAP.
Characters@.AllRootsOfUnity := function(order)
  local values;
  values := List([0 .. order - 1], k -> Base@.RootOfUnity(order, k));
  # Once GAP knows the type of this list, it knows that of each row.
  TypeObj(values);
  return rec(order := order, at := keys -> values{keys});
end;

# A function that takes a label in a <batch> of linear characters to the values
# at the <pairs>. They must all be among the roots of unity <unity>.
Characters@.LinearValues := function(batch, pairs, unity)
  local exponents;
  exponents := [unity.order / batch.d * List(pairs, pair -> pair[2]),
                unity.order / batch.W * List(pairs, pair -> pair[1])];
  return label -> unity.at(label * exponents mod unity.order + 1);
end;

# A function that takes a label in a listed <batch> of degree above 1 to the
# values at the <pairs>.
Characters@.InducedValues := function(x, batch, pairs)
  local support, is, js, periods, values;
  support := PositionsProperty(pairs, pair -> pair[1] mod batch.o = 0);
  is := List(pairs{support}, pair -> pair[1] / batch.o);
  js := List(pairs{support}, pair -> pair[2] mod batch.d);
  periods := Characters@.SharedValues(
    k -> Characters@.GaussPeriod(x.t, batch.d, batch.o, batch.orbits.least[k]));
  # A key holds the number of an orbit, and an exponent of E(W).
  values := Characters@.SharedValues(
    key -> periods([QuoInt(key - 1, batch.W) + 1])[1]
           * Base@.RootOfUnity(batch.W, key - 1));
  return function(label)
    local c, e, row, orbits;
    c := label[1];
    e := label[2];
    row := ListWithIdenticalEntries(Length(pairs), 0);
    orbits := batch.orbits.numbers{c * js mod batch.d + 1};
    row{support} := values(batch.W * (orbits - 1) + e * is mod batch.W + 1);
    return row;
  end;
end;

# A function that takes a label in any listed <batch> to the values at the
# <pairs>. Those of a linear character must be among the roots of unity <unity>.
Characters@.BatchValues := function(x, batch, pairs, unity)
  if batch.o = 1 then
    return Characters@.LinearValues(batch, pairs, unity);
  fi;
  return Characters@.InducedValues(x, batch, pairs);
end;

# The rows of a listed <batch>. Few come from the function <values>: for a unit
# k, the row of [kc,ke] is that of [c,e] read along the k-th power map, which is
# much faster. Each record in <galois> has such a k, and its map.
Characters@.BatchRows := function(x, batch, values, galois)
  local position, rows, first, queue, at, unit, next;
  position := Characters@.LabelPositions(x, batch, 0);
  rows := [];
  for first in [1 .. Length(batch.labels)] do
    if IsBound(rows[first]) then
      continue;
    fi;
    rows[first] := values(batch.labels[first]);
    queue := [first];
    for at in queue do
      for unit in galois do
        next := position(unit.k * batch.labels[at]);
        if not IsBound(rows[next]) then
          rows[next] := rows[at]{unit.map};
          Add(queue, next);
        fi;
      od;
    od;
  od;
  return rows;
end;
