# An iterator holds only GAP objects, so it can be copied and saved. Its state:
#   runs, index  a batch of runs [m,n,s,[t,...]], and the current one's position
#   run          the current run
#   taken, stop  the values of t passed in it, and the last one to give
#   left         the groups to give after this run
#   next, skip   the kernel's cursor for the next batch, and the groups to pass
#   wanted       the size of that batch, which starts small and grows
# A new run brings a new record, so an interrupt never leaves half a state.

METACYCLIC.Advance := function(iterator)
  local state, batch;
  state := ShallowCopy(iterator!.state);
  if state.index = Length(state.runs) then
    batch := METACYCLIC.Firmly(iterator!.caller, METACYCLIC.Ask("library.runs",
      [iterator!.order, state.next[1], state.next[2],
       Minimum(state.wanted, state.left)]));
    state.runs := batch.entries;
    state.next := batch.next;
    state.index := 0;
    state.wanted := Minimum(4 * state.wanted, METACYCLIC.batchSize);
  fi;
  state.index := state.index + 1;
  state.run := state.runs[state.index];
  state.taken := state.skip;
  state.skip := 0;
  state.stop := Minimum(Length(state.run[4]), state.taken + state.left);
  state.left := state.left - (state.stop - state.taken);
  iterator!.state := state;
  return state;
end;

METACYCLIC.NextInvariants := function(iterator)
  local state, run;
  state := iterator!.state;
  if state.taken = state.stop then
    if state.left = 0 then
      ErrorNoReturn("NextIterator: <iter> is exhausted");
    fi;
    state := METACYCLIC.Advance(iterator);
  fi;
  run := state.run;
  state.taken := state.taken + 1;
  return [run[1], run[2], run[3], run[4][state.taken]];
end;

# Share <k> of <shares> of the list, for the function with the name <caller>.
METACYCLIC.Iterator := function(caller, order, k, shares)
  local total, before, count, place;
  total := METACYCLIC.Firmly(caller, METACYCLIC.Ask("library.count", [order]));
  before := QuoInt((k - 1) * total, shares);
  count := QuoInt(k * total, shares) - before;
  place := rec(cursor := [0, 0], skip := 0);
  if before > 0 and count > 0 then
    place := METACYCLIC.Firmly(caller,
      METACYCLIC.Ask("library.locate", [order, before + 1]));
  fi;
  return IteratorByFunctions(rec(
    caller := caller,
    order := order,
    state := rec(runs := [], index := 0, taken := 0, stop := 0, left := count,
                 next := place.cursor, skip := place.skip, wanted := 256),
    NextIterator := METACYCLIC.NextInvariants,
    IsDoneIterator := iterator -> iterator!.state.taken = iterator!.state.stop
                                  and iterator!.state.left = 0,
    ShallowCopy := iterator -> rec(caller := caller, order := order,
                                   state := ShallowCopy(iterator!.state))));
end;

InstallGlobalFunction(IteratorOfMetacyclicInvariants, function(order, share...)
  local name;
  name := "IteratorOfMetacyclicInvariants";
  METACYCLIC.Firmly(name, METACYCLIC.CheckOrder(order, "<N>"));
  if IsEmpty(share) then
    share := [1, 1];
  elif Length(share) = 1 then
    share := share[1];
  fi;
  if not (IsDenseList(share) and Length(share) = 2 and ForAll(share, IsPosInt)
          and share[1] <= share[2]) then
    METACYCLIC.Reject(name, "<k> and <K> must be integers with 1 <= k <= K");
  fi;
  return METACYCLIC.Iterator(name, order, share[1], share[2]);
end);
