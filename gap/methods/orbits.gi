# Orbits and stabilisers under a known group, of its elements, subgroups and
# cosets, and of tuples and sets of those.

# <G> if its elements show their normal forms, and otherwise fail. A logarithm
# could cost more than a short orbit, or be out of reach.
Methods@.IfLegible := G -> First([G], _ -> Known@.IsClaimed(G)
  and Known@.Root(G).form in ["mc", "pc", "pcp", "fp"]);

# The set of the pairs in <point>, if the <action> is on sets, or on lists of
# lists, of a few elements; and otherwise fail.
Methods@.NestedPairs := function(view, point, action)
  if action in [OnSetsSets, OnSetsDisjointSets, OnSetsTuples, OnTuplesSets,
                OnTuplesTuples] and IsDenseList(point)
      and ForAll(point, IsDenseList) then
    point := Concatenation(point);
  elif action <> OnSets then
    return fail;
  fi;
  if not IsDenseList(point) or Length(point) > 32 then
    return fail;
  fi;
  point := List(point, g -> Known@.PairIn(view, g));
  if fail in point then
    return fail;
  fi;
  return Set(point);
end;

# Elements that take such a <point> to <image>: one from each coset of the group
# that fixes all its entries. For any other point it is fail.
Methods@.NestedWays := function(view, point, image, action)
  local ways;
  ways := List([point, image], y -> Methods@.NestedPairs(view, y, action));
  if fail in ways or action(point, One(view.group)) <> point then
    return fail;
  fi;
  ways := NormalForm@.WaysInto(view.rootParameters, view.triple, ways[1],
    ways[2]);
  if Base@.IsRefusal(ways) then
    return fail;
  fi;
  return Filtered(ways,
                  g -> action(point, Known@.ElementIn(view, g)) = image);
end;

# The stabiliser of <point> if that is found by arithmetic, and otherwise fail.
Methods@.KnownStabilizer := function(view, point, action)
  local isOurs, ways;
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
  ways := Methods@.NestedWays(view, point, point, action);
  if ways = fail then
    return fail;
  fi;
  return Known@.GroupOf(view, NormalForm@.TripleClosure(view.rootParameters,
    Known@.Must(view, NormalForm@.Stabilizer(view.rootParameters, view.triple,
      Methods@.NestedPairs(view, point, action), view.rootParameters.m)),
        ways));
end;

# Whether the <generators> span the group, and are their own <actors>.
Methods@.ActsItself := {view, generators, actors} ->
  IsIdenticalObj(generators, actors)
  and (IsIdenticalObj(generators, GeneratorsOfGroup(view.group))
    or (HasPcgs(view.group) and IsIdenticalObj(generators, Pcgs(view.group)))
    or (ForAll(generators, g -> Known@.PairIn(view, g) <> fail)
        and Known@.TripleSpanned(view.root, generators) = view.triple));

# The orbit of a <point> that is made of elements, if a walk finds it sooner
# than arithmetic would; and otherwise fail.
Methods@.ShortOrbit := function(view, point, action)
  local ab, orbit, y, g, image;
  y := point;
  while IsPlistRep(y) and IsBound(y[1]) do
    y := y[1];
  od;
  if view.root.form = "fp"
      or not IsElmsColls(FamilyObj(y), FamilyObj(view.group))
      or not action in [OnPoints, OnPairs, OnTuples, OnSets]
      or Known@.SizeOf(view) <= Known@.listable then
    return fail;
  fi;
  ab := Known@.OwnGenerators(view);
  orbit := [Immutable(point)];
  for y in orbit do
    for g in ab do
      image := action(y, g);
      if not image in orbit then
        Add(orbit, image);
      fi;
    od;
    if Length(orbit) > 24 then
      return fail;
    fi;
  od;
  return MakeImmutable(orbit);
end;

# The images of <point> under the first <count> powers of <g>.
Methods@.Trail := function(point, action, g, count)
  local list;
  list := [point];
  while Length(list) < count do
    Add(list, action(Last(list), g));
  od;
  return list;
end;

