# Orbits and stabilisers under a known group, of its elements, subgroups and
# cosets, and of tuples and sets of those.

# The most elements in a set or nested list whose stabiliser we find. The search
# tries each image of each of them.
Methods@.largestSet := 32;

# An orbit of up to so many points is walked through sooner than arithmetic
# finds a stabiliser.
Methods@.walkedOrbit := 24;

# A subgroup or a coset in an orbit takes the bytes of so many elements.
Methods@.elementsPerDomain := 16;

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
  if not IsDenseList(point) or Length(point) > Methods@.largestSet then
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
Methods@.NestedTransporters := function(view, point, image, action)
  local transporters;
  transporters := List([point, image],
    entry -> Methods@.NestedPairs(view, entry, action));
  if fail in transporters or action(point, One(view.group)) <> point then
    return fail;
  fi;
  transporters := NormalForm@.ConjugatorsInto(view.rootParameters, view.triple,
    transporters[1],
    transporters[2]);
  if Base@.IsRefusal(transporters) then
    return fail;
  fi;
  return Filtered(transporters,
                  g -> action(point, Known@.ElementIn(view, g)) = image);
end;

# The stabiliser of <point> if that is found by arithmetic, and otherwise fail.
Methods@.KnownStabilizer := function(view, point, action)
  local isOurs, transporters;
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
  transporters := Methods@.NestedTransporters(view, point, point, action);
  if transporters = fail then
    return fail;
  fi;
  return Known@.GroupOf(view, NormalForm@.TripleClosure(view.rootParameters,
    Known@.Must(view, NormalForm@.Stabilizer(view.rootParameters, view.triple,
      Methods@.NestedPairs(view, point, action), view.rootParameters.m)),
        transporters));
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
  local ab, orbit, entry, g, image;
  entry := point;
  while IsPlistRep(entry) and IsBound(entry[1]) do
    entry := entry[1];
  od;
  if view.root.form.hasWords
      or not IsElmsColls(FamilyObj(entry), FamilyObj(view.group))
      or not action in [OnPoints, OnPairs, OnTuples, OnSets]
      or Known@.SizeOf(view) <= Known@.listable then
    return fail;
  fi;
  ab := Known@.OwnGenerators(view);
  orbit := [Immutable(point)];
  for entry in orbit do
    for g in ab do
      image := action(entry, g);
      if not image in orbit then
        Add(orbit, image);
      fi;
    od;
    if Length(orbit) > Methods@.walkedOrbit then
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
  local H, bytes, g, K, ab, element;
  H := Known@.OwnTriple(view, U);
  bytes := Known@.ElementBytes(view);
  if IsDomain(point) then
    bytes := Methods@.elementsPerDomain * bytes;
  fi;
  Known@.Must(view, Base@.CheckLength(H[1] * H[2], "points", bytes,
    "OrbitLength, Stabilizer and RepresentativeAction need no list"));
  g := Known@.PairIn(view, point);
  if action = OnPoints and g <> fail
      and not view.root.form.collects then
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
                            entry -> Methods@.Trail(entry, action, ab[1],
                              H[1])));
end;

# The stabiliser of <point>, for the arguments of one of GAP's operations on
# orbits. It is fail if arithmetic does not find it, or if GAP would be sooner.
Methods@.StabilizerInOrbit := function(view, point, generators, actors, action)
  if not Methods@.ActsItself(view, generators, actors)
      or (Known@.GAPCopes(view.root, Known@.SizeOf(view))
          and Methods@.ShortOrbit(view, point, action) <> fail) then
    return fail;
  fi;
  return Methods@.KnownStabilizer(view, point, action);
end;

# <G>, or fail if the <point> is made of numbers. Loops ask about those often,
# so no view is made for them.
Methods@.UnlessOnNumbers := function(G, point)
  if IsCyclotomic(point) or IsCyclotomicCollection(point) then
    return fail;
  fi;
  return G;
end;

# <G>, or fail if it multiplies an element and its normal forms take logarithms.
# That orbit is as long as the group, so a walk wastes nothing.
Methods@.UnlessRegular := function(G, point, action)
  if action in [OnRight, OnLeftInverse]
      and IsElmsColls(FamilyObj(point), FamilyObj(G)) then
    return Methods@.IfLegible(G);
  fi;
  return G;
end;

# The stabilisers of elements, subgroups and their tuples are in conjugacy.gi.
InstallOtherMethod(StabilizerOp, "for a known group, on cosets and sets",
  [Known@.IsClaimed, IsObject, IsList, IsList, IsFunction], Known@.rank,
{G, point, generators, actors, action} ->
Known@.AnswerByLogarithms("Stabilizer", Methods@.UnlessOnNumbers(G, point),
function(view)
  local U;
  if action in [OnPoints, OnTuples, OnPairs] then
    TryNextMethod();
  fi;
  U := Methods@.StabilizerInOrbit(view, point, generators, actors, action);
  if U = fail then
    TryNextMethod();
  fi;
  return U;
end));

