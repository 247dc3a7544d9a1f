# Polycyclic's Schur cover takes the generators of a group for an induced
# generating sequence, so it is wrong on any others.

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
