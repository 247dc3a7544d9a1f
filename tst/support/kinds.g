# Groups in each kind of element that GAP's library has.

ReadPackage("metacyclic", "tst/support/disguises.g");

# The quaternions i and j over the <field>.
MCTest.Quaternions := field -> Basis(QuaternionAlgebra(field)){[2, 3]};

# The function that takes a permutation to its action on the <list>, by <make>.
MCTest.Permuting := {D, list, make} ->
  (g -> make(D, D, list, Permuted(list, g ^ -1)));

# Each gives a homomorphism from the symmetric group on five points.
MCTest.embeddings := rec(
  transformation := {} -> AsTransformation,
  partial := {} -> g -> AsPartialPerm(g, [1 .. 5]),
  relation := {} -> g -> BinaryRelationOnPoints(List([1 .. 5], i -> [i ^ g])),
  tuple := {} -> g -> DirectProductElement([g, Z(3) ^ 0 * SignPerm(g)]),
  nested := {} -> g -> DirectProductElement([DirectProductElement([g]), g]),
  binary := {} -> g -> ImmutableMatrix(2, PermutationMat(g, 5, GF(2))),
  residues := {} -> g -> PermutationMat(g, 5, Integers mod 12),
  cyclotomic := {} -> g -> PermutationMat(g, 5)
                           ^ DiagonalMat([1, 2, E(3), 1, 1]),
  object := {} -> g -> NewMatrix(IsPlistMatrixRep, Integers, 5,
                                 PermutationMat(g, 5)),
  block := {} -> g -> BlockMatrix(
    List([1 .. 5], i -> [i, i ^ g, IdentityMat(2)]), 5, 5),
  polynomial := {} -> g -> PermutationMat(g, 5) * One(X(GF(3))),
  quaternion := function()
    local one;
    one := One(QuaternionAlgebra(Rationals));
    return g -> PermutationMat(g, 5) * one;
  end,
  algebraic := function()
    local one;
    one := One(AlgebraicExtension(Rationals, X(Rationals) ^ 3 - 2));
    return g -> PermutationMat(g, 5) * one;
  end,
  ring := function()
    local S;
    S := SymmetricGroup(5);
    S := Embedding(S, GroupRing(GF(2), S));
    return g -> g ^ S;
  end,
  inner := function()
    local S;
    S := SymmetricGroup(5);
    return g -> InnerAutomorphism(S, g);
  end,
  free := function()
    local F;
    F := FreeGroup(5);
    return MCTest.Permuting(F, GeneratorsOfGroup(F), GroupHomomorphismByImages);
  end,
  linear := function()
    local V;
    V := Rationals ^ 5;
    return MCTest.Permuting(V, BasisVectors(Basis(V)),
                            LeftModuleHomomorphismByImages);
  end,
  algebra := function()
    local A;
    A := Algebra(GF(3), List(IdentityMat(5, GF(3)), DiagonalMat));
    return MCTest.Permuting(A, GeneratorsOfAlgebra(A),
                            AlgebraHomomorphismByImages);
  end,
  map := function()
    local D;
    D := Domain([1 .. 5]);
    return g -> MappingByFunction(D, D, i -> i ^ g, i -> i / g);
  end,
  coset := function()
    local N;
    N := Group((6, 7, 8));
    return g -> RightCoset(N, g);
  end,
  wreath := function()
    local W;
    W := Embedding(WreathProduct(FreeGroup(1), SymmetricGroup(5)), 6);
    return g -> g ^ W;
  end);

# Subgroups of the symmetric group: F20, C6, D8 and the trivial one, which are
# metacyclic, and A4 and S5.
MCTest.fivePoints := [[(1, 2, 3, 4, 5), (2, 3, 5, 4)], [(1, 2)(3, 4, 5)],
  [(1, 2)(3, 4), (1, 3), ()], [()], [(1, 2, 3), (2, 3, 4)],
  [(1, 2), (1, 2, 3, 4, 5)]];

