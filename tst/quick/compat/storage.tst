# The kernel shows the size and the parts of an object.
#@local C
gap> START_TEST("storage.tst");
gap> C := Compat@metacyclic;;
gap> List([1, Z(2)], C.OwnBytes);
[ 0, 0 ]
gap> C.OwnBytes(2 ^ 6400 - 1);
800
gap> C.StoredParts(ZmodnZObj(5, 12));
[ 5 ]
gap> [(1, 2)] in C.StoredParts(Group((1, 2)));
true
gap> List([[1], rec(a := 1), (1, 2)], C.StoredParts);
[ [  ], [  ], [  ] ]

#
gap> STOP_TEST("storage.tst");
