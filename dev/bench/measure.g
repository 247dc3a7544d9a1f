# Times one row, in a process of its own, and prints the figures as a record.

# A figure of this process's memory in bytes; fail where the system has none.
Memory := function(field)
  local stream, line;
  stream := InputTextFile("/proc/self/status");
  if stream = fail then
    return fail;
  fi;
  repeat
    line := ReadLine(stream);
  until line = fail or StartsWith(line, field);
  CloseStream(stream);
  return 1024 * Int(Filtered(line, IsDigitChar));
end;

LiveBytes := function()
  CollectGarbage(true);
  return 1024 * GasmanStatistics().full.livekb;
end;

# One timed call on a fresh input, after a full collection.
Once := function(input, f)
  local x, start, result;
  x := input();
  CollectGarbage(true);
  start := NanosecondsSinceEpoch();
  result := f(x);
  return rec(time := NanosecondsSinceEpoch() - start, result := result);
end;

# The median wall time of each function, which times one call. They take turns,
# so that a change in the machine's speed meets all alike. There are nine
# rounds, but a function that has used ten seconds drops out.
MedianTimes := function(timers)
  local times, round, i;
  times := List(timers, timer -> []);
  for round in [1 .. 9] do
    for i in PositionsProperty(times, list -> Sum(list) < 10 ^ 10) do
      Add(times[i], timers[i]());
    od;
  od;
  return List(times, list -> SortedList(list)[QuoInt(Length(list) + 1, 2)]);
end;

Measure := function(row)
  local figures, before, first, timers, times;
  if IsBound(row.timer) then
    Print("figures: ", String(rec(time := MedianTimes([row.timer])[1],
                                  peak := fail, floor := fail)), "\n");
    return;
  fi;
  before := Memory("VmRSS");
  first := Once(row.input, row.work);
  if first.result = fail then
    ErrorNoReturn("no result for ", row.name);
  fi;
  figures := rec(peak := Memory("VmHWM"), floor := fail);
  if IsBound(row.isList) and before <> fail then
    figures.count := Length(first.result);
    figures.growth := figures.peak - before;
    before := LiveBytes();
    first := fail;
    # GAP counts neither the header of a bag nor its own pointer to it.
    figures.listBytes := before - LiveBytes() + 24 * figures.count;
  elif IsBound(row.isTable) and before <> fail then
    figures.count := Length(first.result) ^ 2;
    figures.growth := figures.peak - before;
    before := LiveBytes();
    first := fail;
    figures.listBytes := before - LiveBytes();
  fi;
  first := fail;
  timers := [{} -> Once(row.input, row.work).time];
  if IsBound(row.floorOnResult) then
    Add(timers, {} -> Once({} -> row.work(row.input()), row.floor).time);
  elif IsBound(row.floor) then
    Add(timers, {} -> Once(row.input, row.floor).time);
  fi;
  times := MedianTimes(timers);
  figures.time := times[1];
  if IsBound(row.floorShare) then
    figures.floor := Int(times[2] / row.floorShare);
  elif IsBound(row.floor) then
    figures.floor := times[2];
  fi;
  Print("figures: ", String(figures), "\n");
end;

MeasureTheirs := function(row)
  Print("figures: ", Once(row.input, row.work).time, "\n");
end;
