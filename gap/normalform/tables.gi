# A table of all elements, for a small group whose normal forms are asked for
# often.

# The first <count> powers of <g>, from the identity on.
NormalForm@.Powers := function(g, count)
  local list;
  list := [One(g)];
  while Length(list) < count do
    Add(list, Last(list) * g);
  od;
  return list;
end;

# A table may take this many bytes, and a quarter of what is free.
NormalForm@.tableBytes := 2 ^ 26;

# Whether a table can hold elements like <g>: they must be quick to sort.
NormalForm@.IsSortable := g -> IsPerm(g)
  or (IsMatrix(g) and CanEasilySortElements(g[1][1]))
  or (IsBoundGlobal("IsPcpElement") and ValueGlobal("IsPcpElement")(g));

# Makes the factorization <found> look its elements up, once powers and
# logarithms have cost about as much as the table will. The table only saves
# time: GAP does not sort matrices in different representations alike, so an
# element that is not there gets its logarithm.
NormalForm@.Tabulated := function(found)
  local x, power, logarithm, calls, elements, sorted, numbers, isTabulated;
  x := found.parameters;
  power := found.element;
  logarithm := found.exponents;
  calls := 2 + QuoInt(x.m * x.n, 32);
  isTabulated := function()
    local powers, bytes;
    calls := calls - 1;
    if calls = 0 and x.m * x.n < 2 ^ 20 then
      powers := List(NormalForm@.StandardPairs(x), power);
      bytes := infinity;
      if ForAll(powers, NormalForm@.IsSortable) then
        bytes := x.m * x.n * (40 + Maximum(List(Concatenation(powers,
          [power(NormalForm@.TypicalPair(x))]), NormalForm@.BytesOf)));
      fi;
      if bytes < NormalForm@.tableBytes and Base@.Fits(4 * bytes) then
        powers := ListN(powers, [x.m, x.n], NormalForm@.Powers);
        elements := MakeImmutable(ListX(powers[2], powers[1], \*));
        numbers := [0 .. Length(elements) - 1];
        powers := ShallowCopy(elements);
        SortParallel(powers, numbers);
        sorted := powers;
      fi;
    fi;
    return IsBound(sorted);
  end;
  found.element := function(pair)
    if not isTabulated() then
      return power(pair);
    fi;
    pair := NormalForm@.Pair(x, pair[1], pair[2]);
    return elements[pair[1] * x.m + pair[2] + 1];
  end;
  found.exponents := function(g)
    local at;
    if isTabulated() then
      at := PositionSorted(sorted, g);
      if at <= Length(sorted) and sorted[at] = g then
        return [QuoInt(numbers[at], x.m), numbers[at] mod x.m];
      fi;
    fi;
    return logarithm(g);
  end;
  return found;
end;
