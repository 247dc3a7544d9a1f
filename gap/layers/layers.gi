# From the two *layers* of a group, G' and G/G', to its parameters.
#
# Let D = G' = <d> and G/D = <u> x <v>. Eight integers then present G, and the
# rest of the recognition is the kernel's arithmetic. The layers are a record:
#   top            elements of a box that generate G modulo D
#   d, size, log   the generator of D, its order, and the logarithm to its base
#   quotient       G/D as AbelianGroup gives it, in the elements top
#   actions        if known, the logarithm of the conjugate of d by each of top

# So many commutators, which are all that three generators have, are also tested
# against their own conjugates. The test only ends the work early, and for every
# commutator it would cost the cube of the number of generators.
Layers@.testedCommutators := 3;

# A collector conjugates by a power one factor at a time. Above this exponent we
# conjugate once, and take the power of the logarithm instead.
Layers@.highExponent := 16;

# Returns the commutators of the <generators> that are not trivial, or false as
# soon as they show that G' is not abelian. Each is a record with its value, and
# the positions of its two generators in the component at.
Layers@.Commutators := function(box, generators)
  local list, at, c, others;
  list := [];
  for at in Combinations([1 .. Length(generators)], 2) do
    c := box.comm(generators[at[1]], generators[at[2]]);
    if c <> box.one then
      Add(list, rec(at := at, value := c));
      others := [list[1].value];
      if Length(list) <= Layers@.testedCommutators then
        Append(others, List(generators, g -> box.conj(c, g)));
      fi;
      if not ForAll(others, g -> BlackBox@.Commute(box, c, g)) then
        return false;
      fi;
    fi;
  od;
  return list;
end;

# Returns the function that makes d in a box, from elements that satisfy the
# relations of the generators. Each step of the <recipe> has the positions of a
# commutator, and the exponents with which it is combined with the d so far.
Layers@.MakerOfD := recipe -> function(box, generators)
  local d, step;
  d := box.one;
  for step in recipe do
    d := BlackBox@.Word(box,
      [d, box.comm(generators[step.at[1]], generators[step.at[2]])],
      step.exponents);
  od;
  return d;
end;

# Returns the layers of the group of the <generators> without their quotient,
# false if G' is not cyclic, or a refusal. They also have the function makeD, as
# MakerOfD gives it. For each prime, d takes its part from the commutator that
# has the largest order there. Then G' = <d> exactly if <d> holds all the
# commutators, and each generator normalises it.
Layers@.DerivedLayer := function(box, generators)
  local commutators, d, size, recipe, c, order, kept, exponents, layers, logs,
        g;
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
    exponents := [size / kept, order / (LcmInt(size, order) / kept)];
    d := BlackBox@.Word(box, [d, c.value], exponents);
    size := LcmInt(size, order);
    Add(recipe, rec(at := c.at, exponents := exponents));
  od;
  layers := rec(top := generators, d := d, size := size, log := box.logger(d));
  logs := [];
  for g in Concatenation(List(generators, h -> box.conj(d, h)),
                         List(commutators, entry -> entry.value)) do
    Add(logs, layers.log(g));
    if Last(logs) = fail then
      return false;
    elif Base@.IsRefusal(Last(logs)) then
      return Last(logs);
    fi;
  od;
  layers.actions := logs{[1 .. Length(generators)]};
  layers.makeD := Layers@.MakerOfD(recipe);
  return layers;
end;

# Returns the logarithm of the conjugate of d by the element that has these
# <exponents> in the elements top of the <layers>.
Layers@.ActionOn := function(box, layers, exponents)
  local by, action, i;
  if IsBound(layers.actions) then
    return Product(ListN(layers.actions, exponents,
      {unit, e} -> PowerModInt(unit, e, layers.size))) mod layers.size;
  fi;
  by := g -> layers.log(box.conj(layers.d, g));
  exponents := ShallowCopy(exponents);
  action := 1;
  for i in PositionsProperty(exponents, e -> e > Layers@.highExponent) do
    action := action * PowerModInt(by(layers.top[i]), exponents[i],
                                   layers.size);
    exponents[i] := 0;
  od;
  return action * by(BlackBox@.Word(box, layers.top, exponents))
         mod layers.size;
end;

# Returns false if the group with these <layers> is not metacyclic, a refusal,
# or a record with
#   parameters
#   pair(box, top, d)   a and b, made in any box from elements that satisfy the
#                       relations of top and d
#   locate(g, vector)   the pair of g, given its exponents in top modulo D
Layers@.ReadLayers := function(box, layers)
  local quotient, orders, basis, makeUV, uv, integers, frame, pair, locate;
  quotient := layers.quotient;
  if Length(quotient.orders) > 2 then
    # A metacyclic group has two generators.
    return false;
  fi;
  orders := ShallowCopy(quotient.orders);
  basis := ShallowCopy(quotient.basis);
  while Length(orders) < 2 do
    Add(orders, 1);
    Add(basis, ListWithIdenticalEntries(Length(layers.top), 0));
  od;
  makeUV := {other, top} -> List(basis, row -> BlackBox@.Word(other, top, row));
  uv := makeUV(box, layers.top);
  # The eight integers are the order of d, the orders of u and v modulo D, their
  # actions on d, and the logarithms of their first powers in D and of [v,u].
  integers := Concatenation([layers.size], orders,
    List(basis, row -> Layers@.ActionOn(box, layers, row)),
    List(ListN(uv, orders, box.pow), layers.log),
    [layers.log(box.comm(uv[2], uv[1]))]);
  if ForAny(integers, Base@.IsRefusal) then
    return First(integers, Base@.IsRefusal);
  fi;
  frame := Base@.WithParameterRecord(Base@.Ask("group.recognise", integers));
  if frame = fail then
    # The integers present the group, so it is not metacyclic either.
    return false;
  elif Base@.IsRefusal(frame) then
    return frame;
  fi;
  pair := function(other, top, d)
    local elements;
    elements := Concatenation(makeUV(other, top), [d]);
    return List(frame.words, word -> BlackBox@.Word(other, elements, word));
  end;
  locate := function(g, vector)
    local exponents, k, log;
    exponents := [0, 0];
    for k in [1 .. Length(quotient.orders)] do
      exponents[k] := vector * List(quotient.coordinates, row -> row[k])
                      mod orders[k];
    od;
    log := layers.log(BlackBox@.WithoutWord(box, uv, exponents, g));
    if not IsInt(log) then
      return log;
    fi;
    Add(exponents, log);
    return NormalForm@.PairWord(frame.parameters, frame.pairs, exponents);
  end;
  return rec(parameters := frame.parameters, pair := pair, locate := locate);
end;
