# The irreducible representations of a known group, as monomial matrices.

Characters@.Representations := function(view)
  local count, ab, list, series, ofD, ofW, pair, images, image;
  count := Known@.AskOwn(view, "structure.nrConjugacyClasses");
  Known@.CheckRoom(view, count, "representations",
                   2048 + QuoInt(64 * Known@.SizeOf(view), count));
  Characters@.CheckValues(view);
  ab := Known@.OwnGenerators(view);
  list := [];
  for series in Characters@.CharacterSeries(view) do
    ofD := Characters@.SharedValues(k ->
      Base@.RootOfUnity(series.d, k - 1));
    ofW := Characters@.SharedValues(k ->
      Base@.RootOfUnity(series.W, k - 1));
    for pair in series.pairs do
      images := MakeImmutable(NormalForm@.InducedMatrices(
        view.parameters.t, series.d, series.o,
        k -> ofD([pair[1] * k mod series.d + 1])[1], ofW([pair[2] + 1])[1]));
      image := GroupWithGenerators(images);
      # It is an image of a finite group.
      SetIsFinite(image, true);
      Add(list, Maps@.Map(view.group, image, ab, images));
      SetIsMapping(Last(list), true);
      SetIsSurjective(Last(list), true);
    od;
  od;
  return list;
end;

# The same in the order of Irr. That differs if GAP, or the user, has stored the
# characters.
Characters@.RepresentationsOfIrr := function(view)
  local G, list, table, ours;
  G := view.group;
  list := Characters@.Representations(view);
  if not (HasOrdinaryCharacterTable(G) and HasIrr(OrdinaryCharacterTable(G)))
      or Characters@.HasOwnIrr(OrdinaryCharacterTable(G)) then
    return list;
  fi;
  table := OrdinaryCharacterTable(G);
  ours := List(Characters@.Irreducibles(view, table), ValuesOfClassFunction);
  SortParallel(ours, list);
  return List(Irr(table),
              chi -> list[PositionSorted(ours, ValuesOfClassFunction(chi))]);
end;

Known@.InstallUnary(IrreducibleRepresentations, "formula",
                    Characters@.RepresentationsOfIrr);

Known@.InstallInside(IrreducibleRepresentations, ReturnTrue,
  [IsField and IsCyclotomicCollection and IsWholeFamily], "formula",
  {view, _} -> Characters@.RepresentationsOfIrr(view));
