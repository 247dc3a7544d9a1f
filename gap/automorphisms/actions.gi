# Automorphisms acting on the elements and subgroups of their group.

# GAP has no power of a group by a map, so OnPoints could not act on subgroups.
InstallOtherMethod(\^, "for a known group and a homomorphism, as the image",
                   [Known@.IsClaimed, IsGroupHomomorphism], Known@.rank,
function(G, map)
  if not IsIdenticalObj(FamilyObj(G), FamilyObj(Source(map))) then
    TryNextMethod();
  fi;
  return Known@.Supply("^", G, _ -> Image(map, G));
end);

InstallGlobalFunction(OnSubgroupImages, function(U, map)
  if not IsGroup(U) then
    Base@.Reject("OnSubgroupImages", "<U> must be a group");
  elif not (IsGeneralMapping(map) and IsGroupHomomorphism(map)) then
    Base@.Reject("OnSubgroupImages", "<map> must be a group homomorphism");
  elif not (IsIdenticalObj(FamilyObj(U), FamilyObj(Source(map)))
            and IsSubset(Source(map), U)) then
    Base@.Reject("OnSubgroupImages", "<U> must lie in the source of <map>");
  fi;
  return ImagesSet(map, U);
end);

# The pair of an element or the triple of a subgroup, in the group of the
# <view>. It is fail for any other <object>.
Automorphisms@.NormalFormOf := function(view, object)
  if IsGroup(object)
      and IsIdenticalObj(FamilyObj(object), FamilyObj(view.group)) then
    return Known@.OwnTriple(view, object);
  elif Known@.PairIn(view, object) = fail then
    return fail;
  fi;
  return Known@.OwnPair(view, object);
end;

# A <point> under this <action> as a tuple of pairs and triples, or fail.
Automorphisms@.TupleOf := function(view, point, action)
  local objects, tuple;
  if action = OnPoints or (IsGroup(point)
      and (action = OnSubgroupImages or Compat@.TakesImages(action))) then
    objects := [point];
  elif IsDenseList(point) and (action in [OnTuples, OnPairs]
      or (action = OnSets and IsSSortedList(point))) then
    objects := point;
  else
    return fail;
  fi;
  tuple := List(objects, object -> Automorphisms@.NormalFormOf(view, object));
  if fail in tuple then
    return fail;
  fi;
  return tuple;
end;

# The target for a <tuple> of pairs and triples.
Automorphisms@.TargetOf := function(series, tuple)
  local targets, entry;
  targets := [];
  for entry in tuple do
    if Length(entry) = 2 then
      Add(targets, Automorphisms@.ElementTarget(series, entry));
    else
      Add(targets, Automorphisms@.SubgroupTarget(series, entry));
    fi;
  od;
  return Automorphisms@.TupleTarget(targets);
end;

# One point in the orbit of a chain is taken to cost as much as so many in an
# orbit that GAP lists.
Automorphisms@.pointsPerLine := 2 ^ 6;

# The chain by which <H> acts with this <action>, or fail. A chain may serve for
# an orbit even where GAP does other work through permutations. GAP lists the
# orbit of an element in a small group sooner than we go through many lines, but
# that of a set may be as long as <H>.
Automorphisms@.ActingChain := function(carrier, H, action)
  if action = OnSets or Known@.SizeOf(carrier.view) >
      Automorphisms@.pointsPerLine * Automorphisms@.LineCount(carrier.series)
      then
    return Automorphisms@.PreferredChain(carrier, H);
  fi;
  return Automorphisms@.ServingChain(carrier, H);
end;

# Whether the <generators> and <actors> that GAP passes to an orbit algorithm
# are both those of <H>, or both its pcgs.
Automorphisms@.ActsItself := {H, generators, actors} ->
  IsIdenticalObj(generators, actors)
  and (IsIdenticalObj(generators, GeneratorsOfGroup(H))
       or (HasPcgs(H) and IsIdenticalObj(generators, Pcgs(H))));

