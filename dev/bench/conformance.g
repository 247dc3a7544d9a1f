# The command of the conformance suite that loses most by a group being known.

LoadPackage("io", false);
LoadPackage("polycyclic", false);
ReadPackage("metacyclic", "tst/support/conformance/settings.g");

# The nanoseconds below which a command is too quick to count.
NotableTime := 2 * 10 ^ 7;

# The nanoseconds of the <command> on a new group, whose making is not timed.
# An error counts as infinity.
TimeCommand := function(setting, command, seed)
  local arguments, start;
  Reset(GlobalMersenneTwister, seed);
  Reset(GlobalRandomSource, seed);
  arguments := MCTest.Arguments(MCTest.Make(setting));
  start := NanosecondsSinceEpoch();
  if not MCTest.Outcome(CallFuncList, command.run, arguments)[1] then
    return infinity;
  fi;
  return NanosecondsSinceEpoch() - start;
end;

# Whether that ends in about <time>. A plain group may never answer, so a child
# process tries it.
EndsWithin := function(time, setting, command)
  local pipe, child, ready;
  pipe := IO_pipe();
  child := IO_fork();
  if child = 0 then
    TimeCommand(setting, command, 1);
    IO_exit(0);
  fi;
  IO_close(pipe.towrite);
  time := QuoInt(time, 1000) + 10 ^ 5;
  ready := IO_select([pipe.toread], [], [], QuoInt(time, 10 ^ 6),
                     time mod 10 ^ 6);
  IO_kill(child, IO.SIGKILL);
  IO_WaitPid(child, true);
  IO_close(pipe.toread);
  return ready <> 0;
end;

# The figures of the <command>, from pairs of calls; fail if it is quick, or
# clearly no slower than on the <plain> copy.
CommandFigures := function(known, plain, command)
  local time, pairs, figures;
  time := TimeCommand(known, command, 1);
  if time = infinity or time < NotableTime
      or not EndsWithin(time, plain, command)
      or time / 6 * 5 < TimeCommand(plain, command, 1) then
    return fail;
  fi;
  pairs := List([1 .. Minimum(7, MostPairs)],
    seed -> List([known, plain], function(setting)
      CollectGarbage(true);
      return TimeCommand(setting, command, seed);
    end));
  pairs := Filtered(pairs, pair -> not infinity in pair);
  if IsEmpty(pairs)
      or Quantile(List(pairs, pair -> pair[1]), 1 / 2) < NotableTime then
    return fail;
  fi;
  figures := Summary(pairs);
  figures.note := Concatenation(command.name, " on ", MCTest.Label(known));
  return figures;
end;

# The figures of the worst command, on the group with the parameters <x> in
# these <forms>. An mc group is held against the plain pc group. If no command
# counts, the figures have no times.
WorstFigures := function(x, forms)
  local list, form, known, plain, command;
  list := [];
  for form in Intersection(forms, MCTest.formNames) do
    known := MCTest.Setting(x, form, "whole", "recognised", "cost");
    plain := MCTest.Plain(known);
    if form = "mc" then
      plain := MCTest.PlainPc(x);
    fi;
    for command in Filtered(MCTest.commands,
        c -> MCTest.Applies(known, c) and not c.isForMC) do
      Add(list, CommandFigures(known, plain, command));
    od;
  od;
  list := Filtered(list, figures -> figures <> fail);
  if IsEmpty(list) then
    return rec(times := [], note := "no command is slow enough to count");
  fi;
  SortBy(list, figures -> figures.ratio);
  return Last(list);
end;
