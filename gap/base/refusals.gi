# Telling the user why there is no answer.
#
# A private function that has no answer returns a refusal: a record whose
# component refusal is "invalid", "internal", "memory", "time" or the name of a
# limit, whose component cause is a sentence, and which may have advice. It
# names a limit only if raising that limit can help. Public functions report it
# through Declines, Softly or Firmly.

Base@.Refusal := {kind, parts...} ->
  rec(refusal := kind, cause := Concatenation(List(parts, String)));

Base@.IsRefusal := x -> IsRecord(x) and IsBound(x.refusal);

# <refusal>, with the way forward.
Base@.Advise := function(refusal, advice)
  refusal.advice := advice;
  return refusal;
end;

# <text>, in which each number of more than 20 digits is named by its size.
Base@.Abridged := function(text)
  local short, start, stop;
  short := "";
  start := 1;
  while start <= Length(text) do
    stop := start;
    while stop <= Length(text) and IsDigitChar(text[stop]) do
      stop := stop + 1;
    od;
    if stop - start > 20 then
      Append(short, Concatenation("about ", [text[start], '.', text[start + 1]],
                                  "*10^", String(stop - start - 1)));
    else
      stop := Maximum(stop, start + 1);
      Append(short, text{[start .. stop - 1]});
    fi;
    start := stop;
  od;
  return short;
end;

# The lines of the message for a <refusal> by the function <name>. They are
# short, since GAP would break a long one within a word.
Base@.Explain := function(name, refusal)
  local parts, kind, lines, part, word, line;
  parts := [Concatenation(name, ": ", Base@.Abridged(refusal.cause))];
  kind := refusal.refusal;
  if kind = "internal" then
    Add(parts, "this is a fault in the package; please report it");
  elif IsBound(refusal.advice) then
    Add(parts, refusal.advice);
  fi;
  if IsBound(Base@.limits.(kind))
      and Base@.limits.(kind) < 2 ^ 59 then
    Add(parts, Concatenation("to raise the limit, use SetMetacyclicLimit(\"",
                             kind, "\", ...)"));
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

# Whether <result> is a refusal, which the user is then told. This is for the
# functions of Metacyclics.gap, which go on to return fail.
Base@.Declines := function(name, result)
  local line;
  if not Base@.IsRefusal(result) then
    return false;
  fi;
  for line in Base@.Explain(name, result) do
    Info(InfoMetacyclic, 1, line);
  od;
  return true;
end;

# <result>, or a message and fail.
Base@.Softly := function(name, result)
  if Base@.Declines(name, result) then
    return fail;
  fi;
  return result;
end;

# <result>, or an error, for all other functions.
Base@.Firmly := function(name, result)
  if Base@.IsRefusal(result) then
    Base@.AbandonAttempt(result);
    ErrorNoReturn(JoinStringsWithSeparator(Base@.Explain(name, result),
                                           "\n"));
  fi;
  return result;
end;

# Raises the error for bad input that the <parts> spell out.
Base@.Reject := {name, parts...} -> Base@.Firmly(name,
  CallFuncList(Base@.Refusal, Concatenation(["invalid"], parts)));
