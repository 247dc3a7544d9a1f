# Telling the user why there is no answer.
#
# A private function that has no answer returns a *refusal*: a record whose
# component refusal is "invalid", "internal", "memory", "time" or the name of a
# limit, whose component cause is a sentence, and which may have advice. It
# names a limit only if raising that limit can help. Public functions report it
# through Declines, Softly or Firmly.

# A message abridges a number of more digits. Any machine word is shown in full.
Base@.mostDigits := 20;

# The most characters in a line of a message. This leaves room for GAP's prefix
# "Error, " on a screen of 80 columns.
Base@.lineWidth := 70;

# Returns a refusal of this <kind>, whose cause is the <parts> written in a row.
Base@.Refusal := {kind, parts...} ->
  rec(refusal := kind, cause := Concatenation(List(parts, String)));

Base@.IsRefusal := result -> IsRecord(result) and IsBound(result.refusal);

# Returns <refusal>, after adding the <advice> on what the user can do instead.
Base@.Advise := function(refusal, advice)
  refusal.advice := advice;
  return refusal;
end;

# Returns <text> with each long number replaced by a form like "about
# 1.2*10^34".
Base@.Abridged := function(text)
  local short, start, stop;
  short := "";
  start := 1;
  while start <= Length(text) do
    stop := start;
    while stop <= Length(text) and IsDigitChar(text[stop]) do
      stop := stop + 1;
    od;
    if stop - start > Base@.mostDigits then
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

# Returns the lines of the message for a <refusal> by the public function
# <name>. They are short, since GAP would break a long one within a word.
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
      and Base@.limits.(kind) < Base@.largestLimit then
    Add(parts, Concatenation("to raise the limit, use SetMetacyclicLimit(\"",
                             kind, "\", ...)"));
  fi;
  lines := [];
  for part in parts do
    line := fail;
    for word in SplitString(part, " ") do
      if line = fail or Length(line) + Length(word) >= Base@.lineWidth then
        line := ShallowCopy(word);
        Add(lines, line);
      else
        Append(line, Concatenation(" ", word));
      fi;
    od;
  od;
  return lines;
end;

# Whether <result> is a refusal. If so, it is printed at level 1 of
# InfoMetacyclic, as a message of the public function <name>. This is for the
# functions that keep the interface of Metacyclics.gap, and go on to return
# fail.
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

# Returns <result>, unless it is a refusal: then it prints the message of the
# public function <name>, and returns fail.
Base@.Softly := function(name, result)
  if Base@.Declines(name, result) then
    return fail;
  fi;
  return result;
end;

# Returns <result>, unless it is a refusal: then it abandons the running attempt
# if it may, and otherwise raises an error of the public function <name>.
Base@.Firmly := function(name, result)
  if Base@.IsRefusal(result) then
    Base@.AbandonAttempt(result);
    ErrorNoReturn(JoinStringsWithSeparator(Base@.Explain(name, result),
                                           "\n"));
  fi;
  return result;
end;

# Raises an error of the public function <name> for bad input. The message is
# the <parts> written in a row.
Base@.Reject := {name, parts...} -> Base@.Firmly(name,
  CallFuncList(Base@.Refusal, Concatenation(["invalid"], parts)));