# The orbit of a <tuple> under the <chain>, where the tuple stands for a set if
# the <action> is OnSets. It is a record with the chain and these functions:
#   stabilizer()      the chain of the stabiliser
#   length()          the length of the orbit
#   transporter(to)   an element that takes the tuple to another, or fail
Automorphisms@.OrbitInChain := function(chain, tuple, action)
  local target, stabilizer;
  if action = OnSets then
    stabilizer := {} -> Automorphisms@.SetStabilizer(chain, tuple);
    return rec(chain := chain, stabilizer := stabilizer,
      length := {} -> Automorphisms@.Index(chain, stabilizer()),
      transporter := to -> Automorphisms@.SetTransporter(chain, tuple, to));
  fi;
  target := Automorphisms@.TargetOf(chain.series, tuple);
  return rec(chain := chain,
    stabilizer := {} -> Automorphisms@.Stabilizer(chain, target),
    length := {} -> Automorphisms@.OrbitLength(chain, target),
    transporter := to -> Automorphisms@.Transporter(chain, target, to));
end;

# That record for <H> and a <point> under this <action>, with also the tuple; or
# fail if the orbit is GAP's.
Automorphisms@.OrbitOf := function(carrier, H, point, action)
  local tuple, chain;
  tuple := Automorphisms@.TupleOf(carrier.view, point, action);
  if tuple = fail then
    return fail;
  fi;
  chain := Automorphisms@.ActingChain(carrier, H, action);
  if chain = fail then
    return fail;
  fi;
  return Base@.WithDefaults(rec(tuple := tuple),
    Automorphisms@.OrbitInChain(chain, tuple, action));
end;

InstallOtherMethod(StabilizerOp,
  "for automorphisms on elements or subgroups, along a chief series",
  [Automorphisms@.IsMapGroup, IsObject, IsList, IsList, IsFunction],
  Known@.rank,
function(H, point, generators, actors, action)
  if not Automorphisms@.ActsItself(H, generators, actors) then
    TryNextMethod();
  fi;
  return Automorphisms@.AnswerByCarrier("Stabilizer", H, function(carrier)
    local orbit;
    orbit := Automorphisms@.OrbitOf(carrier, H, point, action);
    if orbit = fail then
      TryNextMethod();
    fi;
    return Automorphisms@.GroupOf(carrier, H, orbit.stabilizer());
  end);
end);

InstallOtherMethod(OrbitLengthOp,
  "for automorphisms on elements or subgroups, as the index of the stabiliser",
  [Automorphisms@.IsMapGroup, IsObject, IsList, IsList, IsFunction],
  Known@.rank,
function(H, point, generators, actors, action)
  if not Automorphisms@.ActsItself(H, generators, actors) then
    TryNextMethod();
  fi;
  return Automorphisms@.AnswerByCarrier("OrbitLength", H, function(carrier)
    local orbit;
    orbit := Automorphisms@.OrbitOf(carrier, H, point, action);
    if orbit = fail then
      TryNextMethod();
    fi;
    return orbit.length();
  end);
end);

# The orbits of a group of at most this order are listed with no look at their
# length, if so many points fit. Finding the length takes a stabiliser.
Automorphisms@.uncheckedOrder := 2 ^ 20;

# The bytes of a pair with its position in a point set, and those of one entry
# of a list in an orbit, which is held as a number and as an object.
Automorphisms@.orbitBytes := rec(pair := 256, entry := 32);

