# GAP takes one matrix for two if they are compressed over different fields.
#@local C, a, b
gap> START_TEST("matrices.tst");
gap> C := Compat@metacyclic;;
gap> a := ImmutableMatrix(2, [[0, 1], [1, 1]] * Z(2));;
gap> b := [[0, 1], [1, 1]] * Z(2);;
gap> ConvertToMatrixRep(b, 4);;
gap> [a = b, C.AreEqual(a, b), C.AreEqual(a, b ^ 2)];
[ false, true, false ]

# So a group may not find its own generator among its elements
gap> MakeImmutable(b) in AsSSortedList(Group(b));
false
gap> b := C.OffGF2(GF(4), [b])[1];;
gap> b in AsSSortedList(Group(b));
true

#
gap> STOP_TEST("matrices.tst");
