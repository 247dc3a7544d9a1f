# Mc and pc groups and elements between processes.
#@local G, U, g, file, child, text, back, job, quotient, build, read
gap> START_TEST("pickles.tst");
gap> ReadPackage("metacyclic", "tst/support/session.g");;
gap> MetacyclicGroup([2 ^ 127 - 1, 762, 0, 2]);;
gap> G := MetacyclicGroup([2 ^ 127 - 1, 762, 0, 2]);;
gap> U := Subgroup(G, [G.2 ^ 3 * G.1]);;
gap> g := Random(MCTest.source, G);;
gap> file := Filename(DirectoryTemporary(), "pickle");;
gap> FileString(file, IO_Pickle([U, g]));;

# A new process computes with them, and its answers lie in our group
gap> child := MCTest.Start("", "");;
gap> text := MCTest.Value(child, Concatenation(MCTest.load,
>   "x := IO_Unpickle(StringFile(\"", file, "\"));;",
>   "FileString(\"", file, "\", IO_Pickle([x[1] ^ x[2], x[1].1 * x[2]]));;"),
>   "Size(x[1])");;
gap> MCTest.Stop(child);
gap> back := IO_Unpickle(StringFile(file));;
gap> [text = Size(U), back[1] = U ^ g, back[2] = U.1 * g];
[ true, true, true ]
gap> ParListByFork([1 .. 4], k -> g ^ k, rec(NumberJobs := 2))
> = List([1 .. 4], k -> g ^ k);
true

# The same in the default form
gap> G := MetacyclicGroup([1000003, 1000002, 0, 2]);;
gap> g := Random(MCTest.source, G);;
gap> FileString(file, IO_Pickle([DerivedSubgroup(G), g]));;
gap> child := MCTest.Start("", "");;
gap> MCTest.Value(child, Concatenation(MCTest.load,
>   "x := IO_Unpickle(StringFile(\"", file, "\"));;",
>   "FileString(\"", file, "\", IO_Pickle(x[1].1 ^ x[2]));;"), "Size(x[1])");
1000003
gap> MCTest.Stop(child);
gap> IO_Unpickle(StringFile(file)) = DerivedSubgroup(G).1 ^ g;
true
gap> G := MetacyclicGroup([12, 4, 6, 11]);;
gap> ParListByFork(AsList(G), Inverse, rec(NumberJobs := 2))
> = List(AsList(G), Inverse);
true

# What one session saved from its first group lies in the first of another,
# whether that is built before or after, and whatever quotients were made
gap> job := function(commands, expression)
>   local value;
>   child := MCTest.Session("", "--quitonbreak");
>   value := MCTest.Value(child, Concatenation(commands), expression);
>   MCTest.Stop(child);
>   return value;
> end;;
gap> quotient := Concatenation("H := MetacyclicGroup(form, [12, 2, 0, -1]);;",
>                              "H := H / Centre(H);; IdMetacyclicGroup(H);;");;
gap> build := "G := MetacyclicGroup(form, [6, 2, 0, -1]);;";;
gap> read := Concatenation("g := IO_Unpickle(StringFile(\"", file, "\"));;");;
gap> List(["form := IsMCGroup;;", "form := IsPcGroup;;"], function(form)
>   job([form, quotient, build],
>       Concatenation("FileString(\"", file, "\", IO_Pickle(G.1 * G.2))"));
>   return Set(Arrangements([quotient, build, read], 3),
>              steps -> job(Concatenation([form], steps), "g = G.1 * G.2"));
> end);
[ [ true ], [ true ] ]

# A changed digit, and a pickle that is cut short
gap> text := IO_Pickle(back[2]);;
gap> IO_Unpickle(ReplacedString(text, " 762 ", " 381 "));
#I  IO_Unpickle: the pickle of a metacyclic object is damaged
IO_Error
gap> IO_Unpickle(text{[1 .. 30]});
#I  IO_Unpickle: the pickle of a metacyclic object is damaged
IO_Error

#
gap> STOP_TEST("pickles.tst");
