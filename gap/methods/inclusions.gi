# The conjugates of one subgroup that lie in another, and the subgroups of small
# index.

# For the triples <U> and <K>, a record with an element that conjugates K into U
# and the normaliser of the group W of marks.gi; or fail. The elements that do
# so are one coset of that normaliser, which holds U.
Methods@.WayInto := function(view, U, K)
  local x, W, g;
  x := view.parameters;
  if K[1] mod U[1] <> 0 or K[2] mod U[2] <> 0 then
    return fail;
  fi;
  W := NormalForm@.TripleAt(x, U, K[2]);
  g := Known@.Must(view, NormalForm@.TripleTransporter(x, [1, 1, 0],
    [U[1], K[2], K[3] mod U[1]], W));
  if g = fail then
    return fail;
  fi;
  return rec(element := Known@.OwnElement(view, g),
    group := Known@.OwnSubgroup(view, Known@.Must(view,
      NormalForm@.Stabilizer(x, [1, 1, 0], [W{[2, 3]}], W[1]))));
end;

# <f> gets the view, the two groups and that record.
Methods@.InstallOnConjugates := function(operation, f)
  Known@.InstallInside(operation, IsFamFamFam, [IsGroup, IsGroup], "search",
  function(view, U, K)
    local way;
    way := List([U, K], H -> Known@.OwnTriple(view, H));
    if fail in way then
      TryNextMethod();
    fi;
    way := Methods@.WayInto(view, way[1], way[2]);
    if way = fail then
      return [];
    fi;
    return f(view, U, K, way);
  end);
end;

Methods@.InstallOnConjugates(ContainedConjugates, {view, U, K, way} -> List(
  DoubleCosetRepsAndSizes(way.group,
                          Normalizer(view.group, K ^ way.element), U),
  row -> [K ^ (way.element * row[1]), way.element * row[1]]));

Methods@.InstallOnConjugates(ContainingConjugates, function(view, U, _, way)
  local N;
  N := Normalizer(view.group, U);
  Methods@.CheckSubgroups(view, Index(way.group, N), "subgroups");
  return List(RightTransversal(way.group, N),
              g -> [U ^ (g / way.element), g / way.element]);
end);

# The divisors of <k> up to a <bound>.
Methods@.DivisorsUpTo := function(view, k, bound)
  local list, factor;
  if bound < 2 ^ 12 then
    return Filtered([1 .. bound], d -> k mod d = 0);
  fi;
  list := [1];
  for factor in Known@.Must(view, Base@.Factors(k)) do
    list := Filtered(ListX(list, [0 .. factor[2]], {d, e} -> d * factor[1] ^ e),
                     d -> d <= bound);
    Known@.CheckRoom(view, Length(list), "indices or more", 256);
  od;
  return list;
end;

# A triple of each class with an index up to the <bound>, by increasing index.
Methods@.LowIndexTriples := function(view, bound)
  local x, list, d, e;
  x := view.parameters;
  list := [];
  for d in Methods@.DivisorsUpTo(view, x.m, bound) do
    for e in Methods@.DivisorsUpTo(view, x.n, QuoInt(bound, d)) do
      if NormalForm@.TripleSolutions(x, d, e) <> fail then
        Append(list, Methods@.ClassesAt(view, d, e));
        Methods@.CheckSubgroups(view, Length(list), "subgroups or more");
      fi;
    od;
  od;
  StableSortBy(list, H -> H[1] * H[2]);
  return list;
end;

Known@.InstallInside(LowIndexSubgroups, ReturnTrue, [IsPosInt], "search",
  {view, bound} -> List(
    Methods@.SubgroupsOf(view, Methods@.LowIndexTriples(view, bound)),
    U -> Known@.WithQuotientRep(view, U)));

Known@.InstallInside(LowIndexSubgroupsFpGroup, IsFamFamX,
                     [IsSubgroupFpGroup, IsPosInt], "walking",
function(view, subgroup, bound)
  local K, list, U, way;
  K := Known@.TripleIn(view, subgroup);
  if K = fail
      or not NormalForm@.IsSubTriple(view.rootParameters, view.triple, K) then
    TryNextMethod();
  fi;
  K := Known@.OwnTriple(view, subgroup);
  list := [];
  for U in Methods@.LowIndexTriples(view, bound) do
    way := Methods@.WayInto(view, U, K);
    if way <> fail then
      Add(list, Known@.WithQuotientRep(view,
        Known@.OwnSubgroup(view, U) ^ (way.element ^ -1)));
    fi;
  od;
  return list;
end);
