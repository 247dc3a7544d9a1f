# Calling the Rust kernel. Each call names an operation and passes one flat list
# of integers. When the kernel cannot factor a number it says so, and is called
# again with the primes that GAP has found.

# Returns the kernel's answer to <operation> on the plain list <integers>, or a
# refusal.
Base@.Ask := function(operation, integers)
  local primes, reply, found;
  primes := [];
  repeat
    reply := METACYCLIC_CALL(operation, integers, primes, Base@.settings);
    if not (IsRecord(reply) and IsBound(reply.refusal)) then
      return reply;
    elif reply.refusal = "unfactored" then
      found := Base@.PrimesOf(reply.cause);
      if Base@.IsRefusal(found) then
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

# Returns the <words>, each a list [generator, exponent, ...], as one list for
# the kernel: their number, and then each word after its number of syllables.
Base@.Encoded := function(words)
  local integers, word;
  integers := [Length(words)];
  for word in words do
    Add(integers, Length(word) / 2);
    Append(integers, word);
  od;
  return integers;
end;

# Returns the kernel's answer to <operation> on the presentation <P>, a record
# with a rank and relators, and the further integers <more>.
Base@.AskPresentation := {operation, P, more} -> Base@.Ask(
  Concatenation("presentation.", operation),
  Concatenation([P.rank], Base@.Encoded(P.relators), more));

# Returns the abelian group with the relation matrix <rows>, fail if it is
# infinite, or a refusal. The group is a record with
#   orders       the orders of its cyclic factors
#   basis        for each factor, its generator as a row in the given ones
#   coordinates  for each given generator, its row in that basis
Base@.AbelianGroup := function(rows)
  local wordOf;
  wordOf := row -> Concatenation(
    List(PositionsProperty(row, e -> e <> 0), k -> [k, row[k]]));
  return Base@.AskPresentation("abelian",
    rec(rank := Length(rows[1]), relators := List(rows, wordOf)), []);
end;
