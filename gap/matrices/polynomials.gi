# Matrices of polynomials or rational functions over a field of constants. A
# finite group spans an algebra of finite dimension over the constants, and acts
# on that faithfully, by constant matrices.

Matrices@.CoefficientsOfEntry := z -> Concatenation(List(
  [ExtRepNumeratorRatFun(z), ExtRepDenominatorRatFun(z)],
  terms -> terms{[2, 4 .. Length(terms)]}));

# The linear relations among the <matrices> over the constants: a record with
# the positions of the first independent ones, and the coordinates of each in
# those.
Matrices@.Dependencies := function(matrices)
  local lists, denominator, z, terms, keys, rows, k, term;
  lists := List(matrices, Concatenation);
  denominator := One(lists[1][1]);
  for z in Filtered(Concatenation(lists), y -> not IsPolynomial(y)) do
    denominator := denominator * DenominatorOfRationalFunction(z * denominator);
  od;
  if not IsOne(denominator) then
    lists := lists * denominator;
  fi;
  terms := List(lists, list -> Concatenation(List([1 .. Length(list)],
    function(at)
      local rep;
      rep := ExtRepPolynomialRatFun(list[at]);
      return List([2, 4 .. Length(rep)], i -> [[at, rep[i - 1]], rep[i]]);
    end)));
  keys := Immutable(Set(Concatenation(terms), term -> term[1]));
  rows := List(keys, _ -> List(lists, _ -> Zero(terms[1][1][2])));
  for k in [1 .. Length(terms)] do
    for term in terms[k] do
      rows[PositionSorted(keys, term[1])][k] := term[2];
    od;
  od;
  rows := Filtered(TriangulizedMat(rows), row -> not IsZero(row));
  return rec(positions := List(rows, PositionNonZero),
             coordinates := TransposedMat(rows));
end;

# Whether <g> is a root of a constant polynomial, as it is if its order is
# finite.
Matrices@.IsAlgebraic := function(g)
  local powers;
  powers := [g ^ 0];
  while Length(powers) <= Length(g) do
    Add(powers, Last(powers) * g);
  od;
  return Length(Matrices@.Dependencies(powers).positions) <= Length(g);
end;

# A basis of the algebra, or infinity, or a refusal. By Shirshov's theorem, if
# the dimension is infinite then one of the words in the basis is not algebraic.
Matrices@.ConstantAlgebra := function(generators)
  local isSpent, basis, layer, all;
  isSpent := Base@.Budget();
  basis := [generators[1] ^ 0];
  layer := basis;
  while not IsEmpty(layer) do
    all := Concatenation(basis, ListX(layer, generators, \*));
    all := all{Matrices@.Dependencies(all).positions};
    layer := all{[Length(basis) + 1 .. Length(all)]};
    basis := all;
    if not ForAll(layer, g -> isSpent() or Matrices@.IsAlgebraic(g)) then
      # An element that is not algebraic has infinite order.
      return infinity;
    elif isSpent() then
      return Base@.Advise(Base@.Refusal("steps",
        "the algebra that the matrices span is out of reach"),
        "put constants for the indeterminates, if that is faithful");
    fi;
  od;
  return basis;
end;

Matrices@.ExaminePolynomials := function(generators, isFinite)
  local basis, action;
  basis := Matrices@.ConstantAlgebra(generators);
  if not IsList(basis) then
    return basis;
  fi;
  action := function(g)
    local found;
    found := Matrices@.Dependencies(
      Concatenation(basis, List(basis, h -> h * g)));
    if Length(found.positions) > Length(basis) then
      return fail;
    fi;
    return found.coordinates{Length(basis) + [1 .. Length(basis)]};
  end;
  return Layers@.Through(
    Matrices@.ExamineMatrices(List(generators, action), isFinite), action);
end;
