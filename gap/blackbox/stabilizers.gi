# Stabilisers in any action of a metacyclic group, with no list of the orbit.
# The subgroup <a> is normal, so b permutes its orbits. If the orbit of a point
# under <a> has the length d, and b moves that in a cycle of length e, then the
# stabiliser has a triple [d,e,f]. Powers of a give d. Whether a power of b
# keeps the orbit of <a> is decided by baby and giant steps along that orbit.
#
# The argument <found> has the components parameters and element of a
# factorization, where an element is anything that the <orbit> lets act. The
# point is the start of that orbit, as steps.gi describes it.

# Returns the least divisor i of <n> that passes the <test>, among those that
# differ from <n> only at the prime of the <factor>. Multiples of such an i must
# pass too. A refusal from the <test> is passed on.
BlackBox@.LeastPassing := function(n, factor, test)
  local low, high, middle, verdict;
  low := 0;
  high := factor[2];
  while low < high do
    middle := QuoInt(low + high + 1, 2);
    verdict := test(n / factor[1] ^ middle);
    if Base@.IsRefusal(verdict) then
      return verdict;
    elif verdict then
      low := middle;
    else
      high := middle - 1;
    fi;
  od;
  return n / factor[1] ^ low;
end;

# Returns a refusal, or a function that takes a point to a k with point = start
# * c^k, or to fail. The pair <c> is to take <count> steps, of which <stride>
# are baby steps.
BlackBox@.CycleSearch := function(found, orbit, c, count, stride)
  local giant, find;
  giant := NormalForm@.PairPower(found.parameters, c, -stride);
  find := BlackBox@.Stepper(orbit, found.element(c), found.element(giant),
                            [stride, QuoInt(count - 1, stride) + 1]);
  if Base@.IsRefusal(find) then
    return find;
  fi;
  return Base@.Chained(find, {_, steps} -> steps[1] + stride * steps[2]);
end;

# Returns the triple of the stabiliser of the point, or a refusal.
BlackBox@.PointTriple := function(found, orbit)
  local x, factors, image, d, search, keepsOrbit, pairs, factor, i;
  x := found.parameters;
  factors := List([x.m, x.n], Base@.Factors);
  if ForAny(factors, Base@.IsRefusal) then
    return First(factors, Base@.IsRefusal);
  fi;
  image := {i, j} ->
    orbit.act(orbit.start, found.element(NormalForm@.Pair(x, i, j)));
  d := x.m;
  for factor in factors[1] do
    d := BlackBox@.LeastPassing(d, factor, j -> image(0, j) = orbit.start);
  od;
  search := Base@.Lazy({} -> BlackBox@.CycleSearch(found, orbit,
    NormalForm@.Pair(x, 0, 1), d, RootInt(d)));
  pairs := [NormalForm@.Pair(x, 0, d)];
  # Whether some b^i a^j fixes the point. That element joins the pairs.
  keepsOrbit := function(i)
    local point, j;
    point := image(i, 0);
    if point = orbit.start then
      j := 0;
    elif d = 1 then
      j := fail;
    elif Base@.IsRefusal(search()) then
      return search();
    else
      j := search()(point);
    fi;
    if j <> fail then
      Add(pairs, NormalForm@.Pair(x, i, -j));
    fi;
    return j <> fail;
  end;
  for factor in factors[2] do
    i := BlackBox@.LeastPassing(x.n, factor, keepsOrbit);
    if Base@.IsRefusal(i) then
      return i;
    fi;
  od;
  return NormalForm@.Triple(x, pairs);
end;

# The right cosets of the triple <H> are those of the a^j b^i, and also those of
# the b^i a^j, with j < d and i < e. This returns them as the g^k h^l, in a
# record with the pairs g and h, and the bounds long >= short for k and l.
BlackBox@.CosetGrid := function(x, H)
  local ab;
  ab := NormalForm@.StandardPairs(x);
  if H[1] >= H[2] then
    return rec(g := ab[1], h := ab[2], long := H[1], short := H[2]);
  fi;
  return rec(g := ab[2], h := ab[1], long := H[2], short := H[1]);
end;

# Returns a pair that takes the point to the <target>, fail if there is none, or
# a refusal. The stabiliser of the point has the triple <H>.
BlackBox@.PointTransporter := function(found, orbit, H, target)
  local x, grid, search, back, l, k;
  x := found.parameters;
  grid := BlackBox@.CosetGrid(x, H);
  search := BlackBox@.CycleSearch(found, orbit, grid.g, grid.long,
                                  RootInt(H[1] * H[2]));
  if Base@.IsRefusal(search) then
    return search;
  fi;
  back := found.element(NormalForm@.PairPower(x, grid.h, -1));
  for l in [0 .. grid.short - 1] do
    k := search(target);
    if k <> fail then
      return NormalForm@.PairWord(x, [grid.g, grid.h], [k, l]);
    fi;
    target := orbit.act(target, back);
  od;
  return fail;
end;
