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

# The values of the character with this <label> in a <batch>, where b acts by
# <t>; or a refusal. The <exponents> are i, j, i', j', ... for the elements
# b^i a^j. The time follows their number and the lengths of the values.
Characters@.Values := function(t, batch, label, exponents)
  local reply;
  reply := Base@.Ask("algebra.values", Concatenation(
    [GetCyclotomicsLimit(), batch.d, batch.o, batch.W, t], label, exponents));
  if IsInt(reply) then
    return Base@.CheckConductor(reply, Characters@.tableAdvice);
  elif Base@.IsRefusal(reply) then
    return reply;
  fi;
  return List(reply.values, Compat@.CyclotomicByTerms){reply.positions};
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

# A function that takes a list of numbers k, from 1 to the <order>, to the list
# of the roots of unity E(order)^(k - 1). Each is made when it is first needed.
# They are values of a character of a cyclic group.
Characters@.RootsOfUnity := function(order)
  local batch, roots;
  batch := rec(d := order, o := 1, W := 1);
  roots := [];
  return function(keys)
    local missing, exponents;
    missing := Set(Filtered(keys, key -> not IsBound(roots[key])));
    if not IsEmpty(missing) then
      exponents := ListWithIdenticalEntries(2 * Length(missing), 0);
      exponents{[2, 4 .. Length(exponents)]} := missing - 1;
      roots{missing} := Base@.Firmly("the roots of unity",
        Characters@.Values(1, batch, [1, 0], exponents));
    fi;
    return roots{keys};
  end;
end;

# A record with the set of the nonnegative <numbers>, and the position of each
# in that set.
Characters@.Distinct := function(numbers)
  local set, positions;
  set := Set(numbers);
  positions := [];
  positions{set + 1} := [1 .. Length(set)];
  return rec(set := set, positions := positions{numbers + 1});
end;

# The *columns* of a table at the <pairs>, where each value of a linear
# character is a root of unity of this <order>. They are a record with
#   pairs, order   as given
#   i, j           the distinct exponents of b and of a, the latter modulo the
#                  derived subgroup
#   powers(keys)   the E(order)^(k - 1), for keys k up to twice the order
Characters@.Columns := function(x, pairs, order)
  local top, unity;
  top := GcdInt(x.m, x.t - 1);
  unity := Characters@.RootsOfUnity(order);
  return rec(pairs := pairs, order := order,
    i := Characters@.Distinct(List(pairs, pair -> pair[1])),
    j := Characters@.Distinct(List(pairs, pair -> pair[2] mod top)),
    powers := keys -> unity((keys - 1) mod order + 1));
end;

# Makes all the roots of unity of the <columns> at once, for a caller that needs
# them all. A row then takes no loop in GAP.
Characters@.ListPowers := function(columns)
  local values;
  values := List([0 .. columns.order - 1],
                 k -> Base@.RootOfUnity(columns.order, k));
  values := Concatenation(values, values);
  # Once GAP knows the type of this list, it knows that of each row.
  TypeObj(values);
  columns.powers := keys -> values{keys};
end;

# A function that takes a label in a <batch> of linear characters to the values
# in the <columns>. Each exponent is the sum of two from short lists.
Characters@.LinearValues := {batch, columns} -> function(label)
  local order, ofA, ofB;
  order := columns.order;
  ofA := order / batch.d * label[1] * columns.j.set mod order + 1;
  ofB := order / batch.W * label[2] * columns.i.set mod order;
  return columns.powers(ofA{columns.j.positions} + ofB{columns.i.positions});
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

# A function that takes a label in any listed <batch> to the values in the
# <columns>.
Characters@.BatchValues := function(x, batch, columns)
  if batch.o = 1 then
    return Characters@.LinearValues(batch, columns);
  fi;
  return Characters@.InducedValues(x, batch, columns.pairs);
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
