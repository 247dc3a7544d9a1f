# The irreducible representations of a known group, as monomial matrices, in the
# notation of labels.gi.

# The bytes of a map with its image group, and those for each position in its
# matrices. The squares of the degrees add up to the order of the group.
Characters@.representationBytes := rec(map := 2048, entry := 64);

# The representations, in the order of their labels.
Characters@.Representations := function(view)
  local count, bytes, ab, maps, batch, ofD, ofW, label, c, e, images, image,
    map;
  count := Characters@.ClassCount(view);
  bytes := Characters@.representationBytes;
  Known@.CheckRoom(view, count, "representations",
    bytes.map + QuoInt(bytes.entry * Known@.SizeOf(view), count));
  Characters@.CheckValues(view);
  ab := Known@.OwnGenerators(view);
  maps := [];
  for batch in Characters@.ListedBatches(view) do
    ofD := Characters@.RootsOfUnity(batch.d);
    ofW := Characters@.RootsOfUnity(batch.W);
    for label in batch.labels do
      c := label[1];
      e := label[2];
      images := MakeImmutable(NormalForm@.InducedMatrices(
        view.parameters.t, batch.d, batch.o,
        k -> ofD([c * k mod batch.d + 1])[1], ofW([e + 1])[1]));
      image := GroupWithGenerators(images);
      # An image of a finite group is finite.
      SetIsFinite(image, true);
      map := Maps@.Map(view.group, image, ab, images);
      SetIsMapping(map, true);
      SetIsSurjective(map, true);
      Add(maps, map);
    od;
  od;
  return maps;
end;

# The representations in the order of Irr. That differs from the order of the
# labels if GAP, or the user, has stored the characters.
Characters@.RepresentationsOfIrr := function(view)
  local G, maps, table, ours;
  G := view.group;
  maps := Characters@.Representations(view);
  if not Characters@.HasStoredIrr(G)
      or Characters@.HasOwnIrr(OrdinaryCharacterTable(G)) then
    return maps;
  fi;
  table := OrdinaryCharacterTable(G);
  ours := List(Characters@.Irreducibles(view, table), ValuesOfClassFunction);
  SortParallel(ours, maps);
  return List(Irr(table),
              chi -> maps[PositionSorted(ours, ValuesOfClassFunction(chi))]);
end;

InstallOtherMethod(IrreducibleRepresentations,
  "for a known group, as monomial matrices", [Known@.IsClaimed], Known@.rank,
  G -> Known@.Answer("IrreducibleRepresentations", G,
                     Characters@.RepresentationsOfIrr));

InstallOtherMethod(IrreducibleRepresentations,
  "for a known group and the cyclotomics, as monomial matrices",
  [Known@.IsClaimed, IsField and IsCyclotomicCollection and IsWholeFamily],
  Known@.rank,
  {G, _} -> Known@.Answer("IrreducibleRepresentations", G,
                          Characters@.RepresentationsOfIrr));
