# Structure from parameters, against GAP's general algorithms at larger orders.
#@local sample
gap> START_TEST("formulas.tst");
gap> ReadPackage("metacyclic", "tst/support/helpers.g");;
gap> sample := list -> list{Filtered([1 .. Length(list)], i -> i mod 6 = 0)};;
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
gap> STOP_TEST("formulas.tst");
