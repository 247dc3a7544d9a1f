# Elements that come apart into others, of kinds that are easier to examine.

# The function <split> takes an element of <G> to a list of parts, and is an
# embedding into their direct product. It may give fail for other elements. So
# <G> is finite, or metacyclic, only if its image in each part is.
Recognise@.ExamineParts := function(G, split)
  local generators, one, parts, pairs;
  generators := List(GeneratorsOfGroup(G), split);
  one := split(One(G));
  parts := List([1 .. Length(one)], k -> Known@.Gated(Recognise@.Examine(
    GroupWithGenerators(List(generators, g -> g[k]), one[k]))));
  if infinity in parts then
    return infinity;
  elif false in parts or ForAny(parts, Layers@.IsRefutation) then
    return Layers@.Refutation(function()
      parts := List(parts, Layers@.Decided);
      return First(Concatenation(Filtered(parts, IsInfinity),
                                 Filtered(parts, Base@.IsRefusal), [false]),
                   ReturnTrue);
    end);
  elif ForAny(parts, Base@.IsRefusal) then
    return First(parts, Base@.IsRefusal);
  fi;
  pairs := Base@.Chained(split, function(_, list)
    if List(list, FamilyObj) <> List(one, FamilyObj) then
      return fail;
    fi;
    list := ListN(parts, list, {part, g} -> part.exponents(g));
    if not ForAll(list, IsList) then
      return First(list, Base@.IsRefusal);
    fi;
    return Concatenation(list);
  end);
  return Layers@.ExamineImages(
    BlackBox@.PairsBox(List(parts, x -> x.parameters)), GeneratorsOfGroup(G),
    pairs);
end;

# The sets of basis vectors that the <matrices> do not mix.
Recognise@.Blocks := function(matrices)
  local blocks, g, i, linked;
  blocks := List([1 .. Length(matrices[1])], i -> [i]);
  for g in matrices do
    for i in [1 .. Length(g)] do
      linked := Union([i], PositionsProperty(g[i], z -> z <> 0));
      linked := Union(Filtered(blocks, x -> ForAny(x, k -> k in linked)));
      blocks := Union([linked], Filtered(blocks, x -> not x[1] in linked));
    od;
  od;
  return blocks;
end;

# Diagonal blocks over different fields come apart, since a trace would need a
# field that holds them all.
Recognise@.BlockSplitter := function(generators)
  local conductor, size, blocks;
  conductor := list -> Conductor(Flat(list));
  if conductor(generators) <= 2 ^ 10 then
    return fail;
  fi;
  size := DimensionsMat(generators[1]);
  blocks := Recognise@.Blocks(generators);
  if ForAny(blocks, at -> conductor(List(generators, g -> g{at}{at}))
                          = conductor(generators)) then
    return fail;
  fi;
  return function(g)
    if not IsMatrix(g) or DimensionsMat(g) <> size then
      return fail;
    fi;
    return List(blocks, at -> g{at}{at});
  end;
end;

# A linear map of a space of finite dimension is its matrix.
Recognise@.LinearSplitter := function(V)
  local basis;
  basis := Basis(V);
  return function(g)
    if not (Source(g) = V and Range(g) = V and IsMapping(g)) then
      return fail;
    fi;
    return [List(basis, v -> Coefficients(basis, ImagesRepresentative(g, v)))];
  end;
end;

# An automorphism of a cyclotomic field is the power to which it takes E(n).
Recognise@.GaloisSplitter := F -> function(g)
  if not (Source(g) = F and Range(g) = F and IsFieldHomomorphism(g)) then
    return fail;
  fi;
  return [ZmodnZObj(DescriptionOfRootOfUnity(
    ImagesRepresentative(g, E(Conductor(F))))[2], Conductor(F))];
end;

# An algebra of finite dimension that holds the <generators>; fail
# for other elements.
Recognise@.AlgebraOf := function(generators)
  local family;
  family := FamilyObj(generators[1]);
  if IsAlgebraicElement(generators[1]) and IsBound(family!.wholeExtension) then
    return family!.wholeExtension;
  elif IsSCAlgebraObj(generators[1]) and IsBound(family!.fullSCAlgebra)
      and IsAlgebra(family!.fullSCAlgebra) then
    return family!.fullSCAlgebra;
  fi;
  return fail;
end;

# A unit of the algebra <A> is its matrix on that.
Recognise@.RegularSplitter := function(A)
  local basis;
  basis := CanonicalBasis(A);
  return function(g)
    local rows;
    rows := List(basis, v -> Coefficients(basis, v * g));
    return First([[rows]], _ -> not fail in rows);
  end;
end;

# The function split for the elements of <G>, or fail.
Recognise@.Splitter := function(G)
  local generators, one;
  generators := GeneratorsOfGroup(G);
  one := One(G);
  if ForAny(generators, IsObjWithMemory) then
    return g -> [StripMemory(g)];
  elif ForAny(generators, IsStraightLineProgElm) then
    return Known@.Unwrapping(g -> [g]);
  elif IsGeneralMapping(one) and IsField(Source(one))
      and IsCyclotomicField(Source(one)) and Conductor(Source(one)) > 1
      and ForAll(generators, IsFieldHomomorphism) then
    return Recognise@.GaloisSplitter(Source(one));
  elif IsDirectProductElement(one) then
    return g -> List(g, IdFunc);
  elif ForAny(generators, IsBlockMatrixRep) then
    return g -> [List([1 .. NrRows(g)], i -> List(g[i]))];
  elif IsRingElement(one) and not IsList(one)
      and Recognise@.AlgebraOf(generators) <> fail then
    return Recognise@.RegularSplitter(Recognise@.AlgebraOf(generators));
  elif IsMatrix(one) and IsCyclotomicCollColl(one) then
    return Recognise@.BlockSplitter(generators);
  elif IsGeneralMapping(one) and IsVectorSpace(Source(one))
      and ForAll(generators, g -> HasRespectsScalarMultiplication(g)
                                  and IsLeftModuleHomomorphism(g))
      and IsFiniteDimensional(Source(one)) then
    return Recognise@.LinearSplitter(Source(one));
  fi;
  return fail;
end;
