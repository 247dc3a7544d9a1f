# Driving a second GAP process, as a user at a terminal would.

ReadPackage("metacyclic", "tst/helpers.g");
LoadPackage("io", false);

MCTest.gap := Chomp(First(SplitString(StringFile(
  Concatenation(MCTest.root, "/config.mk")), "\n"),
  line -> StartsWith(line, "GAP = ")));
MCTest.gap := MCTest.gap{[7 .. Length(MCTest.gap)]};

MCTest.load := Concatenation("SetPackagePath(\"metacyclic\", \"", MCTest.root,
                             "\"); LoadPackage(\"metacyclic\", false);;");

# A new GAP with these <options>, after the shell commands <before>.
MCTest.Start := {before, options} -> IO_Popen2("/bin/sh", ["-c", Concatenation(
    before, " exec \"$0\" -q -b -A -x 4000 ", options,
    " 2>&1"), MCTest.gap]);

MCTest.Send := function(child, text)
  IO_WriteFlush(child.stdin, text, "\n");
end;

# The output up to a line that holds <text>, or to its end. A child that
# says nothing for two minutes is ended.
MCTest.Await := function(child, text)
  local output, line;
  output := "";
  repeat
    if IO_Select([child.stdout], [], [], [], 120, 0) = 0 then
      IO_kill(ProcessID(child.stdout), IO.SIGKILL);
      ErrorNoReturn("the child fell silent after: ", output);
    fi;
    line := IO_ReadLine(child.stdout);
    Append(output, line);
  until line = "" or PositionSublist(line, text) <> fail;
  return output;
end;

# The value of <expression> in the child, after the <commands>.
MCTest.Value := function(child, commands, expression)
  local output;
  MCTest.Send(child, Concatenation(commands, " Print(\"\\nvalue\", \": \", ",
                                   "String([", expression, "]), \"\\n\");"));
  output := MCTest.Await(child, "value: ");
  if PositionSublist(output, "value: ") = fail then
    ErrorNoReturn("the child ended with: ", output);
  fi;
  return EvalString(output{[PositionSublist(output, "value: ") + 7 ..
                            Length(output)]})[1];
end;

MCTest.Stop := function(child)
  IO_Close(child.stdin);
  IO_Close(child.stdout);
end;

# A GAP with the package loaded.
MCTest.Session := function(before, options)
  local child;
  child := MCTest.Start(before, options);
  MCTest.Send(child, MCTest.load);
  return child;
end;

MCTest.Threads := child -> Length(DirectoryContents(
  Concatenation("/proc/", String(ProcessID(child.stdout)), "/task"))) - 2;

# Presses Ctrl-C half a second into <command>. Returns whether the break loop
# came within a second, with no thread left.
MCTest.Interrupt := function(child, command)
  local start, output;
  MCTest.Value(child, "", "0");
  MCTest.Send(child, command);
  MicroSleep(500000);
  start := NanosecondsSinceEpoch();
  IO_kill(ProcessID(child.stdout), IO.SIGINT);
  output := MCTest.Await(child, "you can");
  return PositionSublist(output, "user interrupt") <> fail
    and NanosecondsSinceEpoch() - start < 10 ^ 9 and MCTest.Threads(child) = 1;
end;
