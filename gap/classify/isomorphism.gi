InstallGlobalFunction(AreIsomorphicMetacyclicGroups, function(x, y)
  local name, first, second;
  name := "AreIsomorphicMetacyclicGroups";
  first := METACYCLIC.ParametersOf(x, "<x>");
  if METACYCLIC.Declines(name, first) then
    return fail;
  fi;
  second := METACYCLIC.ParametersOf(y, "<y>");
  if METACYCLIC.Declines(name, second) then
    return fail;
  fi;
  return METACYCLIC.Softly(name,
    METACYCLIC.Ask("isomorphic", Concatenation(first, second)));
end);

InstallGlobalFunction(MetacyclicGenerators, function(G)
  local name, found, invariants, frame;
  name := "MetacyclicGenerators";
  found := METACYCLIC.Firmly(name, METACYCLIC.CheckGroup(G, "<G>"));
  invariants := METACYCLIC.Firmly(name, METACYCLIC.Invariants(G));
  frame := METACYCLIC.Reframe(found, "group.transport", invariants);
  return METACYCLIC.Firmly(name, frame).generators;
end);

# Any minimal factorization of <H> serves as the meeting point, so the canonical
# t is not needed.
InstallGlobalFunction(IsomorphismMetacyclicGroups, function(G, H)
  local name, found, target, source;
  name := "IsomorphismMetacyclicGroups";
  found := METACYCLIC.Firmly(name, METACYCLIC.CheckGroup(G, "<G>"));
  target := METACYCLIC.Firmly(name, METACYCLIC.MinimalFrame(H, "<H>"));
  source := METACYCLIC.Firmly(name,
    METACYCLIC.Reframe(found, "group.transport", target.parameters));
  if source = fail then
    return fail;
  fi;
  return METACYCLIC.Isomorphism(G, H, source.generators, target.generators);
end);
