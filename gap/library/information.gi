Library@.TableOf := function(name, order)
  local rows, x, structure;
  rows := [["id", "invariants", "description", "exp", "|G'|", "classes",
            "|Aut|", "split"]];
  for x in Library@.Iterator(name, Library@.OrderSpan(order, [0]),
                             infinity) do
    structure := Base@.Firmly(name, Base@.Ask("structure.all", x));
    Add(rows, List(
      [Length(rows), Filtered(String(x), c -> c <> ' '),
       MetacyclicDescription(x), structure.exponent, structure.derivedSize,
       structure.nrConjugacyClasses, structure.automorphismGroupSize,
       ["no", "yes"][Position([false, true], structure.isSplit)]], String));
  od;
  return Base@.Tabulate(rows, [2, 3]);
end;

Library@.TableFits := count -> Base@.Fits(1000 * count);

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
