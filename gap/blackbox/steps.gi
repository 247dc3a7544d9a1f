# Shanks's baby steps and giant steps, on the points that a group acts on.
#
# An orbit is a record with the first point start, the function act(point, g),
# and the least cost of one such step.

# A function that takes a point y to fail, or to the [i,j] below the two
# <counts> with y * giant^j = start * baby^i.
BlackBox@.Stepper := function(orbit, baby, giant, counts)
  local before, point, cost, refusal, points, exponents, i;
  before := TotalMemoryAllocated();
  point := orbit.act(orbit.start, baby);
  cost := Sum(counts) * (orbit.cost + 4 * (TotalMemoryAllocated() - before));
  if ApplicableMethod(\<, [point, point]) = fail then
    cost := cost * counts[1];
  fi;
  if cost > Base@.limits.steps or not Base@.Fits(cost / 8) then
    refusal := Base@.Refusal("steps",
                             "a discrete logarithm is out of reach");
    if not Base@.Fits(cost / 8) then
      refusal.refusal := "memory";
    fi;
    return Base@.Advise(refusal, "give parameters, if you know them");
  elif counts[1] > 2 ^ 14 then
    Info(InfoMetacyclic, 2, "a discrete logarithm, in ", Sum(counts), " steps");
  fi;
  points := [orbit.start];
  for i in [2 .. counts[1]] do
    points[i] := Immutable(point);
    point := orbit.act(point, baby);
  od;
  exponents := [0 .. counts[1] - 1];
  if ApplicableMethod(\<, [point, point]) <> fail then
    SortParallel(points, exponents);
    # Knowing this, Position bisects.
    IsSSortedList(MakeImmutable(points));
  fi;
  return function(y)
    local j, position;
    for j in [0 .. counts[2] - 1] do
      position := Position(points, y);
      if position <> fail then
        return [exponents[position], j];
      fi;
      y := orbit.act(y, giant);
    od;
    return fail;
  end;
end;

# A character of one or two commuting <elements> of order <p>, of which the
# first moves the start of the <orbit>. It takes about the square root of the
# length of the orbit, which is p or p^2.
BlackBox@.OrbitCharacter := function(box, orbit, elements, p)
  local stride, find, at;
  at := g -> find(orbit.act(orbit.start, g));
  stride := RootInt(p - 1) + 1;
  find := BlackBox@.Stepper(orbit, elements[1], box.pow(elements[1], -stride),
                            [stride, stride]);
  if IsFunction(find) and Length(elements) = 2 and at(elements[2]) = fail then
    stride := 0;
    find := BlackBox@.Stepper(orbit, elements[1], elements[2], [p, p]);
  fi;
  if Base@.IsRefusal(find) then
    return find;
  fi;
  return function(g)
    local found;
    found := at(g);
    if found = fail then
      return fail;
    fi;
    return (found[1] + stride * found[2]) mod p;
  end;
end;
