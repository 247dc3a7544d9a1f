# The table of a rational group algebra, for a person to read.

# The name of the subfield of CF(<conductor>) that the unit <generator> fixes.
Algebras@.FieldName := function(conductor, generator)
  local name;
  if conductor = 1 then
    return "Q";
  fi;
  name := Concatenation("Q(z", String(conductor), ")");
  if generator = 1 then
    return name;
  fi;
  return Concatenation(name, "^<", String(generator), ">");
end;

# The rows for the <components> with these <centres>. Those that agree in all
# but their copies make one row, in the place of the first.
Algebras@.ComponentRows := function(components, centres)
  local rows, places, k, y, indices, row, place;
  rows := [];
  places := NewDictionary([], true);
  for k in [1 .. Length(components)] do
    y := components[k];
    indices := JoinStringsWithSeparator(List(y.localIndices,
      pair -> Concatenation(String(pair[2]), " at ", String(pair[1]))), ", ");
    row := [y.matrixSize, Algebras@.FieldName(centres[k][1], centres[k][2]),
            y.centreDegree, y.schurIndex, indices];
    place := LookupDictionary(places, row);
    if place = fail then
      Add(rows, Concatenation([y.multiplicity], row));
      AddDictionary(places, row, Length(rows));
    else
      rows[place][1] := rows[place][1] + y.multiplicity;
    fi;
  od;
  return List(rows, row -> List(row, String));
end;

InstallGlobalFunction(MetacyclicAlgebraInformation, function(x)
  local name, components, centres, rows, row, index, lines;
  name := "MetacyclicAlgebraInformation";
  x := Base@.Firmly(name, Recognise@.ParametersOf(x, "<x>"));
  components := Algebras@.WedderburnComponents(name, [Base@.ParameterList(x)]);
  if Length(components) <= Base@.limits.tableRows then
    centres := Base@.Firmly(name, Base@.AskAbout("algebra.centres", x));
    rows := [["copies", "size", "centre", "degree", "index", "local indices"]];
    Append(rows, Algebras@.ComponentRows(components, centres));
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
  PrintFormattedString(Concatenation(
    "Simple components of the rational algebra of a group of order ",
    String(x.m * x.n), ": ", String(Sum(components, y -> y.multiplicity)),
    "\n\n", Concatenation(lines)));
end);
