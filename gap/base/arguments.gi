# Checking arguments. <label> is the name by which a message calls one.

Base@.IsQuadruple := x -> IsList(x) and Length(x) = 4
  and IsDenseList(x) and ForAll(x, IsInt);

Base@.CheckOrder := function(order, label)
  if IsPosInt(order) then
    return order;
  fi;
  return Base@.Refusal("invalid", label, " must be a positive integer");
end;

# A plain copy of <x>, if it is a list of parameters.
Base@.CheckParameters := function(x, label)
  local reply;
  if not Base@.IsQuadruple(x) then
    return Base@.Refusal("invalid", label,
                         " must be a list [m,n,s,t] of four integers");
  fi;
  x := [x[1], x[2], x[3], x[4]];
  reply := Base@.Ask("check", x);
  if reply = true then
    return x;
  elif reply.refusal = "invalid" then
    reply.cause := Concatenation("in ", label, " = [m,n,s,t], ", reply.cause);
  fi;
  return reply;
end;
