# Choosing the method for matrices by their entries.

# <g> as a plain matrix: a number becomes a 1 x 1 matrix. It is fail for any
# other kind of element.
Matrices@.AsMatrix := function(g)
  if IsFFE(g) or IsCyc(g) or IsZmodnZObj(g) or IsRationalFunction(g) then
    return [[g]];
  elif IsMatrixObj(g) and not IsList(g) then
    return Unpack(g);
  elif IsMatrix(g) and IsOrdinaryMatrix(g) then
    return g;
  fi;
  return fail;
end;

Matrices@.ExamineResidues := function(generators, n)
  local box, integers;
  box := BlackBox@.ResidueBox(n, Length(generators[1]));
  if Base@.IsRefusal(box) then
    return box;
  fi;
  integers := function(g)
    if ForAll(g, row -> ForAll(row, z -> not IsFFE(z) or DegreeFFE(z) = 1)) then
      g := List(g, row -> List(row, Int));
      return First([g], h -> GcdInt(DeterminantIntMat(h), n) = 1);
    fi;
    return fail;
  end;
  return Layers@.ExamineImages(box, generators, integers);
end;

Matrices@.ExamineOverField := function(generators, F)
  local compressed;
  compressed := function(g)
    if ForAll(g, row -> DegreeOverPrimeField(F) mod DegreeFFE(row) = 0)
        and RankMat(g) = Length(g) then
      return ImmutableMatrix(F, List(g, row -> List(row, IdFunc)));
    fi;
    return fail;
  end;
  return Layers@.ExamineImages(
    BlackBox@.FieldBox(F, Length(generators[1])), generators, compressed);
end;

# What ExamineBox gives, or infinity; fail for entries of an unknown kind.
Matrices@.ExamineMatrices := function(generators, isFinite)
  local entries, F;
  entries := Concatenation(List(generators,
    g -> Concatenation(List(g, row -> List(row, IdFunc)))));
  if ForAll(entries, IsFFE) then
    F := DefaultField(entries);
    if Size(F) > 2 ^ 16 and DegreeOverPrimeField(F) = 1 then
      return Matrices@.ExamineResidues(generators, Size(F));
    fi;
    return Matrices@.ExamineOverField(generators, F);
  elif ForAll(entries, IsZmodnZObj) then
    return Matrices@.ExamineResidues(generators, Characteristic(entries[1]));
  elif ForAll(entries, IsCyc) then
    return Matrices@.ExamineCyclotomic(generators, isFinite);
  elif ForAll(entries, z -> IsRationalFunction(z) and ForAll(
      Matrices@.CoefficientsOfEntry(z), c -> IsFFE(c) or IsCyc(c))) then
    return Matrices@.ExaminePolynomials(generators, isFinite);
  fi;
  return fail;
end;
