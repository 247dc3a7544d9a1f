# Prints a tiny row of each kind that the benchmark has. It runs in a session of
# its own, from the package's folder, since the benchmark's names are global.

LoadPackage("metacyclic", false);
Read("dev/bench/rows.g");
Read("dev/bench/measure.g");
Read("dev/bench/children.g");
Read("dev/bench/conformance.g");

# Each row takes one pair of samples, of one call each, and waits for them.
SampleTime := 0;
MostPairs := 1;
TheirLimit := OurLimit;

ShowTiny := function(name, row)
  row.name := name;
  if not IsBound(row.target) then
    row.target := fail;
  fi;
  ShowRow(row, EvalString(String(Measure(row))), "");
end;

Listing := function(row)
  row.input := {} -> 5040;
  row.work := MetacyclicGroupsByOrder;
  return row;
end;

ShowTiny("alone", Listing(rec()));
ShowTiny("floor", Listing(rec(floor := DivisorsInt, target := 10 ^ 15)));
ShowTiny("result", Listing(rec(floor := Copied, floorOnResult := true)));
ShowTiny("share", Listing(rec(floor := DivisorsInt, floorShare := 1 / 2)));
ShowTiny("bytes", Listing(rec(bytes := {_, length} -> 64 * length)));
ShowTiny("timer", rec(timer := {} -> 3 * 10 ^ 6));
ShowTiny("loading", rec(
  figures := First(BenchRows, row -> row.name = "load the package").figures));

# Two commands run, and neither is slow enough.
MCTest.commands := List([Size, Exponent], f -> rec(name := NameFunction(f),
  chapter := "common", isForMC := false, run := {G, _...} -> f(G)));
Worst := rec(figures := {} -> WorstFigures([3, 2, 0, 2], ["pc"]),
             target := 2);
NotableTime := infinity;
ShowTiny("quick", Worst);

# With these times in place of the clock's, the second is three times slower.
NotableTime := 1;
TimeCommand := function(setting, command, _)
  if setting.origin = "plain" then
    return 10 ^ 12;
  fi;
  return 10 ^ 12 * (1 + Position(MCTest.commands, command));
end;
ShowTiny("worst", Worst);

# A real row in processes of its own, beside a stand-in for Metacyclics.gap.
Report(BenchRows, PositionProperty(BenchRows,
  row -> row.name = "invariants [300,30,10,181]"), "tst/support/metacyclics.g");
