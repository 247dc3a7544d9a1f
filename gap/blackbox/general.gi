# The box of elements that can only be multiplied and compared, such as
# automorphisms.

# Where the powers of <g> first meet, among so many baby and giant steps: a
# multiple of its order if that is below count^2, and otherwise fail.
BlackBox@.FirstReturn := function(box, g, count, isSpent)
  local points, point, giant, i;
  points := [box.orbit.start];
  for i in [1 .. count - 1] do
    points[i + 1] := Immutable(box.orbit.act(points[i], g));
    if points[i + 1] = points[1] then
      return i;
    elif isSpent() then
      return fail;
    fi;
  od;
  points := rec(list := points, exponents := [0 .. count - 1]);
  if box.canSort then
    SortParallel(points.list, points.exponents);
    IsSSortedList(MakeImmutable(points.list));
  fi;
  giant := box.pow(g, count);
  point := box.orbit.start;
  for i in [1 .. count] do
    point := box.orbit.act(point, giant);
    if point in points.list then
      return i * count - points.exponents[Position(points.list, point)];
    elif isSpent() then
      return fail;
    fi;
  od;
  return fail;
end;

# In a finite group, each round first takes the small primes out of the order,
# so the cost follows the square root of the largest. In another, such powers
# could be too large to hold.
BlackBox@.SearchMultiple := function(box, g)
  local isSpent, pieces, bound, more, last;
  if box.size <> fail and box.pow(g, box.size) = box.one then
    return [box.size];
  fi;
  isSpent := Base@.Budget();
  pieces := [];
  bound := 4;
  repeat
    last := BlackBox@.FirstReturn(box, g, 4 * bound, isSpent);
    if last <> fail then
      return Concatenation(pieces, [last]);
    elif box.isFinite then
      more := List(Filtered([2 .. bound], IsPrimeInt),
                   p -> p ^ Minimum(QuoInt(bound, p), 64));
      for last in more do
        if not isSpent() then
          g := box.pow(g, last);
        fi;
      od;
      Append(pieces, more);
    fi;
    bound := 2 * bound;
    if bound >= 2 ^ 10 then
      Info(InfoMetacyclic, 2, "the order of an element, in ", 8 * bound,
           " steps");
    fi;
  until isSpent() or (bound > 2 ^ 10 and not box.canSort);
  return Base@.Advise(Base@.Refusal("steps",
    "the order of an element was not found"),
    "if the group is finite, store its Size first");
end;

# Whether the <generators> are shown to be finite by listing their group, which
# is all that is left for elements of an unknown kind.
BlackBox@.ClosesUp := function(box, generators)
  local isSpent, seen, layer, next, g;
  isSpent := Base@.Budget();
  seen := [box.orbit.start];
  layer := [box.orbit.start];
  while box.canSort and not IsEmpty(layer) do
    next := [];
    for g in layer do
      Append(next, List(generators, h -> box.orbit.act(g, h)));
      if isSpent() then
        return false;
      fi;
    od;
    layer := Difference(Set(next), seen);
    UniteSet(seen, layer);
  od;
  return box.canSort;
end;

# A map is compared by its images of the generators, which is far quicker.
BlackBox@.GeneralBox := function(G)
  local box, source;
  box := BlackBox@.NativeBox(One(G));
  box.conj := {g, h} -> h ^ -1 * g * h;
  box.isFinite := HasIsFinite(G) and IsFinite(G);
  box.size := fail;
  if HasSize(G) then
    box.size := Size(G);
  fi;
  box.orbit := rec(start := box.one, act := \*, cost := 1024);
  if IsGeneralMapping(box.one) and IsGroup(Source(box.one))
      and ForAll(GeneratorsOfGroup(G), g -> HasIsGroupHomomorphism(g)
                                            and IsGroupHomomorphism(g)) then
    source := Source(box.one);
    box.source := source;
    box.isFinite := box.isFinite or (HasIsFinite(source) and IsFinite(source));
    box.orbit.start := Immutable(GeneratorsOfGroup(source));
    box.orbit.act := {list, g} -> List(list, x -> ImagesRepresentative(g, x));
  fi;
  box.canSort := ForAll(Flat([box.orbit.start]),
                        g -> ApplicableMethod(\<, [g, g]) <> fail);
  box.multiple := g -> BlackBox@.SearchMultiple(box, g);
  box.character := {elements, p} ->
    BlackBox@.OrbitCharacter(box, box.orbit, elements, p);
  return box;
end;

# The automorphisms of the group with the parameters <x>, each as the pairs of
# its images of a and b.
BlackBox@.AutomorphismBox := function(x)
  local box;
  box := rec(one := NormalForm@.StandardPairs(x), isFinite := true,
             canSort := true, size := fail);
  box.mul := {g, h} -> List(g, pair -> NormalForm@.PairImage(x, h, pair));
  box.inverse := g -> Base@.AskAbout("group.frame",
    x, g[1], g[2]).pairs{[3, 1]};
  box.orbit := rec(start := box.one, act := box.mul, cost := 2048);
  box.multiple := function(g)
    local size;
    size := Base@.AskAbout("structure.automorphismGroupSize", x);
    if Base@.IsRefusal(size) then
      return BlackBox@.SearchMultiple(box, g);
    fi;
    return [size];
  end;
  box.character := {elements, p} ->
    BlackBox@.OrbitCharacter(box, box.orbit, elements, p);
  return BlackBox@.Box(box);
end;