# Refuses the orbit of a <point> of this <width> under <H>, unless it can be
# held. Its lists share their elements, of which the group has only so many.
Automorphisms@.CheckOrbit := function(carrier, H, point, width, action)
  local each, object, bytes, safe, orbit, length;
  each := Automorphisms@.orbitBytes;
  object := Known@.ElementBytes(carrier.view) + each.pair;
  bytes := objects -> objects * object + width * each.entry;
  safe := Minimum(Automorphisms@.uncheckedOrder,
                  QuoInt(Base@.FreeMemory(), bytes(width)));
  if carrier.series.size <= safe then
    return;
  fi;
  orbit := Automorphisms@.OrbitOf(carrier, H, point, action);
  if orbit <> fail and Automorphisms@.Order(orbit.chain) > safe then
    length := orbit.length();
    Known@.Must(carrier.view, Base@.CheckLength(length, "points",
      bytes(Minimum(width, 1 + QuoInt(Known@.SizeOf(carrier.view), length))),
      "OrbitLength, Stabilizer and RepresentativeAction need no list"));
  fi;
end;

InstallOtherMethod(OrbitOp,
  "for automorphisms on elements or subgroups, through their normal forms",
  [Automorphisms@.IsMapGroup, IsObject, IsList, IsList, IsFunction],
  Known@.rank,
function(H, point, generators, actors, action)
  if not Automorphisms@.ActsItself(H, generators, actors) then
    TryNextMethod();
  fi;
  return Automorphisms@.AnswerByCarrier("Orbit", H, function(carrier)
    local tuple, pairs;
    tuple := Automorphisms@.TupleOf(carrier.view, point, action);
    pairs := List(generators, carrier.pairs);
    if tuple = fail or IsEmpty(tuple) or fail in pairs then
      TryNextMethod();
    fi;
    Automorphisms@.CheckOrbit(carrier, H, point, Length(tuple), action);
    return MakeImmutable(
      Automorphisms@.ListOrbit(carrier.view, pairs, point, tuple, action));
  end);
end);

InstallOtherMethod(OrbitStabilizerOp,
  "for automorphisms on elements or subgroups, with no Schreier generators",
  [Automorphisms@.IsMapGroup, IsObject, IsList, IsList, IsFunction],
  Known@.rank,
function(H, point, generators, actors, action)
  if not Automorphisms@.ActsItself(H, generators, actors) then
    TryNextMethod();
  fi;
  return Automorphisms@.AnswerByCarrier("OrbitStabilizer", H, function(carrier)
    if Automorphisms@.TupleOf(carrier.view, point, action) = fail
        or Automorphisms@.ActingChain(carrier, H, action) = fail then
      TryNextMethod();
    fi;
    return Immutable(rec(orbit := Orbit(H, point, action),
                         stabilizer := Stabilizer(H, point, action)));
  end);
end);

InstallOtherMethod(StabilizerOp,
  "for automorphisms that conjugate an automorphism, as its centraliser",
  {group, map, _...} -> IsElmsColls(map, group),
  [Automorphisms@.IsMapGroup, IsGeneralMapping, IsList, IsList, IsFunction],
  Known@.rank,
function(H, g, generators, actors, action)
  if action <> OnPoints or not IsIdenticalObj(generators, actors) then
    TryNextMethod();
  fi;
  return Automorphisms@.Answer("Stabilizer", H, function(carrier, _)
    if carrier.pairs(g) = fail then
      TryNextMethod();
    fi;
    return Centralizer(H, g);
  end);
end);

InstallOtherMethod(RepresentativeActionOp,
  "for automorphisms on elements or subgroups, as a transporter in a chain",
  [Automorphisms@.IsMapGroup, IsObject, IsObject, IsFunction], Known@.rank,
{H, from, to, action} -> Automorphisms@.AnswerByCarrier("RepresentativeAction",
                                                        H, function(carrier)
  local goal, orbit, g;
  goal := Automorphisms@.TupleOf(carrier.view, to, action);
  if goal = fail then
    TryNextMethod();
  fi;
  orbit := Automorphisms@.OrbitOf(carrier, H, from, action);
  if orbit = fail then
    TryNextMethod();
  elif action <> OnSets and List(orbit.tuple, Length) <> List(goal, Length) then
    TryNextMethod();
  fi;
  g := orbit.transporter(goal);
  if g = fail then
    return fail;
  fi;
  return carrier.element(g);
end));
