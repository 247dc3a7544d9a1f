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

# The text for a <pair> of a place and the local index there.
Algebras@.LocalIndexText := pair ->
  Concatenation(String(pair[2]), " at ", String(pair[1]));

# The cells of the table for the <components>, whose <centres> are pairs of a
# conductor and a unit. Components that agree in all but their number of copies
# make one row, in the place of the first.
Algebras@.ComponentRows := function(components, centres)
  local rows, places, k, component, indices, centre, row, place;
  rows := [];
  places := NewDictionary([], true);
  for k in [1 .. Length(components)] do
    component := components[k];
    indices := JoinStringsWithSeparator(
      List(component.localIndices, Algebras@.LocalIndexText), ", ");
    centre := Algebras@.FieldName(centres[k][1], centres[k][2]);
    row := [component.matrixSize, centre, component.centreDegree,
            component.schurIndex, indices];
    place := LookupDictionary(places, row);
    if place = fail then
      Add(rows, Concatenation([component.multiplicity], row));
      AddDictionary(places, row, Length(rows));
    else
      rows[place][1] := rows[place][1] + component.multiplicity;
    fi;
  od;
  return List(rows, row -> List(row, String));
end;

# The cells of a shorter table, which counts the <components> of each Schur
# index.
Algebras@.IndexRows := function(components)
  local rows, index, alike;
  rows := [];
  for index in Set(components, component -> component.schurIndex) do
    alike := Filtered(components, component -> component.schurIndex = index);
    Add(rows, [String(index), String(Algebras@.NumberOfComponents(alike))]);
  od;
  return rows;
end;

InstallGlobalFunction(MetacyclicAlgebraInformation, function(x)
  local name, components, centres, rows, textColumns, lines;
  name := "MetacyclicAlgebraInformation";
  x := Base@.Firmly(name, Recognise@.ParametersOf(x, "<x>"));
  components := Algebras@.WedderburnComponents(name, [Base@.ParameterList(x)]);
  if Length(components) <= Base@.limits.tableRows then
    centres := Base@.Firmly(name, Base@.AskAbout("algebra.centres", x));
    rows := [["copies", "size", "centre", "degree", "index", "local indices"]];
    Append(rows, Algebras@.ComponentRows(components, centres));
    textColumns := [Position(rows[1], "centre"),
                    Position(rows[1], "local indices")];
    lines := Base@.Tabulate(rows, textColumns);
  else
    rows := [["index", "components"]];
    Append(rows, Algebras@.IndexRows(components));
    lines := Base@.Tabulate(rows, []);
    Append(lines, [
      "\nThey are too many for a table: use MetacyclicWedderburnComponents,\n",
      "or raise the limit with SetMetacyclicLimit(\"tableRows\", ...).\n"]);
  fi;
  PrintFormattedString(Concatenation(
    "Simple components of the rational algebra of a group of order ",
    String(x.m * x.n), ": ", String(Algebras@.NumberOfComponents(components)),
    "\n\n", Concatenation(lines)));
end);
