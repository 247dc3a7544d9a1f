# Independent generators of a known abelian group. Its pairs add as the vectors
# of a lattice with two relations.

# The rows of the relations b^n = a^s and a^m = 1, as pairs.
Methods@.AbelianRelations := x -> [[x.n, -x.s], [0, x.m]];

# The pairs of independent generators of prime power order. As in GAP, their
# orders are the abelian invariants, in turn.
Methods@.IndependentPairs := function(view)
  local x, smith, pairs, k, factor, row;
  x := view.parameters;
  smith := Known@.Must(view, Base@.AbelianGroup(Methods@.AbelianRelations(x)));
  pairs := [];
  for k in [1 .. Length(smith.orders)] do
    for factor in Known@.Must(view, Base@.Factors(smith.orders[k])) do
      row := smith.basis[k] * smith.orders[k] / factor[1] ^ factor[2];
      Add(pairs, NormalForm@.Pair(x, row[1], row[2]));
    od;
  od;
  StableSortBy(pairs, g -> NormalForm@.PairOrder(x, g));
  return pairs;
end;

InstallOtherMethod(IndependentGeneratorsOfAbelianGroup,
  "for a known group, from a Smith normal form", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("IndependentGeneratorsOfAbelianGroup", G, function(view)
  if not Known@.AreAbelian(view.parameters) then
    TryNextMethod();
  fi;
  return List(Methods@.IndependentPairs(view), g -> Known@.OwnElement(view, g));
end));

InstallOtherMethod(IndependentGeneratorExponents,
  "for a known group, by a system of congruences", IsCollsElms,
  [Known@.IsClaimed, IsMultiplicativeElementWithInverse], Known@.rank,
{G, g} -> Known@.Answer("IndependentGeneratorExponents", G, function(view)
  local x, pair, pairs, solution;
  x := view.parameters;
  pair := Known@.OwnPair(view, g);
  if pair = fail or not Known@.AreAbelian(x) then
    TryNextMethod();
  fi;
  pairs := List(IndependentGeneratorsOfAbelianGroup(G),
                h -> Known@.OwnPair(view, h));
  solution := SolutionIntMat(
    Concatenation(pairs, Methods@.AbelianRelations(x)), pair);
  return List([1 .. Length(pairs)],
              k -> solution[k] mod NormalForm@.PairOrder(x, pairs[k]));
end));
