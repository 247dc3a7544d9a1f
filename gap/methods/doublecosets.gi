# Double cosets of a known group.

# A list is counted again each time that it has grown by one part in so many.
Methods@.recountShare := 8;

InstallOtherMethod(DoubleCosetRepsAndSizes,
  "for a known group, by cycles of an affine map", IsFamFamFam,
  [Known@.IsClaimed, IsGroup, IsGroup], Known@.rank,
{G, left, right} -> Known@.Answer("DoubleCosetRepsAndSizes", G, function(view)
  local triples, bytes, checked, rows, element, list, i, row;
  triples := List([left, right], U -> Known@.OwnTriple(view, U));
  if fail in triples then
    TryNextMethod();
  fi;
  bytes := Methods@.bytesOf.coset + Known@.ElementBytes(view);
  checked := 0;
  rows := NormalForm@.DoubleCosets(view.parameters, triples[1], triples[2],
  function(count)
    if count > checked then
      Known@.Must(view, Base@.CheckLength(count, "double cosets or more", bytes,
        "DoubleCoset makes one, with its Size and its members"));
      checked := count + QuoInt(count, Methods@.recountShare);
    fi;
  end);
  if Base@.IsRefusal(rows) then
    return rows;
  fi;
  element := Methods@.Walker(view);
  list := EmptyPlist(Sum(rows, Length));
  for i in [0 .. Length(rows) - 1] do
    for row in rows[i + 1] do
      Add(list, [element(i, row[1]), row[2]]);
    od;
  od;
  return list;
end));

# For the double <coset> U g V, whose group U has the <view>, a record with the
# pair g and the triple V; or fail if one of them lies outside the root.
Methods@.DoubleCosetParts := function(view, coset)
  local g, V;
  g := Known@.PairIn(view, Representative(coset));
  V := Known@.TripleIn(view, RightActingGroup(coset));
  if g = fail or V = fail then
    return fail;
  fi;
  return rec(g := g, V := V);
end;

InstallOtherMethod(Size,
  "for a double coset in a known group, by an intersection", [IsDoubleCoset],
  Known@.rank,
coset -> Known@.Answer("Size", LeftActingGroup(coset), function(view)
  local x, parts, common;
  x := view.rootParameters;
  parts := Methods@.DoubleCosetParts(view, coset);
  if parts = fail then
    TryNextMethod();
  fi;
  common := Known@.Must(view, NormalForm@.TripleIntersection(x,
    Methods@.ConjugateTriple(x, view.triple, parts.g), parts.V));
  return Known@.SizeOf(view) * NormalForm@.TripleSize(x, parts.V) /
         NormalForm@.TripleSize(x, common);
end));

# Whether the <element> lies in the double <coset>; or a refusal, or
# TRY_NEXT_METHOD if the coset leads out of the root.
Methods@.IsInDoubleCoset := function(view, element, coset)
  local parts, pair;
  parts := Methods@.DoubleCosetParts(view, coset);
  if parts = fail then
    return TRY_NEXT_METHOD;
  fi;
  pair := Known@.PairIn(view, element);
  if pair = fail then
    return false;
  fi;
  return NormalForm@.ShareDoubleCoset(view.rootParameters, view.triple, parts.V,
                                      parts.g, pair);
end;

InstallOtherMethod(\in, "for a double coset in a known group, by a logarithm",
  IsElmsColls, [IsMultiplicativeElementWithInverse, IsDoubleCoset], Known@.rank,
{g, coset} -> Known@.Answer("in", LeftActingGroup(coset),
  view -> Methods@.IsInDoubleCoset(view, g, coset)));

InstallOtherMethod(\=, "for two double cosets in a known group", IsIdenticalObj,
  [IsDoubleCoset, IsDoubleCoset], Known@.rank,
{other, coset} -> Known@.Answer("=", LeftActingGroup(coset), function(view)
  if LeftActingGroup(other) <> LeftActingGroup(coset)
      or RightActingGroup(other) <> RightActingGroup(coset) then
    TryNextMethod();
  fi;
  return Methods@.IsInDoubleCoset(view, Representative(other), coset);
end));

# GAP gives an intersection of cosets as a list if one of them has fewer
# elements than this, unless they are permutations.
Methods@.listedCoset := 10;

# The cosets Ug and Vh meet where Uv = Ug/h for an element v of V, and then in
# vh.
InstallOtherMethod(Intersection2,
  "for right cosets in a costly known group, by a logarithm", IsIdenticalObj,
  [IsRightCoset, IsRightCoset], Known@.rank,
{first, second} -> Known@.AnswerIfCostly("Intersection", ActingDomain(first),
function(view)
  local V, quotient, v;
  V := Known@.TripleIn(view, ActingDomain(second));
  quotient := Known@.PairIn(view,
                            Representative(first) / Representative(second));
  if V = fail or quotient = fail or (not IsPermCollection(first)
      and Minimum(Size(first), Size(second)) < Methods@.listedCoset) then
    TryNextMethod();
  fi;
  v := Known@.Must(view, NormalForm@.CosetTransporter(view.rootParameters,
    view.triple, V, [0, 0], quotient));
  if v = fail then
    return [];
  fi;
  return RightCoset(Intersection2(view.group, ActingDomain(second)),
                    Known@.ElementIn(view, v) * Representative(second));
end));
