# Below this order a list is short enough to make without counting it first.
METACYCLIC.smallOrder := 2 ^ 24;

# The groups that one call of the kernel is asked for.
METACYCLIC.batchSize := 2 ^ 18;

# The bytes that one more object may take before GAP, or the system, would end
# the session. GAP's collector wants a quarter as much again in reserve.
METACYCLIC.FreeMemory := function()
  local bytes, kill, used;
  bytes := METACYCLIC.Ask("library.memory", []);
  used := 0;
  if GAPInfo.KernelInfo.GC = "GASMAN" then
    kill := GasmanLimits().kill * 1024;
    if kill > 0 then
      bytes := Minimum(bytes, kill);
    fi;
    if IsBound(GasmanStatistics().full) then
      used := GasmanStatistics().full.livekb * 1024;
    fi;
  fi;
  return QuoInt(bytes * 3, 4) - used;
end;

# <count>, if a list of so many entries of <bytes> each can be held.
METACYCLIC.CheckLength := function(count, bytes)
  local refusal, isShort;
  isShort := {} -> count * bytes < 2 ^ 24
                   or count * bytes <= METACYCLIC.FreeMemory();
  if count > METACYCLIC.limits.listLength then
    refusal := METACYCLIC.Refusal("listLength", "a list of ", count,
                                  " groups is too long");
  elif isShort() then
    return count;
  else
    # What counted as used may be garbage by now.
    CollectGarbage(true);
    if isShort() then
      return count;
    fi;
    refusal := METACYCLIC.Refusal("memory", "a list of ", count,
      " groups needs about ", QuoInt(count * bytes, 2 ^ 20),
      " MB, more than this session can get");
  fi;
  refusal.advice := "use IteratorOfMetacyclicInvariants";
  return refusal;
end;

METACYCLIC.ListInBatches := function(order)
  local bytes, count, list, batch;
  # A row, its header and the two pointers to it; then t, if it is long.
  bytes := 72;
  if not IsSmallIntRep(order) then
    bytes := bytes + 24 + QuoInt(METACYCLIC.Bits(order), 8);
  fi;
  count := METACYCLIC.Then(METACYCLIC.Ask("library.count", [order]),
                           total -> METACYCLIC.CheckLength(total, bytes));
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
  local list;
  if IsPosInt(order) and order < METACYCLIC.smallOrder then
    list := METACYCLIC.Ask("library.small", [order]);
    if IsList(list) and Length(list) <= METACYCLIC.settings[3] then
      return list;
    fi;
  fi;
  return METACYCLIC.Softly("MetacyclicGroupsByOrder", METACYCLIC.Then(
    METACYCLIC.CheckOrder(order, "<N>"), METACYCLIC.ListInBatches));
end);

InstallGlobalFunction(IdMetacyclicGroup,
  x -> METACYCLIC.Firmly("IdMetacyclicGroup", METACYCLIC.Then(
    METACYCLIC.Invariants(x),
    y -> METACYCLIC.Then(
      METACYCLIC.Ask("library.rank", Concatenation([y[1] * y[2]], y)),
      position -> [y[1] * y[2], position]))));

# The invariants of the group with the number [order, position].
METACYCLIC.InvariantsAt := {order, position} -> METACYCLIC.Then(
  METACYCLIC.CheckOrder(order, "<N>"),
  _ -> METACYCLIC.CheckOrder(position, "<i>"),
  _ -> METACYCLIC.Ask("library.locate", [order, position]),
  place -> METACYCLIC.Then(
    METACYCLIC.Ask("library.runs", Concatenation([order], place.cursor, [1])),
    batch -> batch.entries[1],
    run -> [run[1], run[2], run[3], run[4][place.skip + 1]]));
