# Checking an argument that may be a group. <label> is its name in a message.

# The stored factorization of <G>, if it is a finite metacyclic group.
METACYCLIC.CheckGroup := function(G, label)
  local found;
  found := METACYCLIC.Recognise(G, label);
  if found = false then
    return METACYCLIC.Refusal("invalid", label, " is not metacyclic");
  fi;
  return found;
end;

# Parameters of <x>, which is a group or parameters.
METACYCLIC.ParametersOf := function(x, label)
  local found;
  if METACYCLIC.IsQuadruple(x) then
    return METACYCLIC.CheckParameters(x, label);
  elif not IsGroup(x) then
    return METACYCLIC.Refusal("invalid", label,
      " must be a group or a list [m,n,s,t] of four integers");
  fi;
  found := METACYCLIC.CheckGroup(x, label);
  if METACYCLIC.IsRefusal(found) then
    return found;
  fi;
  return found.parameters;
end;

# The kernel's answer to <operation> on a group or parameters.
METACYCLIC.AskAbout := function(operation, x)
  local parameters;
  parameters := METACYCLIC.ParametersOf(x, "<x>");
  if METACYCLIC.IsRefusal(parameters) then
    return parameters;
  fi;
  return METACYCLIC.Ask(operation, parameters);
end;
