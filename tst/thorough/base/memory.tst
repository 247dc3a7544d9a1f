# Memory limits, garbage collection and leaks, in real GAP processes.
#@local child, refuses, peak, resident, before
gap> START_TEST("memory.tst");
gap> ReadPackage("metacyclic", "tst/support/session.g");;

# At GAP's own limit the break loop comes, and the list can be finished
gap> child := MCTest.Session("", "-m 64m -o 128m");;
gap> MCTest.Send(child, "work := [1, 2, 3];;");
gap> MCTest.Send(child, "list := MetacyclicGroupsByOrder(Factorial(13));;");
gap> PositionSublist(MCTest.Await(child, "you can"), "memory limit") <> fail;
true
gap> MCTest.IsSingle(child);
true
gap> MCTest.Value(child, "return;\n", "[work, Length(list), IsSet(list)]");
[ [ 1, 2, 3 ], 1406508, true ]
gap> MCTest.Stop(child);

# Where GAP or the system would end the session, the list is refused
gap> refuses := function(before, options)
>   local child, verdict;
>   child := MCTest.Session(before, options);
>   verdict := MCTest.Value(child, "", Concatenation(
>     "[MetacyclicGroupsByOrder(Factorial(15)), ",
>     "Length(MetacyclicGroupsByOrder(Factorial(13)))]"));
>   MCTest.Stop(child);
>   return verdict;
> end;;
gap> refuses("", "-K 500m");
[ fail, 1406508 ]
gap> refuses("ulimit -v 1500000;", "");
[ fail, 1406508 ]

# Collections in the middle of one conversion of long integers
gap> child := MCTest.Session("", "-m 16m");;
gap> MCTest.Value(child, Concatenation(
>   "runs := {} -> GasmanStatistics().npartial + GasmanStatistics().nfull;;",
>   "before := runs();; batch := Base@metacyclic.Ask(\"library.rows\", ",
>   "[2^400, 0, 0, 0, 0, 0, 0, 2^20, 0]);; during := runs() - before;; list := batch.entries;;"),
>   Concatenation("[during > 1, IsSSortedList(list), ForAll(list, x -> ",
>   "x[1] * x[2] = 2^400 and x[3] * (x[4] - 1) mod x[1] = 0), Length(list)]"));
[ true, true, true, 994628 ]
gap> MCTest.Stop(child);

# In a run of 16 million groups, a number, a share and a selection hold little
gap> child := MCTest.Session("", "");;
gap> peak := {} -> 1024 * Int(Filtered(First(IO_ReadLines(IO_File(Concatenation(
>   "/proc/", String(ProcessID(child.stdout)), "/status"))),
>   line -> StartsWith(line, "VmHWM")), IsDigitChar));;
gap> MCTest.Value(child, Concatenation(
>   "n := Factorial(20);; m := 23465490048000;; start := 22639485576;; ",
>   "x := AllMetacyclicInvariants(n, [start + 15 * 10^6])[1];; i := 0;; ",
>   "total := NrMetacyclicGroups(n);; K := QuoInt(total, 6 * 10^6);; ",
>   "k := QuoInt(start * K, total) + 2;; y := [];; sorted := true;; for z in ",
>   "IteratorOfMetacyclicInvariants(n, k, K) do sorted := sorted and y < z; ",
>   "y := z; i := i + 1; od;"), Concatenation("[x[1] = m, y[1] = m, sorted, ",
>   "IdMetacyclicGroup(x)[2] - start, IdMetacyclicGroup(y)[2] - i ",
>   "= QuoInt((k - 1) * total, K)]"));
[ true, true, true, 15000000, true ]
gap> peak() < (140 + 256) * 2 ^ 20;
true

# So does a run whose groups have hundreds of generators each
gap> MCTest.Value(child,
>   "n := 509 * Product(Filtered([1, 510 .. 20361], IsPrime){[1 .. 3]});;",
>   "IdMetacyclicGroup(MetacyclicGroup(IsMCGroup, n, 250000))[2]");
250000
gap> peak() < (140 + 256) * 2 ^ 20;
true
gap> MCTest.Stop(child);

# A million calls, with answers and with refusals, leave no memory behind
gap> child := MCTest.Session("", "");;
gap> resident := {} -> 4096 * Int(SplitString(IO_ReadLine(IO_File(Concatenation(
>   "/proc/", String(ProcessID(child.stdout)), "/statm"))), " ")[2]);;
gap> MCTest.Value(child, Concatenation("SetInfoLevel(InfoMetacyclic, 0);",
>   "calls := function() local i; for i in [1 .. 200000] do ",
>   "MetacyclicInvariants([20, 4, 8, 11]); AreMCParameters([7, 2, 0, 2]);",
>   "MetacyclicInvariants([2^70, 2, 0, -1]); MetacyclicGroupsByOrder(12);",
>   "AreMCParameters([3, 2, 3^3000, -1]); od; return true; end;;"), "calls()");
true
gap> before := resident();;
gap> MCTest.Value(child, "", "calls()") and resident() - before < 4 * 10 ^ 6;
true
gap> MCTest.Stop(child);

#
gap> STOP_TEST("memory.tst");
