# Strong Shoda pairs, one for each component of the rational algebra.
#
# Each is H = <a, b^o> with the kernel K of a linear character of H. That kernel
# is <a^d, b^(oc) a^f>, with the triple [d, oc, f]. As H is the centraliser of a
# modulo a^d, H/K is maximal abelian in the normaliser of K modulo K. Two
# characters give one component if their kernels are conjugate.

# The bytes of a pair and of its subgroup K, beside the two generators of K.
Algebras@.shodaPairBytes := 1024;

# One kernel from each class, by increasing o, as records with o and the triple.
#
# The *shape* of a rational component is its row [o, N, d, multiplicity], where
# N = cd is the index of K in H. H/K is cyclic just when gcd(d,c,f) = 1.
Algebras@.Kernels := function(view)
  local shapes, count, list, shape, o, d, c, triple;
  shapes := Known@.AskOwn(view, "algebra.shapes");
  count := Sum(shapes, Last);
  Known@.Must(view, Base@.CheckLength(count, "pairs",
    Algebras@.shodaPairBytes + 2 * Known@.ElementBytes(view),
    "MetacyclicWedderburnComponents counts without listing"));
  list := [];
  for shape in Set(shapes, row -> row{[1 .. 3]}) do
    o := shape[1];
    d := shape[3];
    c := shape[2] / d;
    for triple in Methods@.ClassesAt(view, d, o * c) do
      if GcdInt(GcdInt(d, c), triple[3]) = 1 then
        Add(list, rec(o := o, triple := triple));
      fi;
    od;
  od;
  return list;
end;

# The subgroup H = <a, b^o>.
Algebras@.InducingSubgroup := function(view, o)
  local x;
  x := view.parameters;
  return Known@.OwnSubgroup(view,
    NormalForm@.Triple(x, [[0, 1], NormalForm@.Pair(x, o, 0)]));
end;

InstallGlobalFunction(MetacyclicShodaPairs, function(G)
  local view, kernels, degrees, Hs, Ks;
  Base@.Firmly("MetacyclicShodaPairs", Recognise@.CheckGroup(G, "<G>"));
  view := Known@.View("MetacyclicShodaPairs", G);
  kernels := Algebras@.Kernels(view);
  degrees := Set(kernels, kernel -> kernel.o);
  Hs := List(degrees, o -> Algebras@.InducingSubgroup(view, o));
  Ks := Methods@.SubgroupsOf(view, List(kernels, kernel -> kernel.triple));
  return ListN(kernels, Ks,
               {kernel, K} -> [Hs[PositionSorted(degrees, kernel.o)], K]);
end);

# A character with this <kernel>, as a record with its d, o, order N and
# exponents, and with the number k of the conjugates of the kernel.
Algebras@.CharacterWithKernel := function(view, kernel)
  local d, c, f, beta, k;
  d := kernel.triple[1];
  c := kernel.triple[2] / kernel.o;
  f := kernel.triple[3];
  beta := -f mod d;
  while GcdInt(beta, c) > 1 do
    beta := beta + d;
  od;
  k := Known@.Must(view,
    NormalForm@.UnitOrder(view.parameters.t, d / GcdInt(d, f), kernel.o));
  return rec(d := d, o := kernel.o, N := d * c, exponents := [c, beta], k := k);
end;
