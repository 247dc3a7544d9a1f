# Two ways round a fault of GAP's with compressed matrices. It takes one matrix
# for two if they are compressed over GF(2) and over a larger field.
#
# GAP 4.12.1 and 4.15.1 have the fault, and no report of it is known. The
# documented way round is to convert all matrices to one field with
# ImmutableMatrix, which copies them.

# Whether <g> equals <h>. GAP compares the rows of such matrices rightly.
Compat@.AreEqual := function(g, h)
  if ForAll([g, h], x -> IsMatrix(x) or IsDirectProductElement(x)) then
    return Length(g) = Length(h)
      and ForAll([1 .. Length(g)], k -> Compat@.AreEqual(g[k], h[k]));
  fi;
  return g = h;
end;

# GAP compresses matrices over the fields up to this size.
Compat@.largestPackedField := 256;

# The <matrices> over the <field>, in a basis in which GAP's group of them is
# right. If all their entries lie in GF(2), the first basis vector is scaled.
Compat@.OffGF2 := function(field, matrices)
  local scale;
  if not (Size(field) in [4, 8 .. Compat@.largestPackedField]
          and IsFFECollection(field))
      or Length(matrices[1]) = 1 or ForAny(matrices, y -> DegreeFFE(y) > 1) then
    return matrices;
  fi;
  scale := IdentityMat(Length(matrices[1]), field);
  scale[1][1] := PrimitiveRoot(field);
  scale := ImmutableMatrix(field, scale);
  return List(matrices, y -> y ^ scale);
end;
