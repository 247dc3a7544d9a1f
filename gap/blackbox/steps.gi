# Shanks's baby steps and giant steps, on the points that a group acts on. They
# find a point in an orbit of length N in about 2 sqrt(N) steps.
#
# An *orbit* is a record with the first point start, the function act(point, g),
# and cost, the least that one such action is charged against the limit on
# steps. It may have isOrdered, which is false if GAP's < is no total order on
# the points.

# An action is also charged so many steps for each byte that it allocates, since
# that is the only measure of the size of an unknown element.
BlackBox@.stepsPerByte := 4;

# A search is taken to hold one byte for so many steps. By the charge above,
# that is all that its baby steps allocate, if they are half of its actions.
BlackBox@.stepsPerHeldByte := 8;

# A search with more baby steps may keep the user waiting, and is reported.
BlackBox@.quietSteps := 2 ^ 14;

# Returns a refusal, or a function that takes a point to the [i,j] below the two
# <counts> with point * <giant>^j = start * <baby>^i, or to fail if there is
# none.
BlackBox@.Stepper := function(orbit, baby, giant, counts)
  local before, point, cost, canSort, bytes, refusal, points, exponents, i;
  before := TotalMemoryAllocated();
  point := orbit.act(orbit.start, baby);
  cost := Sum(counts) * (orbit.cost
    + BlackBox@.stepsPerByte * (TotalMemoryAllocated() - before));
  canSort := ApplicableMethod(\<, [point, point]) <> fail;
  if not canSort then
    cost := cost * counts[1];
  elif IsBound(orbit.isOrdered) and not orbit.isOrdered then
    canSort := false;
    cost := cost + Product(counts) * orbit.cost;
  fi;
  bytes := cost / BlackBox@.stepsPerHeldByte;
  if cost > Base@.limits.steps or not Base@.Fits(bytes) then
    refusal := Base@.Refusal("steps",
                             "a discrete logarithm is out of reach");
    if not Base@.Fits(bytes) then
      refusal.refusal := "memory";
    fi;
    return Base@.Advise(refusal, "give parameters, if you know them");
  elif counts[1] > BlackBox@.quietSteps then
    Info(InfoMetacyclic, 2, "a discrete logarithm, in ", Sum(counts), " steps");
  fi;
  points := [orbit.start];
  for i in [2 .. counts[1]] do
    points[i] := Immutable(point);
    point := orbit.act(point, baby);
  od;
  exponents := [0 .. counts[1] - 1];
  if canSort then
    SortParallel(points, exponents);
    # Once the list knows that it is sorted, Position searches it by bisection.
    IsSSortedList(MakeImmutable(points));
  fi;
  return function(target)
    local j, position;
    for j in [0 .. counts[2] - 1] do
      position := Position(points, target);
      if position <> fail then
        return [exponents[position], j];
      fi;
      target := orbit.act(target, giant);
    od;
    return fail;
  end;
end;

# Returns a character, as box.gi describes it, of one or two commuting
# <elements> of order <p>, or a refusal. The first must move the start of the
# <orbit>. The work is about the square root of the length of the orbit, which
# is p or p^2.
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
