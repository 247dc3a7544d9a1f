# Checking arguments. <label> is the name by which a message calls one.

METACYCLIC.IsQuadruple := x -> IsList(x) and Length(x) = 4
  and IsDenseList(x) and ForAll(x, IsInt);

METACYCLIC.CheckOrder := function(order, label)
  if IsPosInt(order) then
    return order;
  fi;
  return METACYCLIC.Refusal("invalid", label, " must be a positive integer");
end;

# A plain copy of <x>, if it is a list of parameters.
METACYCLIC.CheckParameters := function(x, label)
  local reply;
  if not METACYCLIC.IsQuadruple(x) then
    return METACYCLIC.Refusal("invalid", label,
                              " must be a list [m,n,s,t] of four integers");
  fi;
  x := [x[1], x[2], x[3], x[4]];
  reply := METACYCLIC.Ask("check", x);
  if reply = true then
    return x;
  elif reply.refusal = "invalid" then
    reply.cause := Concatenation("in ", label, " = [m,n,s,t], ", reply.cause);
  fi;
  return reply;
end;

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
