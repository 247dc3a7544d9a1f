METACYCLIC.ConstructorFor := function(filter)
  if IsIdenticalObj(filter, IsPcGroup) then
    return METACYCLIC.PcGroup;
  elif IsIdenticalObj(filter, IsMCGroup) then
    return METACYCLIC.MCGroup;
  elif IsIdenticalObj(filter, IsPermGroup) then
    return METACYCLIC.PermGroup;
  elif IsIdenticalObj(filter, IsMatrixGroup) then
    return METACYCLIC.MatrixGroup;
  elif IsIdenticalObj(filter, IsFpGroup) then
    return METACYCLIC.FpGroup;
  elif IsBoundGlobal("IsPcpGroup")
      and IsIdenticalObj(filter, ValueGlobal("IsPcpGroup")) then
    return METACYCLIC.PcpGroup;
  fi;
  return METACYCLIC.Refusal("invalid",
    "<filter> must be IsPcGroup, IsMCGroup, IsPermGroup, IsMatrixGroup, ",
    "IsFpGroup or IsPcpGroup");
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
  local name, construct, list, invariants, parameters;
  name := "MetacyclicGroup";
  construct := METACYCLIC.DefaultGroup;
  if Length(arguments) = 3 and ForAll(arguments, IsInt) then
    METACYCLIC.Reject(name, "three integers are the form of the package XMod; ",
      "for C", arguments[1], " : C", arguments[2], ", give the list [",
      arguments[1], ",", arguments[2], ",0,", arguments[3], "]");
  elif Length(arguments) = 3
      or (Length(arguments) = 2 and IsFunction(arguments[1])) then
    construct := METACYCLIC.Firmly(name,
      METACYCLIC.ConstructorFor(Remove(arguments, 1)));
  fi;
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
