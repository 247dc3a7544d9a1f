# MetacyclicGroupsInformation, which prints the groups of an order. The kernel
# gives each entry from the invariants, so no group is constructed.

# The bytes reckoned for a row: its eight strings, their list and its line.
Library@.tableRowBytes := 1000;

# Returns the lines of the table of the groups of this <order>. Errors name the
# public function <name>.
Library@.TableOf := function(name, order)
  local rows, invariants, structure, split;
  rows := [["id", "invariants", "description", "exp", "|G'|", "classes",
            "|Aut|", "split"]];
  for invariants in Library@.Iterator(name, Library@.WholeOrder(order, [0]),
                                      infinity) do
    structure := Base@.Firmly(name, Base@.Ask("structure.all", invariants));
    if structure.isSplit then
      split := "yes";
    else
      split := "no";
    fi;
    Add(rows, List(
      [Length(rows), Filtered(String(invariants), c -> c <> ' '),
       MetacyclicDescription(invariants), structure.exponent,
       structure.derivedSize, structure.nrConjugacyClasses,
       structure.automorphismGroupSize, split], String));
  od;
  return Base@.Tabulate(rows, [2, 3]);
end;

Library@.TableFits := count -> Base@.Fits(Library@.tableRowBytes * count);

# Returns the lines that are printed in place of a table, for an <order> with
# too large a <count> of groups.
Library@.SummaryOf := function(order, count)
  local nilpotent, abelian, lines;
  nilpotent := NumberMetacyclicGroups(order, IsNilpotent);
  abelian := NumberMetacyclicGroups(order, IsAbelian);
  lines := Base@.Tabulate(
    [["abelian", String(abelian)],
     ["nilpotent, not abelian", String(nilpotent - abelian)],
     ["not nilpotent", String(count - nilpotent)]], [1]);
  Add(lines,
      "\nThey are too many for a table: use IteratorOfMetacyclicInvariants");
  if Library@.TableFits(count) then
    Add(lines,
        ",\nor raise the limit with SetMetacyclicLimit(\"tableRows\", ...)");
  fi;
  Add(lines, ".\n");
  return lines;
end;

InstallGlobalFunction(MetacyclicGroupsInformation, function(order)
  local name, count, lines;
  name := "MetacyclicGroupsInformation";
  Base@.Firmly(name, Base@.CheckOrder(order, "<N>"));
  count := Library@.CountOrder(name, order);
  if count <= Base@.limits.tableRows and Library@.TableFits(count) then
    lines := Library@.TableOf(name, order);
  else
    lines := Library@.SummaryOf(order, count);
  fi;
  PrintFormattedString(Concatenation("Metacyclic groups of order ",
    String(order), ": ", String(count), "\n\n", Concatenation(lines)));
end);
