METACYCLIC.IsConstructed := NewFilter("IsConstructedMetacyclic");

# A constructor takes checked parameters, and returns a refusal or a group that
# has them stored with the <pair> [a,b] and the function <exponents>.
METACYCLIC.Finish := function(G, parameters, pair, exponents)
  SetFilterObj(G, METACYCLIC.IsConstructed);
  return METACYCLIC.Store(G, rec(
    parameters := parameters, exponents := exponents,
    element := METACYCLIC.Speller(METACYCLIC.NativeBox(One(G)), {} -> pair)));
end;

# The same for permutations or matrices. When normal forms are first asked for,
# recognition finds generators of its own, and the kernel writes those in a and
# b.
METACYCLIC.FinishElements := function(parameters, pair)
  local prepare;
  prepare := METACYCLIC.Lazy(function()
    local found, frame;
    found := METACYCLIC.Examine(GroupWithGenerators(pair));
    if METACYCLIC.IsRefusal(found) then
      return found;
    fi;
    frame := METACYCLIC.Ask("group.frame", Concatenation(found.parameters,
      Concatenation(List(pair, found.exponents))));
    return METACYCLIC.Chained(found.exponents,
                              {_, ij} -> METACYCLIC.PairInFrame(frame, ij));
  end);
  return METACYCLIC.Finish(GroupWithGenerators(pair), parameters, pair,
    METACYCLIC.Chained(_ -> prepare(), {g, exponents} -> exponents(g)));
end;

# A pc group where there can be one, and otherwise an mc group.
METACYCLIC.DefaultGroup := function(parameters)
  local G;
  G := METACYCLIC.PcGroup(parameters);
  if METACYCLIC.IsRefusal(G) and not G.refusal in ["invalid", "internal"] then
    return METACYCLIC.MCGroup(parameters);
  fi;
  return G;
end;

InstallGlobalFunction(MetacyclicGroupPC, function(list)
  local parameters;
  parameters := METACYCLIC.CheckParameters(list, "<list>");
  if METACYCLIC.Declines("MetacyclicGroupPC", parameters) then
    return fail;
  fi;
  return METACYCLIC.Softly("MetacyclicGroupPC", METACYCLIC.PcGroup(parameters));
end);

InstallGlobalFunction(GMCP, function(list)
  local parameters, G;
  parameters := METACYCLIC.CheckParameters(list, "<list>");
  if METACYCLIC.Declines("GMCP", parameters) then
    return fail;
  fi;
  parameters := METACYCLIC.Reduced(parameters);
  G := METACYCLIC.Presented(parameters);
  return Concatenation([G, G.1, G.2], parameters);
end);
