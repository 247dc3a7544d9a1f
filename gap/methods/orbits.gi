# The lengths of orbits under a known group, and stabilisers under
# multiplication.

# The stabiliser of <point> if that is found by arithmetic, and otherwise fail.
Methods@.KnownStabilizer := function(view, point, action)
  local isOurs;
  isOurs := g -> Known@.PairIn(view, g) <> fail
    or (IsGroup(g) and IsIdenticalObj(FamilyObj(g), FamilyObj(view.group))
        and HasGeneratorsOfGroup(g) and Known@.TripleIn(view, g) <> fail);
  if action = OnPoints and isOurs(point) then
    return Stabilizer(view.group, point, OnPoints);
  elif action in [OnTuples, OnPairs] and IsDenseList(point)
      and ForAll(point, isOurs) then
    return Methods@.TupleStabilizer(view.group, point);
  elif action in [OnRight, OnLeftInverse]
      and Known@.PairIn(view, point) <> fail then
    return TrivialSubgroup(view.group);
  elif action = OnRight and IsRightCoset(point)
      and isOurs(ActingDomain(point)) and isOurs(Representative(point)) then
    return Intersection2(view.group,
                         ActingDomain(point) ^ Representative(point));
  fi;
  return fail;
end;

# The length of that orbit under the <actors> for the <generators>, or fail.
Methods@.OrbitLength := function(view, point, generators, actors, action)
  local U;
  if not IsIdenticalObj(generators, actors)
      or Known@.Must(view, Known@.TripleSpanned(view.root, generators))
         <> view.triple then
    return fail;
  fi;
  U := Methods@.KnownStabilizer(view, point, action);
  if U = fail then
    return fail;
  fi;
  return Known@.SizeOf(view) / Size(U);
end;

Known@.InstallInside(OrbitLengthOp, ReturnTrue,
                     [IsObject, IsList, IsList, IsFunction], "support",
function(view, point, generators, actors, action)
  local length;
  length := Methods@.OrbitLength(view, point, generators, actors, action);
  if length = fail then
    TryNextMethod();
  fi;
  return length;
end);

Known@.InstallInside(StabilizerOp, ReturnTrue,
                     [IsObject, IsList, IsList, IsFunction], "support",
function(view, point, generators, actors, action)
  if not IsIdenticalObj(generators, actors) or action <> OnRight
      or Methods@.KnownStabilizer(view, point, action) = fail then
    TryNextMethod();
  fi;
  return Methods@.KnownStabilizer(view, point, action);
end);
