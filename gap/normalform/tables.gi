# A table of all elements, for a small group whose normal forms are asked for
# often. A lookup in a sorted list is quicker than a power or a logarithm, but
# the table costs a product for each element, so it is made only after many
# calls.

# The first <count> powers of <g>, from the identity on.
NormalForm@.Powers := function(g, count)
  local list;
  list := [One(g)];
  while Length(list) < count do
    Add(list, Last(list) * g);
  od;
  return list;
end;

# A table may take this many bytes, and a quarter of what is free. It only saves
# time, so it must not crowd out the user's own objects.
NormalForm@.tableBytes := 2 ^ 26;

# The bytes of an element's entries in the lists of a table.
NormalForm@.tableEntryBytes := 40;

# From this order on no table is within those bytes, since each element also
# takes the bytes of an object. No element is then measured.
NormalForm@.tableOrderBound := 2 ^ 20;

# One power or logarithm is reckoned to cost as much as so many entries of the
# table. A larger figure would make tables sooner, and more of them in vain.
NormalForm@.entriesPerCall := 32;

# Whether a table can hold elements like <g>: they must be quick to sort.
NormalForm@.IsSortable := g -> IsPerm(g)
  or (IsMatrix(g) and CanEasilySortElements(g[1][1]))
  or (IsBoundGlobal("IsPcpElement") and ValueGlobal("IsPcpElement")(g));

# Whether GAP's < is a total order on rows with entries like those of the <row>,
# in whichever representation. It is not on rational functions, nor between the
# residues modulo a small prime and the elements of a large field.
NormalForm@.IsOrderedRow := row -> IsCyclotomicCollection(row)
  or IsZmodnZObjNonprimeCollection(row)
  or (IsFFECollection(row)
      and (Compat@.IsPackedRow(row) or not ForAny(row, IsZmodpZObjSmall)));

# Whether <g> is a matrix of such rows.
NormalForm@.HasOrderedRows := g ->
  IsMatrix(g) and ForAll(g, NormalForm@.IsOrderedRow);

# Returns the elements b^i a^j in the order of their numbers im + j, or fail if
# they are not worth a table. The function <element> makes one from its pair.
NormalForm@.AllElements := function(x, element)
  local ab, samples, bytes, powersOfA;
  if x.m * x.n >= NormalForm@.tableOrderBound then
    return fail;
  fi;
  ab := List(NormalForm@.StandardPairs(x), element);
  if not ForAll(ab, NormalForm@.IsSortable) then
    return fail;
  fi;
  samples := Concatenation(ab, [element(NormalForm@.TypicalPair(x))]);
  bytes := x.m * x.n * (NormalForm@.tableEntryBytes + Maximum(List(samples,
    g -> NormalForm@.BytesOf(g) + Compat@.SortKeyBytes(g))));
  if bytes >= NormalForm@.tableBytes or not Base@.Fits(4 * bytes) then
    return fail;
  fi;
  powersOfA := NormalForm@.Powers(ab[1], x.m);
  return MakeImmutable(ListX(NormalForm@.Powers(ab[2], x.n), powersOfA, \*));
end;

# Returns the factorization <found>, changed so that it looks its elements up
# once powers and logarithms have cost about as much as the table will. A matrix
# that is not in the table lies outside, if GAP's order of its rows can be
# trusted. Any other element that is not found still gets its logarithm.
NormalForm@.Tabulated := function(found)
  local x, power, logarithm, calls, elements, sorted, numbers, isOrdered,
        isTabulated;
  x := found.parameters;
  power := found.element;
  logarithm := found.exponents;
  calls := 2 + QuoInt(x.m * x.n, NormalForm@.entriesPerCall);
  isTabulated := function()
    local copy;
    calls := calls - 1;
    if calls = 0 then
      elements := NormalForm@.AllElements(x, power);
      if elements <> fail then
        numbers := [0 .. Length(elements) - 1];
        isOrdered := ForAll(elements, NormalForm@.HasOrderedRows);
        copy := List(elements, Compat@.SortKey);
        SortParallel(copy, numbers);
        # This is bound last, so that an interrupt leaves no half-sorted table.
        sorted := copy;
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
    local key, at;
    if isTabulated() then
      key := Compat@.SortKey(g);
      at := PositionSorted(sorted, key);
      if at <= Length(sorted) and sorted[at] = key then
        return [QuoInt(numbers[at], x.m), numbers[at] mod x.m];
      elif isOrdered and NormalForm@.HasOrderedRows(g) then
        return fail;
      fi;
    fi;
    return logarithm(g);
  end;
  return found;
end;
