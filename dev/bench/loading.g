# The time that LoadPackage takes, against GAP's own start. Both are processor
# time, in new processes.

Read("dev/bench/child.g");

# The seconds that one process gets. They only end one that hangs.
LoadingLimit := 600;

# The two times, in nanoseconds.
LoadingTimes := function()
  local times;
  times := Child(LoadingLimit, [
    "start := Runtime();; LoadPackage(\"metacyclic\", false);;",
    "Print(\"figures: \", [Runtime() - start, start], \"\\n\");"]);
  if IsString(times) then
    ErrorNoReturn("no times for loading the package: ", times);
  fi;
  return 10 ^ 6 * times;
end;

AddBench(rec(name := "load the package",
  figures := {} -> ValueGlobal("Summary")(
    List([1 .. Minimum(7, ValueGlobal("MostPairs"))], _ -> LoadingTimes()))));
