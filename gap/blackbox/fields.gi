# The box of matrices over a finite field F of characteristic r. The degrees of
# the factors of the characteristic polynomial bound the order of a matrix, and
# logarithms are read off the action on one vector.

# Elements whose span has at most this order are searched on any vector that
# they move. For a larger span it pays to find an irreducible module first, on
# which the orbit is shorter.
BlackBox@.smallSpan := 2 ^ 14;

# The steps charged for a product of a vector and a matrix: a constant for GAP's
# overhead, and one more for so many entries of the matrix.
BlackBox@.vectorSteps := 512;
BlackBox@.entriesPerStep := 8;

# Returns the orbit, as in steps.gi, of the <vector> under this <action> of
# matrices.
BlackBox@.VectorOrbit := {vector, action} -> rec(start := Immutable(vector),
  act := action, isOrdered := NormalForm@.IsOrderedRow(vector),
  cost := BlackBox@.vectorSteps
          + QuoInt(Length(vector) ^ 2, BlackBox@.entriesPerStep));

# GAP takes high powers modulo a polynomial. Up to this dimension, finding that
# polynomial is not worth the products that it saves.
BlackBox@.squaringDimension := 32;

# Returns the irreducible factors over <F> of the polynomial with these
# <coefficients>.
BlackBox@.IrreducibleFactors := {F, coefficients} -> Base@.KeepingRandom(
  Factors, PolynomialRing(F, 1), UnivariatePolynomial(F, coefficients, 1));

# Returns integers whose product is a multiple of the order of the matrix <g>
# over <F>. An eigenvalue lies in a field of r^k elements, and r^k - 1 is the
# product of the values at r of cyclotomic polynomials. A Jordan block adds a
# power of r.
BlackBox@.FieldMultiple := function(F, g)
  local r, factors, degrees;
  r := Characteristic(F);
  factors := BlackBox@.IrreducibleFactors(F,
    CoefficientsOfUnivariatePolynomial(CharacteristicPolynomial(F, F, g, 1)));
  degrees := Union(List(factors, f -> DivisorsInt(DegreeOverPrimeField(F)
                                        * DegreeOfLaurentPolynomial(f))));
  return Concatenation(
    List(degrees, k -> ValuePol(Compat@.CyclotomicCoefficients(k), r)),
    ListWithIdenticalEntries(LogInt(Length(g) * r - 1, r), r));
end;

# A character of commuting unipotent matrices. There is a vector v that they
# move, but only by vectors that they fix; then g -> vg - v is additive.
# <reduce> brings a vector to its normal form, and <functional> takes an entry
# that is not zero to an additive function that is not zero at it.
BlackBox@.UnipotentCharacter := function(one, elements, reduce, functional)
  local moves, v, next, entry, at, value;
  moves := v -> Filtered(List(elements, g -> reduce(v * g - v)),
                         w -> not IsZero(w));
  next := First(one, row -> not IsEmpty(moves(row)));
  repeat
    v := next;
    next := First(moves(v), w -> not IsEmpty(moves(w)));
  until next = fail;
  entry := moves(v)[1];
  at := PositionNonZero(entry);
  value := functional(entry[at]);
  return g -> value(reduce(v * g - v)[at]);
end;

# Returns the function that takes a nonzero z in <F> to an additive map from <F>
# to the integers modulo r that is not zero at z.
BlackBox@.FieldFunctional := F -> function(z)
  local basis, at;
  basis := CanonicalBasis(F);
  at := PositionNonZero(Coefficients(basis, z));
  return w -> IntFFE(Coefficients(basis, w)[at]);
end;

# Returns a basis of an irreducible module for the commuting, semisimple
# matrices <elements> over <F>, whose first vector the first of them moves. They
# act on it as a cyclic group. Each round takes an element z of their algebra,
# and cuts the module down to where z has an irreducible minimal polynomial.
BlackBox@.IrreducibleModule := function(F, elements)
  local source, one, v, z, powers, rank, polynomial, factor;
  source := RandomSource(IsMersenneTwister, 1);
  one := elements[1] ^ 0;
  v := First(elements[1] - one, row -> not IsZero(row));
  z := elements[1];
  repeat
    powers := [v];
    while Length(powers) <= Length(v) do
      Add(powers, Last(powers) * z);
    od;
    rank := RankMat(powers);
    polynomial := -SolutionMat(powers{[1 .. rank]}, powers[rank + 1]);
    polynomial := Concatenation(polynomial, [One(F)]);
    factor := BlackBox@.IrreducibleFactors(F, polynomial);
    if Length(factor) > 1 then
      factor := CoefficientsOfUnivariatePolynomial(
        Product(factor{[2 .. Length(factor)]}));
      v := factor * powers{[1 .. Length(factor)]};
    elif ForAll(elements, g -> SolutionMat(powers, v * g) <> fail) then
      return powers{[1 .. rank]};
    else
      z := z * Random(source, elements) + Random(source, elements)
           + Random(source, 0, Characteristic(F) - 1) * one;
    fi;
  until false;
end;

# The logarithm to a <base> of order <p> modulo the prime <r>, as a function.
BlackBox@.ResidueLogger := {r, base, p} -> (unit -> Base@.Ask(
  "arith.logarithm", [r, base, p, 1 + (unit - 1) mod r]));

# Returns the character that box.gi describes, for commuting matrices <elements>
# of the prime order <p> over <F>, or a refusal.
BlackBox@.FieldCharacter := function(box, F, elements, p)
  local v, module, at, log;
  if p = Characteristic(F) then
    return BlackBox@.UnipotentCharacter(box.one, elements, IdFunc,
                                        BlackBox@.FieldFunctional(F));
  fi;
  v := First(box.one, row -> row * elements[1] <> row);
  if p ^ Length(elements) > BlackBox@.smallSpan then
    module := BlackBox@.IrreducibleModule(F, elements);
    v := module[1];
    if Length(module) = 1 and DegreeOverPrimeField(F) = 1 then
      at := PositionNonZero(v);
      v := v / v[at];
      log := BlackBox@.ResidueLogger(Size(F), IntFFE((v * elements[1])[at]),
                                     p);
      return g -> log(IntFFE((v * g)[at]));
    fi;
  fi;
  return BlackBox@.OrbitCharacter(box,
    BlackBox@.VectorOrbit(ImmutableVector(F, v), \*), elements, p);
end;

# Returns the box of the invertible matrices of this <dimension> over <F>.
BlackBox@.FieldBox := function(F, dimension)
  local box;
  box := rec(one := ImmutableMatrix(F, IdentityMat(dimension, F)), mul := \*,
             inverse := Inverse,
             multiple := g -> BlackBox@.FieldMultiple(F, g));
  if dimension > BlackBox@.squaringDimension then
    box.pow := \^;
  fi;
  box.character := {elements, p} ->
    BlackBox@.FieldCharacter(box, F, elements, p);
  return BlackBox@.Box(box);
end;
