# Larger extracts of the checks against known answers.
#@local rows, sample
gap> START_TEST("known.tst");
gap> ReadPackage("metacyclic", "tst/support/helpers.g");;
gap> MCTest.WrongSmallGroups([101 .. 200], MCTest.Data("small-groups"));
[  ]
gap> rows := MCTest.Data("presentations");;
gap> MCTest.WrongGenerators(rows);
[  ]
gap> sample := list -> list{Filtered([1 .. Length(list)], i -> i mod 6 = 0)};;
gap> Filtered(sample(rows), row -> not MCTest.IsGoodMap(
>   MCTest.Rebuilt(row{[1 .. 4]}), MCTest.Rebuilt(row{[5 .. 8]})));
[  ]

#
gap> STOP_TEST("known.tst");
