# A private function that has no answer returns a refusal: a record whose
# component refusal is "invalid", "internal" or the name of a limit, and whose
# component cause is a sentence. Only Softly and Firmly report it.

METACYCLIC.Refusal := {kind, parts...} ->
  rec(refusal := kind, cause := Concatenation(List(parts, String)));

METACYCLIC.IsRefusal := x -> IsRecord(x) and IsBound(x.refusal);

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

METACYCLIC.Explain := function(name, refusal)
  local text;
  text := Concatenation(name, ": ", refusal.cause);
  if refusal.refusal = "internal" then
    Append(text, "; this is a fault in the package, please report it");
  elif IsBound(refusal.advice) then
    Append(text, Concatenation("; ", refusal.advice));
  fi;
  if IsBound(METACYCLIC.limits.(refusal.refusal)) then
    Append(text, Concatenation("; SetMetacyclicLimit(\"", refusal.refusal,
                               "\", ...) raises the limit"));
  fi;
  return text;
end;

# <result>, or a message and fail, for the functions of Metacyclics.gap.
METACYCLIC.Softly := function(name, result)
  if METACYCLIC.IsRefusal(result) then
    Info(InfoMetacyclic, 1, METACYCLIC.Explain(name, result));
    return fail;
  fi;
  return result;
end;

# <result>, or an error, for all other functions.
METACYCLIC.Firmly := function(name, result)
  if METACYCLIC.IsRefusal(result) then
    ErrorNoReturn(METACYCLIC.Explain(name, result));
  fi;
  return result;
end;

# The result of each function on that of the one before, up to a refusal.
METACYCLIC.Then := function(value, steps...)
  local step;
  for step in steps do
    if METACYCLIC.IsRefusal(value) then
      break;
    fi;
    value := step(value);
  od;
  return value;
end;