InstallOtherMethod(OrbitLengthOp,
  "for a known group, as the index of a stabiliser",
  [Known@.IsClaimed, IsObject, IsList, IsList, IsFunction], Known@.rank,
{G, point, generators, actors, action} ->
Known@.AnswerByLogarithms("OrbitLength", Methods@.UnlessOnNumbers(G, point),
function(view)
  local orbit, U;
  if not Methods@.ActsItself(view, generators, actors) then
    TryNextMethod();
  fi;
  orbit := Methods@.ShortOrbit(view, point, action);
  if orbit <> fail then
    return Length(orbit);
  fi;
  U := Methods@.KnownStabilizer(view, point, action);
  if U = fail then
    TryNextMethod();
  fi;
  return Known@.SizeOf(view) / Size(U);
end));

InstallOtherMethod(OrbitOp, "for a costly known group, along a transversal",
  [Known@.IsCostly, IsObject, IsList, IsList, IsFunction], Known@.rank,
{G, point, generators, actors, action} ->
Known@.AnswerByLogarithms("Orbit", Methods@.UnlessRegular(G, point, action),
function(view)
  local orbit, U;
  if not Methods@.ActsItself(view, generators, actors) then
    TryNextMethod();
  fi;
  orbit := Methods@.ShortOrbit(view, point, action);
  if orbit <> fail then
    return orbit;
  fi;
  U := Methods@.KnownStabilizer(view, point, action);
  if U = fail then
    TryNextMethod();
  fi;
  return Immutable(Methods@.ListOrbit(view, point, action, U));
end));

InstallOtherMethod(OrbitStabilizerOp,
  "for a costly known group, with the stabiliser first",
  [Known@.IsCostly, IsObject, IsList, IsList, IsFunction], Known@.rank,
{G, point, generators, actors, action} ->
Known@.AnswerByLogarithms("OrbitStabilizer", G, function(view)
  local U;
  U := Methods@.StabilizerInOrbit(view, point, generators, actors, action);
  if U = fail then
    TryNextMethod();
  fi;
  return Immutable(rec(stabilizer := U,
                       orbit := Methods@.ListOrbit(view, point, action, U)));
end));

InstallOtherMethod(ConjugateSubgroups, "for a costly known group, as an orbit",
  IsIdenticalObj, [Known@.IsCostly, IsGroup], Known@.rank,
{G, U} -> Known@.AnswerByLogarithms("ConjugateSubgroups", G, function(view)
  if Known@.TripleIn(view, U) = fail then
    TryNextMethod();
  fi;
  return MakeImmutable(Methods@.ListOrbit(view, U, OnPoints, Normalizer(G, U)));
end));

InstallOtherMethod(RepresentativeActionOp,
  "for a costly known group, on small sets",
  [Known@.IsCostly, IsList, IsList, IsFunction], Known@.rank,
{G, point, image, action} ->
Known@.AnswerByLogarithms("RepresentativeAction", G, function(view)
  local transporters;
  transporters := Methods@.NestedTransporters(view, point, image, action);
  if transporters = fail then
    TryNextMethod();
  elif IsEmpty(transporters) then
    return fail;
  fi;
  return Known@.ElementIn(view, transporters[1]);
end));

# The length of the cycle of <point> under the element <g> of the root, which is
# an orbit of a cyclic group; or TRY_NEXT_METHOD.
Methods@.CycleLength := function(view, g, point, action)
  local cyclic, U;
  cyclic := Known@.View(view.name, SubgroupNC(view.group, [g]));
  U := Methods@.KnownStabilizer(cyclic, point, action);
  if U = fail then
    return TRY_NEXT_METHOD;
  fi;
  return Known@.SizeOf(cyclic) / Size(U);
end;

InstallOtherMethod(CycleLengthOp, "for two elements of a costly known group",
  IsFamFamX, [IsMultiplicativeElementWithInverse,
  IsMultiplicativeElementWithInverse, IsFunction], Known@.rank,
{g, point, action} ->
Known@.AnswerIfCostly("CycleLength", Known@.FamilyGroup(g),
  view -> Methods@.CycleLength(view, g, point, action)));

InstallOtherMethod(CycleOp, "guard for a cycle in a costly known group",
  IsFamFamX, [IsMultiplicativeElementWithInverse,
  IsMultiplicativeElementWithInverse, IsFunction], Known@.rank,
{g, point, action} ->
Known@.AnswerIfCostly("Cycle", Known@.FamilyGroup(g),
function(view)
  local length;
  if not Methods@.MayOverflow(view, Known@.TypicalBytes(view)) then
    TryNextMethod();
  fi;
  length := Methods@.CycleLength(view, g, point, action);
  if IsInt(length) then
    Known@.Must(view, Base@.CheckLength(length, "points",
      Known@.TypicalBytes(view), "CycleLength needs no list"));
  fi;
  TryNextMethod();
end));
