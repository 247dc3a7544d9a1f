# Polynomials over a finite field, modulo a monic one. A residue is GAP's vector
# of its coefficients, from the constant term on, and its length is always the
# degree of the modulus.

# GAP compresses vectors over the fields of up to so many elements.
Algebras@.largestCompressedField := 256;

# GAP keeps an element of a field of up to so many elements in one word. In a
# larger field each element is an object of its own.
Algebras@.largestImmediateField := 2 ^ 16;

Algebras@.HasCompressedVectors := field ->
  Size(field) <= Algebras@.largestCompressedField and IsFFECollection(field);

# A copy of the <list>, compressed where the <field> allows.
Algebras@.Vector := function(field, list)
  list := ShallowCopy(list);
  if not IsDataObjectRep(list) and Algebras@.HasCompressedVectors(field) then
    ConvertToVectorRep(list, Size(field));
  fi;
  return list;
end;

Algebras@.ZeroVector := {field, length} ->
  Algebras@.Vector(field, ListWithIdenticalEntries(length, Zero(field)));

Algebras@.RandomList := {field, length, source} ->
  List([1 .. length], _ -> Random(source, field));

# The ring of residues of this <modulus>, as a record with
#   field, modulus, degree   what defines it
#   one, x                   the residues of 1 and of the indeterminate
#   reduce                   a function from any coefficients to their residue
#   mul, pow                 functions for the product and the power
#   random                   a function from a random source to a residue
Algebras@.ResidueRing := function(field, modulus)
  local r, zero, ring;
  r := Length(modulus) - 1;
  modulus := Algebras@.Vector(field, modulus);
  zero := Algebras@.ZeroVector(field, r);
  ring := rec(field := field, modulus := modulus, degree := r);
  ring.reduce := function(v)
    local length, residue;
    residue := ShallowCopy(zero);
    if not IsEmpty(v) then
      v := Algebras@.Vector(field, v);
      ReduceCoeffs(v, modulus);
      length := Minimum(r, Length(v));
      residue{[1 .. length]} := v{[1 .. length]};
    fi;
    return residue;
  end;
  ring.one := ring.reduce([One(field)]);
  ring.x := ring.reduce([Zero(field), One(field)]);
  ring.mul := {u, v} -> ring.reduce(ProductCoeffs(u, v));
  # GAP's PowerModCoeffs is avoided, since it cannot be interrupted.
  ring.pow := {v, k} -> BlackBox@.Power(ring, v, k);
  ring.random := source ->
    Algebras@.Vector(field, Algebras@.RandomList(field, r, source));
  return ring;
end;

# The products of <v> with the first <count> powers of x.
Algebras@.Shifts := function(ring, v, count)
  local list, zero;
  list := [v];
  zero := Zero(ring.field);
  while Length(list) < count do
    v := ShallowCopy(v);
    RightShiftRowVector(v, 1, zero);
    AddRowVector(v, ring.modulus, -v[ring.degree + 1]);
    Remove(v);
    Add(list, v);
  od;
  return list;
end;

# GAP's polynomial with the coefficients <v>.
Algebras@.Polynomial := {field, v} -> UnivariatePolynomialByCoefficients(
  ElementsFamily(FamilyObj(field)), Algebras@.Vector(field, v), 1);

# The inverse of <v> in the <ring>, which is a field.
Algebras@.Inverse := function(ring, v)
  local F;
  F := ring.field;
  return ring.reduce(CoefficientsOfUnivariatePolynomial(QuotientMod(
    PolynomialRing(F), Algebras@.Polynomial(F, ring.one),
    Algebras@.Polynomial(F, v), Algebras@.Polynomial(F, ring.modulus))));
end;

# The greatest common divisor of two lists of coefficients, as GAP's polynomial.
Algebras@.CommonFactor := {field, u, v} ->
  Gcd(Algebras@.Polynomial(field, u), Algebras@.Polynomial(field, v));

# Whether the modulus of the <ring> is irreducible. An irreducible factor of
# degree k would divide x^(q^k) - x.
Algebras@.IsField := function(ring)
  local power, common, _;
  power := ring.x;
  for _ in [1 .. QuoInt(ring.degree, 2)] do
    power := ring.pow(power, Size(ring.field));
    common := Algebras@.CommonFactor(ring.field, ring.modulus, power - ring.x);
    if DegreeOfLaurentPolynomial(common) > 0 then
      return false;
    fi;
  od;
  return true;
end;

# An extension of the <field> of this <degree>, as the residue ring of a random
# irreducible polynomial. It needs no Conway polynomial.
Algebras@.Extension := function(field, degree, source)
  local ring;
  repeat
    ring := Algebras@.ResidueRing(field, Concatenation(
      Algebras@.RandomList(field, degree, source), [One(field)]));
  until Algebras@.IsField(ring);
  return ring;
end;
