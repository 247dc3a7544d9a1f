InstallGlobalFunction(MetacyclicGroupPC,
  list -> METACYCLIC.Softly("MetacyclicGroupPC", METACYCLIC.Then(
    METACYCLIC.CheckParameters(list, "<list>"), METACYCLIC.PcGroup)));

InstallGlobalFunction(GMCP, list -> METACYCLIC.Softly("GMCP", METACYCLIC.Then(
  METACYCLIC.CheckParameters(list, "<list>"),
  METACYCLIC.FpGroup,
  G -> Concatenation([G, G.1, G.2], METACYCLIC.Reduced(list)))));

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
METACYCLIC.LibraryGroup := {construct, invariants} -> METACYCLIC.Then(
  construct(invariants),
  function(G)
    Setter(METACYCLIC.StoredInvariants)(G, Immutable(invariants));
    return G;
  end);

METACYCLIC.Construct := function(construct, list)
  if IsDenseList(list) and Length(list) = 2 then
    return METACYCLIC.Then(METACYCLIC.InvariantsAt(list[1], list[2]),
                           x -> METACYCLIC.LibraryGroup(construct, x));
  elif METACYCLIC.IsQuadruple(list) then
    return METACYCLIC.Then(METACYCLIC.CheckParameters(list, "<list>"),
                           construct);
  fi;
  return METACYCLIC.Refusal("invalid",
    "<list> must be [N,i] or a list [m,n,s,t] of four integers");
end;

# One method serves every form, so that bad input is told what is wrong. Its
# rank is below that of any other package's method.
METACYCLIC.Group := function(arguments...)
  local filter;
  filter := IsPcGroup;
  if Length(arguments) = 3
      or (Length(arguments) = 2 and IsFunction(arguments[1])) then
    filter := Remove(arguments, 1);
  fi;
  if Length(arguments) = 1 then
    arguments := arguments[1];
  fi;
  return METACYCLIC.Firmly("MetacyclicGroup", METACYCLIC.Then(
    METACYCLIC.ConstructorFor(filter),
    construct -> METACYCLIC.Construct(construct, arguments)));
end;

Perform([1 .. 3], function(count)
  InstallOtherMethod(MetacyclicGroup, "for parameters or a library number",
                     ListWithIdenticalEntries(count, IsObject),
                     METACYCLIC.Group);
end);
