# Recognising a group from generators in a box. A subgroup of a metacyclic group
# is metacyclic, so the work is always done on three generators at most.
#
# A function Examine... returns a *verdict*: false if the group is finite and
# not metacyclic, infinity if it is infinite, a refusal, which may be a
# refutation (see below), or a record with
#   parameters
#   replay(box, generators)  a and b, made in another box from elements that
#                            satisfy the relations of the generators
#   exponents(g)             the pair of g, fail if it lies outside, or a
#                            refusal

# The generators that are examined together: a and b of the group so far, and
# one more. The work grows with the square of their number.
Layers@.fewGenerators := 3;

# Returns the verdict on the group of a few <generators> in the <box>.
Layers@.ExamineFew := function(box, generators)
  local layers, frame;
  layers := Layers@.DerivedLayer(box, generators);
  if Base@.IsResult(layers) then
    layers := Layers@.AddQuotient(box, layers);
  fi;
  if not Base@.IsResult(layers) then
    return layers;
  fi;
  frame := Layers@.ReadLayers(box, layers);
  if not Base@.IsResult(frame) then
    return frame;
  fi;
  return rec(
    parameters := frame.parameters,
    replay := {other, top} -> frame.pair(other, top, layers.makeD(other, top)),
    exponents := Base@.Chained(layers.vector, frame.locate));
end;

# Returns the function replay for a group that was examined in <rounds>. Each
# round has the positions of the generators that it added, and what it found for
# those beside the a and b of the round before.
Layers@.ReplayOfRounds := rounds -> function(box, generators)
  local ab, round;
  ab := [];
  for round in rounds do
    ab := round.found.replay(box,
                             Concatenation(ab, generators{round.positions}));
  od;
  return ab;
end;

# Returns the verdict on the group of any number of <generators> in the <box>.
# The first few are examined together. Each later one that lies outside the
# group so far is examined with the a and b of that group.
Layers@.ExamineBox := function(box, generators)
  local first, found, rounds, ab, k, exponents;
  first := [1 .. Minimum(Layers@.fewGenerators, Length(generators))];
  found := Layers@.ExamineFew(box, generators{first});
  rounds := [rec(positions := first, found := found)];
  ab := [];
  for k in [Length(first) + 1 .. Length(generators)] do
    if not Base@.IsResult(found) then
      break;
    fi;
    exponents := found.exponents(generators[k]);
    if exponents = fail then
      ab := found.replay(box,
        Concatenation(ab, generators{Last(rounds).positions}));
      found := Layers@.ExamineFew(box, Concatenation(ab, [generators[k]]));
      Add(rounds, rec(positions := [k], found := found));
    elif Base@.IsRefusal(exponents) then
      found := exponents;
    fi;
  od;
  if Base@.IsRefusal(found)
      and Layers@.Commutators(box, generators) = false then
    # G' is not abelian, whatever the logarithms are.
    return false;
  elif not Base@.IsResult(found) then
    return found;
  fi;
  return rec(parameters := found.parameters, exponents := found.exponents,
             replay := Layers@.ReplayOfRounds(rounds));
end;

# Returns the verdict on a group, given the verdict <found> on its image under
# an injective <map>. The map may give fail for an element outside the group.
Layers@.PulledBack := function(found, map)
  local inner;
  if Base@.IsResult(found) then
    inner := found.exponents;
    found := ShallowCopy(found);
    found.exponents := Base@.Chained(map, {_, image} -> inner(image));
  fi;
  return found;
end;

# Returns the verdict on the group of the <generators>, which an injective <map>
# takes into the <box>. The map gives fail for an element that is not
# invertible.
Layers@.ExamineImages := function(box, generators, map)
  generators := List(generators, map);
  if fail in generators then
    return Base@.Refusal("invalid", "a generator is not invertible");
  elif ForAny(generators, Base@.IsRefusal) then
    return First(generators, Base@.IsRefusal);
  fi;
  return Layers@.PulledBack(Layers@.ExamineBox(box, generators), map);
end;

# A *refutation* is the refusal for a group that is proved not to be metacyclic,
# but not yet known to be finite. That can take far longer, so it is left to the
# function <decide>, which returns false, infinity or a refusal.
Layers@.Refutation := decide -> rec(refusal := "invalid", decide := decide,
                                    cause := "<G> is not metacyclic");

Layers@.IsRefutation := found -> IsRecord(found) and IsBound(found.decide);

# Returns the verdict <found>, or its decision if it is a refutation.
Layers@.Decided := function(found)
  if Layers@.IsRefutation(found) then
    return found.decide();
  fi;
  return found;
end;

# Returns the refusal for a refutation that could not be decided.
Layers@.Undecided := {} -> Base@.Advise(Base@.Refusal("steps",
  "the group is infinite or not metacyclic, but which was not decided"),
  "compute IsFinite of it first");
