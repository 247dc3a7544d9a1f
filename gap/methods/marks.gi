# The table of marks of a known group.
#
# A class of subgroups is a row [d, e, f, length], with the triple of one of
# them and their number. For a list of all the rows, the kernel's
# lattice/marks.rs gives the marks, the normalisers and the derived subgroups.

# The bytes for each mark that is not 0. It has an entry in SubsTom and one in
# MarksTom, which the kernel's reply holds too, and GAP copies both lists.
Methods@.markBytes := 64;

# So many marks take 16 MB, and are made without a check for room.
Methods@.uncheckedMarks := 2 ^ 18;

# A table has a mark or so for each d together with each e. With so many bytes
# for each of those, a hopeless table is refused before its marks are counted.
Methods@.bytesPerDAndE := 128;

# GAP's own method for a cyclic group factors the order, which is sure to be
# quick below this.
Methods@.cyclicMarksBound := 2 ^ 32;

# The rows of the classes, by increasing order of their subgroups. If the group
# has stored its classes in such an order, the table is numbered as they are.
Methods@.MarkRows := function(view)
  local G, rows, class, triple;
  G := view.group;
  if not (HasConjugacyClassesSubgroups(G) or HasLatticeSubgroups(G)) then
    return Methods@.SubgroupClassRows(view);
  fi;
  rows := [];
  for class in ConjugacyClassesSubgroups(G) do
    triple := Known@.OwnTriple(view, Representative(class));
    Add(rows, Concatenation(triple, [Size(class)]));
  od;
  StableSortBy(rows, row -> -row[1] * row[2]);
  return rows;
end;

# Refuses the table for these <rows>, unless its marks can be held. The refusal
# names their number as far as the first check that fails, and there is a check
# whenever that number has grown by a quarter.
Methods@.CountMarks := function(view, rows)
  local counts, total, checked, count;
  # The table is triangular.
  if Binomial(Length(rows) + 1, 2) <= Methods@.uncheckedMarks then
    return;
  fi;
  counts := Known@.AskForList(view, "lattice.markCounts", Concatenation(rows));
  total := 0;
  checked := Methods@.uncheckedMarks;
  for count in counts do
    total := total + count;
    if total > checked then
      Known@.CheckRoom(view, total, "marks or more", Methods@.markBytes);
      checked := total + QuoInt(total, 4);
    fi;
  od;
end;

# The components of the table for these <rows> that hold only integers.
Methods@.MarkComponents := function(view, rows)
  local reply, tom, row;
  reply := Known@.AskForList(view, "lattice.marks", Concatenation(rows));
  tom := rec(SubsTom := [], MarksTom := [], NormalizersTom := reply.normalizers,
             DerivedSubgroupsTomUnique := reply.derivedSubgroups);
  # A row of the reply has its classes, and the positions of its marks among the
  # distinct values. Those positions are dropped at once, to save memory.
  for row in reply.rows do
    Add(tom.SubsTom, row[1]);
    Add(tom.MarksTom, reply.values{Remove(row)});
  od;
  return tom;
end;

# The component GeneratorsSubgroupsTom: a list of elements, and for each of the
# <rows> the positions in it of the generators of its subgroup.
Methods@.MarkGenerators := function(view, rows)
  local x, generators, all, element, positions;
  x := view.parameters;
  generators := List(rows,
    row -> Difference(NormalForm@.TriplePairs(x, row), [[0, 0]]));
  all := Immutable(Union(generators));
  element := Methods@.Walker(view);
  positions := pairs -> List(pairs, g -> PositionSorted(all, g));
  return [List(all, g -> element(g[1], g[2])), List(generators, positions)];
end;

InstallOtherMethod(TableOfMarks, "for a known group, from the kernel's marks",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("TableOfMarks", G, function(view)
  local rows, ds, es, tom;
  # For a cyclic group GAP has a formula of its own, and it names the table.
  if NormalForm@.CyclicPair(view.parameters) <> fail
      and Known@.SizeOf(view) < Methods@.cyclicMarksBound and IsCyclic(G) then
    TryNextMethod();
  fi;
  rows := Methods@.MarkRows(view);
  ds := Set(rows, row -> row[1]);
  es := Set(rows, row -> row[2]);
  Known@.CheckRoom(view, Length(ds) * Length(es), "marks or so",
                   Methods@.bytesPerDAndE);
  Methods@.CountMarks(view, rows);
  tom := Methods@.MarkComponents(view, rows);
  tom.GeneratorsSubgroupsTom := Methods@.MarkGenerators(view, rows);
  tom.UnderlyingGroup := G;
  ConvertToTableOfMarks(tom);
  if HasName(G) then
    SetIdentifier(tom, Name(G));
  fi;
  return tom;
end));
