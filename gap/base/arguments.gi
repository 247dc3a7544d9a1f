# Checking arguments. <label> is the name by which a message calls one.

Base@.IsQuadruple := x -> IsList(x) and Length(x) = 4
  and IsDenseList(x) and ForAll(x, IsInt);

Base@.CheckOrder := function(order, label)
  if IsPosInt(order) then
    return order;
  fi;
  return Base@.Refusal("invalid", label, " must be a positive integer");
end;

# The record of the parameters in the <list>, if they present a group.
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
