# Ways round a fault of GAP's with compressed matrices. It takes one matrix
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

# Whether the <row> is compressed.
Compat@.IsPackedRow := row -> IsGF2VectorRep(row) or Is8BitVectorRep(row);

# Whether <g> is a compressed matrix.
Compat@.IsPackedMatrix := g -> IsGF2MatrixRep(g) or Is8BitMatrixRep(g);

# What stands for the element <g> in a sorted list: the plain list of its rows
# if it is a compressed matrix, and otherwise <g> itself.
Compat@.SortKey := function(g)
  if Compat@.IsPackedMatrix(g) then
    return List(g, IdFunc);
  fi;
  return g;
end;

# The bytes which that takes beside <g>: a word for each row, and a header.
Compat@.SortKeyBytes := function(g)
  if Compat@.IsPackedMatrix(g) then
    return GAPInfo.BytesPerVariable * (Length(g) + 4);
  fi;
  return 0;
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
