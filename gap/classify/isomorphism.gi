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

# Whether GAP's own homomorphisms suit <G>.
METACYCLIC.HasQuickMaps := G -> IsPcGroup(G) or METACYCLIC.IsPcpGroup(G)
  or (IsPermGroup(G) and LargestMovedPoint(G) <= 1000);

# The isomorphism from <G> to <H> that takes the generators of the frame <from>
# to those of <onto>, as a function.
METACYCLIC.Carrier := function(G, from, H, onto)
  local source, target;
  source := METACYCLIC.Factorization(G);
  target := METACYCLIC.Factorization(H);
  return METACYCLIC.Chained(source.exponents, {_, pair} -> target.element(
    METACYCLIC.PairImage(target.parameters, METACYCLIC.FramePairs(onto),
                         METACYCLIC.PairInFrame(from, pair))));
end;

# Any minimal factorization of <H> serves as the meeting point, so the canonical
# t is not needed.
InstallGlobalFunction(IsomorphismMetacyclicGroups, function(G, H)
  local name, found, target, source, map;
  name := "IsomorphismMetacyclicGroups";
  found := METACYCLIC.Firmly(name, METACYCLIC.CheckGroup(G, "<G>"));
  target := METACYCLIC.Firmly(name, METACYCLIC.MinimalFrame(H, "<H>"));
  source := METACYCLIC.Firmly(name,
    METACYCLIC.Reframe(found, "group.transport", target.parameters));
  if source = fail then
    return fail;
  fi;
  if ForAll([G, H], METACYCLIC.HasQuickMaps) then
    map := GroupHomomorphismByImagesNC(G, H, source.generators,
                                       target.generators);
  else
    map := METACYCLIC.Map(G, H, [source.generators, target.generators],
                          METACYCLIC.Carrier(G, source, H, target),
                          METACYCLIC.Carrier(H, target, G, source));
  fi;
  SetIsBijective(map, true);
  return map;
end);
