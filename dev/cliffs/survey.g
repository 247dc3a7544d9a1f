# Asking the conformance suite's commands of a family of groups in one form, and
# telling the cliffs among the results.

Read("dev/cliffs/groups.g");
Read("dev/cliffs/calls.g");

# In milliseconds: a call is slow above the first, and quick below the second.
SlowTime := 1000;
QuickTime := 100;

# A call that is not quick may take so many times as long as at a larger order.
SteepestRatio := 10;

# A form is left out where so many commutators of its elements, and one order,
# are not quick. GAP's own arithmetic would then be all that is measured.
TrialCommutators := 10;

# What is known to stay slow. A line of the <file> has the name of a command,
# its forms or "all", the least order at which it is slow, and the reason.
ReadStays := file -> List(SplitString(StringFile(file), "\n"), function(line)
  line := SplitString(line, "\t");
  return rec(name := line[1], forms := SplitString(line[2], " "),
             from := Int(line[3]), reason := line[4]);
end);

Stays := ReadStays("dev/cliffs/stays.tsv");

IsExcused := {name, form, order} -> ForAny(Stays, stay -> stay.name = name
  and order >= stay.from and (stay.forms = ["all"] or form in stay.forms));

PlaceLabel := {family, x, form} ->
  Concatenation(family.name, " ", String(x[1] * x[2]), " ", form, ": ");

Say := function(texts...)
  PrintFormattedString(Concatenation(Concatenation(List(texts, String)), "\n"));
end;

# The arguments of the commands in this <setting>; fail if the group cannot be
# made, or if its elements are too heavy.
LightArguments := function(setting)
  local trial, arguments;
  trial := ResultInChild({} -> IsRecord(MCTest.Make(setting)), []);
  if trial.verdict <> "answered" then
    return fail;
  fi;
  arguments := MCTest.Arguments(MCTest.Make(setting));
  trial := ResultInChild({_, a, b, subgroups...} -> [Order(a),
    Number([1 .. TrialCommutators], k -> IsOne(Comm(b * a ^ -k, b / a)))],
    arguments);
  if trial.time > QuickTime then
    return fail;
  fi;
  return arguments;
end;

# What is wrong with the <result>, or fail. The <model> is the result in the mc
# group, or fail in the first form of a family.
Complaint := function(result, model)
  if result.verdict = "silent" then
    return "silent";
  elif result.time > SlowTime then
    return Concatenation(String(result.time), " ms");
  elif result.verdict = "error"
      or (result.verdict = "refused" and model <> fail) then
    return Concatenation(result.verdict, ": ", result.value);
  elif model <> fail and result.value <> model.value then
    return "differs from the mc group";
  fi;
  return fail;
end;

# Whether the <command> has failed among the <results> because GAP lacks it in
# this form. It then fails in the least group too, where the conformance suite
# holds it against a plain copy.
IsLacking := {survey, command, results} ->
  results.(command.name).verdict = "error"
  and ResultInChild({} -> CallFuncList(command.run, MCTest.Arguments(
    MCTest.Make(CliffSetting(CliffFamilies[1].groups[1], survey.form)))),
    []).verdict = "error";

# The results of the <commands> on the <k>-th group of the <survey>, by name.
# Each complaint is printed, and its command is not asked of a larger group.
SurveyGroup := function(survey, k, commands)
  local x, label, setting, arguments, results, command, model, complaint;
  x := survey.family.groups[k];
  label := PlaceLabel(survey.family, x, survey.form);
  setting := CliffSetting(x, survey.form);
  results := rec();
  arguments := LightArguments(setting);
  if arguments = fail then
    Say("# ", label, "left out, as its elements are too heavy");
    return results;
  fi;
  for command in Filtered(commands, c -> MCTest.Applies(setting, c)) do
    results.(command.name) := ResultInChild(command.run, arguments);
    model := fail;
    if survey.models <> fail and IsBound(survey.models[k].(command.name)) then
      model := survey.models[k].(command.name);
    fi;
    complaint := Complaint(results.(command.name), model);
    if complaint <> fail and not IsLacking(survey, command, results) then
      Say(label, command.name, ": ", complaint);
      Add(survey.reported, command.name);
    fi;
  od;
  return results;
end;

# Whether the answer of the <command> is small in the <k>-th group. It is where
# the mc group gives it quickly. Chapters that the mc group lacks are all asked.
HasSmallAnswer := function(survey, k, command)
  local model;
  if survey.models = fail or IsBound(MCTest.chapterForms.(command.chapter)) then
    return true;
  elif not IsBound(survey.models[k].(command.name)) then
    return false;
  fi;
  model := survey.models[k].(command.name);
  return model.verdict = "answered" and model.time < QuickTime;
end;

# Prints each call that takes far longer than it does in a larger group.
ReportSteps := function(survey)
  local k, name, time, larger;
  for k in [1 .. Length(survey.results) - 1] do
    for name in Difference(RecNames(survey.results[k]), survey.reported) do
      time := survey.results[k].(name).time;
      larger := First(survey.results{[k + 1 .. Length(survey.results)]},
        results -> IsBound(results.(name))
          and results.(name).verdict = "answered"
          and time > Maximum(QuickTime, SteepestRatio * results.(name).time));
      if larger <> fail then
        Say(PlaceLabel(survey.family, survey.family.groups[k], survey.form),
            name, ": ", time, " ms, and ", larger.(name).time,
            " ms at a larger order");
        Add(survey.reported, name);
      fi;
    od;
  od;
end;

# A record with the results for each group of the <family> in this <form>, and
# the names of the commands that were reported. The <models> are the results in
# the mc groups, or fail. The function <isChosen> gets the parameters and the
# command of each call.
Survey := function(family, form, models, isChosen)
  local survey, k, x, commands;
  survey := rec(family := family, form := form, models := models,
                reported := [], results := []);
  for k in [1 .. Length(family.groups)] do
    x := family.groups[k];
    commands := Filtered(MCTest.commands, command ->
      isChosen(x, command) and not command.name in survey.reported
      and not IsExcused(command.name, form, x[1] * x[2])
      and HasSmallAnswer(survey, k, command));
    survey.results[k] := rec();
    if not IsEmpty(commands) then
      survey.results[k] := SurveyGroup(survey, k, commands);
    fi;
  od;
  ReportSteps(survey);
  return rec(results := survey.results, reported := survey.reported);
end;
