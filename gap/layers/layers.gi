# From the two layers of a group to its parameters.
#
# Let D = G' = <d> and G/D = <u> x <v>. Eight integers then present G, and the
# rest of the recognition is the kernel's arithmetic. The layers are a record:
#   top            elements of a box that generate G modulo D
#   d, size, log   the generator of D, its order, and the logarithm to its base
#   quotient       G/D as AbelianGroup gives it, in the elements top
#   actions        if known, the logarithm of the conjugate of d by each of top

# The commutators of the <generators> that are not trivial, each with the
# positions that it is at; false as soon as they show that G' is not abelian.
Layers@.Commutators := function(box, generators)
  local list, at, c, others;
  list := [];
  for at in Combinations([1 .. Length(generators)], 2) do
    c := box.comm(generators[at[1]], generators[at[2]]);
    if c <> box.one then
      Add(list, rec(at := at, value := c));
      others := [list[1].value];
      if Length(list) <= 3 then
        Append(others, List(generators, g -> box.conj(c, g)));
      fi;
      if not ForAll(others, g -> BlackBox@.Commute(box, c, g)) then
        return false;
      fi;
    fi;
  od;
  return list;
end;

# The layers but for the quotient; false unless G' is cyclic. The commutators
# must lie in one cyclic group that each generator normalises. It has, for each
# prime, the part of the commutator with the largest order. The component makeD
# gives d in other elements that satisfy the relations of the <generators>.
Layers@.DerivedLayer := function(box, generators)
  local commutators, d, size, recipe, c, order, kept, logs;
  commutators := Layers@.Commutators(box, generators);
  if commutators = false then
    return false;
  fi;
  d := box.one;
  size := 1;
  recipe := [];
  for c in commutators do
    if size > 1 and box.pow(c.value, size) = box.one then
      continue;
    elif not BlackBox@.Commute(box, c.value, d) then
      return false;
    fi;
    order := box.order(c.value);
    if Base@.IsRefusal(order) then
      return order;
    fi;
    kept := Base@.CoprimePart(size, order / GcdInt(order, size));
    c.exponents := [size / kept, order / (LcmInt(size, order) / kept)];
    d := BlackBox@.Word(box, [d, c.value], c.exponents);
    size := LcmInt(size, order);
    Add(recipe, rec(at := c.at, exponents := c.exponents));
  od;
  d := rec(top := generators, d := d, size := size, log := box.logger(d));
  logs := [];
  for c in Concatenation(List(generators, g -> box.conj(d.d, g)),
                         List(commutators, x -> x.value)) do
    Add(logs, d.log(c));
    if Last(logs) = fail then
      return false;
    elif Base@.IsRefusal(Last(logs)) then
      return Last(logs);
    fi;
  od;
  d.actions := logs{[1 .. Length(generators)]};
  d.makeD := function(other, images)
    local made, step;
    made := other.one;
    for step in recipe do
      made := BlackBox@.Word(other,
        [made, other.comm(images[step.at[1]], images[step.at[2]])],
        step.exponents);
    od;
    return made;
  end;
  return d;
end;

# The logarithm of the conjugate of d by the element with these <exponents>.
# A collector conjugates by a power one factor at a time, so high powers are
# taken of the logarithms instead.
Layers@.ActionOn := function(box, layers, exponents)
  local by, action, i;
  if IsBound(layers.actions) then
    return Product(ListN(layers.actions, exponents,
      {x, e} -> PowerModInt(x, e, layers.size))) mod layers.size;
  fi;
  by := g -> layers.log(box.conj(layers.d, g));
  exponents := ShallowCopy(exponents);
  action := 1;
  for i in PositionsProperty(exponents, e -> e > 16) do
    action := action * PowerModInt(by(layers.top[i]), exponents[i],
                                   layers.size);
    exponents[i] := 0;
  od;
  return action * by(BlackBox@.Word(box, layers.top, exponents))
         mod layers.size;
end;

# False if the group is not metacyclic, and otherwise a record with
#   parameters
#   pair(box, top, d)   a and b, made from these elements or their like
#   locate(g, vector)   the pair of g, given its exponents in top modulo D
Layers@.ReadLayers := function(box, layers)
  local quotient, orders, basis, make, uv, integers, frame;
  quotient := layers.quotient;
  if Length(quotient.orders) > 2 then
    # A metacyclic group has two generators.
    return false;
  fi;
  orders := Concatenation(quotient.orders, [1, 1]){[1, 2]};
  basis := Concatenation(quotient.basis,
                         List([1, 2], _ -> List(layers.top, _ -> 0))){[1, 2]};
  make := {other, top} -> List(basis, row -> BlackBox@.Word(other, top, row));
  uv := make(box, layers.top);
  integers := Concatenation([layers.size], orders,
    List(basis, row -> Layers@.ActionOn(box, layers, row)),
    List(ListN(uv, orders, box.pow), layers.log),
    [layers.log(box.comm(uv[2], uv[1]))]);
  frame := First(integers, Base@.IsRefusal);
  if frame = fail then
    frame := Base@.WithParameterRecord(Base@.Ask("group.recognise", integers));
  fi;
  if frame = fail then
    # The integers present the group, so the verdict on them is that on it.
    return false;
  elif Base@.IsRefusal(frame) then
    return frame;
  fi;
  return rec(
    parameters := frame.parameters,
    pair := function(other, top, d)
      local elements;
      elements := Concatenation(make(other, top), [d]);
      return List(frame.words, word -> BlackBox@.Word(other, elements, word));
    end,
    locate := function(g, vector)
      local exponents, k;
      exponents := [0, 0];
      for k in [1 .. Length(quotient.orders)] do
        exponents[k] := vector * List(quotient.coordinates, row -> row[k])
                        mod orders[k];
      od;
      k := layers.log(BlackBox@.WithoutWord(box, uv, exponents, g));
      if not IsInt(k) then
        return k;
      fi;
      Add(exponents, k);
      return NormalForm@.PairWord(frame.parameters, frame.pairs, exponents);
    end);
end;
