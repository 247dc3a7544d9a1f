# A table of all elements, for a small group whose normal forms are asked for
# often.

# The first <count> powers of <g>, from the identity on.
METACYCLIC.Powers := function(g, count)
  local list;
  list := [One(g)];
  while Length(list) < count do
    Add(list, Last(list) * g);
  od;
  return list;
end;

# Roughly the bytes of a permutation or a matrix; infinity for anything else.
METACYCLIC.BytesOf := function(g)
  if IsPerm(g) then
    return 64 + 4 * LargestMovedPoint(g);
  elif IsMatrix(g) and CanEasilySortElements(g[1][1]) then
    return 64 * Length(g) + 16 * Length(g) ^ 2;
  fi;
  return infinity;
end;

# The factorization <found> of permutations or matrices, which looks its
# elements up once logarithms have cost about as much as the table will. The
# table only saves time: GAP does not sort matrices in different representations
# alike, so an element that is not found there still gets its logarithm.
METACYCLIC.Tabulated := function(found)
  local x, logarithm, calls, elements, numbers, tabulate;
  x := found.parameters;
  logarithm := found.exponents;
  calls := 0;
  tabulate := function()
    local powers, list, positions;
    powers := ListN(METACYCLIC.StandardPairs(x), x{[1, 2]},
                    {pair, count} ->
                      METACYCLIC.Powers(found.element(pair), count));
    list := ListX(powers[2], powers[1], \*);
    positions := [0 .. Length(list) - 1];
    SortParallel(list, positions);
    numbers := positions;
    elements := MakeImmutable(list);
  end;
  found.exponents := function(g)
    local at;
    calls := calls + 1;
    if calls = 16 + QuoInt(x[1] * x[2], 64) and x[1] * x[2] < 2 ^ 20
        and METACYCLIC.BytesOf(g) < 2 ^ 26 / (x[1] * x[2]) then
      tabulate();
    fi;
    if not IsBound(elements) then
      return logarithm(g);
    fi;
    at := PositionSorted(elements, g);
    if at > Length(elements) or elements[at] <> g then
      return logarithm(g);
    fi;
    return [QuoInt(numbers[at], x[1]), numbers[at] mod x[1]];
  end;
  return found;
end;
