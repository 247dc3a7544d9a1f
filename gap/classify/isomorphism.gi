InstallGlobalFunction(AreIsomorphicMetacyclicGroups, function(x, y)
  local name, first, second;
  name := "AreIsomorphicMetacyclicGroups";
  first := Recognise@.ParametersOf(x, "<x>");
  if Base@.Declines(name, first) then
    return fail;
  fi;
  second := Recognise@.ParametersOf(y, "<y>");
  if Base@.Declines(name, second) then
    return fail;
  fi;
  return Base@.Softly(name,
    Base@.AskAbout("isomorphic", first, Base@.ParameterList(second)));
end);

InstallGlobalFunction(MetacyclicGenerators, function(G)
  local name, found, invariants, frame;
  name := "MetacyclicGenerators";
  found := Base@.Firmly(name, Recognise@.CheckGroup(G, "<G>"));
  invariants := Base@.Firmly(name, Classify@.Invariants(G));
  frame := Classify@.Reframe(found, "group.transport", invariants);
  return Base@.Firmly(name, frame).generators;
end);

# Any minimal factorization of <H> serves as the meeting point, so the canonical
# t is not needed.
InstallGlobalFunction(IsomorphismMetacyclicGroups, function(G, H)
  local name, found, target, source;
  name := "IsomorphismMetacyclicGroups";
  found := Base@.Firmly(name, Recognise@.CheckGroup(G, "<G>"));
  target := Base@.Firmly(name, Classify@.MinimalFrame(H, "<H>"));
  source := Base@.Firmly(name,
    Classify@.Reframe(found, "group.transport",
      Base@.ParameterList(target.parameters)));
  if source = fail then
    return fail;
  fi;
  return Maps@.Isomorphism(G, H, source.generators, target.generators);
end);
