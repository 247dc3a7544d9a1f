# Saved workspaces and forked children.
#@local child, path
gap> START_TEST("workspace.tst");
gap> ReadPackage("metacyclic", "tst/support/session.g");;
gap> path := Filename(DirectoryTemporary(), "workspace");;
gap> child := MCTest.Session("", "");;
gap> MCTest.Value(child, Concatenation(
>   "iterator := IteratorOfMetacyclicInvariants(3628800);;",
>   "first := List([1 .. 5000], i -> NextIterator(iterator));;",
>   "G := DihedralGroup(24);; IsMetacyclic(G);;",
>   "M := MetacyclicGroup([2^61 - 1, 4, 0, -1]);; U := Subgroup(M, [M.2]);;",
>   "alpha := AutomorphismGroup(M).1;; g := Image(alpha, M.2);;",
>   "SetMetacyclicLimit(\"bits\", 100); SaveWorkspace(\"", path, "\");;\n"),
>   "true");
true
gap> MCTest.Stop(child);
gap> child := MCTest.Start("", Concatenation("-L '", path, "'"));;
gap> MCTest.Value(child, "for x in iterator do Add(first, x); od;",
>   Concatenation("[first = MetacyclicGroupsByOrder(3628800), ",
>   "List(MetacyclicGenerators(G), Order), MetacyclicGroupsByOrder(2^100)]"));
[ true, [ 12, 2 ], fail ]
gap> MCTest.Value(child, "", Concatenation("[Size(Normalizer(M, U)), ",
>   "Order(g * M.1), PreImageElm(alpha, g) = M.2]"));
[ 4, 4, true ]
gap> MCTest.Stop(child);

# Children list on threads of their own after the parent has
gap> child := MCTest.Session("", "");;
gap> MCTest.Value(child, Concatenation("LoadPackage(\"io\", false);;",
>   "SetMetacyclicLimit(\"threads\", 3);",
>   "count := n -> Length(MetacyclicGroupsByOrder(n));; count(Factorial(12));;"),
>   "ParListByFork([Factorial(12), 735134400], count, rec(NumberJobs := 2))");
[ 136500, 669744 ]
gap> MCTest.IsSingle(child);
true
gap> MCTest.Stop(child);

#
gap> STOP_TEST("workspace.tst");
