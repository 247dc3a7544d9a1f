# Calling the kernel.

# The kernel's answer to <operation> on a plain list of integers.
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

# The kernel's form of a list of words, each [generator, exponent, ...].
Base@.Encoded := words -> Concatenation([Length(words)], Concatenation(
  List(words, word -> Concatenation([Length(word) / 2], word))));

# Its answer to <operation> on the rank and relators of <P>, and <more>.
Base@.AskPresentation := {operation, P, more} -> Base@.Ask(
  Concatenation("presentation.", operation),
  Concatenation([P.rank], Base@.Encoded(P.relators), more));

# The orders, basis and coordinates of the abelian group with these relations;
# fail if it is infinite.
Base@.AbelianGroup := rows -> Base@.AskPresentation("abelian",
  rec(rank := Length(rows[1]), relators := List(rows, row -> Concatenation(
    List(PositionsProperty(row, e -> e <> 0), k -> [k, row[k]])))), []);
