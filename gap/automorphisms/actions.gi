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

# Whether the <action> is {U, map} -> Image(map, U), which GAP's manual defines
# in its place. The syntax tree tells GAP's Image from a local variable of that
# name, which the printed function does not.
Automorphisms@.TakesImages := function(action)
  local body, isArgument;
  if IsOperation(action) or IsKernelFunction(action)
      or NumberArgumentsFunction(action) <> 2 then
    return false;
  fi;
  body := SyntaxTree(action)!.tree.stats.statements;
  if Length(body) <> 1 or body[1].type <> "STAT_RETURN_OBJ" then
    return false;
  fi;
  body := body[1].obj;
  isArgument := {node, k} -> node.type = "EXPR_REF_LVAR" and node.lvar = k;
  return body.type = "EXPR_FUNCCALL_2ARGS"
    and body.funcref.type = "EXPR_REF_GVAR"
    and body.funcref.gvar in ["Image", "ImagesSet"]
    and isArgument(body.args[1], 2) and isArgument(body.args[2], 1);
end;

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
  if action = OnPoints
      or (IsGroup(point) and Automorphisms@.TakesImages(action)) then
    objects := [point];
  elif action in [OnTuples, OnPairs] and IsDenseList(point) then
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

# The chain by which <H> acts, or fail. A chain may serve for an orbit even
# where GAP does other work through permutations, but GAP lists an orbit in a
# small group sooner than we go through many lines.
Automorphisms@.ActingChain := function(carrier, H)
  local lines;
  lines := Automorphisms@.LineCount(carrier.series);
  if lines <= Automorphisms@.longestOrbit
      and Known@.SizeOf(carrier.view) > Automorphisms@.pointsPerLine * lines
      then
    return Automorphisms@.ChainIn(carrier, H);
  fi;
  return Automorphisms@.ServingChain(carrier, H);
end;

# Whether the <generators> and <actors> that GAP passes to an orbit algorithm
# are both those of <H>.
Automorphisms@.ActsItself := {H, generators, actors} ->
  IsIdenticalObj(generators, actors)
  and IsIdenticalObj(generators, GeneratorsOfGroup(H));

# A record with the chain of <H> and the target for a <point> under this
# <action>; or fail if the orbit is GAP's.
Automorphisms@.OrbitOf := function(carrier, H, point, action)
  local tuple, chain;
  tuple := Automorphisms@.TupleOf(carrier.view, point, action);
  if tuple = fail then
    return fail;
  fi;
  chain := Automorphisms@.ActingChain(carrier, H);
  if chain = fail then
    return fail;
  fi;
  return rec(chain := chain,
             target := Automorphisms@.TargetOf(carrier.series, tuple));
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
    return Automorphisms@.GroupOf(carrier, H,
      Automorphisms@.Stabilizer(orbit.chain, orbit.target));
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
    return Automorphisms@.OrbitLength(orbit.chain, orbit.target);
  end);
end);

# The orbits of a group of at most this order are listed with no look at their
# length, if so many points fit. Finding the length takes a stabiliser.
Automorphisms@.uncheckedOrder := 2 ^ 20;

InstallOtherMethod(OrbitOp,
  "for automorphisms on elements or subgroups, to refuse too long an orbit",
  [Automorphisms@.IsMapGroup, IsObject, IsList, IsList, IsFunction],
  Known@.rank,
function(H, point, generators, actors, action)
  if not Automorphisms@.ActsItself(H, generators, actors) then
    TryNextMethod();
  fi;
  return Automorphisms@.AnswerByCarrier("Orbit", H, function(carrier)
    local bytes, safe, orbit;
    # GAP holds each point in the orbit and in a dictionary.
    bytes := 2 * Known@.TypicalBytes(carrier.view);
    safe := Minimum(Automorphisms@.uncheckedOrder,
                    QuoInt(Base@.FreeMemory(), bytes));
    if carrier.series.size <= safe then
      TryNextMethod();
    fi;
    orbit := Automorphisms@.OrbitOf(carrier, H, point, action);
    if orbit <> fail and Automorphisms@.Order(orbit.chain) > safe then
      Known@.Must(carrier.view, Base@.CheckLength(
        Automorphisms@.OrbitLength(orbit.chain, orbit.target), "points", bytes,
        "OrbitLength, Stabilizer and RepresentativeAction need no list"));
    fi;
    TryNextMethod();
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
        or Automorphisms@.ActingChain(carrier, H) = fail then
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
  if orbit = fail or List(orbit.target.point, Length) <> List(goal, Length) then
    TryNextMethod();
  fi;
  g := Automorphisms@.Transporter(orbit.chain, orbit.target, goal);
  if g = fail then
    return fail;
  fi;
  return carrier.element(g);
end));

# The method below only works around a fault of GAP's, which takes the
# stabiliser of a group under OnPoints for its normaliser, even if mappings act.

InstallOtherMethod(StabilizerOp,
  "for automorphisms on a subgroup under OnPoints, by taking images",
  [Automorphisms@.IsMapGroup, IsGroup, IsList, IsList, IsFunction],
  Known@.lastRank,
function(H, U, generators, actors, action)
  local G;
  if action <> OnPoints then
    TryNextMethod();
  fi;
  G := Automorphisms@.DomainOf(H);
  if G = fail or not IsIdenticalObj(FamilyObj(U), FamilyObj(G)) then
    TryNextMethod();
  fi;
  return Known@.Supply("Stabilizer", G,
    _ -> StabilizerOp(H, U, generators, actors, {V, map} -> Image(map, V)));
end);
