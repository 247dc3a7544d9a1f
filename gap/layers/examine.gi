# Recognising a group from generators that can be multiplied and compared.
#
# A function Examine... returns false if the group is finite and not metacyclic,
# infinity if it is infinite, a refusal, or a record with
#   parameters
#   replay(box, generators)  a and b, made in another box from elements that
#                            satisfy the relations of the generators
#   exponents(g)             the pair of g, fail if it lies outside, or a
#                            refusal

METACYCLIC.ExamineFew := function(box, generators)
  local layers, frame;
  layers := METACYCLIC.DerivedLayer(box, generators);
  if METACYCLIC.IsResult(layers) then
    layers := METACYCLIC.AddQuotient(box, layers);
  fi;
  if not METACYCLIC.IsResult(layers) then
    return layers;
  fi;
  frame := METACYCLIC.ReadLayers(box, layers);
  if not METACYCLIC.IsResult(frame) then
    return frame;
  fi;
  return rec(
    parameters := frame.parameters,
    replay := {other, top} -> frame.pair(other, top, layers.makeD(other, top)),
    exponents := METACYCLIC.Chained(layers.vector, frame.locate));
end;

# A subgroup of a metacyclic group is metacyclic. So a few generators are
# examined first, and each one that lies outside joins their a and b.
METACYCLIC.ExamineBox := function(box, generators)
  local first, found, rounds, pair, k, exponents;
  first := [1 .. Minimum(3, Length(generators))];
  found := METACYCLIC.ExamineFew(box, generators{first});
  rounds := [[first, found]];
  pair := [];
  for k in [Length(first) + 1 .. Length(generators)] do
    if METACYCLIC.IsResult(found) then
      exponents := found.exponents(generators[k]);
      if exponents = fail then
        pair := found.replay(box, Concatenation(pair,
                                                generators{Last(rounds)[1]}));
        found := METACYCLIC.ExamineFew(box,
                                       Concatenation(pair, [generators[k]]));
        Add(rounds, [[k], found]);
      elif METACYCLIC.IsRefusal(exponents) then
        found := exponents;
      fi;
    fi;
  od;
  if METACYCLIC.IsRefusal(found)
      and METACYCLIC.Commutators(box, generators) = false then
    return false;
  elif not METACYCLIC.IsResult(found) then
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
METACYCLIC.Through := function(found, map)
  local inner;
  if METACYCLIC.IsResult(found) then
    inner := found.exponents;
    found := ShallowCopy(found);
    found.exponents := METACYCLIC.Chained(map, {_, image} -> inner(image));
  fi;
  return found;
end;

METACYCLIC.ExamineImages := function(box, generators, map)
  generators := List(generators, map);
  if fail in generators then
    return METACYCLIC.Refusal("invalid", "a generator is not invertible");
  elif ForAny(generators, METACYCLIC.IsRefusal) then
    return First(generators, METACYCLIC.IsRefusal);
  fi;
  return METACYCLIC.Through(METACYCLIC.ExamineBox(box, generators), map);
end;

METACYCLIC.Undecided := {} -> METACYCLIC.Advise(METACYCLIC.Refusal("steps",
  "the group is infinite or not metacyclic, but which was not decided"),
  "compute IsFinite of it first");
