# The irreducible representations of a known group, as monomial matrices.

METACYCLIC.Representations := function(view)
  local count, ab, list, series, ofD, ofW, pair, images, image;
  count := METACYCLIC.AskOwn(view, "structure.nrConjugacyClasses");
  METACYCLIC.CheckRoom(view, count, "representations",
                       2048 + QuoInt(64 * METACYCLIC.SizeOf(view), count));
  METACYCLIC.CheckValues(view);
  ab := METACYCLIC.OwnGenerators(view);
  list := [];
  for series in METACYCLIC.CharacterSeries(view) do
    ofD := METACYCLIC.SharedValues(k ->
      METACYCLIC.RootOfUnity(series.d, k - 1));
    ofW := METACYCLIC.SharedValues(k ->
      METACYCLIC.RootOfUnity(series.W, k - 1));
    for pair in series.pairs do
      images := MakeImmutable(METACYCLIC.InducedMatrices(
        view.y[4], series.d, series.o,
        k -> ofD([pair[1] * k mod series.d + 1])[1], ofW([pair[2] + 1])[1]));
      image := GroupWithGenerators(images);
      SetIsFinite(image, true);
      Add(list, METACYCLIC.Map(view.group, image, ab, images));
      SetIsMapping(Last(list), true);
      SetIsSurjective(Last(list), true);
    od;
  od;
  return list;
end;

METACYCLIC.InstallUnary(IrreducibleRepresentations, "formula",
                        METACYCLIC.Representations);

METACYCLIC.InstallInside(IrreducibleRepresentations, ReturnTrue,
  [IsField and IsCyclotomicCollection and IsWholeFamily], "formula",
  {view, _} -> METACYCLIC.Representations(view));
