# From a pc group, GAP skips a redundant generator whose image it has seen
# before, and so accepts images that contradict each other.
#
# GAP 4.12.1 and 4.15.1 have the fault. The documented way round is to compare
# the Image of each generator with the one that was given. The report and a
# later change are
#   https://github.com/gap-system/gap/issues/6514
#   https://github.com/gap-system/gap/pull/6515

# Whether the <map> has a group that is made from known ones at either end.
Repairs@.IsChecked := map -> Maps@.DescendsFromKnown(Source(map))
  or (HasRange(map) and Maps@.DescendsFromKnown(Range(map)));

# For a <map> from a pc group, a record with
#   pcgs      a pcgs of the group that the map's generators generate
#   images    an image of each member of that
#   word(g)   the image of g that its exponents in the sequence give
#   defects   for each generator g with the image h, the quotient word(g) / h
# It is fail if all defects are trivial, since GAP's methods are then right.
Repairs@.SplitOffDefects := function(map)
  local lists, sequences, word, defects;
  lists := MappingGeneratorsImages(map);
  sequences := CanonicalPcgsByGeneratorsWithImages(Pcgs(Source(map)), lists[1],
                                                   lists[2]);
  word := g -> BlackBox@.Word(BlackBox@.NativeBox(One(Range(map))),
    sequences[2], ExponentsOfPcElement(sequences[1], g));
  defects := ListN(lists[1], lists[2], {g, h} -> word(g) / h);
  if ForAll(defects, IsOne) then
    return fail;
  fi;
  return rec(pcgs := sequences[1], images := sequences[2], word := word,
             defects := defects);
end;

# The values of the power and conjugate relators at the images in that record.
Repairs@.RelatorValues := function(split)
  local pcgs, images, values, i, p, j;
  pcgs := split.pcgs;
  images := split.images;
  values := [];
  for i in [1 .. Length(pcgs)] do
    p := RelativeOrders(pcgs)[i];
    Add(values, split.word(pcgs[i] ^ p) / images[i] ^ p);
    for j in [i + 1 .. Length(pcgs)] do
      Add(values, split.word(pcgs[j] ^ pcgs[i]) / images[j] ^ images[i]);
    od;
  od;
  return values;
end;

InstallMethod(IsSingleValued, "for a checked map from a pc group",
  [IsPcGroupGeneralMappingByImages], Known@.lastRank,
function(map)
  if not Repairs@.IsChecked(map) or Repairs@.SplitOffDefects(map) = fail then
    TryNextMethod();
  fi;
  Known@.Announce("IsSingleValued");
  return false;
end);

InstallMethod(CoKernelOfMultiplicativeGeneralMapping,
  "for a checked map from a pc group", [IsPcGroupGeneralMappingByImages],
  Known@.lastRank,
function(map)
  local split;
  if not Repairs@.IsChecked(map) then
    TryNextMethod();
  fi;
  split := Repairs@.SplitOffDefects(map);
  if split = fail then
    TryNextMethod();
  fi;
  Known@.Announce("CoKernel");
  # In a free group, only the closure of both lists has a finite index.
  return NormalClosure(ImagesSource(map), SubgroupNC(Range(map), Filtered(
    Concatenation(Repairs@.RelatorValues(split), split.defects),
    h -> not IsOne(h))));
end);
