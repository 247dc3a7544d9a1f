# Running each row in a GAP process of its own, with the package or with a copy
# of Metacyclics.gap.

Read("dev/bench/child.g");
Read("dev/bench/table.g");

# The seconds that a row gets with the package, and with Metacyclics.gap.
OurLimit := 3000;
TheirLimit := 10;

# The commands that call the function <measure> on the row at this <position>.
RowCommands := {measure, position} -> Concatenation(
  "Read(\"dev/bench/rows.g\"); Read(\"dev/bench/measure.g\");",
  "PrintFigures(", measure, "(BenchRows[", String(position), "]));");

# The last cell of the row at this <position>: its time with the copy of
# Metacyclics.gap at the <path>, or why it has none.
TheirCell := function(position, path)
  local time;
  path := ReplacedString(ReplacedString(path, "\\", "\\\\"), "\"", "\\\"");
  time := Child(TheirLimit, ["Read(\"", path, "\");",
    "Read(\"dev/bench/absent.g\");", RowCommands("MeasureTheirs", position)]);
  if IsString(time) then
    return time;
  fi;
  return Milliseconds(time);
end;

# Prints the one of the <rows> at this <position>, and returns whether the
# package gave its figures. The <path> is that of Metacyclics.gap, or empty.
Report := function(rows, position, path)
  local row, figures, theirs;
  row := rows[position];
  figures := Child(OurLimit, ["LoadPackage(\"metacyclic\", false);;",
                              RowCommands("Measure", position)]);
  if IsString(figures) then
    Show([row.name, figures]);
    return false;
  fi;
  theirs := "";
  if IsBound(row.theirs) and path <> "" then
    theirs := TheirCell(position, path);
  fi;
  ShowRow(row, figures, theirs);
  return true;
end;
