# The memory that an element takes. Elements of one group differ little in size,
# so estimates measure a typical one and multiply.

# GAP rounds the size of each object up to a machine word of so many bytes.
NormalForm@.wordBytes := 8;

# This fraction is close to the golden ratio 0.618..., whose multiples have no
# pattern in their digits.
NormalForm@.goldenRatio := 6180339887 / (10 ^ 10 + 19);

# What GAP spends on an object beside its content: a header and a handle.
NormalForm@.objectBytes := 24;

# How far the parts of an element are followed. The coefficients of the entries
# of a matrix in a tuple lie so deep.
NormalForm@.partDepth := 5;

# Returns a pair for the parameters <x> whose element has no short form. Its
# exponents divide n and m in the golden ratio, so their digits are mixed in any
# base.
NormalForm@.TypicalPair := x ->
  List([x.n, x.m], k -> Int(k * NormalForm@.goldenRatio));

# The objects that <g> holds for itself. Families, groups and collectors are
# shared between elements.
NormalForm@.PartsOf := function(g)
  if IsPlistRep(g) or IsMatrix(g) or IsDirectProductElement(g) then
    return g;
  elif IsElementOfFpGroup(g) then
    return [UnderlyingElement(g)];
  fi;
  return Filtered(Compat@.StoredParts(g), part -> IsList(part)
    or IsMultiplicativeElement(part) and not IsDomain(part));
end;

# Returns the bytes of <g> and of its parts, followed <depth> levels down.
NormalForm@.BytesToDepth := function(g, depth)
  local bytes, part;
  if Compat@.OwnBytes(g) = 0 or IsBool(g) or IsChar(g) then
    return 0;
  fi;
  bytes := NormalForm@.objectBytes + NormalForm@.wordBytes * QuoInt(
    Compat@.OwnBytes(g) + NormalForm@.wordBytes - 1, NormalForm@.wordBytes);
  if depth > 0 then
    for part in NormalForm@.PartsOf(g) do
      if Compat@.OwnBytes(part) > 0 then
        bytes := bytes + NormalForm@.BytesToDepth(part, depth - 1);
      fi;
    od;
  fi;
  return bytes;
end;

# The bytes of the integer or element <g>, with its parts.
NormalForm@.BytesOf := g -> NormalForm@.BytesToDepth(g, NormalForm@.partDepth);
