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
                                          "plain", "cost");

MCTest.PlainPc := x -> MCTest.Setting(x, "pc", "whole", "plain", "cost");

# Each group in each form and part, with each position of the switch. The two
# origins take turns.
MCTest.Settings := function()
  local rows;
  rows := Cartesian(MCTest.suiteGroups, MCTest.formNames,
                    ["whole", "subgroup", "quotient"], ["cost", "ours", "GAP"]);
  rows := Filtered(rows, row -> row[4] = "cost"
                               or not row[2] in ["mc", "pcp"]);
  return List(rows, row -> MCTest.Setting(row[1], row[2], row[3],
    ["built", "recognised"][1 + (Position(MCTest.suiteGroups, row[1])
                                 + Position(rows, row)) mod 2], row[4]));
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
  ["fp generators as given", ["fp"]]];

MCTest.Applies := function(setting, command)
  if IsBound(MCTest.chapterForms.(command.chapter)) then
    return setting.form in MCTest.chapterForms.(command.chapter)
      and setting.part <> "quotient";
  fi;
  return not ForAny(MCTest.stalling, y -> y[1] = command.name
    and setting.form in y[2] and (Length(y) = 2 or setting.x in y[3]));
end;
