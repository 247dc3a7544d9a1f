# The factorization of a conjugate of a matrix group, which needs no recognition
# of its own. It has the component *conjugated*: a record with the factorization
# original, and the matrices by and inverse that lead from there. A conjugate of
# a conjugate goes back to that original, so a long chain of them costs no more.

# Returns a test that each product of the <matrices> passes. A matrix that
# passes can be multiplied with them, and that needs no larger field.
Matrices@.ShapeTest := function(matrices)
  local first, degree, bound;
  first := matrices[1];
  degree := _ -> 1;
  if IsFFECollColl(first) then
    degree := DegreeFFE;
  elif IsCyclotomicCollColl(first) then
    degree := Conductor;
  fi;
  bound := Base@.Lazy({} ->
    Lcm(List(matrices, g -> Lcm(List(g, degree)))));
  return g -> IsIdenticalObj(FamilyObj(g), FamilyObj(first)) and IsMatrix(g)
    and Length(g) = Length(first)
    and ForAll(g, row -> Length(row) = Length(first)
                         and bound() mod degree(row) = 0);
end;

# Returns the factorization of the conjugate by the matrix <g> of the triple <H>
# in a factorization <found>, whose exponents are faithful. The <matrices>
# generate that conjugate, and there is at least one.
Matrices@.Conjugated := function(found, H, g, matrices)
  local by, inverse, original, hasShape, exponents;
  by := Immutable(g);
  inverse := by ^ -1;
  if IsBound(found.conjugated) then
    by := found.conjugated.by * by;
    inverse := inverse * found.conjugated.inverse;
    found := found.conjugated.original;
  fi;
  original := NormalForm@.Restricted(found, H);
  hasShape := Matrices@.ShapeTest(matrices);
  exponents := function(h)
    if not hasShape(h) then
      return fail;
    fi;
    return original.exponents(by * h * inverse);
  end;
  return rec(parameters := original.parameters, exponents := exponents,
    element := pair -> inverse * original.element(pair) * by,
    isFaithful := true,
    conjugated := rec(original := original, by := by, inverse := inverse));
end;
