# The labels of the irreducible characters of a known group.
#
# Each is induced from <a, b^o>, where it takes a to E(d)^c and b^o to E(W)^e.
# Here d divides m, o is the order of t modulo d, and c is a unit, one from each
# orbit of <t>. With d' = d/gcd(d,s) and W = d'n/o, the relation b^n = a^s fixes
# e modulo d'. The character vanishes at b^i a^j unless o divides i, and is
# otherwise E(W)^(ei/o) times the sum of the E(d)^(cj t^r) for r < o.
#
# The list [c,e] is the *label* of the character. The characters with one d make
# a *batch*, which is a record with
#   d, o, W   as above, so that o is their degree
#   orbits    the orbits of <t> modulo d, if they have been listed
#   labels    the labels of all its characters, if they have been listed

# The batch with this <d> and <o>, without its lists.
Characters@.Batch := {x, d, o} ->
  rec(d := d, o := o, W := d / GcdInt(d, x.s) * x.n / o);

# The batches whose d divides the divisor <top> of m, without their lists. The
# degrees increase, from the trivial character on. The kernel's
# algebra/numbering.rs follows this order.
Characters@.Batches := function(view, top)
  local x, batches, factor, parts;
  x := view.parameters;
  batches := [Characters@.Batch(x, 1, 1)];
  for factor in Known@.Must(view, Base@.Factors(top)) do
    parts := List([1 .. factor[2]], k -> rec(d := factor[1] ^ k,
      o := Known@.Must(view, NormalForm@.UnitOrder(x.t, factor[1] ^ k, x.n))));
    Append(batches, ListX(batches, parts, {old, part} ->
      Characters@.Batch(x, old.d * part.d, LcmInt(old.o, part.o))));
  od;
  SortBy(batches, batch -> [batch.o, batch.d]);
  return batches;
end;

# The label in the <batch> with this <c>, whose e is number <r>, counted from 0.
Characters@.Label := function(x, batch, c, r)
  local reduced;
  reduced := batch.W * batch.o / x.n;
  return [c, c * x.s * reduced / batch.d mod reduced + r * reduced];
end;

# All the batches, with their orbits and labels.
Characters@.ListedBatches := function(view)
  local x, batches, batch, units;
  x := view.parameters;
  batches := Characters@.Batches(view, x.m);
  for batch in batches do
    batch.orbits := Characters@.ResidueOrbits(x.t, batch.d);
    units := Filtered(batch.orbits.least, c -> GcdInt(c, batch.d) = 1);
    batch.labels := ListX(units, [0 .. x.n / batch.o - 1],
                          {c, r} -> Characters@.Label(x, batch, c, r));
  od;
  return batches;
end;

# A function that takes a label to the position of its character in the listed
# <batch>, plus the <offset>. Its c may be any member of the orbit, and neither
# c nor e need be reduced.
Characters@.LabelPositions := function(x, batch, offset)
  local numbers, starts, at;
  numbers := batch.orbits.numbers;
  starts := [];
  for at in Reversed([1 .. Length(batch.labels)]) do
    starts[numbers[batch.labels[at][1] + 1]] := offset + at;
  od;
  return label -> starts[numbers[label[1] mod batch.d + 1]]
    + QuoInt(label[2] mod batch.W * x.n, batch.W * batch.o);
end;
