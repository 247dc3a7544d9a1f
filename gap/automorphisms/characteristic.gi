# The characteristic subgroups of a known group.

Automorphisms@.IsKept := {x, generators, H} ->
  ForAll(generators, g -> Automorphisms@.ImageTriple(x, H, g) = H);

Automorphisms@.GeneratorsOf := view ->
  Known@.Must(view, Maps@.AutomorphismPairs(view.parameters)).generators;

Known@.InstallInside(IsCharacteristicSubgroup, IsIdenticalObj, [IsGroup],
                     "formula",
function(view, U)
  U := Known@.OwnTriple(view, U);
  if U = fail then
    TryNextMethod();
  fi;
  return Automorphisms@.IsKept(view.parameters,
    Automorphisms@.GeneratorsOf(view), U);
end);

# Vectors that span each line that the <matrix> keeps modulo <p>, and perhaps
# others. It is not scalar. The line of [1,c] is kept at a root of a quadratic.
Automorphisms@.EigenLines := function(matrix, p)
  local a, b, c, roots;
  a := matrix[2][1];
  b := (matrix[1][1] - matrix[2][2]) mod p;
  c := -matrix[1][2];
  if p = 2 then
    roots := [0, 1];
  elif a = 0 then
    roots := List(Difference([b], [0]), y -> -c / y mod p);
  else
    roots := List(
      Base@.WithPrimes([p], RootsMod, (b ^ 2 - 4 * a * c) mod p, 2, p),
      y -> (y - b) / (2 * a) mod p);
  fi;
  return Concatenation([[0, 1]], List(roots, y -> [1, y]));
end;

# The characteristic subgroups of the one <H> with a quotient of exponent <p>
# that is abelian, and not trivial.
Automorphisms@.KeptBelow := function(view, generators, H, p)
  local x, F, top, matrix, vectors;
  x := view.parameters;
  F := Automorphisms@.Frattini(x, H, p, [0, 0]);
  if F[1] * F[2] <= p * H[1] * H[2] then
    return Difference([F], [H]);
  fi;
  top := rec(p := p, base := Reversed(NormalForm@.TriplePairs(x, H)));
  top.triples := [H, NormalForm@.TripleClosure(x, F, [top.base[2]]), F];
  matrix := First(List(generators, g -> Automorphisms@.TopMatrix(x, top, g)),
                  y -> y <> y[1][1] * IdentityMat(2));
  if matrix = fail then
    Methods@.CheckSubgroups(view, p, "characteristic subgroups or more");
    vectors := Concatenation([[0, 1]], List([1 .. p], c -> [1, c]));
  else
    vectors := Automorphisms@.EigenLines(matrix, p);
  fi;
  return Concatenation([F], Filtered(List(vectors,
    v -> NormalForm@.TripleClosure(x, F,
      [NormalForm@.PairWord(x, top.base, v)])),
    K -> Automorphisms@.IsKept(x, generators, K)));
end;

# Each lies below a larger one in that way.
Known@.InstallUnary(CharacteristicSubgroups, "formula", function(view)
  local generators, primes, all, layer;
  generators := Automorphisms@.GeneratorsOf(view);
  primes := Known@.OwnPrimes(view);
  all := [];
  layer := [[1, 1, 0]];
  while not IsEmpty(layer) do
    UniteSet(all, layer);
    Methods@.CheckSubgroups(view, Length(all),
                            "characteristic subgroups or more");
    layer := Difference(Union(ListX(layer, primes,
      {H, p} -> Automorphisms@.KeptBelow(view, generators, H, p))), all);
  od;
  StableSortBy(all, H -> H[1] * H[2]);
  return Methods@.SubgroupsOf(view, all);
end);
