# Iterators over the invariants of an order, which fetch them from the kernel in
# batches. An iterator holds only GAP objects, so it can be copied and saved.
# Its component state is a record with
#   runs, index  a batch of runs [m,n,s,[t,...]], and the current one's position
#   run          the current run
#   taken, stop  the values of t passed in it, and the last one to give
#   left         the groups to give after this run; infinity if not known
#   interval     what comes after the batch
#   wanted       the size of the next batch, which starts small and grows
# A new run brings a new record, so an interrupt never leaves half a state.

# Moves the <iterator> on to its next run, or fetches a batch, or notes that the
# interval has ended.
Library@.Advance := function(iterator)
  local state, batch;
  state := ShallowCopy(iterator!.state);
  if state.index < Length(state.runs) then
    state.index := state.index + 1;
    state.run := state.runs[state.index];
    state.taken := 0;
    state.stop := Minimum(Length(state.run[4]), state.left);
    state.left := state.left - state.stop;
  elif state.interval.from = fail then
    state.left := 0;
  else
    # The batch that is used up need not be held beside the next.
    state.runs := [];
    state.index := 0;
    Unbind(state.run);
    iterator!.state := ShallowCopy(state);
    batch := Base@.Firmly(iterator!.caller,
      Library@.Batch("runs", state.interval,
        Minimum(state.wanted, state.left)));
    state.runs := batch.entries;
    state.interval := ShallowCopy(state.interval);
    state.interval.from := batch.next;
    state.wanted := Minimum(Library@.batchGrowth * state.wanted,
      Library@.batchSize);
  fi;
  iterator!.state := state;
end;

# Whether the <iterator> has no group left. If it has, it is first moved on to a
# run that holds one.
Library@.IsExhausted := function(iterator)
  while iterator!.state.taken = iterator!.state.stop do
    if iterator!.state.left = 0 then
      return true;
    fi;
    Library@.Advance(iterator);
  od;
  return false;
end;

# Raises GAP's usual error if the <iterator> is exhausted.
Library@.CheckNotDone := function(iterator)
  if IsDoneIterator(iterator) then
    ErrorNoReturn("NextIterator: <iter> is exhausted");
  fi;
end;

# Returns the next invariants of the <iterator>.
Library@.NextInvariants := function(iterator)
  local state, run;
  state := iterator!.state;
  if state.taken = state.stop then
    Library@.CheckNotDone(iterator);
    Library@.IsExhausted(iterator);
    state := iterator!.state;
  fi;
  run := state.run;
  state.taken := state.taken + 1;
  return [run[1], run[2], run[3], run[4][state.taken]];
end;

# Returns an iterator over the first <count> matches of an <interval>. Errors
# name the public function <caller>. The <count> is infinity, or is known not to
# exceed the matches.
Library@.Iterator := {caller, interval, count} -> IteratorByFunctions(rec(
  caller := caller,
  state := rec(runs := [], index := 0, taken := 0, stop := 0, left := count,
               interval := interval, wanted := Library@.firstBatchSize),
  NextIterator := Library@.NextInvariants,
  IsDoneIterator := iterator -> iterator!.state.taken = iterator!.state.stop
    and not IsPosInt(iterator!.state.left) and Library@.IsExhausted(iterator),
  ShallowCopy := iterator -> rec(caller := caller,
                                 state := ShallowCopy(iterator!.state))));

# Whether a filtered <iterator> has no match for <query> left. The next
# invariants stay in its component ahead while they are tested, so an interrupt
# loses none.
Library@.HasNoMatchLeft := function(query, iterator)
  while not iterator!.isMatch do
    if iterator!.ahead = fail then
      if IsDoneIterator(iterator!.inner) then
        return true;
      fi;
      iterator!.ahead := NextIterator(iterator!.inner);
    elif Library@.Match(query, iterator!.ahead) = false then
      iterator!.ahead := fail;
    else
      iterator!.isMatch := true;
    fi;
  od;
  return false;
end;

# Returns the next invariants of a filtered <iterator>.
Library@.NextMatch := function(iterator)
  local invariants;
  Library@.CheckNotDone(iterator);
  invariants := iterator!.ahead;
  iterator!.isMatch := false;
  iterator!.ahead := fail;
  return invariants;
end;

# Returns an iterator over those invariants of the iterator <inner> that pass
# the criteria of <query> which the kernel does not decide.
Library@.FilteredIterator := {query, inner} -> IteratorByFunctions(rec(
  inner := inner,
  ahead := fail,
  isMatch := false,
  IsDoneIterator := iterator -> Library@.HasNoMatchLeft(query, iterator),
  NextIterator := Library@.NextMatch,
  ShallowCopy := iterator -> rec(inner := ShallowCopy(iterator!.inner),
    ahead := ShallowCopy(iterator!.ahead), isMatch := iterator!.isMatch)));

# Returns an iterator over the matches of <query> in part <k> of the list of an
# <order>, when that is cut into so many equal <shares>.
Library@.ShareIterator := function(query, order, k, shares)
  local interval, total, before, last;
  interval := Library@.WholeOrder(order, query.code);
  total := Library@.CountOrder(query.name, order);
  before := QuoInt((k - 1) * total, shares);
  last := QuoInt(k * total, shares);
  if before = last or not Library@.Meets(order, query.onOrder) then
    return Library@.Iterator(query.name, interval, 0);
  elif before > 0 then
    interval.from := Library@.CursorAt(query.name, order, before + 1);
  fi;
  if query.code = [0] then
    return Library@.Iterator(query.name, interval, last - before);
  elif last < total then
    interval.to := Library@.CursorAt(query.name, order, last + 1);
  fi;
  return Library@.Iterator(query.name, interval, infinity);
end;

InstallGlobalFunction(IteratorOfMetacyclicInvariants, function(order, rest...)
  local name, count, share, query, iterator;
  name := "IteratorOfMetacyclicInvariants";
  Base@.Firmly(name, Base@.CheckOrder(order, "<N>"));
  count := Library@.BeforeCriteria(name, rest);
  share := rest{[1 .. count]};
  if count = 0 then
    share := [1, 1];
  elif count = 1 then
    share := share[1];
  fi;
  if not (IsDenseList(share) and Length(share) = 2 and ForAll(share, IsPosInt)
          and share[1] <= share[2]) then
    Base@.Reject(name, "<k> and <K> must be integers with 1 <= k <= K");
  fi;
  query := Library@.Criteria(name, [order],
                             rest{[count + 1 .. Length(rest)]});
  iterator := Library@.ShareIterator(query, order, share[1], share[2]);
  if query.hasOwn then
    return Library@.FilteredIterator(query, iterator);
  fi;
  return iterator;
end);
