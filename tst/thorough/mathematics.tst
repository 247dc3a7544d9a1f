# Larger extracts of the checks against known answers and GAP's algorithms.
#@local rows, sample
gap> START_TEST("mathematics.tst");
gap> ReadPackage("metacyclic", "tst/helpers.g");;
gap> MCTest.WrongSmallGroups([101 .. 200], MCTest.Data("small-groups"));
[  ]
gap> rows := MCTest.Data("presentations");;
gap> MCTest.WrongGenerators(rows);
[  ]
gap> sample := list -> list{Filtered([1 .. Length(list)], i -> i mod 6 = 0)};;
gap> Filtered(sample(rows), row -> not MCTest.IsGoodMap(
>   MCTest.Rebuilt(row{[1 .. 4]}), MCTest.Rebuilt(row{[5 .. 8]})));
[  ]
gap> MCTest.WrongStructure(Concatenation(MCTest.All([48, 63, 64, 80, 81, 96]),
>                                        sample(MCTest.All([640, 1701]))));
[  ]

# A description has the direct factors that GAP finds, unless it is dihedral
gap> Filtered(MCTest.All([2 .. 100]), function(x)
>   local factors, name, cyclic;
>   factors := DirectFactorsOfGroup(MCTest.Fresh(MetacyclicGroupPC(x)));
>   name := MetacyclicDescription(x);
>   cyclic := Filtered(SplitString(SplitString(name, "(")[1], "x"), c ->
>     ForAll(c, letter -> letter in " C0123456789") and 'C' in c);
>   return name[1] <> 'D' and Product(Filtered(factors, IsAbelian), Size)
>     <> Product(cyclic, c -> Int(Filtered(c, IsDigitChar)));
> end);
[  ]

#
gap> STOP_TEST("mathematics.tst");
