# GAP's fp groups and their elements are laid out as we take them to be.
#@local C, F, G, U, Q, S, V, g
gap> START_TEST("fpgroups.tst");
gap> C := Compat@metacyclic;;
gap> F := FreeGroup(2);;
gap> G := F / [F.1 ^ 2, F.2 ^ 3, (F.1 * F.2) ^ 2];;
gap> U := Subgroup(G, [G.1]);;
gap> List([C.WholeGroup(U), C.WholeGroupOfElement(G.1)], H -> IsIdenticalObj(H, G));
[ true, true ]
gap> Q := Group((1, 2), (1, 2, 3));;
gap> S := Subgroup(Q, [(1, 2)]);;
gap> V := SubgroupOfWholeGroupByQuotientSubgroup(FamilyObj(G), Q, S);;
gap> [C.Quotient(V) = Q, C.SubgroupOfQuotient(V) = S];
[ true, true ]
gap> C.SetQuotient(U, Q, S);
gap> Difference(NamesOfComponents(V), NamesOfComponents(U));
[  ]
gap> [Image(DefiningQuotientHomomorphism(U)) = Q, U = V];
[ true, true ]

# The second slot of an element is free, also after GAP has compared it
gap> g := G.1 * G.2;;
gap> [g = G.2, g < G.2 or G.2 < g, IsBound(g![2])];
[ false, true, false ]
gap> [C.NoteReader(_ -> 1)(g), C.NoteReader(_ -> 2)(g), C.NoteReader(_ -> 2)(g * g)];
[ 1, 1, 2 ]
gap> C.NoteReader(ReturnFail)(C.KeepNote(G.1 * G.1, 3));
3

# A family compares as it is told, even where that is wrong
gap> G := F / [F.1 ^ 2, F.2 ^ 3, (F.1 * F.2) ^ 2];;
gap> [C.HasEqualityTest(FamilyObj(G.1)), C.HasOrder(FamilyObj(G.1))];
[ false, false ]
gap> C.CompareBy(FamilyObj(G.1), h -> -Length(UnderlyingElement(h)));
gap> [C.HasEqualityTest(FamilyObj(G.1)), G.1 = G.2, G.1 * G.2 < G.1];
[ true, true, true ]
gap> C.HasOrder(FamilyObj(G.1));
true

#
gap> STOP_TEST("fpgroups.tst");
