# Shortest words in the generators of a known group.

# The pairs of the <generators> and of their inverses, in turn.
Methods@.Letters := {view, generators} -> Concatenation(List(
  List(generators, g -> Known@.OwnPair(view, g)),
  g -> [g, NormalForm@.PairPower(view.parameters, g, -1)]));

Methods@.Growth := {view, radius} -> NormalForm@.SphereSizes(view.parameters,
  Set(Methods@.Letters(view, GeneratorsOfGroup(view.group))), radius);

# GAP would copy a mutable list to store it. Its own method fails on matrices.
Known@.InstallAbout(rec(operation := GrowthFunctionOfGroup, work := "formula",
  filters := [IsGroup and Known@.IsClaimed], group := IdFunc, isInside := true,
  copes := {root, size} -> root.form <> "matrix" and Known@.Copes(root, size),
  run := {view, _} -> MakeImmutable(Methods@.Growth(view, infinity))));

Known@.InstallInside(GrowthFunctionOfGroup, ReturnTrue, [IsPosInt], "search",
                     Methods@.Growth);

Known@.InstallInside(Factorization, IsCollsElms,
                     [IsMultiplicativeElementWithInverse], "search",
function(view, g)
  local G, map, free, way;
  G := view.group;
  g := Known@.OwnPair(view, g);
  if g = fail then
    return fail;
  elif not IsBound(G!.metacyclicDistances) then
    G!.metacyclicDistances := rec();
  fi;
  map := EpimorphismFromFreeGroup(G);
  free := List(MappingGeneratorsImages(map)[1], x -> LetterRepAssocWord(x)[1]);
  way := NormalForm@.ShortestWay(view.parameters,
    Methods@.Letters(view, MappingGeneratorsImages(map)[2]),
    NormalForm@.PairPower(view.parameters, g, -1), G!.metacyclicDistances);
  if Base@.IsRefusal(way) then
    return way;
  fi;
  return AssocWordByLetterRep(FamilyObj(One(Source(map))),
                              Concatenation(List(free, k -> [k, -k])){way});
end);
