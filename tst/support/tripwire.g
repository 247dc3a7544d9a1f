# For a child process: Ctrl-C at a chosen call of the kernel, with no race.
# The signal is raised within the statement that makes the call, so the kernel
# is the first to see it.

LoadPackage("io", false);

Tripwire := rec(kernel := METACYCLIC_CALL, operation := fail);

# The signal will come with call number <count> of the <operation>.
Tripwire.Set := function(operation, count)
  Tripwire.operation := operation;
  Tripwire.count := count;
  Tripwire.reply := fail;
end;

Tripwire.DidStop := {} -> Base@.IsRefusal(Tripwire.reply)
                          and Tripwire.reply.refusal = "interrupted";

MakeReadWriteGlobal("METACYCLIC_CALL");
METACYCLIC_CALL := function(operation, integers, primes, settings)
  if operation = Tripwire.operation then
    Tripwire.count := Tripwire.count - 1;
    if Tripwire.count = 0 then
      Tripwire.reply := Tripwire.kernel(operation, integers, primes,
        [IO_kill(IO_getpid(), IO.SIGINT), settings][2]);
      return Tripwire.reply;
    fi;
  fi;
  return Tripwire.kernel(operation, integers, primes, settings);
end;
