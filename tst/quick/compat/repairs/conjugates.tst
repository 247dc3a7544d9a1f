# GAP conjugates a class function by a matrix as if it were a scalar.
#@local G
gap> START_TEST("repairs/conjugates.tst");
gap> G := Group([[0, 1], [1, 0]], [[0, 1], [-1, -1]]);;
gap> IsClassFunction(TrivialCharacter(G) ^ G.1);
false
gap> G := Group(GeneratorsOfGroup(G));;
gap> IsMetacyclic(G) and IsClassFunction(TrivialCharacter(G) ^ G.1);
true

#
gap> STOP_TEST("repairs/conjugates.tst");
