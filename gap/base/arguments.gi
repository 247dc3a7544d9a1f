# Checks of a user's arguments. Each returns the checked value or a refusal, and
# takes a <label>, which is the name by which its message calls the argument.

# Whether the object <list> is a list of four integers.
Base@.IsQuadruple := list -> IsList(list) and Length(list) = 4
  and IsDenseList(list) and ForAll(list, IsInt);

# Returns <order> if it is a positive integer, and otherwise a refusal.
Base@.CheckOrder := function(order, label)
  if IsPosInt(order) then
    return order;
  fi;
  return Base@.Refusal("invalid", label, " must be a positive integer");
end;

# Returns the record of the parameters in <list> = [m,n,s,t], or a refusal
# unless they present a group of order mn.
Base@.CheckParameters := function(list, label)
  local x, reply;
  if not Base@.IsQuadruple(list) then
    return Base@.Refusal("invalid", label,
                         " must be a list [m,n,s,t] of four integers");
  fi;
  x := Base@.ParametersFromList(list);
  reply := Base@.AskAbout("check", x);
  if reply = true then
    return x;
  elif reply.refusal = "invalid" then
    reply.cause := Concatenation("in ", label, " = [m,n,s,t], ", reply.cause);
  fi;
  return reply;
end;
