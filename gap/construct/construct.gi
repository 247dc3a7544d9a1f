# A constructor takes checked parameters, and returns a refusal or a group that
# has them stored with the <pair> [a,b] and the function <exponents>.
METACYCLIC.Finish := {G, parameters, pair, exponents} -> METACYCLIC.Store(G,
  rec(parameters := parameters, exponents := exponents,
      element := ij -> pair[2] ^ ij[1] * pair[1] ^ ij[2]));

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

METACYCLIC.ConstructorFor := function(filter)
  if IsIdenticalObj(filter, IsPcGroup) then
    return METACYCLIC.PcGroup;
  elif IsIdenticalObj(filter, IsPermGroup) then
    return METACYCLIC.PermGroup;
  elif IsIdenticalObj(filter, IsFpGroup) then
    return METACYCLIC.FpGroup;
  elif IsBoundGlobal("IsPcpGroup")
      and IsIdenticalObj(filter, ValueGlobal("IsPcpGroup")) then
    return METACYCLIC.PcpGroup;
  fi;
  return METACYCLIC.Refusal("invalid",
    "<filter> must be IsPcGroup, IsPermGroup, IsFpGroup or IsPcpGroup");
end;

# The group of the library with these <invariants>, which it stores.
METACYCLIC.LibraryGroup := function(name, construct, invariants)
  local G;
  G := METACYCLIC.Firmly(name, construct(invariants));
  Setter(METACYCLIC.StoredInvariants)(G, Immutable(invariants));
  return G;
end;

# One method serves every form, so that bad input is told what is wrong. Its
# rank is below that of any other package's method.
METACYCLIC.Group := function(arguments...)
  local name, filter, construct, list, invariants, parameters;
  name := "MetacyclicGroup";
  filter := IsPcGroup;
  if Length(arguments) = 3 and ForAll(arguments, IsInt) then
    METACYCLIC.Reject(name, "three integers are the form of the package XMod; ",
      "for the split group with m, n and t, give the list [", arguments[1], ",",
      arguments[2], ",0,", arguments[3], "]");
  elif Length(arguments) = 3
      or (Length(arguments) = 2 and IsFunction(arguments[1])) then
    filter := Remove(arguments, 1);
  fi;
  construct := METACYCLIC.Firmly(name, METACYCLIC.ConstructorFor(filter));
  list := arguments;
  if Length(arguments) = 1 then
    list := arguments[1];
  fi;
  if IsDenseList(list) and Length(list) = 2 then
    invariants := METACYCLIC.InvariantsAt(name, list[1], list[2]);
    return METACYCLIC.LibraryGroup(name, construct, invariants);
  elif not METACYCLIC.IsQuadruple(list) then
    METACYCLIC.Reject(name,
      "<list> must be [N,i] or a list [m,n,s,t] of four integers");
  fi;
  parameters := METACYCLIC.Firmly(name,
                                  METACYCLIC.CheckParameters(list, "<list>"));
  return METACYCLIC.Firmly(name, construct(parameters));
end;

Perform([1 .. 3], function(count)
  InstallOtherMethod(MetacyclicGroup, "for parameters or a library number",
                     ListWithIdenticalEntries(count, IsObject),
                     METACYCLIC.Group);
end);
