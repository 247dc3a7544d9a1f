# Polycyclic's SchurExtensionEpimorphism takes the generators of a group for an
# induced generating sequence if that has one member, and fails on any others.
# Its Schur cover is built on that map, so we leave it only the groups whose
# generators are such a sequence.
#
# Polycyclic 2.16 and 2.17 have the fault, and no report of it is known. This
# method is a precaution: both versions treat cyclic groups apart, and no group
# is known for which their cover is wrong. The documented way round is to take
# the subgroup that Igs generates.

InstallOtherMethod(EpimorphismSchurCover,
  "for a known pcp group, through its pc copy", [Known@.LacksPcMethods],
  Known@.rank,
G -> Known@.Supply("EpimorphismSchurCover", G, function(_)
  local copy, map, lists;
  if IsMCGroup(G) or GeneratorsOfGroup(G) = ValueGlobal("Igs")(G) then
    TryNextMethod();
  fi;
  copy := Pcgs@.PcCopy(G);
  map := EpimorphismSchurCover(copy.group);
  lists := MappingGeneratorsImages(map);
  return GroupHomomorphismByImagesNC(Source(map), G, lists[1],
                                     List(lists[2], copy.back));
end));
