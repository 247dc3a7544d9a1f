# An *attempt* is work that is abandoned, with no error, when it meets one of
# the package's limits. A method runs as an attempt where GAP could answer in
# its place.

# The level of the break loop in which an attempt runs, or fail. What a user
# types in a deeper break loop is no part of that attempt.
Base@.attemptLevel := fail;

# Whether GAP or another package may answer after this <refusal>. They may if we
# only lack the means, such as the primes of an order. An answer that is too
# large at the default limits is too large for anyone.
Base@.OthersMayAnswer := function(refusal)
  local kind;
  kind := refusal.refusal;
  if kind in ["listLength", "degree"] then
    return Base@.limits.(kind) < Base@.defaultLimits.(kind);
  fi;
  return not kind in ["invalid", "internal", "memory"];
end;

# Jumps out of the running attempt if <result> is a refusal after which others
# may answer. Otherwise, or if no attempt is running, it returns <result>.
Base@.AbandonAttempt := function(result)
  if Base@.IsRefusal(result) and Base@.attemptLevel = Compat@.BreakLevel()
      and Base@.OthersMayAnswer(result) then
    Compat@.Throw(result);
  fi;
  return result;
end;

# Returns the value of <f> at the <arguments>, or the refusal for which the call
# was abandoned. An attempt within an attempt abandons the outer one too: GAP's
# method for the inner work might ask for the outer again, without end.
Base@.Attempt := function(f, arguments)
  local level, outer, options, outcome;
  level := Compat@.BreakLevel();
  if Base@.attemptLevel = level then
    return Base@.AbandonAttempt(CallFuncList(f, arguments));
  fi;
  outer := Base@.attemptLevel;
  options := Compat@.OptionsDepth();
  Base@.attemptLevel := level;
  outcome := Compat@.Catch(f, arguments);
  Base@.attemptLevel := outer;
  if outcome[1] then
    return outcome[2];
  elif not Base@.IsRefusal(outcome[2]) then
    # An error has ended the work, and must end that of our caller too.
    Compat@.Throw(outcome[2]);
  fi;
  while Compat@.OptionsDepth() > options do
    PopOptions();
  od;
  return outcome[2];
end;
