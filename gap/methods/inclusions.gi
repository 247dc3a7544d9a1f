# The conjugates of one subgroup that lie in another, and the subgroups of small
# index.

# For the triples <U> and <K>, a record with an element that conjugates K into
# U, and the group of which all such elements are one coset; or fail. That group
# is the normaliser of W, the one subgroup of U with the d of U and the e of K,
# and it holds U.
Methods@.Inclusion := function(view, U, K)
  local x, W, g;
  x := view.parameters;
  if K[1] mod U[1] <> 0 or K[2] mod U[2] <> 0 then
    return fail;
  fi;
  W := NormalForm@.TripleAt(x, U, K[2]);
  g := Known@.Must(view, NormalForm@.TripleTransporter(x, [1, 1, 0],
    [U[1], K[2], K[3] mod U[1]], W));
  if g = fail then
    return fail;
  fi;
  return rec(element := Known@.OwnElement(view, g),
    group := Known@.OwnSubgroup(view, Known@.Must(view,
      NormalForm@.Stabilizer(x, [1, 1, 0], [W{[2, 3]}], W[1]))));
end;

# The record of Methods@.Inclusion for the subgroups <U> and <K>. It is
# TRY_NEXT_METHOD if one of them lies outside the group of the <view>.
Methods@.InclusionOf := function(view, U, K)
  local triples;
  triples := List([U, K], H -> Known@.OwnTriple(view, H));
  if fail in triples then
    return TRY_NEXT_METHOD;
  fi;
  return Methods@.Inclusion(view, triples[1], triples[2]);
end;

InstallOtherMethod(ContainedConjugates,
  "for a known group, by double cosets in a normaliser", IsFamFamFam,
  [Known@.IsClaimed, IsGroup, IsGroup], Known@.rank,
{G, U, K} -> Known@.Answer("ContainedConjugates", G, function(view)
  local inclusion, g;
  inclusion := Methods@.InclusionOf(view, U, K);
  if IsIdenticalObj(inclusion, TRY_NEXT_METHOD) then
    TryNextMethod();
  elif inclusion = fail then
    return [];
  fi;
  g := inclusion.element;
  return List(DoubleCosetRepsAndSizes(inclusion.group, Normalizer(G, K ^ g), U),
              row -> [K ^ (g * row[1]), g * row[1]]);
end));

InstallOtherMethod(ContainingConjugates,
  "for a known group, by cosets in a normaliser", IsFamFamFam,
  [Known@.IsClaimed, IsGroup, IsGroup], Known@.rank,
{G, U, K} -> Known@.Answer("ContainingConjugates", G, function(view)
  local inclusion, N;
  inclusion := Methods@.InclusionOf(view, U, K);
  if IsIdenticalObj(inclusion, TRY_NEXT_METHOD) then
    TryNextMethod();
  elif inclusion = fail then
    return [];
  fi;
  N := Normalizer(G, U);
  Methods@.CheckSubgroups(view, Index(inclusion.group, N), "subgroups");
  return List(RightTransversal(inclusion.group, N),
              g -> [U ^ (g / inclusion.element), g / inclusion.element]);
end));

# Below this bound, divisors are found by trial, which needs no factors.
Methods@.trialBound := 2 ^ 12;

# The divisors of <k> up to a <bound>.
Methods@.DivisorsUpTo := function(view, k, bound)
  local list, factor;
  if bound < Methods@.trialBound then
    return Filtered([1 .. bound], d -> k mod d = 0);
  fi;
  list := [1];
  for factor in Known@.Must(view, Base@.Factors(k)) do
    list := Filtered(ListX(list, [0 .. factor[2]], {d, e} -> d * factor[1] ^ e),
                     d -> d <= bound);
    Known@.CheckRoom(view, Length(list), "indices or more",
      Methods@.bytesOf.divisor);
  od;
  return list;
end;

# A triple of each class with an index up to the <bound>, by increasing index.
Methods@.LowIndexTriples := function(view, bound)
  local x, list, d, e;
  x := view.parameters;
  list := [];
  for d in Methods@.DivisorsUpTo(view, x.m, bound) do
    for e in Methods@.DivisorsUpTo(view, x.n, QuoInt(bound, d)) do
      if NormalForm@.TripleSolutions(x, d, e) <> fail then
        Append(list, Methods@.ClassesAt(view, d, e));
        Methods@.CheckSubgroups(view, Length(list), "subgroups or more");
      fi;
    od;
  od;
  StableSortBy(list, H -> H[1] * H[2]);
  return list;
end;

InstallOtherMethod(LowIndexSubgroups,
  "for a known group, from the triples of small index",
  [Known@.IsClaimed, IsPosInt], Known@.rank,
{G, bound} -> Known@.Answer("LowIndexSubgroups", G,
  view -> List(
    Methods@.SubgroupsOf(view, Methods@.LowIndexTriples(view, bound)),
    U -> Known@.Represented(view, U))));

InstallOtherMethod(LowIndexSubgroupsFpGroup,
  "for a known fp group, above a subgroup", IsFamFamX,
  [Known@.IsClaimed, IsSubgroupFpGroup, IsPosInt], Known@.rank,
{G, subgroup, bound} -> Known@.Answer("LowIndexSubgroupsFpGroup", G,
function(view)
  local K, list, U, inclusion;
  K := Known@.TripleIn(view, subgroup);
  if K = fail
      or not NormalForm@.IsSubTriple(view.rootParameters, view.triple, K) then
    TryNextMethod();
  fi;
  K := Known@.OwnTriple(view, subgroup);
  list := [];
  for U in Methods@.LowIndexTriples(view, bound) do
    inclusion := Methods@.Inclusion(view, U, K);
    if inclusion <> fail then
      Add(list, Known@.Represented(view,
        Known@.OwnSubgroup(view, U) ^ (inclusion.element ^ -1)));
    fi;
  od;
  return list;
end));
