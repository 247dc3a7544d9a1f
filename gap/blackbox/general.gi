# The box of elements that can only be multiplied and compared, such as
# automorphisms. Orders and logarithms are found by baby and giant steps on a
# regular orbit, as in steps.gi. Beside the usual components such a box has
#   orbit     that orbit
#   canSort   whether GAP can sort its points
#   isFinite  whether the group is known to be finite
#   size      the order of the group, or fail

# The steps charged for a product of unknown elements, and of two automorphisms
# that are held as pairs. They are rough: a lower charge would let a search run
# longer before it is refused.
BlackBox@.generalSteps := 1024;
BlackBox@.automorphismSteps := 2048;

# The highest power of one prime that a round takes out of an order. It keeps
# the exponents short, and a later round takes out what is left.
BlackBox@.mostPrimeFactors := 64;

# From this bound on a search for an order is long. It then reports its
# progress, and ends if the points cannot be sorted, since its cost would be
# quadratic.
BlackBox@.longSearch := 2 ^ 10;

# Returns a multiple of the order of <g> if that order is below <count>^2, by
# <count> baby and giant steps. It returns fail otherwise, or once <isSpent>().
BlackBox@.FirstReturn := function(box, g, count, isSpent)
  local points, exponents, point, giant, i;
  points := [box.orbit.start];
  for i in [1 .. count - 1] do
    points[i + 1] := Immutable(box.orbit.act(points[i], g));
    if points[i + 1] = points[1] then
      return i;
    elif isSpent() then
      return fail;
    fi;
  od;
  exponents := [0 .. count - 1];
  if box.canSort then
    SortParallel(points, exponents);
    # Once the list knows that it is sorted, GAP searches it by bisection.
    IsSSortedList(MakeImmutable(points));
  fi;
  giant := box.pow(g, count);
  point := box.orbit.start;
  for i in [1 .. count] do
    point := box.orbit.act(point, giant);
    if point in points then
      return i * count - exponents[Position(points, point)];
    elif isSpent() then
      return fail;
    fi;
  od;
  return fail;
end;

# Returns integers whose product is a multiple of the order of <g>, or a
# refusal. In a finite group, each round takes the small primes out of the
# order, so the cost follows the square root of the largest prime. In a group
# that may be infinite, such powers could be too large to hold.
BlackBox@.SearchMultiple := function(box, g)
  local isSpent, pieces, bound, more, last, power;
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
                   p -> p ^ Minimum(QuoInt(bound, p),
                     BlackBox@.mostPrimeFactors));
      for power in more do
        if not isSpent() then
          g := box.pow(g, power);
        fi;
      od;
      Append(pieces, more);
    fi;
    bound := 2 * bound;
    if bound >= BlackBox@.longSearch then
      Info(InfoMetacyclic, 2, "the order of an element, in ", 8 * bound,
           " steps");
    fi;
  until isSpent() or (bound > BlackBox@.longSearch and not box.canSort);
  return Base@.Advise(Base@.Refusal("steps",
    "the order of an element was not found"),
    "if the group is finite, store its Size first");
end;

# Whether the <generators> are shown to be finite by listing their group, which
# is all that is left for elements of an unknown kind.
BlackBox@.ClosesUp := function(box, generators)
  local isSpent, seen, frontier, next, g;
  isSpent := Base@.Budget();
  seen := [box.orbit.start];
  frontier := [box.orbit.start];
  while box.canSort and not IsEmpty(frontier) do
    next := [];
    for g in frontier do
      Append(next, List(generators, h -> box.orbit.act(g, h)));
      if isSpent() then
        return false;
      fi;
    od;
    frontier := Difference(Set(next), seen);
    UniteSet(seen, frontier);
  od;
  return box.canSort;
end;

# Returns the box of the elements of the group <G>. If they are automorphisms of
# a group, the box has that as its component source, and compares them by their
# images of its generators, which is far quicker.
BlackBox@.GeneralBox := function(G)
  local box, source;
  box := BlackBox@.NativeBox(One(G));
  box.conj := {g, h} -> h ^ -1 * g * h;
  box.isFinite := HasIsFinite(G) and IsFinite(G);
  box.size := fail;
  if HasSize(G) then
    box.size := Size(G);
  fi;
  box.orbit := rec(start := box.one, act := \*, cost := BlackBox@.generalSteps);
  if IsGeneralMapping(box.one) and IsGroup(Source(box.one))
      and ForAll(GeneratorsOfGroup(G), g -> HasIsGroupHomomorphism(g)
                                            and IsGroupHomomorphism(g)) then
    source := Source(box.one);
    box.source := source;
    box.isFinite := box.isFinite or (HasIsFinite(source) and IsFinite(source));
    box.orbit.start := Immutable(GeneratorsOfGroup(source));
    box.orbit.act := {list, g} -> List(list, h -> ImagesRepresentative(g, h));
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
  box.orbit := rec(start := box.one, act := box.mul,
    cost := BlackBox@.automorphismSteps);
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