# The orbit of <point>, in the order of the transversal of its stabiliser <U>.
Methods@.ListOrbit := function(view, point, action, U)
  local H, g, K, ab, element;
  H := Known@.OwnTriple(view, U);
  Known@.Must(view, Base@.CheckLength(H[1] * H[2], "points",
    Known@.ElementBytes(view) * (1 + 15 * Number([point], IsDomain)),
    "OrbitLength, Stabilizer and RepresentativeAction need no list"));
  g := Known@.PairIn(view, point);
  if action = OnPoints and g <> fail
      and (view.root.isQuick or view.root.form <> "pc") then
    ab := List(Known@.OwnGenerators(view), h -> Known@.PairIn(view, h));
    element := Methods@.Walker(Known@.View(view.name, view.root.group));
    return List(NormalForm@.ConjugateColumns(view.rootParameters, ab, H, g),
                j -> element(g[1], j));
  elif action = OnPoints and g = fail and IsSubset(view.group, point) then
    K := Known@.OwnTriple(view, point);
    return Concatenation([point], Methods@.SubgroupsOf(view, List(
      NormalForm@.ConjugateColumns(view.parameters,
        NormalForm@.StandardPairs(view.parameters), H,
                                   K{[2, 3]}){[2 .. H[1] * H[2]]},
      f -> [K[1], K[2], f mod K[1]])));
  fi;
  ab := Known@.OwnGenerators(view);
  return Concatenation(List(Methods@.Trail(point, action, ab[2], H[2]),
                            y -> Methods@.Trail(y, action, ab[1], H[1])));
end;

# <f> gets the view, the point, the action and the stabiliser. A short orbit
# goes to the function <short> instead, if there is one, or else to GAP.
Methods@.InstallOnOrbit := function(operation, work, f, short)
  Known@.InstallAbout(rec(operation := operation, work := work,
    filters := [IsGroup and Known@.IsClaimed, IsObject, IsList, IsList,
                IsFunction],
    isInside := true, group := {G, _...} -> Methods@.IfLegible(G),
    run := function(view, _, point, generators, actors, action)
      local found;
      # conjugacy.gi finds these stabilisers.
      if (IsIdenticalObj(operation, StabilizerOp)
          and action in [OnPoints, OnTuples, OnPairs])
          or not Methods@.ActsItself(view, generators, actors) then
        TryNextMethod();
      fi;
      found := Methods@.ShortOrbit(view, point, action);
      if found <> fail and short <> fail then
        return short(found);
      elif found <> fail and Known@.Copes(view.root, Known@.SizeOf(view)) then
        TryNextMethod();
      fi;
      found := Methods@.KnownStabilizer(view, point, action);
      if found = fail then
        TryNextMethod();
      fi;
      return f(view, point, action, found);
    end));
end;

Methods@.InstallOnOrbit(StabilizerOp, "support walking orbits",
                        {_, point, action, U} -> U, fail);

Methods@.InstallOnOrbit(OrbitLengthOp, "support walking orbits",
  {view, _, action, U} -> Known@.SizeOf(view) / Size(U), Length);

Methods@.InstallOnOrbit(OrbitOp, "walking orbits",
  {view, point, action, U} ->
    Immutable(Methods@.ListOrbit(view, point, action, U)), IdFunc);

Methods@.InstallOnOrbit(OrbitStabilizerOp, "walking orbits",
  {view, point, action, U} -> Immutable(rec(stabilizer := U,
    orbit := Methods@.ListOrbit(view, point, action, U))), fail);

Known@.InstallInside(ConjugateSubgroups, IsIdenticalObj, [IsGroup],
                     "walking orbits",
function(view, U)
  if Methods@.IfLegible(view.group) = fail
      or Known@.TripleIn(view, U) = fail then
    TryNextMethod();
  fi;
  return MakeImmutable(
    Methods@.ListOrbit(view, U, OnPoints, Normalizer(view.group, U)));
end);

Known@.InstallAbout(rec(operation := RepresentativeActionOp, work := "walking",
  filters := [IsGroup and Known@.IsClaimed, IsList, IsList, IsFunction],
  isInside := true, group := {G, _...} -> Methods@.IfLegible(G),
  run := function(view, _, point, image, action)
    local ways;
    ways := Methods@.NestedWays(view, point, image, action);
    if ways = fail then
      TryNextMethod();
    elif IsEmpty(ways) then
      return fail;
    fi;
    return Known@.ElementIn(view, ways[1]);
  end));

# A cycle is an orbit of a cyclic group. <f> gets its view, and the length.
Methods@.InstallOnCycle := function(operation, f)
  Known@.InstallAbout(rec(operation := operation, work := "walking",
    filters := [IsMultiplicativeElementWithInverse,
                IsMultiplicativeElementWithInverse, IsFunction],
    relation := IsFamFamX, group := {g, _...} -> Known@.FamilyGroup(g),
    run := function(view, g, point, action)
      local U;
      view := Known@.View(view.name, SubgroupNC(view.group, [g]));
      U := Methods@.KnownStabilizer(view, point, action);
      if U = fail then
        TryNextMethod();
      fi;
      return f(view, Known@.SizeOf(view) / Size(U));
    end));
end;

Methods@.InstallOnCycle(CycleLengthOp, {_, length} -> length);

Methods@.InstallOnCycle(CycleOp, function(view, length)
  Known@.Must(view, Base@.CheckLength(length, "points",
    Known@.TypicalBytes(view), "CycleLength needs no list"));
  TryNextMethod();
end);