# Whether the group on the images of the <generators> under <embed> gets the
# verdict and the size of their own group, and the right members each time.
MCTest.AgreesOnFivePoints := function(embed, generators)
  local G, P, isMetacyclic;
  G := GroupWithGenerators(List(generators, embed));
  P := GroupWithGenerators(generators);
  isMetacyclic := MCTest.IsMetacyclicByDefinition(P);
  if IsFiniteMetacyclicGroup(G) <> isMetacyclic
      or IsMetacyclic(G) <> isMetacyclic then
    return false;
  elif not isMetacyclic then
    return IsFinite(G) and (not HasSize(G) or Size(G) = Size(P));
  fi;
  return Size(G) = Size(P) and MetacyclicInvariants(G) = MetacyclicInvariants(P)
    and MCTest.Obey(MetacyclicGenerators(G)[1], MetacyclicGenerators(G)[2],
                    MetacyclicInvariants(G))
    and ForAll(Union(P, [(1, 2), (4, 5), (1, 2, 3), (1, 5, 2, 4)]),
               g -> (embed(g) in G) = (g in P));
end;

# Other kinds. Each gives a group and its parameters, or false, or infinity.
MCTest.oddGroups := rec(
  memory := {} -> [GroupWithMemory([(1, 2, 3), (1, 2)]), [3, 2, 0, 2]],
  memoryLarge := {} -> [GroupWithMemory(SymmetricGroup(12)), false],
  memoryMatrices := {} -> [GroupWithMemory(GammaL(1, 2 ^ 9)), [511, 9, 0, 2]],
  memoryPc := {} -> [GroupWithMemory(QuaternionGroup(16)), [8, 2, 4, 7]],
  memoryMC := {} -> [GroupWithMemory(MetacyclicGroup(IsMCGroup, [5, 4, 0, 2])),
                     [5, 4, 0, 2]],
  memoryWords := {} -> [
    GroupWithMemory(MetacyclicGroup(IsFpGroup, [3, 2, 0, 2])), [3, 2, 0, 2]],
  program := {} -> [Group(StraightLineProgGens([(1, 2, 3), (1, 2)])),
                    [3, 2, 0, 2]],
  programWords := {} -> [Group(StraightLineProgGens(
    GeneratorsOfGroup(FreeGroup(2)))), infinity],
  frobenius := {} -> [Group(FrobeniusAutomorphism(GF(2 ^ 12))), [1, 12, 0, 0]],
  galois := {} -> [GaloisGroup(CF(35)), [12, 2, 0, 1]],
  galoisRankThree := {} -> [GaloisGroup(CF(24)), false],
  galoisLarge := {} -> [GaloisGroup(CF(1009)), [1, 1008, 0, 0]],
  galoisField := {} -> [GaloisGroup(GF(3 ^ 4)), [1, 4, 0, 0]],
  quaternions := {} -> [Group(MCTest.Quaternions(Rationals)), [4, 2, 2, 3]],
  finiteQuaternions := {} -> [Group(MCTest.Quaternions(GF(3))), [4, 2, 2, 3]],
  hurwitz := function()
    local q;
    q := MCTest.Quaternions(Rationals);
    return [Group(q[1], (One(q[1]) + q[1] + q[2] + q[1] * q[2]) / 2), false];
  end,
  longQuaternion := function()
    local q;
    q := MCTest.Quaternions(Rationals);
    return [Group(q[1] + q[2]), infinity];
  end,
  algebraic := {} -> [Group(RootOfDefiningPolynomial(AlgebraicExtension(
    Rationals, CyclotomicPolynomial(Rationals, 9)))), [1, 9, 0, 0]],
  algebraicUnit := {} -> [Group(RootOfDefiningPolynomial(AlgebraicExtension(
    Rationals, X(Rationals) ^ 2 - X(Rationals) - 1))), infinity],
  finiteAlgebraic := {} -> [Group(RootOfDefiningPolynomial(AlgebraicExtension(
    GF(2), ConwayPolynomial(2, 5)))), [1, 31, 0, 0]],
  constant := {} -> [Group(Z(7) * One(X(GF(7)))), [1, 6, 0, 0]],
  indeterminate := {} -> [Group(X(Rationals) / (1 + X(Rationals))), infinity],
  padic := {} -> [Group(PadicNumber(PurePadicNumberFamily(5, 4), 6)),
                  [1, 125, 0, 0]],
  units := {} -> [Units(GroupRing(GF(3), CyclicGroup(2))), [2, 2, 0, 1]],
  diagonal := {} -> [Group(DiagonalMat([E(1009), E(1013)])),
                     [1, 1009 * 1013, 0, 0]],
  diagonals := {} -> [Group(DiagonalMat([E(1009), 1, E(1019)]),
                            DiagonalMat([1, E(1013), E(1019) ^ 5])),
                      [1, 1009 * 1013 * 1019, 0, 0]],
  blocks := {} -> [Group(DiagonalMat([E(1009), E(1009) ^ -1, E(1013)]),
                         PermutationMat((1, 2), 3)), [1009, 2026, 0, -1]],
  longDiagonal := {} -> [Group(DiagonalMat([E(1009), 2 * E(1013)])), infinity],
  transvection := function()
    local F;
    F := FreeGroup(2);
    return [Group(GroupHomomorphismByImages(F, F, [F.1, F.2],
                                            [F.1 * F.2, F.2])), infinity];
  end,
  fibonacci := function()
    local F;
    F := FreeGroup(2);
    return [Group(GroupHomomorphismByImages(F, F, [F.1, F.2],
                                            [F.1 * F.2, F.1])), infinity];
  end,
  fpAutomorphisms := function()
    local G;
    G := MCTest.Presented(2, {a, b} -> [a ^ 7, b ^ 2, (a * b) ^ 2]);
    return [Group(GroupHomomorphismByImages(G, G, [G.1, G.2], [G.1 ^ 3, G.2]),
                  InnerAutomorphism(G, G.1)), [7, 6, 0, 3]];
  end,
  freeTuples := {} -> [DirectProduct(FreeGroup(1), Group((1, 2))), infinity],
  lie := function()
    local L, b;
    L := SimpleLieAlgebra("A", 1, Rationals);
    b := List(Basis(L));
    return [Group(AlgebraHomomorphismByImages(L, L, b, [b[2], b[1], -b[3]])),
            [1, 2, 0, 0]];
  end,
  weyl := {} -> [WeylGroup(RootSystem(SimpleLieAlgebra("G", 2, Rationals))),
                 [6, 2, 0, 5]],
  residues := function()
    local R, map;
    R := PolynomialRing(GF(3), 1);
    map := NaturalHomomorphismByIdeal(R, Ideal(R, [R.1 ^ 2]));
    return [Group(Image(map, R.1 + 1), Image(map, -One(R))), [1, 6, 0, 0]];
  end,
  table := {} -> [GroupByMultiplicationTable(MultiplicationTable(
    AsSet(QuaternionGroup(8)))), [4, 2, 2, 3]],
  primeResidues := {} -> [GroupByPrimeResidues([2, 6], 35), [12, 2, 0, 1]],
  additive := {} -> [Group(AdditiveElementAsMultiplicativeElement(
    ZmodnZObj(1, 12))), [1, 12, 0, 0]],
  float := {} -> [Group([[0., 1.], [-1., 0.]]), [1, 4, 0, 0]],
  largeField := {} -> [Group(Z(2, 40) ^ ((2 ^ 40 - 1) / 61681)),
                       [1, 61681, 0, 0]]);

# The names in the record <groups> that get a wrong answer. GAP warns of groups
# on elements that it cannot vouch for.
MCTest.WrongKinds := function(groups)
  local level, wrong;
  level := InfoLevel(InfoWarning);
  SetInfoLevel(InfoWarning, 0);
  wrong := Filtered(Set(RecNames(groups)), function(name)
    local y, x, ab;
    y := groups.(name)();
    if IsFiniteMetacyclicGroup(y[1]) <> IsList(y[2]) then
      return true;
    elif y[2] = infinity then
      return not (HasSize(y[1]) and Size(y[1]) = infinity);
    elif y[2] = false then
      return IsMetacyclic(y[1]) <> false;
    fi;
    x := MetacyclicInvariants(y[1]);
    ab := MetacyclicGenerators(y[1]);
    return x <> MetacyclicInvariants(y[2]) or Size(y[1]) <> x[1] * x[2]
      or not ForAll(Concatenation(ab, GeneratorsOfGroup(y[1])), g -> g in y[1]);
  end);
  SetInfoLevel(InfoWarning, level);
  return wrong;
end;
