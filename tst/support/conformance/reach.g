# Watching the methods that the package installs, while the suite runs. They are
# found in GAP's own tables, so none is missed, however it was installed.

ReadPackage("metacyclic", "tst/support/conformance/derived.g");
ReadPackage("metacyclic", "tst/support/identities.g");

# Records with the operation, the number of arguments, and GAP's record of the
# method. The package's own operations are left out, and so are the methods that
# GAP adds to a new attribute.
MCTest.OurMethods := function()
  local folder, list, operation, count, method;
  folder := Filename(DirectoriesPackageLibrary("metacyclic", "gap")[1], "");
  list := [];
  for operation in OPERATIONS do
    for count in [1 .. 6] do
      for method in MethodsOperation(operation, count) do
        if IsBound(method.location) and StartsWith(method.location[1], folder)
            and PositionSublist(NameFunction(operation), "Metacyclic") = fail
            and PositionSublist(method.info, ": system ") = fail
            and PositionSublist(method.info, ": default method") = fail then
          Add(list, rec(operation := operation, count := count,
                        method := method));
        fi;
      od;
    od;
  od;
  return list;
end;

# Puts <f> in the place of the <entry>'s method. In GAP's table, a function
# stands two places before its description. Immediate methods are in a second
# list.
MCTest.ReplaceMethod := function(entry, f)
  local table, at;
  table := METHODS_OPERATION(entry.operation, entry.count);
  at := PositionProperty(table, y -> IsIdenticalObj(y, entry.method.info)) - 2;
  if table[at] in IMMEDIATE_METHODS then
    IMMEDIATE_METHODS[Position(IMMEDIATE_METHODS, table[at])] := f;
  fi;
  table[at] := f;
  CHANGED_METHODS_OPERATION(entry.operation, entry.count);
end;

# The method of the <entry>, which notes there whether it ever answers, and
# whether it is entered again with the arguments that it is at work on.
MCTest.Watcher := entry -> function(arguments...)
  local result;
  if ForAny(entry.open,
            other -> ForAll(ListN(other, arguments, IsIdenticalObj), IdFunc))
      then
    entry.returns := true;
  fi;
  Add(entry.open, arguments);
  result := CallFuncListWrap(entry.method.func, arguments);
  Remove(entry.open);
  if IsEmpty(result) or not IsIdenticalObj(result[1], TRY_NEXT_METHOD) then
    entry.answers := true;
  fi;
  if not IsEmpty(result) then
    return result[1];
  fi;
end;

# The lines of a <file> whose outcome fails the <test>, on the large group with
# the parameters <x>. The methods that are open at an error have had their say.
MCTest.WrongLines := function(entries, file, x, test)
  local G, arguments;
  G := MetacyclicGroup(x);
  arguments := MCTest.OnGenerators(G);
  if IsPcGroup(G) then
    arguments := MCTest.OnRefined(G, x);
  fi;
  arguments := [G, arguments.a, arguments.b, Subgroup(G, [arguments.a]),
                Subgroup(G, [arguments.b])];
  PcgsElementaryAbelianSeries(G);
  return Filtered(SplitString(StringFile(
    Concatenation(MCTest.root, "/tst/data/", file)), "\n"), function(line)
    local outcome, entry;
    outcome := MCTest.Outcome(CallFuncList,
      EvalString(Concatenation("{G, a, b, A, B} -> ", line)), arguments);
    for entry in Filtered(entries, y -> not IsEmpty(y.open)) do
      entry.answers := true;
      entry.open := [];
    od;
    return not test(outcome);
  end);
end;

MCTest.WrongWhenLarge := entries -> Concatenation(
  MCTest.WrongLines(entries, "refused.txt", [2 ^ 127 - 1, 762, 0, 2],
                    outcome -> not outcome[1] and MCTest.IsRefusal(outcome[2])),
  Concatenation(List([[2 ^ 127 - 1, 762, 0, 2], [1000003, 1000002, 0, 2]],
    x -> MCTest.WrongLines(entries, "identities.txt", x,
                           outcome -> outcome = [true, true]))));

# Commands that reach the methods for a product of mc groups.
MCTest.productCommands := Filtered(MCTest.commands, command -> command.name in [
  "ChiefSeriesTF", "FittingFreeLiftSetup", "GrowthFunctionOfGroup",
  "IsConfluent", "IsomorphismPcpGroup", "IsomorphismPermGroup",
  "IsomorphismRefinedPcGroup", "OmegaAndLowerPCentralSeries", "RefinedPcGroup",
  "SemidirectProduct with a module", "SemidirectProduct with a representation",
  "SubgroupByProperty", "TwoCocycles", "TwoCohomology",
  "conjugate generators correspond", "conjugator isomorphism",
  "independent exponents", "partial mapping", "presentation by series"]);

# Those of them that differ on such a product and on a plain pc copy.
MCTest.WrongOnProduct := function()
  local setting;
  setting := First(MCTest.DerivedSettings(), y -> y.form = "mc");
  return List(Filtered(MCTest.productCommands, command ->
    MCTest.OutcomesOn({} -> MCTest.DerivedSpecimen(setting, "built"), "cost",
                      [command])
    <> MCTest.OutcomesOn({} -> MCTest.PcCopy(setting), "cost", [command])),
    command -> command.name);
end;

# Runs all commands in these <settings>. Returns a record with what was wrong,
# and the descriptions of the methods that never answered, and of those that
# came back to themselves.
MCTest.Watched := function(settings)
  local entries, entry, wrong, setting, command, names;
  entries := MCTest.OurMethods();
  Assert(0, not IsEmpty(entries));
  for entry in entries do
    entry.open := [];
    MCTest.ReplaceMethod(entry, MCTest.Watcher(entry));
  od;
  wrong := Concatenation(MCTest.WrongWhenLarge(entries),
                         MCTest.WrongOnProduct());
  for setting in settings do
    for command in MCTest.commands do
      Append(wrong, MCTest.WrongCommands(setting, [command]));
      # An error leaves its calls open.
      for entry in entries do
        entry.open := [];
      od;
    od;
  od;
  for entry in entries do
    MCTest.ReplaceMethod(entry, entry.method.func);
  od;
  names := test -> Set(Filtered(entries, test), y -> y.method.info);
  return rec(wrong := wrong, idle := names(y -> not IsBound(y.answers)),
             circular := names(y -> IsBound(y.returns)));
end;
