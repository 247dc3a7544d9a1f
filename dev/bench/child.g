# Getting figures from a new GAP process.

# What a new GAP prints as its figures after these <commands>. That is "none" if
# its time runs out, and "error" if it ends without them.
Child := function(seconds, commands)
  local output, status, start;
  output := "";
  status := Process(DirectoryCurrent(),
    Filename(DirectoriesSystemPrograms(), "timeout"), InputTextNone(),
    OutputTextString(output, false),
    [String(seconds), "dev/gap.sh", "-o", "8g", "-c", Concatenation(commands)]);
  start := PositionSublist(output, "figures: ");
  if start <> fail then
    return EvalString(output{[start + 9 .. Length(output)]});
  elif status = 124 then
    return "none";
  fi;
  return "error";
end;
