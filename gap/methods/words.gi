# Shortest words in the generators of a known group.

# The pairs of the <generators> and of their inverses, in turn.
Methods@.Letters := {view, generators} -> Concatenation(List(
  List(generators, g -> Known@.OwnPair(view, g)),
  g -> [g, NormalForm@.PairPower(view.parameters, g, -1)]));

# The sizes of the spheres up to this <radius>, or a refusal.
Methods@.Growth := {view, radius} -> NormalForm@.SphereSizes(view.parameters,
  Set(Methods@.Letters(view, GeneratorsOfGroup(view.group))), radius);

# GAP would copy a mutable list to store it.
InstallOtherMethod(GrowthFunctionOfGroup,
  "for a known group, by a search on pairs", [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("GrowthFunctionOfGroup", G,
  view -> MakeImmutable(Methods@.Growth(view, infinity))));

InstallOtherMethod(GrowthFunctionOfGroup, "for a known group, up to a radius",
  [Known@.IsClaimed, IsPosInt], Known@.rank,
{G, radius} -> Known@.Answer("GrowthFunctionOfGroup", G,
  view -> Methods@.Growth(view, radius)));

InstallOtherMethod(Factorization, "for a known group, as a shortest word",
  IsCollsElms, [Known@.IsClaimed, IsMultiplicativeElementWithInverse],
  Known@.rank,
{G, g} -> Known@.Answer("Factorization", G, function(view)
  local map, free, letters;
  g := Known@.OwnPair(view, g);
  if g = fail then
    return fail;
  elif not IsBound(G!.metacyclicDistances) then
    G!.metacyclicDistances := rec();
  fi;
  map := EpimorphismFromFreeGroup(G);
  free := List(MappingGeneratorsImages(map)[1], w -> LetterRepAssocWord(w)[1]);
  letters := NormalForm@.ShortestWay(view.parameters,
    Methods@.Letters(view, MappingGeneratorsImages(map)[2]),
    NormalForm@.PairPower(view.parameters, g, -1), G!.metacyclicDistances);
  if Base@.IsRefusal(letters) then
    return letters;
  fi;
  return AssocWordByLetterRep(FamilyObj(One(Source(map))),
                              Concatenation(List(free, k -> [k, -k])){letters});
end));
