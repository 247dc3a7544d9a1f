# The parameters of a metacyclic group, which present it as
#
#   < a, b | a^m = 1, b^n = a^s, a^b = a^t >.
#
# Users, the kernel and pickles write them as a list [m,n,s,t]. Inside gap/ they
# are a record with the components m, n, s and t, which is mostly called x.

Base@.Parameters := {m, n, s, t} -> rec(m := m, n := n, s := s, t := t);

Base@.ParametersFromList := list -> CallFuncList(Base@.Parameters, list);

Base@.ParameterList := x -> [x.m, x.n, x.s, x.t];

# The same parameters with s and t reduced modulo m, as normal forms need them.
Base@.ReducedParameters :=
  x -> Base@.Parameters(x.m, x.n, x.s mod x.m, x.t mod x.m);

# The kernel's answer to <operation> on the parameters <x>, which any further
# lists of integers follow.
Base@.AskAbout := function(operation, x, lists...)
  local integers, list;
  integers := Base@.ParameterList(x);
  for list in lists do
    Append(integers, list);
  od;
  return Base@.Ask(operation, integers);
end;

# The kernel's <reply>. If that has parameters, they are made a record.
Base@.WithParameterRecord := function(reply)
  if IsRecord(reply) and IsBound(reply.parameters) then
    reply.parameters := Base@.ParametersFromList(reply.parameters);
  fi;
  return reply;
end;
