# The settings that the suite runs in.

ReadPackage("metacyclic", "tst/support/conformance/commands.g");

# Split; not split; a 2-group; cyclic; trivial.
MCTest.suiteGroups := [[7, 3, 0, 2], [12, 4, 6, 11], [8, 2, 4, 7],
                       [3, 2, 1, 1], [1, 1, 0, 0]];

MCTest.formNames := Filtered(
  ["pc", "pcp", "mc", "low", "high", "finite", "cyclotomic", "fp"],
  form -> form <> "pcp" or IsPackageLoaded("polycyclic"));

MCTest.Setting := {x, form, part, origin, switch} -> rec(x := x, form := form,
  part := part, origin := origin, switch := switch);

# The same group, which the package has never seen.
MCTest.Plain := setting -> MCTest.Setting(setting.x, setting.form, setting.part,
  rec(built := "plain", recognised := "plain",
      used := "plain used").(setting.origin), "cost");

MCTest.PlainPc := x -> MCTest.Setting(x, "pc", "whole", "plain", "cost");

# Whether a group in this <form> and <part> is tried with our methods off. GAP's
# own take minutes over the suite in a cyclotomic group, and in an fp group that
# is known to be finite some of them stall.
MCTest.IsTriedWithout := {form, part} -> form in ["pc", "low", "high"]
  or (form = "finite" and part = "whole");

# Each group in each form and part, with each position of the switch. That does
# not move the rule for mc and pcp groups, so a pcp group takes each origin
# instead. Elsewhere the origins take turns, but GAP takes seconds to use a
# cyclotomic group, or any matrix group without our methods.
MCTest.Settings := function()
  local origins, list, turn, x, form, part, switch, origin;
  origins := ["built", "recognised", "used"];
  list := [];
  for x in MCTest.suiteGroups do
    turn := Position(MCTest.suiteGroups, x);
    for form in MCTest.formNames do
      for part in ["whole", "subgroup", "quotient"] do
        for switch in ["cost", "ours", "GAP"] do
          turn := turn + 1;
          if form = "pcp" then
            switch := "cost";
          elif (form = "mc" and switch <> "cost")
              or (switch = "GAP" and not MCTest.IsTriedWithout(form, part)) then
            continue;
          fi;
          origin := origins[1 + turn mod 3];
          if origin = "used" and (form = "cyclotomic"
                                  or [form, switch] = ["finite", "GAP"]) then
            origin := "recognised";
          fi;
          Add(list, MCTest.Setting(x, form, part, origin, switch));
        od;
      od;
    od;
  od;
  return list;
end;

MCTest.Label := setting -> JoinStringsWithSeparator([String(setting.x),
  setting.form, setting.part, setting.origin, setting.switch], " ");

# The chapters that are for some forms only. A quotient has a form of its own.
MCTest.chapterForms := rec(matrices := ["finite", "cyclotomic"],
                           permutations := ["low", "high"]);

# The commands that GAP does not finish on a plain group either: each with the
# forms, and the parameters if it stalls only for some.
MCTest.stalling := [
  ["GQuotients onto", ["finite", "cyclotomic"]],
  ["IrreducibleModules bounded", ["finite", "cyclotomic"],
   [[3, 2, 1, 1], [1, 1, 0, 0]]],
  ["Socle", ["low", "high"], [[1, 1, 0, 0]]],
  ["Aut classes", ["fp"]],
  ["fp generators as given", ["fp", "finite", "cyclotomic"]]];

# As seen in GAP 4.15 and 4.16, where these look for a confluent presentation.
if CompareVersionNumbers(GAPInfo.Version, "4.13") then
  Append(MCTest.stalling, List(
    ["TwoCohomologyGeneric", "Extensions", "ExtensionRepresentatives"],
    name -> [name, ["fp", "finite", "cyclotomic"]]));
fi;

# On a trivial pc group, GAP's own method fails or answers according to what the
# session has done before, so a plain copy tells nothing.
MCTest.IsErratic := {setting, command} -> setting.switch = "GAP"
  and setting.form = "pc" and setting.x = [1, 1, 0, 0]
  and command.name = "EpimorphismNilpotentQuotient";

MCTest.Applies := function(setting, command)
  if MCTest.IsErratic(setting, command) then
    return false;
  fi;
  if IsBound(MCTest.chapterForms.(command.chapter)) then
    return setting.form in MCTest.chapterForms.(command.chapter)
      and setting.part <> "quotient";
  fi;
  return not ForAny(MCTest.stalling, y -> y[1] = command.name
    and setting.form in y[2] and (Length(y) = 2 or setting.x in y[3]));
end;
