# A known matrix group on vectors and on lines. GAP would list an orbit, in a
# dictionary that is slow over a large field, however small the group is.

Methods@.IsClaimedMatrixGroup := Known@.IsClaimed and IsMatrixGroup;

# Whether the elements of the group of the <view> are lists of rows, with no
# memory.
Methods@.HasPlainMatrices := view -> IsMatrix(One(view.group))
  and not IsObjWithMemory(One(view.group));

# The orbit, as in blackbox/steps.gi, of the <vector> under this <action>. It is
# fail unless that is known to be an action of the group of the <view>.
Methods@.VectorOrbit := function(view, vector, action)
  local one;
  one := One(view.group);
  if not action in [OnRight, OnPoints, OnLines]
      or not Methods@.HasPlainMatrices(view)
      or not IsElmsColls(FamilyObj(vector), FamilyObj(one))
      or not IsRowVector(vector) or Length(vector) <> Length(one) then
    return fail;
  elif action = OnLines and (IsZmodnZObjNonprime(vector[1])
                             or OnLines(vector, one) <> vector) then
    return fail;
  fi;
  return BlackBox@.VectorOrbit(vector, action);
end;

# As Known@.Answer, where the <generators> and their <actors> are as in GAP's
# operations on orbits. The function <method> gets the view and the orbit.
Methods@.AnswerOnVector :=
{name, G, vector, generators, actors, action, method} ->
Known@.Answer(name, G, function(view)
  local orbit;
  orbit := Methods@.VectorOrbit(view, vector, action);
  if orbit = fail or not Methods@.ActsItself(view, generators, actors) then
    TryNextMethod();
  fi;
  return method(view, orbit);
end);

# The triple of the stabiliser in that <orbit>, for the group's own parameters.
Methods@.VectorTriple := {view, orbit} ->
  Known@.Must(view, BlackBox@.PointTriple(view.own, orbit));

# So many vectors are listed sooner than the powers of a and b are made.
Methods@.walkedVectors := 32;

# Walks through the <orbit> in GAP's order, until it has more than <most>
# points. The result has the points; for each but the first, its predecessor and
# the generator that leads from that; and whether the walk is complete.
Methods@.WalkVectors := function(orbit, generators, most)
  local walk, seen, k, g, image;
  walk := rec(points := [orbit.start], edges := [], isComplete := false);
  seen := NewDictionary(orbit.start, false :
                        usesortdictionary := orbit.isOrdered);
  AddDictionary(seen, orbit.start);
  k := 0;
  while k < Length(walk.points) do
    k := k + 1;
    for g in generators do
      image := MakeImmutable(orbit.act(walk.points[k], g));
      if not KnowsDictionary(seen, image) then
        AddDictionary(seen, image);
        Add(walk.points, image);
        walk.edges[Length(walk.points)] := rec(from := k, generator := g);
      fi;
    od;
    if Length(walk.points) > most then
      return walk;
    fi;
  od;
  walk.isComplete := true;
  return walk;
end;

# The points of the <orbit>. They are in GAP's order if they are few, or if the
# group is cheap. The function <triple> gives their stabiliser.
Methods@.ListVectors := function(view, orbit, generators, triple)
  local most, walk, H, ab;
  most := infinity;
  if Known@.IsCostly(view.group) then
    most := Methods@.walkedVectors;
  fi;
  walk := Methods@.WalkVectors(orbit, generators, most);
  if walk.isComplete then
    return MakeImmutable(walk.points);
  fi;
  H := triple();
  Known@.Must(view, Base@.CheckLength(H[1] * H[2], "points",
    Methods@.bytesOf.twoEntries + NormalForm@.BytesOf(Last(walk.points)),
    "OrbitLength, Stabilizer and RepresentativeAction need no list"));
  ab := Known@.OwnGenerators(view);
  return MakeImmutable(Concatenation(List(
    Methods@.Trail(orbit.start, orbit.act, ab[2], H[2]),
    point -> Methods@.Trail(point, orbit.act, ab[1], H[1]))));
