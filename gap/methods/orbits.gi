# The lengths of orbits under a known group, and stabilisers under
# multiplication.

# <G> if its elements show their normal forms, and otherwise fail. A logarithm
# could cost more than a short orbit, or be out of reach.
Methods@.IfLegible := G -> First([G], _ -> Known@.IsClaimed(G)
  and Known@.Root(G).form in ["mc", "pc", "pcp", "fp"]);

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

Methods@.InstallOnOrbit := function(operation, f)
  Known@.InstallAbout(rec(operation := operation, work := "support",
    filters := [IsGroup and Known@.IsClaimed, IsObject, IsList, IsList,
                IsFunction],
    isInside := true, group := {G, _...} -> Methods@.IfLegible(G),
    run := function(view, _, point, generators, actors, action)
      local result;
      result := f(view, point, generators, actors, action);
      if result = fail then
        TryNextMethod();
      fi;
      return result;
    end));
end;

Methods@.InstallOnOrbit(OrbitLengthOp, Methods@.OrbitLength);

Methods@.InstallOnOrbit(StabilizerOp,
function(view, point, generators, actors, action)
  if not IsIdenticalObj(generators, actors) or action <> OnRight then
    return fail;
  fi;
  return Methods@.KnownStabilizer(view, point, action);
end);
