InstallGlobalFunction(AreIsomorphicMetacyclicGroups,
  {x, y} -> METACYCLIC.Softly("AreIsomorphicMetacyclicGroups", METACYCLIC.Then(
    METACYCLIC.ParametersOf(x, "<x>"),
    first -> METACYCLIC.Then(METACYCLIC.ParametersOf(y, "<y>"),
      second -> METACYCLIC.Ask("isomorphic", Concatenation(first, second))))));

InstallGlobalFunction(MetacyclicGenerators, function(G)
  local firmly, found;
  firmly := result -> METACYCLIC.Firmly("MetacyclicGenerators", result);
  found := firmly(METACYCLIC.CheckGroup(G, "<G>"));
  return firmly(METACYCLIC.Reframe(found, "group.transport",
                                   firmly(METACYCLIC.Invariants(G))))
         .generators;
end);

# Any minimal factorization of <H> serves as the meeting point, so the canonical
# t is not needed.
InstallGlobalFunction(IsomorphismMetacyclicGroups, function(G, H)
  local firmly, found, target, source, map;
  firmly := result -> METACYCLIC.Firmly("IsomorphismMetacyclicGroups", result);
  found := firmly(METACYCLIC.CheckGroup(G, "<G>"));
  target := firmly(METACYCLIC.MinimalFrame(H, "<H>"));
  source := firmly(METACYCLIC.Reframe(found, "group.transport",
                                      target.parameters));
  if source = fail then
    return fail;
  fi;
  map := GroupHomomorphismByImagesNC(G, H, source.generators,
                                     target.generators);
  SetIsBijective(map, true);
  return map;
end);
