# Timing one call in a process of its own. A *result* is a record with
#   verdict  "answered", "refused", "error", or "silent" if it was stopped
#   time     the processor's milliseconds
#   value    a checksum of the answer, or the start of the message

# A call is stopped after so many of the processor's milliseconds.
Deadline := 1200;

# The microseconds between two looks at a child.
Glance := 100000;

# The characters that a result keeps of a message.
MessageLength := 100;

ResultOf := function(f, arguments)
  local start, outcome, result;
  start := Runtime();
  outcome := MCTest.Outcome(CallFuncList, f, arguments);
  result := rec(time := Runtime() - start, verdict := "error");
  if outcome[1] then
    result.verdict := "answered";
    result.value := CrcString(String(outcome[2]));
    return result;
  elif MCTest.IsRefusal(outcome[2]) then
    result.verdict := "refused";
  fi;
  result.value := outcome[2]{[1 .. Minimum(MessageLength, Length(outcome[2]))]};
  return result;
end;

# The processor's milliseconds that Linux has counted for this <process>.
TimeOfProcess := function(process)
  local stream, nanoseconds;
  stream := InputTextFile(
    Concatenation("/proc/", String(process), "/schedstat"));
  nanoseconds := Int(SplitString(ReadLine(stream), " ")[1]);
  CloseStream(stream);
  return QuoInt(nanoseconds, 10 ^ 6);
end;

# Whether the <child> writes to the <pipe> before the deadline.
AnswersInTime := function(child, pipe)
  while IO_select([pipe.toread], [], [], 0, Glance) = 0 do
    if TimeOfProcess(child) > Deadline then
      return false;
    fi;
  od;
  return true;
end;

# The result of the function <f> on the <arguments>, which stay as they are.
ResultInChild := function(f, arguments)
  local pipe, child, text, result;
  pipe := IO_pipe();
  child := IO_fork();
  if child = 0 then
    text := IO_Pickle(ResultOf(f, arguments));
    IO_write(pipe.towrite, text, 0, Length(text));
    IO_exit(0);
  fi;
  IO_close(pipe.towrite);
  text := "";
  result := rec(verdict := "silent", time := Deadline, value := "");
  if AnswersInTime(child, pipe) then
    result := rec(verdict := "error", time := 0, value := "GAP died");
    if IO_read(pipe.toread, text, 0, 8 * MessageLength) > 0 then
      result := IO_Unpickle(text);
    fi;
  fi;
  IO_kill(child, IO.SIGKILL);
  IO_WaitPid(child, true);
  IO_close(pipe.toread);
  return result;
end;
