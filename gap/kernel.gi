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

# The lines of the message for a <refusal> by the function <name>. They are
# short, since GAP would break a long one within a word.
METACYCLIC.Explain := function(name, refusal)
  local parts, lines, part, word, line;
  parts := [Concatenation(name, ": ", refusal.cause)];
  if refusal.refusal = "internal" then
    Add(parts, "this is a fault in the package; please report it");
  elif IsBound(refusal.advice) then
    Add(parts, refusal.advice);
  fi;
  if IsBound(METACYCLIC.limits.(refusal.refusal)) then
    Add(parts, Concatenation("to raise the limit, use SetMetacyclicLimit(\"",
                             refusal.refusal, "\", ...)"));
  fi;
  lines := [];
  for part in parts do
    line := fail;
    for word in SplitString(part, " ") do
      if line = fail or Length(line) + Length(word) >= 70 then
        line := ShallowCopy(word);
        Add(lines, line);
      else
        Append(line, Concatenation(" ", word));
      fi;
    od;
  od;
  return lines;
end;

# <result>, or a message and fail, for the functions of Metacyclics.gap.
METACYCLIC.Softly := function(name, result)
  local line;
  if METACYCLIC.IsRefusal(result) then
    for line in METACYCLIC.Explain(name, result) do
      Info(InfoMetacyclic, 1, line);
    od;
    return fail;
  fi;
  return result;
end;

# <result>, or an error, for all other functions.
METACYCLIC.Firmly := function(name, result)
  if METACYCLIC.IsRefusal(result) then
    ErrorNoReturn(JoinStringsWithSeparator(METACYCLIC.Explain(name, result),
                                           "\n"));
  fi;
  return result;
end;

# Raises the error for bad input that the <parts> spell out.
METACYCLIC.Reject := {name, parts...} -> METACYCLIC.Firmly(name,
  CallFuncList(METACYCLIC.Refusal, Concatenation(["invalid"], parts)));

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
