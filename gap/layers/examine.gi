# Recognising a group from generators that can be multiplied and compared.
#
# A function Examine... returns false if the group is finite and not metacyclic,
# infinity if it is infinite, a refusal, which may be a refutation, or a record
# with
#   parameters
#   replay(box, generators)  a and b, made in another box from elements that
#                            satisfy the relations of the generators
#   exponents(g)             the pair of g, fail if it lies outside, or a
#                            refusal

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

# A subgroup of a metacyclic group is metacyclic. So a few generators are
# examined first, and each one that lies outside joins their a and b.
Layers@.ExamineBox := function(box, generators)
  local first, found, rounds, pair, k, exponents;
  first := [1 .. Minimum(3, Length(generators))];
  found := Layers@.ExamineFew(box, generators{first});
  rounds := [[first, found]];
  pair := [];
  for k in [Length(first) + 1 .. Length(generators)] do
    if Base@.IsResult(found) then
      exponents := found.exponents(generators[k]);
      if exponents = fail then
        pair := found.replay(box, Concatenation(pair,
                                                generators{Last(rounds)[1]}));
        found := Layers@.ExamineFew(box,
                                    Concatenation(pair, [generators[k]]));
        Add(rounds, [[k], found]);
      elif Base@.IsRefusal(exponents) then
        found := exponents;
      fi;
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
             replay := function(other, images)
    local ab, round;
    ab := [];
    for round in rounds do
      ab := round[2].replay(other, Concatenation(ab, images{round[1]}));
    od;
    return ab;
  end);
end;

# What was <found> for the images under a <map>, which may give fail, for the
# elements themselves.
Layers@.Through := function(found, map)
  local inner;
  if Base@.IsResult(found) then
    inner := found.exponents;
    found := ShallowCopy(found);
    found.exponents := Base@.Chained(map, {_, image} -> inner(image));
  fi;
  return found;
end;

Layers@.ExamineImages := function(box, generators, map)
  generators := List(generators, map);
  if fail in generators then
    return Base@.Refusal("invalid", "a generator is not invertible");
  elif ForAny(generators, Base@.IsRefusal) then
    return First(generators, Base@.IsRefusal);
  fi;
  return Layers@.Through(Layers@.ExamineBox(box, generators), map);
end;

# A *refutation* is the refusal for a group that is proved not to be metacyclic,
# but not yet known to be finite. That can take far longer, so it is left to the
# function <decide>, which returns false, infinity or a refusal.
Layers@.Refutation := decide -> rec(refusal := "invalid", decide := decide,
                                    cause := "<G> is not metacyclic");

Layers@.IsRefutation := found -> IsRecord(found) and IsBound(found.decide);

Layers@.Decided := function(found)
  if Layers@.IsRefutation(found) then
    return found.decide();
  fi;
  return found;
end;

Layers@.Undecided := {} -> Base@.Advise(Base@.Refusal("steps",
  "the group is infinite or not metacyclic, but which was not decided"),
  "compute IsFinite of it first");
