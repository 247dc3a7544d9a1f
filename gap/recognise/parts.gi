# Recognising a group whose elements come apart into others that are easier to
# examine. A *splitter* is a function that takes an element to a list of parts,
# and embeds the group in the direct product of the groups of those parts. It
# may give fail for an element outside the group. The group is finite, or
# metacyclic, only if its image in each part is.

# Matrices are split into blocks only above this conductor. In a smaller field,
# one examination is not worth trading for one of each block and of their
# product.
Recognise@.splitConductor := 2 ^ 10;

# Returns the decision on a refuted group from the decided verdicts on its
# <parts>: infinity if one is infinite, a refusal if one is, and otherwise
# false.
Recognise@.DecideParts := function(parts)
  if ForAny(parts, IsInfinity) then
    return infinity;
  elif ForAny(parts, Base@.IsRefusal) then
    return First(parts, Base@.IsRefusal);
  fi;
  return false;
end;

# Returns the verdict, as in layers/examine.gi, on the group <G> with the
# splitter <split>.
Recognise@.ExamineParts := function(G, split)
  local generators, one, parts, decide, pairs, box;
  generators := List(GeneratorsOfGroup(G), split);
  one := split(One(G));
  parts := List([1 .. Length(one)], k -> Known@.Verified(Recognise@.Examine(
    GroupWithGenerators(List(generators, g -> g[k]), one[k]))));
  if infinity in parts then
    return infinity;
  elif false in parts or ForAny(parts, Layers@.IsRefutation) then
    decide := function()
      parts := List(parts, Layers@.Decided);
      return Recognise@.DecideParts(parts);
    end;
    return Layers@.Refutation(decide);
  elif ForAny(parts, Base@.IsRefusal) then
    return First(parts, Base@.IsRefusal);
  fi;
  pairs := function(_, list)
    if List(list, FamilyObj) <> List(one, FamilyObj) then
      return fail;
    fi;
    list := ListN(parts, list, {part, g} -> part.exponents(g));
    if not ForAll(list, IsList) then
      return First(list, Base@.IsRefusal);
    fi;
    return Concatenation(list);
  end;
  box := BlackBox@.PairsBox(List(parts, part -> part.parameters));
  return Layers@.ExamineImages(box, GeneratorsOfGroup(G),
                               Base@.Chained(split, pairs));
end;

# Returns the finest partition of the basis vectors for which all the <matrices>
# are block diagonal.
Recognise@.Blocks := function(matrices)
  local blocks, g, i, linked;
  blocks := List([1 .. Length(matrices[1])], i -> [i]);
  for g in matrices do
    for i in [1 .. Length(g)] do
      linked := Union([i], PositionsProperty(g[i], z -> z <> 0));
      linked := Union(
        Filtered(blocks, block -> ForAny(block, k -> k in linked)));
      blocks := Union([linked],
        Filtered(blocks, block -> not block[1] in linked));
    od;
  od;
  return blocks;
end;

# Returns a splitter of the cyclotomic matrices <generators> into their diagonal
# blocks, if each of those has a smaller conductor than the whole, and otherwise
# fail. A trace of the whole would need a field that holds them all.
Recognise@.BlockSplitter := function(generators)
  local conductor, size, blocks;
  conductor := list -> Conductor(Flat(list));
  if conductor(generators) <= Recognise@.splitConductor then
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

# Returns the splitter that takes a linear map of the space <V>, of finite
# dimension, to its matrix.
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

# Returns the splitter that takes an automorphism of the cyclotomic field <F> =
# CF(n) to the power to which it raises E(n), as a unit modulo n.
Recognise@.GaloisSplitter := F -> function(g)
  if not (Source(g) = F and Range(g) = F and IsFieldHomomorphism(g)) then
    return fail;
  fi;
  return [ZmodnZObj(DescriptionOfRootOfUnity(
    ImagesRepresentative(g, E(Conductor(F))))[2], Conductor(F))];
end;

# Returns the splitter that takes a unit of the algebra <A> to its matrix in the
# regular representation.
Recognise@.RegularSplitter := function(A)
  local basis;
  basis := CanonicalBasis(A);
  return function(g)
    local rows;
    rows := List(basis, v -> Coefficients(basis, v * g));
    if fail in rows then
      return fail;
    fi;
    return [rows];
  end;
end;

# Returns a splitter for the elements of <G>, or fail if none applies.
Recognise@.Splitter := function(G)
  local generators, one;
  generators := GeneratorsOfGroup(G);
  one := One(G);
  if ForAny(generators, IsObjWithMemory) then
    return g -> [Compat@.WithoutMemory(g)];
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
      and Compat@.AlgebraOf(generators[1]) <> fail then
    return Recognise@.RegularSplitter(Compat@.AlgebraOf(generators[1]));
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
