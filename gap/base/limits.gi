Base@.defaultLimits := Immutable(rec(
  bits := 2 ^ 16,
  cosets := 2 ^ 21,
  degree := 2 ^ 24,
  factorBits := 150,
  listLength := 10 ^ 8,
  primeBits := 10000,
  steps := 2 ^ 30,
  tableRows := 500,
  threads := infinity));

Base@.limits := ShallowCopy(Base@.defaultLimits);

# The limits that the kernel reads, in its order. They travel with every call,
# so they survive in a saved workspace.
Base@.settings := [];

Base@.UpdateSettings := function()
  local limits, settings;
  limits := Base@.limits;
  settings := List([limits.bits, limits.steps, limits.listLength],
                   limit -> Minimum(limit, 2 ^ 59));
  if limits.threads = infinity then
    Add(settings, 0);
  else
    Add(settings, Minimum(limits.threads, 256));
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