end;

InstallOtherMethod(StabilizerOp,
  "for a known matrix group on a vector, by baby and giant steps",
  [Methods@.IsClaimedMatrixGroup, IsRowVector, IsList, IsList, IsFunction],
  Known@.rank,
{G, vector, generators, actors, action} ->
Methods@.AnswerOnVector("Stabilizer", G, vector, generators, actors, action,
  {view, orbit} -> Known@.OwnSubgroup(view,
                                      Methods@.VectorTriple(view, orbit))));

InstallOtherMethod(OrbitLengthOp,
  "for a known matrix group on a vector, as the index of a stabiliser",
  [Methods@.IsClaimedMatrixGroup, IsRowVector, IsList, IsList, IsFunction],
  Known@.rank,
{G, vector, generators, actors, action} ->
Methods@.AnswerOnVector("OrbitLength", G, vector, generators, actors, action,
function(view, orbit)
  local walk, H;
  walk := Methods@.WalkVectors(orbit, generators, Methods@.walkedVectors);
  if walk.isComplete then
    return Length(walk.points);
  fi;
  H := Methods@.VectorTriple(view, orbit);
  return H[1] * H[2];
end));

InstallOtherMethod(OrbitOp,
  "for a known matrix group on a vector, with no list of the field",
  [Methods@.IsClaimedMatrixGroup, IsRowVector, IsList, IsList, IsFunction],
  Known@.rank,
{G, vector, generators, actors, action} ->
Methods@.AnswerOnVector("Orbit", G, vector, generators, actors, action,
  {view, orbit} -> Methods@.ListVectors(view, orbit, generators,
                     {} -> Methods@.VectorTriple(view, orbit))));

InstallOtherMethod(OrbitStabilizerOp,
  "for a known matrix group on a vector, with the stabiliser first",
  [Methods@.IsClaimedMatrixGroup, IsRowVector, IsList, IsList, IsFunction],
  Known@.rank,
{G, vector, generators, actors, action} -> Methods@.AnswerOnVector(
  "OrbitStabilizer", G, vector, generators, actors, action,
function(view, orbit)
  local H;
  H := Methods@.VectorTriple(view, orbit);
  return Immutable(rec(stabilizer := Known@.OwnSubgroup(view, H),
    orbit := Methods@.ListVectors(view, orbit, generators, {} -> H)));
end));

# An element that takes the start of the <orbit> to the <target>, or fail. Where
# our search is out of reach, GAP may still find a target that lies nearby.
Methods@.VectorTransporter := function(view, orbit, target)
  local walk, at, g, pair;
  walk := Methods@.WalkVectors(orbit, GeneratorsOfGroup(view.group),
                               Methods@.walkedVectors);
  at := Position(walk.points, target);
  if at <> fail then
    g := One(view.group);
    while at > 1 do
      g := walk.edges[at].generator * g;
      at := walk.edges[at].from;
    od;
    return g;
  elif walk.isComplete then
    return fail;
  fi;
  pair := BlackBox@.PointTriple(view.own, orbit);
  if IsList(pair) then
    pair := BlackBox@.PointTransporter(view.own, orbit, pair, target);
  fi;
  if IsList(pair) then
    return Known@.OwnElement(view, pair);
  fi;
  return pair;
end;

InstallOtherMethod(RepresentativeActionOp,
  "for a known matrix group on vectors, by baby and giant steps",
  [Methods@.IsClaimedMatrixGroup, IsRowVector, IsRowVector, IsFunction],
  Known@.rank,
{G, vector, target, action} -> Known@.Answer("RepresentativeAction", G,
function(view)
  local orbit, g;
  orbit := Methods@.VectorOrbit(view, vector, action);
  if orbit = fail or Methods@.VectorOrbit(view, target, action) = fail then
    TryNextMethod();
  fi;
  g := Methods@.VectorTransporter(view, orbit, target);
  if Base@.IsRefusal(g) then
    TryNextMethod();
  fi;
  return g;
end));
