# A throw reaches the innermost catch, and leaves the options as they are.
#@local C, depth
gap> START_TEST("catching.tst");
gap> C := Compat@metacyclic;;
gap> C.Catch(Sum, [[1, 2]]);
[ true, 3 ]
gap> C.Catch({} -> C.Catch(C.Throw, [7]), []);
[ true, [ false, 7 ] ]
gap> depth := C.OptionsDepth();;
gap> C.Catch({} -> C.Throw(7 : option := 1), []);
[ false, 7 ]
gap> C.OptionsDepth() - depth;
1
gap> PopOptions();
gap> IsInt(C.BreakLevel());
true

#
gap> STOP_TEST("catching.tst");
