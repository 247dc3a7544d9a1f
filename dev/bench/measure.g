# Times one row, in a process of its own, and prints the figures as a record.

# A figure of this process's memory in bytes; fail where the system has none.
Memory := function(field)
  local stream, line, bytes;
  stream := InputTextFile("/proc/self/status");
  if stream = fail then
    return fail;
  fi;
  repeat
    line := ReadLine(stream);
  until line = fail or StartsWith(line, field);
  CloseStream(stream);
  bytes := 1024 * Int(Filtered(line, IsDigitChar));
  return bytes;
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

# The median wall time of up to seven calls; fewer once ten seconds are spent.
MedianTime := function(input, f)
  local times;
  times := [];
  repeat
    Add(times, Once(input, f).time);
  until Length(times) = 7 or Sum(times) > 10 ^ 10;
  return SortedList(times)[QuoInt(Length(times) + 1, 2)];
end;

Measure := function(row)
  local figures, before, first, input;
  before := Memory("VmRSS");
  first := Once(row.input, row.work);
  if first.result = fail then
    ErrorNoReturn("no result for ", row.name);
  fi;
  figures := rec(first := first.time, peak := Memory("VmHWM"), floor := fail);
  if IsBound(row.isList) and before <> fail then
    figures.count := Length(first.result);
    figures.growth := figures.peak - before;
    CollectGarbage(true);
    figures.listBytes := GasmanStatistics().full.livekb;
    first := fail;
    CollectGarbage(true);
    figures.listBytes := 1024 * (figures.listBytes
      - GasmanStatistics().full.livekb) + 24 * figures.count;
  fi;
  first := fail;
  figures.time := MedianTime(row.input, row.work);
  if IsBound(row.floor) then
    input := row.input;
    if IsBound(row.floorOnResult) then
      first := row.work(input());
      input := {} -> first;
    fi;
    figures.floor := MedianTime(input, row.floor);
    if IsBound(row.floorShare) then
      figures.floor := Int(figures.floor / row.floorShare);
    fi;
  fi;
  Print("figures: ", String(figures), "\n");
end;

MeasureTheirs := function(row)
  Print("figures: ", Once(row.input, row.work).time, "\n");
end;
