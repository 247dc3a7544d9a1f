# Every estimate of memory has a case, which the thorough tier runs.
#@local sources, names, covered
gap> START_TEST("estimates.tst");
gap> ReadPackage("metacyclic", "tst/support/estimates/cases.g");;
gap> sources := MCTest.Sources();;
gap> names := list -> Set(MCTest.Estimates(list), site -> site.name);;
gap> covered := Union(List(Concatenation(MCTest.cases, MCTest.lowerBounds),
>                          case -> case.estimates));;
gap> Difference(names(sources), covered);
[  ]
gap> Difference(covered, names(sources));
[  ]

# A new estimate is found, also behind a new function that checks
gap> Add(sources, rec(name := "new/file", lines := [
>   "# Base@.Fits", "New@.CheckThings := function(k)",
>   "  Known@.CheckRoom(view, k, \"things\", 8);", "end;",
>   "Perform([1], function(k)", "  New@.CheckThings(k);", "end);"]));
gap> Difference(names(sources), covered);
[ "new/file 1", "new/file 2" ]

#
gap> STOP_TEST("estimates.tst");
