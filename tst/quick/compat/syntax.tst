# The syntax tree shows whether a function takes images.
#@local C
gap> START_TEST("syntax.tst");
gap> C := Compat@metacyclic;;
gap> List([{U, map} -> Image(map, U), {U, map} -> ImagesSet(map, U)], C.TakesImages);
[ true, true ]
gap> Set([{U, map} -> Image(U, map), {U, map} -> PreImage(map, U), OnPoints, \^,
>      U -> U, CallFuncList(Image -> {U, map} -> Image(map, U), [PreImage])],
>     C.TakesImages);
[ false ]

#
gap> STOP_TEST("syntax.tst");
