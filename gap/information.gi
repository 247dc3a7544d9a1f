# Lines of text in which the <rows> of strings stand in columns. The columns at
# the positions <left> are set to the left, the others to the right.
METACYCLIC.Tabulate := function(rows, left)
  local widths, line;
  widths := List(TransposedMat(rows), column -> Maximum(List(column, Length)));
  widths{left} := -widths{left};
  line := row -> JoinStringsWithSeparator(ListN(row, widths, String), "  ");
  return List(rows, row -> Concatenation("  ", line(row), "\n"));
end;

METACYCLIC.TableOf := function(name, order)
  local rows, x, structure;
  rows := [["id", "invariants", "description", "exp", "|G'|", "classes",
            "|Aut|", "split"]];
  for x in METACYCLIC.Iterator(name, order, 1, 1) do
    structure := METACYCLIC.Firmly(name, METACYCLIC.Ask("structure.all", x));
    Add(rows, List(
      [Length(rows), Filtered(String(x), c -> c <> ' '),
       MetacyclicDescription(x), structure.exponent, structure.derivedSize,
       structure.nrConjugacyClasses, structure.automorphismGroupSize,
       ["no", "yes"][Position([false, true], structure.isSplit)]], String));
  od;
  return METACYCLIC.Tabulate(rows, [2, 3]);
end;

# A nilpotent group is a choice of one group for each prime, and an abelian
# p-group of rank at most 2 a choice of its smaller factor.
METACYCLIC.SummaryOf := function(order, count)
  local parts, nilpotent, abelian;
  parts := MetacyclicStructure([1, order, 1, 0]).abelianInvariants;
  nilpotent := Product(parts, NumberMetacyclicGroups);
  abelian := Product(parts,
                     q -> QuoInt(LogInt(q, SmallestRootInt(q)), 2) + 1);
  return Concatenation(
    METACYCLIC.Tabulate(
      [["abelian", String(abelian)],
       ["nilpotent, not abelian", String(nilpotent - abelian)],
       ["not nilpotent", String(count - nilpotent)]], [1]),
    ["\nThey are too many for a table: use IteratorOfMetacyclicInvariants,\n",
     "or raise the limit with SetMetacyclicLimit(\"tableRows\", ...).\n"]);
end;

InstallGlobalFunction(MetacyclicGroupsInformation, function(order)
  local name, count, lines;
  name := "MetacyclicGroupsInformation";
  count := METACYCLIC.Firmly(name, METACYCLIC.Then(
    METACYCLIC.CheckOrder(order, "<N>"),
    N -> METACYCLIC.Ask("library.count", [N])));
  if count <= METACYCLIC.limits.tableRows then
    lines := METACYCLIC.TableOf(name, order);
  else
    lines := METACYCLIC.SummaryOf(order, count);
  fi;
  PrintFormattedString(Concatenation("Metacyclic groups of order ",
    String(order), ": ", String(count), "\n\n", Concatenation(lines)));
end);
