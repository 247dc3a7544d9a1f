# Automorphisms acting on the elements and subgroups of their group.

# An element or a subgroup <y> as a pair or a triple, or fail.
Automorphisms@.PointOf := function(view, y)
  if IsGroup(y) and IsIdenticalObj(FamilyObj(y), FamilyObj(view.group)) then
    return Known@.OwnTriple(view, y);
  elif Known@.PairIn(view, y) = fail then
    return fail;
  fi;
  return Known@.OwnPair(view, y);
end;

# GAP has no power of a group by a map, so OnPoints could not act on subgroups.
Known@.Install(\^, ReturnTrue, [IsGroupHomomorphism], "formula",
function(view, map)
  if not IsIdenticalObj(FamilyObj(view.group), FamilyObj(Source(map))) then
    TryNextMethod();
  fi;
  return Image(map, view.group);
end);

# GAP would take the stabiliser of a group under OnPoints for its normaliser.
Known@.InstallAbout(rec(operation := StabilizerOp, work := "formula",
  filters := [Automorphisms@.IsMapGroup, IsGroup, IsList, IsList, IsFunction],
  rank := Known@.rank - 100, group := {H, _...} -> Automorphisms@.DomainOf(H),
  run := function(view, H, U, generators, actors, action)
    if action <> OnPoints
        or not IsIdenticalObj(FamilyObj(U), FamilyObj(view.group)) then
      TryNextMethod();
    fi;
    return StabilizerOp(H, U, generators, actors, {V, map} -> Image(map, V));
  end));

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
  isArgument := {y, k} -> y.type = "EXPR_REF_LVAR" and y.lvar = k;
  return body.type = "EXPR_FUNCCALL_2ARGS"
    and body.funcref.type = "EXPR_REF_GVAR"
    and body.funcref.gvar in ["Image", "ImagesSet"]
    and isArgument(body.args[1], 2) and isArgument(body.args[2], 1);
end;

# The list of those for a <point> under this <action>, or fail.
Automorphisms@.PointsOf := function(view, point, action)
  if action = OnPoints
      or (IsGroup(point) and Automorphisms@.TakesImages(action)) then
    point := [point];
  elif not (action in [OnTuples, OnPairs] and IsDenseList(point)) then
    return fail;
  fi;
  point := List(point, y -> Automorphisms@.PointOf(view, y));
  return First([point], _ -> not fail in point);
end;

Automorphisms@.TargetOf := {flag, points} -> Automorphisms@.TupleTarget(
  List(points, y -> [Automorphisms@.ElementTarget,
                     Automorphisms@.SubgroupTarget][Length(y) - 1](flag)(y)));

# Whether a chain is the way to an orbit of <H>. GAP lists that of a small group
# sooner than we do many lines.
Automorphisms@.Acts := function(carrier, H)
  local lines;
  lines := Product(carrier.flag.moving, top -> top.p + 1);
  return not Automorphisms@.IsPermuted(carrier, H)
    or (lines <= Automorphisms@.mostPoints
        and Known@.SizeOf(carrier.view) > 2 ^ 6 * lines);
end;

Automorphisms@.IsServed := {carrier, H, point, generators, actors, action} ->
  IsIdenticalObj(generators, actors)
  and IsIdenticalObj(generators, GeneratorsOfGroup(H))
  and Automorphisms@.Acts(carrier, H)
  and Automorphisms@.PointsOf(carrier.view, point, action) <> fail;

# <f> gets the carrier, the chain and the target.
Automorphisms@.InstallOnOrbit := function(operation, f)
  Automorphisms@.InstallOnMaps(operation, ReturnTrue,
                               [IsObject, IsList, IsList, IsFunction],
  function(carrier, H, point, generators, actors, action)
    if not Automorphisms@.IsServed(carrier, H, point, generators, actors,
                                   action) then
      return TRY_NEXT_METHOD;
    fi;
    point := Automorphisms@.TargetOf(carrier.flag,
      Automorphisms@.PointsOf(carrier.view, point, action));
    return Automorphisms@.WithChain({_, U, chain} ->
                                    f(carrier, chain, point))(carrier, H);
  end);
end;

Automorphisms@.OrbitLength := {_, chain, target} ->
  Automorphisms@.Order(chain) /
  Automorphisms@.Stabilizing(chain, target).order;

Automorphisms@.InstallOnOrbit(StabilizerOp,
  {_, chain, target} -> Automorphisms@.Stabilizer(chain, target));

Automorphisms@.InstallOnOrbit(OrbitLengthOp, Automorphisms@.OrbitLength);

Automorphisms@.InstallOnOrbit(OrbitOp, function(carrier, chain, target)
  local bytes;
  bytes := 2 * Known@.TypicalBytes(carrier.view);
  if Automorphisms@.Order(chain) >
      Minimum(2 ^ 20, QuoInt(Base@.FreeMemory(), bytes)) then
    Base@.Firmly(carrier.flag.name, Base@.CheckLength(
      Automorphisms@.OrbitLength(carrier, chain, target), "points", bytes,
      "OrbitLength, Stabilizer and RepresentativeAction need no list"));
  fi;
  return TRY_NEXT_METHOD;
end);

Automorphisms@.InstallOnMaps(OrbitStabilizerOp, ReturnTrue,
                             [IsObject, IsList, IsList, IsFunction],
function(carrier, H, point, generators, actors, action)
  if not Automorphisms@.IsServed(carrier, H, point, generators, actors, action)
      then
    return TRY_NEXT_METHOD;
  fi;
  return Immutable(rec(orbit := Orbit(H, point, action),
                       stabilizer := Stabilizer(H, point, action)));
end);

Automorphisms@.InstallOnMaps(StabilizerOp,
  {group, map, _...} -> IsElmsColls(map, group),
  [IsGeneralMapping, IsList, IsList, IsFunction],
function(carrier, H, g, generators, actors, action)
  if action <> OnPoints or not IsIdenticalObj(generators, actors)
      or Automorphisms@.IsPermuted(carrier, H)
      or Automorphisms@.ChainIn(carrier, H) = fail
        or carrier.down(g) = fail then
    return TRY_NEXT_METHOD;
  fi;
  return Centralizer(H, g);
end);

Automorphisms@.InstallOnMaps(RepresentativeActionOp, ReturnTrue,
                             [IsObject, IsObject, IsFunction],
function(carrier, H, from, to, action)
  local points, g;
  points := List([from, to],
                 y -> Automorphisms@.PointsOf(carrier.view, y, action));
  if fail in points or List(points[1], Length) <> List(points[2], Length)
      or not Automorphisms@.Acts(carrier, H)
      or Automorphisms@.ChainIn(carrier, H) = fail then
    return TRY_NEXT_METHOD;
  fi;
  g := Automorphisms@.Transporter(Automorphisms@.ChainIn(carrier, H),
    Automorphisms@.TargetOf(carrier.flag, points[1]), points[2]);
  if g = fail then
    return fail;
  fi;
  return carrier.up(g);
end);
