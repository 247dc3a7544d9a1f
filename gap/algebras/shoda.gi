# Strong Shoda pairs, one for each component of the rational algebra.
#
# They are H with the kernel K = [d, oc, f] of its character. As H is the
# centraliser of a modulo a^d, H/K is maximal abelian in the normaliser of K
# modulo K. Two characters give one component if their kernels are conjugate.

# The triples of the kernels, by increasing degree o, each with that added. H/K
# is cyclic just when gcd(d,c,f) = 1.
Algebras@.Kernels := function(view)
  local shapes, list, shape, c;
  shapes := Known@.AskOwn(view, "algebra.shapes");
  Known@.Must(view, Base@.CheckLength(Sum(shapes, y -> y[4]), "pairs",
    1024 + 2 * Known@.ElementBytes(view),
    "MetacyclicWedderburnComponents counts without listing"));
  list := [];
  for shape in Set(shapes, y -> y{[1 .. 3]}) do
    c := shape[2] / shape[3];
    Append(list, List(Filtered(Methods@.ClassesAt(view, shape[3], shape[1] * c),
                               K -> GcdInt(GcdInt(K[1], c), K[3]) = 1),
                      K -> [K[1], K[2], K[3], shape[1]]));
  od;
  return list;
end;

InstallGlobalFunction(MetacyclicShodaPairs, function(G)
  local view, kernels, degrees, tops;
  Base@.Firmly("MetacyclicShodaPairs", Recognise@.CheckGroup(G, "<G>"));
  view := Known@.View("MetacyclicShodaPairs", G);
  kernels := Algebras@.Kernels(view);
  degrees := Set(kernels, K -> K[4]);
  tops := List(degrees, o -> Known@.OwnSubgroup(view,
    NormalForm@.Triple(view.parameters,
      [[0, 1], NormalForm@.Pair(view.parameters, o, 0)])));
  return ListN(kernels,
    Methods@.SubgroupsOf(view, List(kernels, K -> K{[1 .. 3]})),
    {K, U} -> [tops[PositionSorted(degrees, K[4])], U]);
end);

# A record with d, o, N, the number k of conjugates of the kernel <K>, and the
# exponents of a character that has it.
Algebras@.RationalComponent := function(view, K)
  local d, c, beta;
  d := K[1];
  c := K[2] / K[4];
  beta := -K[3] mod d;
  while GcdInt(beta, c) > 1 do
    beta := beta + d;
  od;
  return rec(d := d, o := K[4], N := d * c, exponents := [c, beta],
    k := Known@.Must(view,
      NormalForm@.UnitOrder(view.parameters.t, d / GcdInt(d, K[3]), K[4])));
end;
