# Checking an argument that may be a group. <label> is its name in a message.

# The stored factorization of <G>, if it is a finite metacyclic group.
Recognise@.CheckGroup := function(G, label)
  local found;
  found := Recognise@.Recognise(G, label);
  if found = false then
    return Base@.Refusal("invalid", label, " is not metacyclic");
  fi;
  return found;
end;

# Parameters of <x>, which is a group or parameters.
Recognise@.ParametersOf := function(x, label)
  local found;
  if Base@.IsQuadruple(x) then
    return Base@.CheckParameters(x, label);
  elif not IsGroup(x) then
    return Base@.Refusal("invalid", label,
      " must be a group or a list [m,n,s,t] of four integers");
  fi;
  found := Recognise@.CheckGroup(x, label);
  if Base@.IsRefusal(found) then
    return found;
  fi;
  return found.parameters;
end;

# The kernel's answer to <operation> on a group or parameters.
Recognise@.AskAbout := function(operation, x)
  local parameters;
  parameters := Recognise@.ParametersOf(x, "<x>");
  if Base@.IsRefusal(parameters) then
    return parameters;
  fi;
  return Base@.AskAbout(operation, parameters);
end;
