# The table of a rational group algebra, for a person to read.

Algebras@.ComponentRow := function(y)
  local centre, indices;
  centre := Concatenation("Q(z", String(y.conductor), ")");
  if y.centreDegree = 1 then
    centre := "Q";
  elif y.actionOrder > 1 then
    centre := Concatenation(centre, "^<", String(y.action), ">");
  fi;
  indices := JoinStringsWithSeparator(List(y.localIndices,
    pair -> Concatenation(String(pair[2]), " at ", String(pair[1]))), ", ");
  return List([y.multiplicity, y.matrixSize, centre, y.centreDegree,
               y.schurIndex, indices], String);
end;

InstallGlobalFunction(MetacyclicAlgebraInformation, function(x)
  local components, rows, row, index, lines;
  components := Algebras@.WedderburnComponents("MetacyclicAlgebraInformation",
                                               [x]);
  if Length(components) <= Base@.limits.tableRows then
    rows := [["copies", "size", "centre", "degree", "index", "local indices"]];
    for row in List(components, Algebras@.ComponentRow) do
      if row{[2 .. 6]} = Last(rows){[2 .. 6]} then
        Last(rows)[1] := String(Int(Last(rows)[1]) + Int(row[1]));
      else
        Add(rows, row);
      fi;
    od;
    lines := Base@.Tabulate(rows, [3, 6]);
  else
    rows := [["index", "components"]];
    for index in Set(components, y -> y.schurIndex) do
      row := Filtered(components, y -> y.schurIndex = index);
      Add(rows, List([index, Sum(row, y -> y.multiplicity)], String));
    od;
    lines := Base@.Tabulate(rows, []);
    Append(lines, [
      "\nThey are too many for a table: use MetacyclicWedderburnComponents,\n",
      "or raise the limit with SetMetacyclicLimit(\"tableRows\", ...).\n"]);
  fi;
  x := Recognise@.ParametersOf(x, "<x>");
  PrintFormattedString(Concatenation(
    "Simple components of the rational algebra of a group of order ",
    String(x[1] * x[2]), ": ", String(Sum(components, y -> y.multiplicity)),
    "\n\n", Concatenation(lines)));
end);
