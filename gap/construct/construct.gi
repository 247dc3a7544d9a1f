Construct@.IsConstructed := NewFilter("IsConstructedMetacyclic");

# A constructor takes checked parameters, and returns a refusal or a group that
# has them stored with the <pair> [a,b] and the function <exponents>. That
# reads a normal form of the whole family, or has passed the gate.
Construct@.Finish := function(G, parameters, pair, exponents)
  SetFilterObj(G, Construct@.IsConstructed);
  return Known@.Store(G, rec(
    parameters := parameters, exponents := exponents, isFaithful := true,
    element := BlackBox@.Speller(BlackBox@.NativeBox(One(G)), {} -> pair)));
end;

# The same for permutations or matrices. When normal forms are first asked for,
# recognition finds generators of its own, and the kernel writes those in a and
# b.
Construct@.FinishElements := function(parameters, pair)
  local prepare;
  prepare := Base@.Lazy(function()
    local found, frame;
    found := Known@.Gated(Recognise@.Examine(GroupWithGenerators(pair)));
    if Base@.IsRefusal(found) then
      return found;
    fi;
    frame := Base@.Ask("group.frame", Concatenation(found.parameters,
      Concatenation(List(pair, found.exponents))));
    return Base@.Chained(found.exponents,
                         {_, ij} -> NormalForm@.PairInFrame(frame, ij));
  end);
  return Construct@.Finish(GroupWithGenerators(pair), parameters, pair,
    Base@.Chained(_ -> prepare(), {g, exponents} -> exponents(g)));
end;

# A pc group where there can be one, and otherwise an mc group.
Construct@.DefaultGroup := function(parameters)
  local G;
  G := Construct@.PcGroup(parameters);
  if Base@.IsRefusal(G) and not G.refusal in ["invalid", "internal"] then
    return MCGroups@.MCGroup(parameters);
  fi;
  return G;
end;

InstallGlobalFunction(MetacyclicGroupPC, function(list)
  local parameters;
  parameters := Base@.CheckParameters(list, "<list>");
  if Base@.Declines("MetacyclicGroupPC", parameters) then
    return fail;
  fi;
  return Base@.Softly("MetacyclicGroupPC", Construct@.PcGroup(parameters));
end);

InstallGlobalFunction(GMCP, function(list)
  local parameters, G;
  parameters := Base@.CheckParameters(list, "<list>");
  if Base@.Declines("GMCP", parameters) then
    return fail;
  fi;
  parameters := Construct@.Reduced(parameters);
  G := Construct@.Presented(parameters);
  return Concatenation([G, G.1, G.2], parameters);
end);
