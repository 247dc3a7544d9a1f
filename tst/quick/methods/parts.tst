# Subgroups and quotients of the library's groups. The thorough tier takes all
# up to order 64.
#@local G, U, FG, e, parts
gap> START_TEST("parts.tst");
gap> ReadPackage("metacyclic", "tst/support/sweep.g");;

# A subgroup of C4 x C4 whose b is no power of the group's
gap> G := MetacyclicGroup(IsMCGroup, [4, 4, 0, 1]);;
gap> U := Subgroup(G, [G.1 ^ 2, G.2 * G.1]);;
gap> List(CentralIdempotentsOfAlgebra(GroupRing(Rationals, U)), e -> e * e = e);
[ true, true, true, true, true, true ]
gap> FG := GroupRing(GF(5), U);;
gap> Number(MetacyclicPrimitiveIdempotents(FG), e -> e * e = e);
8
gap> e := Sum([0 .. 3], k -> (U.2 ^ k) ^ Embedding(U, FG))
>         * (One(FG) - U.1 ^ Embedding(U, FG)) / (8 * Z(5) ^ 0);;
gap> [e * e = e, MetacyclicPrimitiveIdempotents(FG, e) = [e]];
[ true, true ]

# Every public function, and some of GAP's commands
gap> parts := MCTest.AllParts([1, 12, 16, 20]);;
gap> Concatenation(List(parts, MCTest.WrongFunctions));
[  ]
gap> Concatenation(List([1 .. Length(parts)],
>                       k -> MCTest.WrongOnPart(parts, k, 67)));
[  ]

#
gap> STOP_TEST("parts.tst");
