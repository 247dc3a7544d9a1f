# A known permutation group on its points. The orbit of a point is made of
# cycles of a, which b permutes, so its stabiliser needs no stabiliser chain.

# For permutations <ab> that obey some parameters, a record with the triple of
# the stabiliser of the <point>, and with its orbit, in the order of the cosets
# of that triple.
Methods@.PointOrbit := function(ab, point)
  local cycle, members, orbit, image;
  cycle := Cycle(ab[1], point);
  members := Set(cycle);
  orbit := ShallowCopy(cycle);
  image := point ^ ab[2];
  while not image in members do
    Append(orbit, Cycle(ab[1], image));
    image := image ^ ab[2];
  od;
  return rec(orbit := orbit,
    triple := [Length(cycle), Length(orbit) / Length(cycle),
               (1 - Position(cycle, image)) mod Length(cycle)]);
end;

# The a^d and b^e a^f of the triple <H> in the root, trivial or not.
Methods@.TripleElements := {view, H} -> List(
  NormalForm@.TriplePairs(view.rootParameters, H),
  pair -> Known@.ElementIn(view, pair));

# A record with the triple of the elements of <H> that fix the <points>, and the
# pair of one that takes those to the <images>; fail if there is none. Each step
# takes one point that still moves.
Methods@.PointTransporter := function(view, H, points, images)
  local x, pair, ab, k, found, at, step;
  x := view.rootParameters;
  pair := [0, 0];
  ab := Methods@.TripleElements(view, H);
  for k in [1 .. Length(points)] do
    if ForAny(ab, g -> points[k] ^ g <> points[k]) then
      found := Methods@.PointOrbit(ab, points[k]);
      at := Position(found.orbit, images[k]);
      if at = fail then
        return fail;
      fi;
      step := NormalForm@.PairFrom(x, H,
                                   NormalForm@.CosetPair(found.triple, at));
      pair := NormalForm@.PairProduct(x, step, pair);
      images := OnTuples(images, Known@.ElementIn(view, step) ^ -1);
      H := NormalForm@.TripleFrom(x, H, found.triple);
      ab := Methods@.TripleElements(view, H);
    elif points[k] <> images[k] then
      return fail;
    fi;
  od;
  return rec(triple := H, pair := pair);
end;

# The points of the <object>, if the <action> is on a point or on a tuple of
# points; and otherwise fail.
Methods@.PointsOf := function(object, action)
  if action = OnPoints then
    object := [object];
  elif not action in [OnTuples, OnPairs] then
    return fail;
  fi;
  if not (IsDenseList(object) and ForAll(object, IsPosInt)) then
    return fail;
  fi;
  return object;
end;

InstallOtherMethod(StabilizerOp,
  "for a known group of many points, from the cycles of a",
  [Known@.IsSlowToSift and IsPermGroup, IsObject, IsList, IsList, IsFunction],
  Known@.firstRank,
function(G, object, generators, actors, action)
  local points;
  points := Methods@.PointsOf(object, action);
  if points = fail or not IsIdenticalObj(generators, actors) then
    TryNextMethod();
  fi;
  return Known@.Answer("Stabilizer", G, view -> Known@.GroupOf(view,
    Methods@.PointTransporter(view, view.triple, points, points).triple));
end);

InstallOtherMethod(RepresentativeActionOp,
  "for a known group of many points, point by point",
  [Known@.IsSlowToSift and IsPermGroup, IsObject, IsObject, IsFunction],
  Known@.firstRank,
function(G, object, image, action)
  local lists;
  lists := List([object, image], y -> Methods@.PointsOf(y, action));
  if fail in lists or Length(lists[1]) <> Length(lists[2]) then
    TryNextMethod();
  fi;
  return Known@.Answer("RepresentativeAction", G, function(view)
    local found;
    found := Methods@.PointTransporter(view, view.triple, lists[1], lists[2]);
    if found = fail then
      return fail;
    fi;
    return Known@.ElementIn(view, found.pair);
  end);
end);

# The permutations <g>, g^2, g^4 and so on, of which each power of g below the
# <bound> is a short product.
Methods@.Squares := function(g, bound)
  local list;
  list := [];
  while 2 ^ Length(list) < bound do
    Add(list, g);
    g := g * g;
  od;
  return list;
end;

# A stabiliser chain of the group of the <view>, whose Schreier trees are
# shallow. GAP's tree for a cycle of prime length is a path.
Methods@.StabilizerChain := function(view)
  local x, H, base, strong, ab, found;
  x := view.rootParameters;
  H := view.triple;
  base := [];
  strong := [];
  while H <> NormalForm@.TrivialTriple(x) do
    ab := Methods@.TripleElements(view, H);
    Add(base, SmallestMovedPoint(ab));
    found := Methods@.PointOrbit(ab, Last(base));
    Append(strong, Methods@.Squares(ab[1], found.triple[1]));
    Append(strong, Methods@.Squares(ab[2], found.triple[2]));
    H := NormalForm@.TripleFrom(x, H, found.triple);
  od;
  strong := DuplicateFreeList(strong);
  # A permutation keeps its inverse once that is made. Without it, GAP finds
  # each preimage of a point by going round the cycle.
  Perform(strong, Inverse);
  return StabChainBaseStrongGenerators(base, strong, ());
end;

# GAP's method adapts a stored chain to the options.
InstallOtherMethod(StabChainOp, "for a known group of many points, from cycles",
  [Known@.IsSlowToSift and IsPermGroup, IsRecord], Known@.rank,
{G, options} -> Known@.Answer("StabChain", G, function(view)
  if HasStabChainMutable(G) or Known@.SizeOf(view) = 1 then
    TryNextMethod();
  fi;
  SetStabChainMutable(G, Methods@.StabilizerChain(view));
  return StabChainOp(G, ShallowCopy(options));
end));
