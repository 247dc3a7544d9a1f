# The benchmark prints a row of each kind. An installed copy has no dev/, and the
# benchmark needs IO, SmallGrp, the program timeout and, for its memory, /proc.
#@local root, output, lines, shape
gap> START_TEST("benchmark.tst");
gap> root := Directory(GAPInfo.PackagesLoaded.metacyclic[1]);;
#@if DirectoriesPackageLibrary("metacyclic", "dev/bench") <> [] and not fail in List(["io", "smallgrp"], TestPackageAvailability) and Filename(DirectoriesSystemPrograms(), "timeout") <> fail and IsExistingFile("/proc/self/status")
gap> output := "";;
gap> Process(root, Filename(root, "dev/gap.sh"), InputTextNone(),
>            OutputTextString(output, false), ["tst/support/benchmark.g"]);
0
gap> lines := List(SplitString(output, "\n"), line -> SplitString(line, "", " "));;

# The measured figures vary, so each is shown as x
gap> shape := function(word)
>   if IsSubset("0123456789./-", word) then
>     return "x";
>   fi;
>   return word;
> end;;
gap> Perform(lines, function(line)
>   Print(JoinStringsWithSeparator(List(line, shape), " "), "\n");
> end);
alone x x x
floor x x x x x met x
result x x x x x
share x x x x x
bytes x x x x
timer x x
loading x x x x
quick
(no command is slow enough to count)
worst x x x x x MISSED
(Exponent on [ 3, 2, 0, x ] pc whole recognised cost)
invariants [300,30,10,181] x x x x

# The figures that were given come out as they went in
gap> Filtered(lines, line -> line[1] in ["timer", "worst"]);
[ [ "timer", "3.00", "1" ], 
  [ "worst", "3000000", "1000000", "3.00", "1", "2.00", "MISSED" ] ]
#@fi

#
gap> STOP_TEST("benchmark.tst");
