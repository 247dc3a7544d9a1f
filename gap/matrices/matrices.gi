# Recognising a matrix group, by the box that suits its entries. Each function
# Examine... returns a verdict, as in layers/examine.gi.

# GAP has quick elements and compressed matrices only for fields up to this
# size. Over a larger prime field, integers are much faster.
Matrices@.largestInternalField := 2 ^ 16;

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

# Returns the verdict on matrices over the integers modulo <n>, which may be a
# prime field.
Matrices@.ExamineResidues := function(generators, n)
  local box, isResidue, integers;
  box := BlackBox@.ResidueBox(n, Length(generators[1]));
  if Base@.IsRefusal(box) then
    return box;
  fi;
  isResidue := z -> not IsFFE(z) or DegreeFFE(z) = 1;
  integers := function(g)
    if not ForAll(g, row -> ForAll(row, isResidue)) then
      return fail;
    fi;
    g := List(g, row -> List(row, Int));
    if GcdInt(DeterminantIntMat(g), n) <> 1 then
      return fail;
    fi;
    return g;
  end;
  return Layers@.ExamineImages(box, generators, integers);
end;

# Returns the verdict on matrices over the finite field <F>.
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

# Returns the verdict on the group of the plain matrices <generators>, or fail
# if their entries are of an unknown kind. <isFinite> says whether the group is
# known to be finite.
Matrices@.ExamineMatrices := function(generators, isFinite)
  local entries, F;
  entries := Concatenation(List(generators,
    g -> Concatenation(List(g, row -> List(row, IdFunc)))));
  if ForAll(entries, IsFFE) then
    F := DefaultField(entries);
    if Size(F) > Matrices@.largestInternalField
        and DegreeOverPrimeField(F) = 1 then
      return Matrices@.ExamineResidues(generators, Size(F));
    fi;
    return Matrices@.ExamineOverField(generators, F);
  elif ForAll(entries, IsZmodnZObj) then
    return Matrices@.ExamineResidues(generators, Characteristic(entries[1]));
  elif ForAll(entries, IsCyc) then
    return Matrices@.ExamineCyclotomic(generators, isFinite);
  elif ForAll(entries, Matrices@.IsFunctionOverNumbers) then
    return Matrices@.ExaminePolynomials(generators, isFinite);
  fi;
  return fail;
end;
