# The memory that an element takes, measured on one that is typical.

# What GAP spends on an object beside its content: a header and a handle.
NormalForm@.objectBytes := 24;

# How far the parts of an element are followed. The coefficients of the entries
# of a matrix in a tuple lie so deep.
NormalForm@.partDepth := 5;

# A pair whose element has no short form. Its exponents divide n and m in the
# golden ratio, so that their digits are mixed in any base.
NormalForm@.TypicalPair := x ->
  List([x.n, x.m], k -> QuoInt(k * 6180339887, 10 ^ 10 + 19));

# The objects that <g> holds for itself. Families, groups and collectors are
# shared between elements.
NormalForm@.PartsOf := function(g)
  local parts;
  if IsPlistRep(g) or IsMatrix(g) or IsDirectProductElement(g) then
    return g;
  elif IsElementOfFpGroup(g) then
    return [UnderlyingElement(g)];
  elif TNUM_OBJ(g) = T_POSOBJ then
    parts := List(Filtered([1 .. LEN_POSOBJ(g)], k -> IsBound(g![k])),
                  k -> g![k]);
  elif TNUM_OBJ(g) = T_COMOBJ then
    parts := List(NamesOfComponents(g), name -> g!.(name));
  else
    return [];
  fi;
  return Filtered(parts, part -> IsList(part) or IsMultiplicativeElement(part)
                                 and not IsDomain(part));
end;

NormalForm@.BytesToDepth := function(g, depth)
  local bytes, part;
  if SIZE_OBJ(g) = 0 or IsBool(g) or IsChar(g) then
    return 0;
  fi;
  bytes := NormalForm@.objectBytes + 8 * QuoInt(SIZE_OBJ(g) + 7, 8);
  if depth > 0 then
    for part in NormalForm@.PartsOf(g) do
      if SIZE_OBJ(part) > 0 then
        bytes := bytes + NormalForm@.BytesToDepth(part, depth - 1);
      fi;
    od;
  fi;
  return bytes;
end;

# The bytes of the integer or element <g>, with its parts.
NormalForm@.BytesOf := g -> NormalForm@.BytesToDepth(g, NormalForm@.partDepth);
