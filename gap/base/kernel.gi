# Calling the kernel.

# The kernel's answer to <operation> on a plain list of integers.
METACYCLIC.Ask := function(operation, integers)
  local primes, reply, found;
  primes := [];
  repeat
    reply := METACYCLIC_CALL(operation, integers, primes, METACYCLIC.settings);
    if not (IsRecord(reply) and IsBound(reply.refusal)) then
      return reply;
    elif reply.refusal = "unfactored" then
      found := METACYCLIC.PrimesOf(reply.cause);
      if METACYCLIC.IsRefusal(found) then
        return found;
      fi;
      UniteSet(primes, found);
    elif reply.refusal <> "interrupted" then
      return reply;
    fi;
    # After Ctrl-C, GAP entered the break loop at the first statement past the
    # call. To be here the user typed return, so the call starts again.
  until false;
end;
