# The cases for characters, modules and algebras.

# Whether the <characters> are all those of a group of this <size>.
MCTest.AreAllCharacters := {characters, size} ->
  Sum(characters, chi -> chi[1] ^ 2) = size;

MCTest.Case("a dihedral table", Concatenation("characters/irreducibles 3, ",
  "characters/irreducibles 1, characters/irreducibles 2"),
  k -> Irr(MCTest.Dihedral(RootInt(k))),
  {k, list} -> MCTest.AreAllCharacters(list, 2 * RootInt(k)));

MCTest.Case("a table with long values", "characters/irreducibles 3",
  k -> Irr(MCTest.InMC(MCTest.Frobenius(k, RootInt(k)))),
  {k, list} -> MCTest.AreAllCharacters(list,
    MCTest.Frobenius(k, RootInt(k))[1] * RootInt(k)));

MCTest.Case("a table with many values", "characters/irreducibles 3",
  k -> Irr(MCTest.InMC([31, 30 * RootInt(k), 0, 2 ^ 3 * 3 mod 31])),
  {k, list} -> MCTest.AreAllCharacters(list, 930 * RootInt(k)));

MCTest.LowerBound("GAP's own way to a table", "characters/irreducibles 4",
  {} -> IrrConlon(MCTest.Dihedral(2 ^ 17)));

MCTest.Case("a power map", "characters/classes 1", function(k)
  local G;
  G := MCTest.InMC(MCTest.Frobenius(k, RootInt(k)));
  return [G, PowerMapOfGroup(G, Size(G) + 1, ConjugacyClasses(G))];
end, {_, y} -> y[2] = [1 .. NrConjugacyClasses(y[1])]);

MCTest.Case("linear characters", "characters/linear 1",
  k -> LinearCharacters(MCTest.InMC([3, 2 * k, 0, -1])),
  MCTest.HasLength(k -> 2 * k));

MCTest.Case("representations", "characters/representations 1",
  k -> IrreducibleRepresentations(MCTest.Dihedral(2 * k + 1)),
  MCTest.HasLength(k -> k + 2));

MCTest.Case("a large representation", "characters/representations 1",
  k -> IrreducibleRepresentations(MCTest.InMC([MCTest.RootPrime(k),
    MCTest.RootPrime(k) - 1, 0, PrimitiveRootMod(MCTest.RootPrime(k))])),
  MCTest.HasLength(MCTest.RootPrime));

MCTest.Case("Brauer characters",
  "characters/modular 2, characters/modular 1",
  k -> Irr(CharacterTable(MCTest.Dihedral(MCTest.RootPrime(k))) mod 2),
  MCTest.HasLength(k -> (MCTest.RootPrime(k) + 1) / 2));

MCTest.Case("a decomposition matrix", "characters/modular 3",
  k -> DecompositionMatrix(
    CharacterTable(MCTest.Dihedral(MCTest.RootPrime(k))) mod 2),
  {k, rows} -> Length(rows) = (MCTest.RootPrime(k) + 3) / 2
    and ForAll(rows, row -> Sum(row) = 1));

MCTest.Case("blocks", "characters/blocks 1", function(k)
  local table;
  table := CharacterTable(MCTest.Cyclic(2 * MCTest.RootPrime(k + 49)));
  Irr(table);
  return List([3, 5, 7], p -> PrimeBlocks(table, p));
end, {k, list} -> ForAll(list,
  y -> y.block = [1 .. 2 * MCTest.RootPrime(k + 49)]));

MCTest.Case("rational idempotents", Concatenation("algebras/central 4, ",
  "algebras/central 2, algebras/central 3"),
  k -> CentralIdempotentsOfAlgebra(GroupRing(Rationals,
                                             MCTest.Plane(RootInt(k, 3)))),
  MCTest.HasLength(k -> MCTest.Prime(RootInt(k, 3)) + 2));

MCTest.Case("long rational idempotents", "algebras/central 1",
  k -> CentralIdempotentsOfAlgebra(GroupRing(Rationals,
                                             MCTest.Cyclic(MCTest.Prime(k)))),
  MCTest.HasLength(_ -> 2));

MCTest.Case("idempotents over a finite field",
  "algebras/central 6, algebras/central 5",
  k -> CentralIdempotentsOfAlgebra(GroupRing(GF(MCTest.RootPrime(k)),
    MCTest.Cyclic(MCTest.RootPrime(k) - 1))),
  MCTest.HasLength(k -> MCTest.RootPrime(k) - 1));

MCTest.Case("primitive idempotents", "algebras/primitive 1", function(k)
  local n;
  n := 2 * RootInt(k) + 1;
  return MetacyclicPrimitiveIdempotents(GroupRing(
    GF(MCTest.Frobenius(2 ^ 16, n)[1]), MCTest.Dihedral(n)));
end, MCTest.HasLength(k -> 2 * RootInt(k) + 2));

MCTest.Case("many modules", "algebras/modules 2, algebras/modules 1",
  k -> IrreducibleModules(MCTest.Cyclic(MCTest.Prime(k) - 1),
                          GF(MCTest.Prime(k)), 0)[2],
  MCTest.HasLength(k -> MCTest.Prime(k) - 1));

MCTest.Case("a large module", "algebras/modules 2", function(k)
  local p;
  p := MCTest.RootPrime(k + 9);
  return IrreducibleModules(MCTest.InMC([p, p - 1, 0, PrimitiveRootMod(p)]),
                            GF(2), 0)[2];
end, {k, list} -> Last(list).dimension = MCTest.RootPrime(k + 9) - 1);

MCTest.Case("kinds of modules",
  "algebras/modules 2, algebras/kinds 1", function(k)
  local n;
  n := MCTest.Smooth(k);
  return IrreducibleModules(MCTest.Cyclic(n),
    GF(First([1 .. 1000] * n + 1, IsPrimeInt)), 0)[2];
end, MCTest.HasLength(MCTest.Smooth));

MCTest.Case("the centres of components", "algebras/components 1",
  k -> MetacyclicWedderburnInfo([MCTest.Prime(k), 1, 0, 1]),
  {k, list} -> Conductor(Last(list)[2]) = MCTest.Prime(k));

MCTest.Case("real centres", "algebras/components 1",
  k -> MetacyclicWedderburnInfo([MCTest.Prime(k), 2, 0, -1]),
  {k, list} -> Maximum(List(list, y -> Conductor(y[2])))
               = MCTest.Prime(k));

MCTest.Case("components", "algebras/components 2",
  k -> MetacyclicWedderburnInfo([MCTest.RootPrime(k) - 1,
    MCTest.RootPrime(k) - 1, 0, 1], GF(MCTest.RootPrime(k))),
  MCTest.HasLength(k -> (MCTest.RootPrime(k) - 1) ^ 2));

MCTest.Case("records of components", "base/memory 1",
  k -> MetacyclicWedderburnComponents([MCTest.Smooth(k), 1, 0, 1]),
  {k, list} -> Sum(list, y -> y.multiplicity * y.centreDegree)
               = MCTest.Smooth(k));
