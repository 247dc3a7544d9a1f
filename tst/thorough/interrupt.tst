# Ctrl-C in a real GAP process.
#@local child, search
gap> START_TEST("interrupt.tst");
gap> ReadPackage("metacyclic", "tst/session.g");;
gap> child := MCTest.Session("", "");;
gap> search := Concatenation("p := 2^61 - 1;; n := 1321 * 331 * 151 * 61;;",
>   "x := [p, n, 0, PowerModInt(37, (p - 1) / n, p)];;",
>   "SetMetacyclicLimit(\"steps\", infinity);");;
gap> MCTest.Value(child, search, "AreMCParameters(x)");
true

# Each kind of long work stops, and after quit the session works. The order
# with p has its searches on worker threads.
gap> Filtered([
>   "MetacyclicInvariants(x);",
>   "NumberMetacyclicGroups(Product(Primes{[1 .. 60]}));",
>   "NumberMetacyclicGroups(2^60000);",
>   "MetacyclicGroupsByOrder(p * n * 2 * 3 * 5);;",
>   "MetacyclicGroupsByOrder(Factorial(16));;",
>   "MetacyclicGroup(Factorial(40), 10^19);",
>   "AreMCParameters([3^20000 + 2, 5^14000, 0, 2]);",
>   "MetacyclicGenerators(GMCP([3^9000, 3^9000, 3^8000, 1 + 3^1000])[1]);"],
>   function(command)
>     local stopped;
>     stopped := MCTest.Interrupt(child, command);
>     return not (MCTest.Value(child, "quit;\n", "NrMetacyclicGroups(200)") = 22
>                 and stopped);
>   end);
[  ]

# After return, the result is whole
gap> MCTest.Interrupt(child, "list := MetacyclicGroupsByOrder(Factorial(15));;");
true
gap> MCTest.Value(child, "return;\n", "[Length(list), IsSSortedList(list)]");
[ 16184500, true ]
gap> MCTest.Value(child, "Unbind(list);", "true");
true
gap> MCTest.Interrupt(child, "count := NumberMetacyclicGroups(3^20000);;");
true
gap> MCTest.Value(child, "return;\n", "count")
> = (20000 ^ 3 + 12 * 20000 ^ 2 + 12 * 20000 + 64) / 72;
true
gap> MCTest.Stop(child);

#
gap> STOP_TEST("interrupt.tst");
