Library@.ConstructorFor := function(filter)
  if IsIdenticalObj(filter, IsPcGroup) then
    return Construct@.UsersPcGroup;
  elif IsIdenticalObj(filter, IsMCGroup) then
    return MCGroups@.UsersMCGroup;
  elif IsIdenticalObj(filter, IsPermGroup) then
    return Construct@.PermGroup;
  elif IsIdenticalObj(filter, IsMatrixGroup) then
    return Construct@.MatrixGroup;
  elif IsIdenticalObj(filter, IsFpGroup) then
    return Construct@.FpGroup;
  elif IsBoundGlobal("IsPcpGroup")
      and IsIdenticalObj(filter, ValueGlobal("IsPcpGroup")) then
    return Construct@.PcpGroup;
  fi;
  return Base@.Refusal("invalid",
    "<filter> must be IsPcGroup, IsMCGroup, IsPermGroup, IsMatrixGroup, ",
    "IsFpGroup or IsPcpGroup");
end;

# The group of the library with these <invariants>, which it stores.
Library@.LibraryGroup := function(name, construct, invariants)
  local G;
  G := Base@.Firmly(name, construct(Base@.ParametersFromList(invariants)));
  Setter(Classify@.StoredInvariants)(G, Immutable(invariants));
  return G;
end;

# One method serves every form, so that bad input is told what is wrong. Its
# rank is below that of any other package's method.
Library@.Group := function(arguments...)
  local name, construct, list, invariants, parameters;
  name := "MetacyclicGroup";
  construct := Construct@.UsersDefaultGroup;
  if Length(arguments) = 3 and ForAll(arguments, IsInt) then
    Base@.Reject(name, "three integers are the form of the package XMod; ",
      "for C", arguments[1], " : C", arguments[2], ", give the list [",
      arguments[1], ",", arguments[2], ",0,", arguments[3], "]");
  elif Length(arguments) = 3
      or (Length(arguments) = 2 and IsFunction(arguments[1])) then
    construct := Base@.Firmly(name,
      Library@.ConstructorFor(Remove(arguments, 1)));
  fi;
  list := arguments;
  if Length(arguments) = 1 then
    list := arguments[1];
  fi;
  if IsDenseList(list) and Length(list) = 2 then
    invariants := Library@.InvariantsAt(name, list[1], list[2]);
    return Library@.LibraryGroup(name, construct, invariants);
  elif not Base@.IsQuadruple(list) then
    Base@.Reject(name,
      "<list> must be [N,i] or a list [m,n,s,t] of four integers");
  fi;
  parameters := Base@.Firmly(name,
                             Base@.CheckParameters(list, "<list>"));
  return Base@.Firmly(name, construct(parameters));
end;

Perform([1 .. 3], function(count)
  InstallOtherMethod(MetacyclicGroup, "for parameters or a library number",
                     ListWithIdenticalEntries(count, IsObject),
                     Library@.Group);
end);
