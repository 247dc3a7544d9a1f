# Listing an orbit of automorphisms. The pairs and triples that occur in it are
# listed first, as a point set of points.gi. The orbit is then one of
# permutations, and each of GAP's elements or subgroups is made once.

# The point set of the orbits of the pairs and triples in the <tuple>.
Automorphisms@.TupleSet := function(x, tuple)
  local set;
  if ForAll(tuple, point -> Length(point) = 2) then
    return rec(start := tuple, shift := 0, size := x.m * x.n,
               number := pair -> pair[1] * x.m + pair[2],
               action := g -> Automorphisms@.OnPairs(x, g));
  fi;
  set := rec(start := tuple, shift := 0, size := infinity);
  # A triple starts with a positive number, so it never has the key of a pair.
  set.number := point -> ValuePol(Reversed(point), x.m + x.n);
  set.action := g -> (point -> Automorphisms@.ImageOf(x, point, g));
  return set;
end;

# The listed points of the <set> as GAP's elements and subgroups. Those of its
# start are the <given> ones.
Automorphisms@.ObjectsOf := function(view, set, given)
  local objects, k;
  objects := [];
  for k in [1 .. Length(given)] do
    objects[Automorphisms@.PositionIn(set, set.start[k])] := given[k];
  od;
  for k in [Length(objects) + 1 .. Length(set.points)] do
    if Length(set.points[k]) = 2 then
      objects[k] := Known@.OwnElement(view, set.points[k]);
    else
      objects[k] := Known@.OwnSubgroup(view, set.points[k]);
    fi;
  od;
  return objects;
end;

# The orbit of a <point>, which has this <tuple>, under the automorphisms
# <generators> with this <action>. It is in the order that GAP would find.
Automorphisms@.ListOrbit := function(view, generators, point, tuple, action)
  local set, objects, perms, numbers, ranks;
  set := Automorphisms@.TupleSet(view.parameters, tuple);
  Automorphisms@.ListPoints(set, generators);
  if not action in [OnSets, OnTuples, OnPairs] then
    return Automorphisms@.ObjectsOf(view, set, [point]);
  fi;
  objects := Automorphisms@.ObjectsOf(view, set, point);
  perms := List(generators, g -> Automorphisms@.ToPermutation([set], g));
  numbers := List(tuple, entry -> Automorphisms@.PositionIn(set, entry));
  if action = OnSets then
    ranks := Sortex(objects);
    perms := OnTuples(perms, ranks);
    numbers := OnTuples(numbers, ranks);
  fi;
  return List(Orbit(GroupWithGenerators(perms, ()), numbers, action),
              list -> objects{list});
end;
