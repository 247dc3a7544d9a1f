# The time that LoadPackage takes, against GAP's own start. Both are processor
# time, in new processes.

LoadingTimes := function()
  local output;
  output := "";
  Process(DirectoryCurrent(), "dev/gap.sh", InputTextNone(),
          OutputTextString(output, false), ["-c", Concatenation(
    "start := Runtime();; LoadPackage(\"metacyclic\", false);;",
    "Print([Runtime() - start, start], \"\\n\"); QuitGap(0);")]);
  return 10 ^ 6 * EvalString(output);
end;

AddBench(rec(name := "load the package",
  figures := {} -> ValueGlobal("Summary")(
    List([1 .. Minimum(7, ValueGlobal("MostPairs"))], _ -> LoadingTimes()))));
