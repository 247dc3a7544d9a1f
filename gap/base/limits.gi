METACYCLIC.limits := rec(
  bits := 2 ^ 16,
  cosets := 2 ^ 21,
  degree := 2 ^ 24,
  factorBits := 150,
  listLength := 10 ^ 8,
  primeBits := 10000,
  steps := 2 ^ 30,
  tableRows := 500,
  threads := infinity);

# The limits that the kernel reads, in its order. They travel with every call,
# so they survive in a saved workspace.
METACYCLIC.settings := [];

METACYCLIC.UpdateSettings := function()
  local limits, settings;
  limits := METACYCLIC.limits;
  settings := List([limits.bits, limits.steps, limits.listLength],
                   limit -> Minimum(limit, 2 ^ 59));
  if limits.threads = infinity then
    Add(settings, 0);
  else
    Add(settings, Minimum(limits.threads, 256));
  fi;
  METACYCLIC.settings{[1 .. 4]} := settings;
end;

METACYCLIC.UpdateSettings();

InstallGlobalFunction(MetacyclicLimits, {} -> ShallowCopy(METACYCLIC.limits));

InstallGlobalFunction(SetMetacyclicLimit, function(name, value)
  local names;
  names := Set(RecNames(METACYCLIC.limits));
  if not (IsString(name) and name in names) then
    METACYCLIC.Reject("SetMetacyclicLimit", "<name> must be one of ",
                      JoinStringsWithSeparator(names, ", "));
  elif not (IsPosInt(value) or IsInfinity(value)) then
    METACYCLIC.Reject("SetMetacyclicLimit",
                      "<value> must be a positive integer or infinity");
  fi;
  name := names[Position(names, name)];
  METACYCLIC.limits.(name) := value;
  METACYCLIC.UpdateSettings();
end);
