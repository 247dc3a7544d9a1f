# Below this order a list is short enough to make without counting it first.
METACYCLIC.smallOrder := 2 ^ 24;

# The groups that one call of the kernel is asked for.
METACYCLIC.batchSize := 2 ^ 18;

METACYCLIC.CheckGroupList := {count, bytes} -> METACYCLIC.CheckLength(count,
  "groups", bytes, "use IteratorOfMetacyclicInvariants");

METACYCLIC.ListInBatches := function(order)
  local bytes, count, list, batch;
  # A row, its header and the two pointers to it; then t, if it is long.
  bytes := 72;
  if not IsSmallIntRep(order) then
    bytes := bytes + 24 + QuoInt(METACYCLIC.Bits(order), 8);
  fi;
  count := METACYCLIC.Ask("library.count", [order]);
  if IsInt(count) then
    count := METACYCLIC.CheckGroupList(count, bytes);
  fi;
  if METACYCLIC.IsRefusal(count) then
    return count;
  fi;
  list := EmptyPlist(count);
  batch := rec(next := [0, 0]);
  while batch.next <> fail do
    batch := METACYCLIC.Ask("library.rows",
      [order, batch.next[1], batch.next[2], METACYCLIC.batchSize]);
    if METACYCLIC.IsRefusal(batch) then
      return batch;
    elif Length(batch.entries) = count then
      return batch.entries;
    fi;
    Append(list, batch.entries);
  od;
  if Length(list) <> count then
    return METACYCLIC.Refusal("internal", "the list and the count differ");
  fi;
  return list;
end;

InstallGlobalFunction(MetacyclicGroupsByOrder, function(order)
  local name, list;
  if IsPosInt(order) and order < METACYCLIC.smallOrder then
    list := METACYCLIC.Ask("library.small", [order]);
    if IsList(list) and Length(list) <= METACYCLIC.settings[3] then
      return list;
    fi;
  fi;
  name := "MetacyclicGroupsByOrder";
  if METACYCLIC.Declines(name, METACYCLIC.CheckOrder(order, "<N>")) then
    return fail;
  fi;
  return METACYCLIC.Softly(name, METACYCLIC.ListInBatches(order));
end);
