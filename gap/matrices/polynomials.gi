# Matrices of polynomials or rational functions over a field of constants. A
# finite group spans an algebra of finite dimension over the constants, and acts
# on that faithfully, by constant matrices.

# Whether <z> is a rational function over a finite field or the cyclotomics.
Matrices@.IsFunctionOverNumbers := function(z)
  local terms;
  if not IsRationalFunction(z) then
    return false;
  fi;
  # Monomials and their coefficients alternate in these lists.
  terms := Concatenation(ExtRepNumeratorRatFun(z), ExtRepDenominatorRatFun(z));
  return ForAll(terms{[2, 4 .. Length(terms)]}, c -> IsFFE(c) or IsCyc(c));
end;

# Returns the terms of all the <polynomials>. Each is a record with its
# coefficient, and the key [position of the polynomial, monomial].
Matrices@.TermsOf := function(polynomials)
  local terms, at, flat, i;
  terms := [];
  for at in [1 .. Length(polynomials)] do
    flat := ExtRepPolynomialRatFun(polynomials[at]);
    for i in [2, 4 .. Length(flat)] do
      Add(terms, rec(key := [at, flat[i - 1]], coefficient := flat[i]));
    od;
  od;
  return terms;
end;

# Returns the linear relations among the <matrices> over the constants, as a
# record with the positions of the first independent ones, and the coordinates
# of each matrix in those.
Matrices@.Dependencies := function(matrices)
  local lists, denominator, z, terms, keys, rows, k, term;
  lists := List(matrices, Concatenation);
  denominator := One(lists[1][1]);
  for z in Filtered(Concatenation(lists), entry -> not IsPolynomial(entry)) do
    denominator := denominator * DenominatorOfRationalFunction(z * denominator);
  od;
  if not IsOne(denominator) then
    lists := lists * denominator;
  fi;
  terms := List(lists, Matrices@.TermsOf);
  keys := Immutable(Set(Concatenation(terms), term -> term.key));
  rows := List(keys, _ -> List(lists, _ -> Zero(terms[1][1].coefficient)));
  for k in [1 .. Length(terms)] do
    for term in terms[k] do
      rows[PositionSorted(keys, term.key)][k] := term.coefficient;
    od;
  od;
  rows := Filtered(TriangulizedMat(rows), row -> not IsZero(row));
  return rec(positions := List(rows, PositionNonZero),
             coordinates := TransposedMat(rows));
end;

# Whether the matrix <g> is a root of a polynomial with constant coefficients,
# as it is if its order is finite.
Matrices@.IsAlgebraic := function(g)
  local powers;
  powers := [g ^ 0];
  while Length(powers) <= Length(g) do
    Add(powers, Last(powers) * g);
  od;
  return Length(Matrices@.Dependencies(powers).positions) <= Length(g);
end;

# Returns a basis of the algebra that the <generators> span over the constants,
# infinity if it has no finite one, or a refusal. By Shirshov's theorem, if the
# dimension is infinite then one of the words in the basis is not algebraic.
Matrices@.ConstantAlgebra := function(generators)
  local isSpent, basis, frontier, all;
  isSpent := Base@.Budget();
  basis := [generators[1] ^ 0];
  frontier := basis;
  while not IsEmpty(frontier) do
    all := Concatenation(basis, ListX(frontier, generators, \*));
    all := all{Matrices@.Dependencies(all).positions};
    frontier := all{[Length(basis) + 1 .. Length(all)]};
    basis := all;
    if not ForAll(frontier, g -> isSpent() or Matrices@.IsAlgebraic(g)) then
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

# Returns the verdict on the group of the <generators>, from its action on that
# algebra. <isFinite> says whether the group is known to be finite.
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
  return Layers@.PulledBack(
    Matrices@.ExamineMatrices(List(generators, action), isFinite), action);
end;
