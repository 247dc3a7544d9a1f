# Holding a known group against plain copies. Each check returns what differs.

ReadPackage("metacyclic", "tst/support/conformance/settings.g");

MCTest.plainOutcomes := rec();

# The outcome of the <command> on a new group in a plain <setting>.
MCTest.PlainOutcome := function(setting, command)
  local key;
  key := Concatenation(MCTest.Label(setting), command.name);
  if not IsBound(MCTest.plainOutcomes.(key)) then
    MCTest.plainOutcomes.(key) := MCTest.Outcomes(setting, [command])[1];
  fi;
  return MCTest.plainOutcomes.(key);
end;

# The definition of the <command> for a group of this <size>, or fail.
MCTest.Definition := {command, size} -> First(MCTest.definitions,
  y -> y.name = Concatenation("definition of ", command.name)
       and (not y.isForTrivial or size = 1));

# The right outcome of the <command> in a <setting>. It is that of the command's
# definition on a plain copy, if it has one, and otherwise that of the command
# on the plain pc group.
MCTest.RightOutcome := function(setting, command)
  local definition, plain;
  definition := MCTest.Definition(command, setting.x[1] * setting.x[2]);
  plain := MCTest.PlainPc(setting.x);
  if definition = fail then
    return MCTest.PlainOutcome(plain, command);
  elif IsBound(MCTest.chapterForms.(command.chapter)) then
    plain := MCTest.Plain(setting);
  fi;
  return MCTest.PlainOutcome(plain, definition);
end;

# Runs the <commands> in turn on one new group. A value must be the right one,
# also where GAP gives the same wrong one on a plain copy, unless our methods
# are off. An error is excused only if GAP meets one too: on the plain copy in
# this form, at once or after the same commands. An mc or pcp group is held
# against the plain pc group.
MCTest.WrongSequence := function(setting, commands)
  local outcomes, copy, later, isRight;
  commands := Filtered(commands, c -> MCTest.Applies(setting, c));
  outcomes := MCTest.Outcomes(setting, commands);
  copy := MCTest.Plain(setting);
  if setting.form in ["mc", "pcp"] then
    copy := MCTest.PlainPc(setting.x);
  fi;
  later := Base@.Lazy({} -> MCTest.Outcomes(copy, commands));
  isRight := function(k)
    if outcomes[k][1] then
      return outcomes[k] = MCTest.RightOutcome(setting, commands[k])
        or (setting.switch = "GAP" and outcomes[k] = later()[k]);
    fi;
    return not MCTest.PlainOutcome(copy, commands[k])[1]
      or (k > 1 and not later()[k][1]);
  end;
  return List(Filtered([1 .. Length(commands)], k -> not isRight(k)),
    k -> [MCTest.Label(setting), List(commands{[1 .. k]}, c -> c.name),
          outcomes[k]]);
end;

# Each command gets a new group, but for a used matrix group, which GAP is slow
# to make.
MCTest.Batches := function(setting, commands)
  if setting.origin = "used" and setting.form = "finite" then
    return List([1 .. 20], k -> commands{
      Filtered([1 .. Length(commands)], j -> j mod 20 = k - 1)});
  fi;
  return List(commands, command -> [command]);
end;

MCTest.WrongCommands := {setting, commands} -> Concatenation(
  List(MCTest.Batches(setting, commands),
       batch -> MCTest.WrongSequence(setting, batch)));

# The <commands> that GAP answers on a plain copy, and that a known group in
# this <setting> does not when each of the package's limits is 1. An fp or pcp
# group relies on the package for some commands, so there it may name the limit.
MCTest.WrongUnderLimits := function(setting, commands)
  local limits, wrong, command, arguments, outcome;
  limits := MetacyclicLimits();
  wrong := [];
  for command in Filtered(commands, c -> MCTest.Applies(setting, c)) do
    arguments := MCTest.Arguments(MCTest.Make(setting));
    Perform(RecNames(limits), function(name)
      SetMetacyclicLimit(name, 1);
    end);
    outcome := MCTest.Outcome(CallFuncList, command.run, arguments);
    Perform(RecNames(limits), function(name)
      SetMetacyclicLimit(name, limits.(name));
    end);
    if setting.form in ["fp", "pcp"] and not outcome[1]
        and MCTest.IsRefusal(outcome[2]) then
      continue;
    elif outcome <> MCTest.RightOutcome(setting, command) and (outcome[1]
        or MCTest.PlainOutcome(MCTest.Plain(setting), command)[1]) then
      Add(wrong, [setting.form, command.name, outcome]);
    fi;
  od;
  return wrong;
end;

# So many commands, which the <seed> chooses.
MCTest.SomeCommands := function(seed, count)
  local source;
  source := RandomSource(IsMersenneTwister, seed);
  return List([1 .. count], _ -> Random(source, MCTest.commands));
end;

# The commands for the <k>-th of the <settings>. Of those that differ only in
# their group, each command gets two in turn; under make conformance, all.
MCTest.Turn := function(settings, k)
  local count, turn;
  if IsBoundGlobal("MCTestIsExhaustive") then
    return MCTest.commands;
  fi;
  count := Length(MCTest.suiteGroups);
  turn := (k - 1) mod (Length(settings) / count)
          + Position(MCTest.suiteGroups, settings[k].x);
  return MCTest.commands{Filtered([1 .. Length(MCTest.commands)],
                                  j -> (j + turn) mod count in [0, 2])};
end;

# The <step> from one command that is run to the next; 1 under make conformance.
MCTest.Step := function(step)
  if IsBoundGlobal("MCTestIsExhaustive") then
    return 1;
  fi;
  return step;
end;

# The lists that <f> gives for 1 to <count>, joined. With the IO package, two
# processes share the work.
MCTest.Shared := function(count, f)
  local half;
  half := first -> Concatenation(
    List(Filtered([1 .. count], k -> k mod 2 = first), f));
  if not IsBoundGlobal("ParListByFork") then
    return Concatenation(half(0), half(1));
  fi;
  return Concatenation(List(ValueGlobal("ParListByFork")([0, 1],
    first -> List(half(first), String), rec(NumberJobs := 2))));
end;
