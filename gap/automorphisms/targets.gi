# The targets of stabilizers.gi: elements, subgroups, automorphisms, and tuples.

# The level whose values are the residues in the step below the triple number
# <k> of the <chief> series.
Automorphisms@.ChiefLevel := {chief, k} -> rec(p :=
  Automorphisms@.TripleIndex(chief[k + 1]) /
  Automorphisms@.TripleIndex(chief[k]));

# The last number below <high> that passes the <test>, by bisection. The test
# must hold from 1 up to that number.
Automorphisms@.LastWith := function(high, test)
  local low, middle;
  low := 1;
  while high - low > 1 do
    middle := QuoInt(low + high, 2);
    if test(middle) then
      low := middle;
    else
      high := middle;
    fi;
  od;
  return low;
end;

# The target for the coset of the <pair> modulo the <term> of that number in the
# chief series. Its quotients are those by the earlier terms.
Automorphisms@.CosetTarget := function(series, pair, term)
  local x, chief, difference;
  x := series.parameters;
  chief := series.chief;
  difference := function(other)
    local quotient, k;
    quotient := NormalForm@.PairLeftQuotient(x, pair, 1, other);
    if NormalForm@.PairWithin(x, chief[term], quotient) <> fail then
      return rec(depth := infinity);
    fi;
    k := Automorphisms@.LastWith(term,
      j -> NormalForm@.PairWithin(x, chief[j], quotient) <> fail);
    return rec(depth := k, level := Automorphisms@.ChiefLevel(chief, k),
      value := NormalForm@.Residue(x, chief[k], chief[k + 1], quotient));
  end;
  return rec(point := pair, difference := difference,
             act := {other, g} -> NormalForm@.PairImage(x, g, other));
end;

# The target for the element with this <pair>.
Automorphisms@.ElementTarget := {series, pair} ->
  Automorphisms@.CosetTarget(series, pair, Length(series.chief));

# The target for the subgroup with the triple <V>, modulo the terms of the chief
# series. Where an image W agrees with V modulo one term but not modulo the
# next, both complement that step, and differ by a cocycle of V. We read it on
# an element of V from each step that V covers, the lowest first.
Automorphisms@.SubgroupTarget := function(series, V)
  local x, chief, join, joins, covered, k, meet, difference;
  x := series.parameters;
  chief := series.chief;
  join := {W, k} -> NormalForm@.TripleClosure(x, chief[k],
                                              NormalForm@.TriplePairs(x, W));
  joins := List([1 .. Length(chief)], k -> join(V, k));
  covered := [];
  for k in Reversed([1 .. Length(chief) - 1]) do
    if joins[k] = joins[k + 1] then
      meet := Base@.Firmly(series.name,
                           NormalForm@.TripleIntersection(x, V, chief[k]));
      Add(covered, Automorphisms@.Outside(x, meet, chief[k + 1]));
    fi;
  od;
  difference := function(W)
    local k, j, level, residue, unit;
    if W = V then
      return rec(depth := infinity);
    fi;
    k := Automorphisms@.LastWith(Length(chief), i -> join(W, i) = joins[i]);
    W := join(W, k + 1);
    if W = joins[k] or joins[k + 1] = joins[k] then
      return rec(depth := 0);
    fi;
    j := PositionProperty(covered,
                          g -> NormalForm@.PairWithin(x, W, g) = fail);
    level := Automorphisms@.ChiefLevel(chief, k);
    residue := g -> NormalForm@.Residue(x, joins[k], W, g);
    unit := residue(Automorphisms@.Outside(x, chief[k], chief[k + 1]));
    return rec(depth := k * Length(chief) + j, level := level,
               value := residue(covered[j]) / unit mod level.p);
  end;
  return rec(point := V, difference := difference,
             act := {W, g} -> Automorphisms@.ImageTriple(x, W, g));
end;

# The target for the automorphism <g> under conjugation, modulo the normal chain
# <N> and the kernels of the levels. All its conjugates must move the lines as
# it does.
Automorphisms@.ConjugateTarget := function(N, g)
  local box, inverse, difference;
  box := N.series.box;
  inverse := box.inverse(g);
  difference := function(other)
    local rest;
    rest := Automorphisms@.Sift(N, box.mul(inverse, other), 1);
    if rest.depth = infinity then
      return rec(depth := infinity);
    fi;
    return rec(depth := rest.depth, level := N.series.levels[rest.depth],
               value := rest.value);
  end;
  return rec(point := g, act := box.conj, difference := difference);
end;

# The depths that a tuple sets aside for each of its entries. A depth in one
# entry is at most about the square of the length of a series that is held in
# memory.
Automorphisms@.depthsPerEntry := 2 ^ 40;

# The target for a tuple, whose quotients are those of the <targets> in turn.
Automorphisms@.TupleTarget := function(targets)
  local difference;
  difference := function(points)
    local k, found;
    for k in [1 .. Length(targets)] do
      found := targets[k].difference(points[k]);
      if found.depth < infinity then
        found.depth := found.depth + k * Automorphisms@.depthsPerEntry;
        return found;
      fi;
    od;
    return rec(depth := infinity);
  end;
  return rec(point := List(targets, target -> target.point),
    difference := difference,
    act := {points, g} -> ListN(targets, points,
                                {target, point} -> target.act(point, g)));
end;

# The target for the tuple of the automorphisms <elements> under conjugation,
# modulo the normal chain <N>.
Automorphisms@.ConjugatesTarget := {N, elements} -> Automorphisms@.TupleTarget(
  List(elements, g -> Automorphisms@.ConjugateTarget(N, g)));
