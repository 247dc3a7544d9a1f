# GAP's library beside a known group: what it builds on, and what it may assume.
#@local Known, Affine, Presented, MC, G, U, t, b, A, F, H, table
gap> START_TEST("beside.tst");
gap> Known := function(G)
>   Assert(0, IsMetacyclic(G));
>   return G;
> end;;
gap> Affine := {} -> Known(Group([[[1, 0], [1, 1]], [[2, 0], [0, 1]]] * Z(5) ^ 0));;
gap> F := FreeGroup(2);;
gap> Presented := {m, n, t} -> Known(F / [F.1 ^ m, F.2 ^ n, F.1 ^ F.2 / F.1 ^ t]);;
gap> MC := x -> MetacyclicGroup(IsMCGroup, x);;

# Lists that GAP matches by position
gap> G := Affine();;
gap> Image(GroupHomomorphismByImages(G, G ^ G.2), G.1) = G.1 ^ G.2;
true
gap> b := G.2;;
gap> G := Known(Group(b, b ^ G.1));;
gap> IsBijective(GroupHomomorphismByImages(G, Image(IsomorphismPermGroup(G))));
true
gap> G := Affine();;
gap> List(Enumerator(G)) = AsList(G);
true
gap> G := Presented(7, 3, 2);;
gap> U := Subgroup(G, [G.2]);;
gap> t := RightTransversal(G, U);;
gap> List(t, x -> PositionCanonical(t, x * G.1)) = CosetTable(G, U)[1];
true

# The labels of the points do not matter
gap> G := Known(Group((1001, 1002, 1003, 1004, 1005), (1002, 1003, 1005, 1004)));;
gap> Length(Factorization(G, G.1 * G.2));
2
gap> Size(Range(IsomorphismFpGroupByGenerators(G, [G.1, G.2])));
20
gap> Length(IrrDixonSchneider(Known(DihedralGroup(IsPermGroup, 16)
>   ^ MappingPermListList([1 .. 8], [1001 .. 1008]))));
7

# Elements and groups that lie outside the root
gap> G := F / [F.1 ^ 2, F.2 ^ 3, (F.1 * F.2) ^ 4];;
gap> Size(Centralizer(Known(Subgroup(G, [G.1, G.1 ^ G.2])), G.2));
1
gap> G := Known(Group((1, 2, 3, 4), (1, 3)));;
gap> H := ConjugateSubgroup(Subgroup(G, [G.1]), (1, 5));;
gap> [Length(ConjugacyClasses(H)), H.1 in G, G.1 in H];
[ 4, false, false ]
gap> Size(SubgroupByProperty(G, g -> 1 ^ g = 1));
2

# Modules and characters
gap> G := Known(Group([[[0, 1], [1, 0]], [[3, 0], [0, 5]]] * Z(7) ^ 0));;
gap> SortedList(List(IrreducibleModules(G, GF(2), 0)[2], M -> M.dimension));
[ 1, 2 ]
gap> SortedList(List(AbsolutelyIrreducibleModules(MC([7, 3, 0, 2]), GF(2), 0)[2],
>                    M -> M.dimension));
[ 1, 3, 3 ]
gap> Length(TwoCohomologyGeneric(MC([4, 2, 0, -1]),
>   GModuleByMats([[[Z(2)]], [[Z(2)]]], GF(2))).cohomology);
3
gap> Length(LinearCharacters(Known(DihedralGroup(2 * 3 ^ 11))));
2
gap> G := Known(PcGroupWithPcgs(Pcgs(MetacyclicGroup([315, 9, 210, 256]))));;
gap> A := First(NormalSubgroups(G), N -> Size(N) = 63 and IsCyclic(N));;
gap> ForAll(Irr(A){[1, 11 .. 61]}, chi -> InertiaSubgroup(G, chi)
>           = Stabilizer(G, chi));
true

# What a pc group answers
gap> G := MC([12, 4, 6, 11]);;
gap> [Size(PrefrattiniSubgroup(G)), Length(SubgroupsSolvableGroup(G))];
[ 4, 20 ]
gap> GrowthFunctionOfGroup(MC([5, 2, 0, -1]));
[ 1, 3, 4, 2 ]
gap> Length(PcgsElementaryAbelianSeries(MC([1, 1, 0, 0])));
0
#@if IsPackageLoaded("polycyclic")
gap> Size(Image(IsomorphismPcpGroup(G)));
48
gap> Length(MinimalGeneratingSet(MetacyclicGroup(IsPcpGroup, [12, 4, 6, 11])));
2
#@fi

# A group and its subgroup, each with a root of its own
#@if IsPackageLoaded("polycyclic")
gap> G := DihedralGroup(IsPcpGroup, 24);;
gap> H := Known(SylowSubgroup(G, 2));;
gap> [Size(Known(G)), Length(AsList(Centre(H))), AbelianInvariants(Centre(H))];
[ 24, 2, [ 2 ] ]
#@fi

# Large fp groups
gap> G := Presented(31, 30, 3);;
gap> Length(Orbit(G, One(G), OnRight));
930
gap> G := Presented(20000, 2, 19999);;
gap> [Length(Elements(G)), IsSSortedList(Elements(G))];
[ 40000, true ]
gap> table := CosetTable(G, TrivialSubgroup(G));;
gap> t := List(table{[1, 3]}, PermList);;
gap> [Length(table[1]), List(t, Order), t[1] ^ t[2] = t[1] ^ -1];
[ 40000, [ 20000, 2 ], true ]
gap> G := Presented(120, 2, 119);;
gap> H := F / [F.1 ^ 120, F.2 ^ 2, F.1 ^ F.2 * F.1];;
gap> CosetTable(G, Subgroup(G, [G.2])) = CosetTable(H, Subgroup(H, [H.2]));
true

#
gap> STOP_TEST("beside.tst");
