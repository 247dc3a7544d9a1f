# The limits that a user can set. Work that would pass one is refused before it
# starts, so that a session stays responsive.

# The manual documents these defaults. Each trades reach against the time or the
# memory that a careless call can take.
Base@.defaultLimits := Immutable(rec(
  bits := 2 ^ 16,        # bits in an order
  cosets := 2 ^ 21,      # cosets in one enumeration
  degree := 2 ^ 24,      # points of a permutation group
  factorBits := 150,     # bits in a composite that is fully factored
  listLength := 10 ^ 8,  # entries of a list
  primeBits := 10000,    # bits in a factor that is tested for primality
  steps := 2 ^ 30,       # word multiplications in one search or count
  tableRows := 500,      # rows in a printed table
  threads := infinity));

# The kernel is given each limit as one of GAP's small integers, which end below
# 2^60. A limit of this size or more is as good as none.
Base@.largestLimit := 2 ^ 59;

# A user's number of threads is cut to this, so that a slip of the hand cannot
# exhaust the threads of the system.
Base@.mostThreads := 256;

Base@.limits := ShallowCopy(Base@.defaultLimits);

# The limits that the kernel reads: bits, steps, listLength and threads, where 0
# means one thread for each core. They travel with every call, so they survive
# in a saved workspace.
Base@.settings := [];

# Copies the limits into the settings. The list is changed in place, since
# callers of the kernel hold on to it.
Base@.UpdateSettings := function()
  local limits, settings;
  limits := Base@.limits;
  settings := List([limits.bits, limits.steps, limits.listLength],
                   limit -> Minimum(limit, Base@.largestLimit));
  if limits.threads = infinity then
    Add(settings, 0);
  else
    Add(settings, Minimum(limits.threads, Base@.mostThreads));
  fi;
  Base@.settings{[1 .. 4]} := settings;
end;

Base@.UpdateSettings();

InstallGlobalFunction(MetacyclicLimits, {} -> ShallowCopy(Base@.limits));

InstallGlobalFunction(SetMetacyclicLimit, function(name, value)
  local names;
  names := Set(RecNames(Base@.limits));
  if not (IsString(name) and name in names) then
    Base@.Reject("SetMetacyclicLimit", "<name> must be one of ",
                 JoinStringsWithSeparator(names, ", "));
  elif not (IsPosInt(value) or IsInfinity(value)) then
    Base@.Reject("SetMetacyclicLimit",
                 "<value> must be a positive integer or infinity");
  fi;
  name := names[Position(names, name)];
  Base@.limits.(name) := value;
  Base@.UpdateSettings();
end);
