# Our lattices and transversals are laid out as GAP's are.
#@local C, G, own, classes, U, list
gap> START_TEST("lattices.tst");
gap> ReadPackage("metacyclic", "tst/support/compat.g");;
gap> C := Compat@metacyclic;;
gap> G := DihedralGroup(6);;
gap> own := LatticeByCyclicExtension(G);;
gap> classes := ConjugacyClassesSubgroups(own);;
gap> MCTest.AreAlike(C.Lattice(G, classes), LatticeByCyclicExtension(G), []);
true
gap> IsIdenticalObj(C.GroupOfLattice(own), G);
true
gap> List([own, LatticeByCyclicExtension(G, IsAbelian)], C.IsRestrictedLattice);
[ false, true ]
gap> ForAll(classes, class -> List(C.TransversalOfClass(class),
>                               g -> Representative(class) ^ g)
>   = List([1 .. Size(class)], k -> ClassElementLattice(class, k)));
true

# GAP finds the length of a transversal from its two groups
gap> U := Subgroup(G, [G.1]);;
gap> list := C.Transversal(IsList and IsDuplicateFreeList, G, U, rec());;
gap> Length(list);
3
gap> List([list, RightTransversal(G, U)],
>      T -> C.GroupOfTransversal(T) = G and C.SubgroupOfTransversal(T) = U);
[ true, true ]

#
gap> STOP_TEST("lattices.tst");
