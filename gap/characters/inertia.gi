# The conjugates of a class function, and its stabiliser in a known group that
# normalises the group of the function. Elements permute the classes through the
# pairs of the representatives.

# The permutations by which the pairs <actors> move the classes of the <table>.
# It is fail unless the group of that lies in the root of the <view>, and is
# normalised.
Characters@.ClassAction := function(view, table, actors)
  local x, N, H, inner, pairs, lookup;
  x := view.rootParameters;
  N := UnderlyingGroup(table);
  if not IsIdenticalObj(FamilyObj(N), FamilyObj(view.group)) then
    return fail;
  fi;
  H := Known@.TripleIn(view, N);
  if H = fail or not NormalForm@.Normalises(x, NormalForm@.Triple(x, actors), H)
      then
    return fail;
  fi;
  inner := NormalForm@.TripleParameters(x, H);
  if inner.m >= Characters@.lookupBound then
    return fail;
  elif Known@.IsClaimed(N) and IsIdenticalObj(Known@.Root(N), view.root) then
    pairs := Characters@.ClassPairs(Known@.View(view.name, N),
                                    ConjugacyClasses(table));
  else
    pairs := List(ConjugacyClasses(table), class -> NormalForm@.PairWithin(x, H,
      Known@.PairIn(view, Representative(class))));
  fi;
  lookup := Characters@.ClassLookup(inner, pairs);
  pairs := List(pairs, pair -> NormalForm@.PairFrom(x, H, pair));
  return List(actors, g -> PermList(List(pairs,
    pair -> Characters@.ClassPosition(lookup,
      NormalForm@.PairWithin(x, H, NormalForm@.PairConjugate(x, pair, g))))));
end;

# The subgroup that fixes the class function with these <values> on the classes
# of the <table>; or a refusal, or TRY_NEXT_METHOD.
Characters@.Inertia := function(view, table, values)
  local ab, distinct, found;
  if not Characters@.IsGroupTable(table) or not IsCyclotomicCollection(values)
      or Length(values) <> NrConjugacyClasses(table) then
    return TRY_NEXT_METHOD;
  fi;
  ab := Characters@.ClassAction(view, table,
    NormalForm@.TriplePairs(view.rootParameters, view.triple));
  if ab = fail then
    return TRY_NEXT_METHOD;
  fi;
  distinct := Set(values);
  found := rec(parameters := view.parameters,
               element := pair -> ab[2] ^ pair[1] * ab[1] ^ pair[2]);
  return Known@.OwnSubgroup(view, BlackBox@.PointTriple(found,
    rec(start := List(values, value -> PositionSorted(distinct, value)),
        act := Permuted, cost := Length(values))));
end;

InstallOtherMethod(InertiaSubgroup,
  "for a known group, by its action on the pairs of the classes",
  [Characters@.IsGroupTable, Known@.IsClaimed, IsHomogeneousList], Known@.rank,
{table, G, values} -> Known@.Answer("InertiaSubgroup", G, function(view)
  if not IsSubset(G, UnderlyingGroup(table)) then
    TryNextMethod();
  fi;
  return Characters@.Inertia(view, table, values);
end));

InstallOtherMethod(StabilizerOp,
  "for a known group on a class function, as an inertia subgroup",
  [Known@.IsClaimed, IsClassFunction, IsList, IsList, IsFunction], Known@.rank,
{G, chi, generators, actors, action} -> Known@.Answer("Stabilizer", G,
function(view)
  if action <> OnPoints
      or not Methods@.ActsItself(view, generators, actors) then
    TryNextMethod();
  fi;
  return Characters@.Inertia(view, UnderlyingCharacterTable(chi),
                             ValuesOfClassFunction(chi));
end));

# GAP would test each conjugate of a representative against many classes.
InstallOtherMethod(\^,
  "for a class function of a known group and an element of its root",
  [IsClassFunction, IsMultiplicativeElementWithInverse], Known@.firstRank,
{chi, g} -> Known@.Answer("<chi> ^ <g>", Characters@.GroupOfFunction(chi, g),
function(view)
  local table, pair, moves;
  table := UnderlyingCharacterTable(chi);
  pair := Known@.PairIn(view, g);
  if pair = fail then
    TryNextMethod();
  fi;
  moves := Characters@.ClassAction(view, table, [pair]);
  if moves = fail then
    TryNextMethod();
  fi;
  return ClassFunctionSameType(table, chi,
                               Permuted(ValuesOfClassFunction(chi), moves[1]));
end));
