# Rows for groups as users bring them. The floor is GAP's Size on a fresh copy.

AddBrought := function(name, input)
  AddNew(Concatenation("recognise ", name), input, IsMetacyclic, Size);
end;

AffinePermutations := p -> Group(
  PermList(List([1 .. p], i -> i mod p + 1)),
  PermList(PrimitiveRootMod(p) * [0 .. p - 1] mod p + 1));

AffineMatrices := z -> Group([[1, 0], [1, 1]] * One(z),
                             [[z, 0], [0, 1]] * One(z));

Presented := function(rank, relators)
  local F;
  F := FreeGroup(rank);
  return F / CallFuncList(relators, GeneratorsOfGroup(F));
end;

Bare := G -> Group(GeneratorsOfGroup(G));

AddBrought("D(20000), perm",
           {} -> Bare(DihedralGroup(IsPermGroup, 20000)));
AddBrought("AGL(1,1009), perm", {} -> AffinePermutations(1009));
AddBrought("AGL(1,4001), matrices", {} -> AffineMatrices(Z(4001)));
AddBrought("GammaL(1,2^14)", {} -> Bare(GammaL(1, 2 ^ 14)));
AddBrought("Q(200), cyclotomic",
  {} -> Group(DiagonalMat([E(100), E(100) ^ -1]), [[0, 1], [-1, 0]]));
AddBrought("fp, dicyclic 400",
  {} -> Presented(2, {a, b} -> [a ^ 100 / b ^ 2, a ^ b * a]));
AddBrought("fp, reflections 2000",
  {} -> Presented(2, {a, b} -> [a ^ 2, b ^ 2, (a * b) ^ 1000]));
AddBrought("fp, Beyl of order 156",
  {} -> Presented(2, {a, b} -> [b ^ 12 / a ^ 13, (a ^ 7) ^ b / a ^ 8]));
AddBrought("fp, F(5,4)", {} -> FibonacciGroup(5, 4));
AddBrought("fp, pc form of Q(2^10)", function()
  local G;
  G := Image(IsomorphismFpGroupByPcgs(Pcgs(QuaternionGroup(2 ^ 10)), "f"));
  return FreeGroupOfFpGroup(G) / RelatorsOfFpGroup(G);
end);
AddBrought("fp, (2,3,7;8)", {} -> Presented(2,
  {a, b} -> [a ^ 2, b ^ 3, (a * b) ^ 7, Comm(a, b) ^ 8]));

AddNew("recognise AGL(1,100003), perm", {} -> AffinePermutations(100003),
       IsMetacyclic, fail);
AddNew("recognise AGL(1,2^31-1), matrices",
       {} -> AffineMatrices(Z(2 ^ 31 - 1)), IsMetacyclic, fail);
AddNew("recognise fp, F(13,12)", {} -> FibonacciGroup(13, 12),
       IsMetacyclic, fail);
AddNew("recognise fp, Beyl at 2^127-1", function()
  local F, p;
  F := FreeGroup(IsSyllableWordsFamily, 2);
  p := 2 ^ 127 - 1;
  return F / [F.2 ^ 762 / F.1 ^ p,
              (F.1 ^ (1 / 3 mod p)) ^ F.2 / F.1 ^ (1 / 3 mod p + 1)];
end, IsMetacyclic, fail);
AddNew("recognise fp, J_6(7,1)",
       {} -> Presented(2, {t, y} -> [t ^ 6, y ^ 6 * t ^ 3 * y * t ^ 2]),
       IsMetacyclic, fail);
AddNew("witness, (2,4,5)",
       {} -> Presented(2, {a, b} -> [a ^ 2, b ^ 4, (a * b) ^ 5]),
       IsFiniteMetacyclicGroup, fail);
AddNew("witness, Coxeter S10", {} -> Presented(9, {g...} -> Concatenation(
  List(g, x -> x ^ 2), List(Combinations([1 .. 9], 2),
    c -> (g[c[1]] * g[c[2]]) ^ (2 + Number([c[2] - c[1]], IsOne))))),
  IsFiniteMetacyclicGroup, fail);
AddNew("witness, S4 over CF(23)", function()
  local C;
  C := IdentityMat(4);
  C[1]{[1, 2]} := [2 + E(23), 1];
  C[2][3] := E(23);
  return Group(List([(1, 2, 3, 4), (1, 2)], g -> PermutationMat(g, 4) ^ C));
end, IsFiniteMetacyclicGroup, fail);
AddNew("refuse fp, (2,3,7)",
       {} -> Presented(2, {a, b} -> [a ^ 2, b ^ 3, (a * b) ^ 7]),
       G -> ValueGlobal("Recognise@metacyclic").Recognise(G, "<G>"), fail);
