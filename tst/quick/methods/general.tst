# Every method for known groups, against GAP's general algorithms.
#@local IsFittingSeries
gap> START_TEST("general.tst");
gap> ReadPackage("metacyclic", "tst/support/methods.g");;

# With m or n equal to 1, with Q8 and homocyclic factors, and not minimal
gap> MCTest.WrongGroups(Concatenation(
>   [[1, 1, 0, 0], [1, 12, 0, 0], [6, 1, 2, 1], [12, 2, 6, 7], [3, 6, 0, 1]],
>   MCTest.Sample(Length(MCTest.Some([1 .. 40], 10)), 60)), MCTest.MC);
[  ]

# Matrix, fp and pc groups that were recognised
gap> MCTest.WrongGroups(MCTest.Sample(Length(MCTest.Some([1 .. 30], 7)), 24),
>                       MCTest.Brought);
[  ]

# Kernels of representations, against the elements that map to the identity
gap> ForAll([[1, 1, 0, 0], [6, 1, 2, 1], [4, 2, 2, 3], [12, 4, 6, 11]], x ->
>      ForAll([MetacyclicGroupPC(x), MCTest.MC(x)], G ->
>        IsMetacyclic(G) and ForAll(IrreducibleRepresentations(G), h ->
>          AsSet(Kernel(h)) = Set(Filtered(G, g -> IsOne(Image(h, g)))))));
true

# ChiefSeriesTF has prime steps, and passes through the layers that GAP set up
gap> IsFittingSeries := function(G)
>   local series, setup;
>   SpecialPcgs(G);
>   series := ChiefSeriesTF(G);
>   setup := FittingFreeLiftSetup(G);
>   return series[1] = G and IsTrivial(Last(series))
>     and ForAll([2 .. Length(series)], k -> IsNormal(G, series[k])
>       and IsSubset(series[k - 1], series[k])
>       and IsPrimeInt(Size(series[k - 1]) / Size(series[k])))
>     and ForAll(setup.depths,
>       k -> Subgroup(G, setup.pcgs{[k .. Length(setup.pcgs)]}) in series);
> end;;
gap> ForAll([[1, 1, 0, 0], [3, 3, 0, 1], [8, 2, 4, 7], [12, 4, 6, 11]], x ->
>      ForAll([IsPcGroup, IsPermGroup, IsMCGroup],
>             form -> IsFittingSeries(MetacyclicGroup(form, x))));
true

#
gap> STOP_TEST("general.tst");
