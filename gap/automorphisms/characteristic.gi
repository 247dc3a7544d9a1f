# The characteristic subgroups of a known group.

# Automorphisms of the group of the <view> that keep only its characteristic
# subgroups. They have -1 in place of each primitive root.
Automorphisms@.GeneratorsOf := function(view)
  local x, found;
  x := view.parameters;
  found := Known@.Must(view,
                       Maps@.InKernelFrame("group.signedAutomorphisms", x));
  return List(found.generators, g -> Maps@.OutOfFrame(x, found, g));
end;

InstallOtherMethod(IsCharacteristicSubgroup,
  "for a known group and a subgroup, by the images of its triple",
  IsIdenticalObj, [Known@.IsClaimed, IsGroup], Known@.rank,
{G, U} -> Known@.Answer("IsCharacteristicSubgroup", G, function(view)
  local triple;
  triple := Known@.OwnTriple(view, U);
  if triple = fail then
    TryNextMethod();
  fi;
  return Automorphisms@.IsInvariant(view.parameters,
                                    Automorphisms@.GeneratorsOf(view), triple);
end));

# Vectors that span each line that the <matrix> keeps modulo <p>, and perhaps
# others. The matrix is not scalar. It keeps the line of [1,z] if z is a zero of
# the quadratic polynomial az^2 + bz + c below.
Automorphisms@.EigenLines := function(matrix, p)
  local a, b, c, zeros;
  a := matrix[2][1];
  b := (matrix[1][1] - matrix[2][2]) mod p;
  c := -matrix[1][2];
  if p = 2 then
    zeros := [0, 1];
  elif a <> 0 then
    zeros := List(
      Base@.WithPrimes([p], RootsMod, (b ^ 2 - 4 * a * c) mod p, 2, p),
      w -> (w - b) / (2 * a) mod p);
  elif b <> 0 then
    zeros := [-c / b mod p];
  else
    zeros := [];
  fi;
  return Concatenation([[0, 1]], List(zeros, z -> [1, z]));
end;

# The characteristic subgroups that lie below the characteristic triple <H> with
# a nontrivial elementary abelian quotient of exponent <p>.
Automorphisms@.InvariantBelow := function(view, generators, H, p)
  local x, F, basis, section, matrix, vectors, lines;
  x := view.parameters;
  F := Automorphisms@.Frattini(x, H, p, [0, 0]);
  if F = H then
    return [];
  elif Automorphisms@.TripleIndex(F) = p * Automorphisms@.TripleIndex(H) then
    return [F];
  fi;
  basis := Reversed(NormalForm@.TriplePairs(x, H));
  section := rec(p := p, basis := basis,
    triples := [H, NormalForm@.TripleClosure(x, F, [basis[2]]), F]);
  matrix := First(
    List(generators, g -> Automorphisms@.FrattiniMatrix(x, section, g)),
    M -> M <> M[1][1] * IdentityMat(2));
  if matrix = fail then
    Methods@.CheckSubgroups(view, p, "characteristic subgroups or more");
    vectors := Concatenation([[0, 1]], List([1 .. p], z -> [1, z]));
  else
    vectors := Automorphisms@.EigenLines(matrix, p);
  fi;
  lines := List(vectors, vector ->
    NormalForm@.TripleClosure(x, F, [NormalForm@.PairWord(x, basis, vector)]));
  return Concatenation([F],
    Filtered(lines, K -> Automorphisms@.IsInvariant(x, generators, K)));
end;

# Each proper characteristic subgroup lies below a larger one with an elementary
# abelian quotient.
InstallOtherMethod(CharacteristicSubgroups,
  "for a known group, by descent through elementary abelian quotients",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("CharacteristicSubgroups", G, function(view)
  local generators, primes, all, new, below;
  generators := Automorphisms@.GeneratorsOf(view);
  primes := Known@.OwnPrimes(view);
  all := [];
  new := [[1, 1, 0]];
  while not IsEmpty(new) do
    UniteSet(all, new);
    Methods@.CheckSubgroups(view, Length(all),
                            "characteristic subgroups or more");
    below := ListX(new, primes,
      {H, p} -> Automorphisms@.InvariantBelow(view, generators, H, p));
    new := Difference(Union(below), all);
  od;
  StableSortBy(all, Automorphisms@.TripleIndex);
  return Methods@.SubgroupsOf(view, all);
end));
