# Finds the cliffs: calls that take over a second where their answer is small,
# or over ten times as long as at a larger order. It also reports a form that
# fails or differs where the mc group answers. What is known to stay slow stands
# in stays.tsv, and is not asked.
#
# A call has a label such as "Frobenius 1266 fp: Orbit". ROWS keeps those that
# hold each of its texts, which commas separate. In "Orbit|Core,fp" the first
# text has two choices.

LoadPackage("io", false);
LoadPackage("polycyclic", false);
ReadPackage("metacyclic", "tst/support/conformance/compare.g");
Read("dev/cliffs/survey.g");

Wanted := List(SplitString(GAPInfo.SystemEnvironment.ROWS, ","),
               text -> SplitString(text, "|"));

# The function that says whether a call is wanted in one of the <forms>.
Chooser := {family, forms} -> ({x, command} -> ForAny(forms, function(form)
  local label;
  label := Concatenation(PlaceLabel(family, x, form), command.name);
  return ForAll(Wanted, choices ->
    ForAny(choices, text -> PositionSublist(label, text) <> fail));
end));

InTwoProcesses := {list, f} -> ParListByFork(list, f, rec(NumberJobs := 2));

Firsts := InTwoProcesses(CliffFamilies, family ->
  Survey(family, family.forms[1], fail, Chooser(family, family.forms)));

Others := InTwoProcesses(ListX([1 .. Length(CliffFamilies)],
  k -> Difference(CliffFamilies[k].forms, [CliffFamilies[k].forms[1]]),
  {k, form} -> [k, form]),
  job -> Survey(CliffFamilies[job[1]], job[2], Firsts[job[1]].results,
                Chooser(CliffFamilies[job[1]], [job[2]])));

Surveys := Concatenation(Firsts, Others);
Calls := Sum(Surveys, y -> Sum(y.results, r -> Length(RecNames(r))));
if Calls = 0 then
  ErrorNoReturn("ROWS: no call has such a label");
fi;
Say(Sum(Surveys, y -> Length(y.reported)), " reports from ", Calls, " calls");
QuitGap(ForAll(Surveys, y -> IsEmpty(y.reported)));
