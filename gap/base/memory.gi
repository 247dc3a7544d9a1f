# Refusing what would not fit, since GAP or the system would end the session.
#
# An *estimate* gives the bytes that a call will hold at its peak, beyond what
# is held already. An object costs 24 bytes more than its content. An entry of a
# list costs 8, and 18 if the list grows, since GAP then moves it to one that is
# a quarter longer. GAP copies a mutable result before it stores that in an
# attribute. Each estimate has a case in tst/support/estimates/.

# The bytes that stay free for work too small to estimate, and for an error.
Base@.reserve := 2 ^ 22;

# The last survey of memory, with the components
#   ceiling    the bytes that GAP's workspace may reach
#   free       the bytes that estimates could then claim
#   allocated  what TotalMemoryAllocated then was
Base@.survey := rec();

# Only this collector tells how much it holds.
Base@.hasGasman := GAPInfo.KernelInfo.GC = "GASMAN";

# The bytes of GAP's workspace, which only a full collection changes.
Base@.WorkspaceBytes := function()
  if not Base@.hasGasman then
    return 0;
  elif IsBound(GasmanStatistics().full) then
    return 1024 * GasmanStatistics().full.totalkb;
  fi;
  return 1024 * GasmanLimits().min;
end;

# The bytes in use after a collection of the <kind> "partial" or "full". They
# include the cost of each object, which the figure livekb leaves out.
Base@.UsedAfter := function(kind)
  local figures;
  if not Base@.hasGasman then
    return 0;
  fi;
  CollectGarbage(kind = "full");
  figures := GasmanStatistics();
  if not IsBound(figures.(kind)) then
    return Base@.WorkspaceBytes();
  fi;
  return 1024 * (figures.(kind).totalkb - figures.(kind).freekb);
end;

# Notes that at most so many bytes are <used>. A quarter of the rest is kept
# back, since the collector stalls in a full workspace.
Base@.Survey := function(used)
  Base@.survey.free := Maximum(0,
    QuoInt(3 * (Base@.survey.ceiling - used - Base@.reserve), 4));
  Base@.survey.allocated := TotalMemoryAllocated();
end;

# GAP keeps an eighth of its workspace empty, unless the option -K stops it.
CallAndInstallPostRestore(function()
  local ceiling;
  ceiling := Maximum(QuoInt(7 * Base@.Ask("memory", []), 8),
                     Base@.WorkspaceBytes());
  if Base@.hasGasman and GasmanLimits().kill > 0 then
    ceiling := Minimum(ceiling, 1024 * GasmanLimits().kill);
  fi;
  Base@.survey.ceiling := ceiling;
  Base@.Survey(Base@.WorkspaceBytes());
end);

# The bytes that are known to be free without a new survey. GAP's count of
# allocations leaves out the cost of each object, so it is taken three times.
# The first of them go to what was kept back, or a loop near the limit would
# collect at every turn.
Base@.FreeMemory := function()
  local free, spent;
  free := Base@.survey.free;
  spent := 3 * (TotalMemoryAllocated() - Base@.survey.allocated) -
           QuoInt(free, 8);
  if spent > 0 then
    return free - spent;
  fi;
  return free;
end;

# Whether so many more <bytes> can be held. Each test costs more than the one
# before. None calls the kernel, whose reply may be waiting.
Base@.Fits := function(bytes)
  local kind;
  if bytes <= Base@.FreeMemory() then
    return true;
  elif bytes > Base@.survey.ceiling then
    return false;
  fi;
  for kind in ["partial", "full"] do
    Base@.Survey(Base@.UsedAfter(kind));
    if bytes <= Base@.survey.free then
      return true;
    fi;
  od;
  return false;
end;

# The shim asks this before it makes GAP's objects of a long reply.
BindGlobal("METACYCLIC_FITS", bytes -> Base@.Fits(bytes));

# <count>, if a list of so many <things>, of <bytes> each, can be held.
Base@.CheckLength := function(count, things, bytes, advice)
  local refusal;
  if not Base@.Fits(count * bytes) then
    refusal := Base@.Refusal("memory", "a list of ", count, " ", things,
      " needs more memory than this session can get");
  elif count > Base@.limits.listLength then
    refusal := Base@.Refusal("listLength", "a list of ", count, " ",
                             things, " is too long");
  else
    return count;
  fi;
  return Base@.Advise(refusal, advice);
end;
