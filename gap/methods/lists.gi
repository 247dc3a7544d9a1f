# Lists of classes and of subgroups of a known group. Each is counted first.

METACYCLIC.CheckSubgroups := {view, count, things} -> METACYCLIC.CheckRoom(view,
  count, things, 1024 + 2 * METACYCLIC.ElementBytes(view));

# For each coset b^i <a>, the rows [j, size] of its classes. They are the orbits
# of <t> modulo gcd(m, t^i - 1), so many cosets share one list.
METACYCLIC.ClassRows := function(view)
  local x, order, moduli, orbits, rows, twist, i, modulus, at;
  x := view.y;
  order := METACYCLIC.Must(view, METACYCLIC.OrderOfT(x));
  moduli := [];
  orbits := [];
  rows := [];
  twist := 1;
  for i in [1 .. order] do
    modulus := GcdInt(x[1], twist - 1);
    at := PositionSorted(moduli, modulus);
    if at > Length(moduli) or moduli[at] <> modulus then
      Add(moduli, modulus, at);
      Add(orbits, METACYCLIC.Must(view,
        METACYCLIC.Ask("lattice.orbits", [modulus, x[2], 0, x[4]])), at);
      if modulus < x[1] then
        orbits[at] := List(orbits[at],
                           row -> [row[1], row[2] * x[1] / modulus]);
      fi;
    fi;
    rows[i] := orbits[at];
    twist := twist * x[4] mod x[1];
  od;
  return Concatenation(ListWithIdenticalEntries(x[2] / order, rows));
end;

METACYCLIC.InstallUnary(ConjugacyClasses, "formula", function(view)
  METACYCLIC.CheckRoom(view,
                       METACYCLIC.AskOwn(view, "structure.nrConjugacyClasses"),
                       "classes", 512 + METACYCLIC.ElementBytes(view));
  return METACYCLIC.ClassesOf(view, METACYCLIC.ClassRows(view));
end);

# Rows [d, e, f, length] for the classes of subgroups, by increasing order.
METACYCLIC.SubgroupClassRows := function(view)
  local rows;
  METACYCLIC.CheckSubgroups(view, METACYCLIC.AskOwn(view, "lattice.classCount"),
                            "classes of subgroups");
  rows := METACYCLIC.AskOwn(view, "lattice.classes");
  SortBy(rows, row -> [-row[1] * row[2], row[4], row]);
  return rows;
end;

METACYCLIC.SubgroupClasses := function(view)
  local rows;
  rows := METACYCLIC.SubgroupClassRows(view);
  return ListN(METACYCLIC.SubgroupsOf(view, rows), rows, {U, row} ->
    METACYCLIC.WithSize(ConjugacyClassSubgroups(view.group, U), row[4]));
end;

# The classes and the lattice are numbered alike, whichever is stored first.
METACYCLIC.InstallUnary(ConjugacyClassesSubgroups, "formula", function(view)
  if HasLatticeSubgroups(view.group) then
    return ConjugacyClassesSubgroups(LatticeSubgroups(view.group));
  fi;
  return METACYCLIC.SubgroupClasses(view);
end);

METACYCLIC.InstallUnary(LatticeSubgroups, "formula", function(view)
  local classes;
  classes := ConjugacyClassesSubgroups(view.group);
  return Objectify(NewType(FamilyObj(classes), IsLatticeSubgroupsRep),
    rec(group := view.group, conjugacyClassesSubgroups := ShallowCopy(classes)));
end);

# A rational class is the generators of a class of cyclic subgroups.
METACYCLIC.InstallUnary(RationalClasses, "formula", function(view)
  local x, primes, classes, row, H, y, g, size;
  x := view.y;
  primes := METACYCLIC.OwnPrimes(view);
  classes := [];
  for row in METACYCLIC.SubgroupClassRows(view) do
    H := row{[1 .. 3]};
    y := METACYCLIC.TripleParameters(x, H);
    g := METACYCLIC.CyclicPair(y);
    if g <> fail then
      size := y[1] * y[2];
      size := size * Product(Filtered(primes, p -> size mod p = 0),
                             p -> 1 - 1 / p);
      g := METACYCLIC.OwnElement(view, METACYCLIC.PairFrom(x, H, g));
      Add(classes,
          METACYCLIC.WithSize(RationalClass(view.group, g), size * row[4]));
    fi;
  od;
  return classes;
end);

METACYCLIC.InstallUnary(NormalSubgroups, "formula", function(view)
  local rows;
  METACYCLIC.CheckSubgroups(view,
    METACYCLIC.AskOwn(view, "lattice.normalCount"), "normal subgroups");
  rows := METACYCLIC.AskOwn(view, "lattice.normal");
  SortBy(rows, row -> [row[1] * row[2], row]);
  return METACYCLIC.SubgroupsOf(view, Concatenation(List(rows, row -> List(
    [0 .. row[1] / row[4] - 1], k -> [row[1], row[2], row[3] + k * row[4]]))));
end);

# All the maximal subgroups, or one of each class.
METACYCLIC.MaximalSubgroups := function(view, isByClass)
  local families, family;
  families := METACYCLIC.MaximalTriples(view.y, METACYCLIC.OwnPrimes(view));
  for family in Filtered(families, x -> isByClass and x.areConjugate) do
    family.count := 1;
  od;
  METACYCLIC.CheckSubgroups(view, Sum(families, x -> x.count),
                            "maximal subgroups");
  return METACYCLIC.SubgroupsOf(view, Concatenation(List(families, x -> List(
    [0 .. x.count - 1], f -> [x.triple[1], x.triple[2], x.triple[3] + f]))));
end;

METACYCLIC.InstallUnary(MaximalSubgroups, "formula",
                        view -> METACYCLIC.MaximalSubgroups(view, false));

# The representatives and the classes are numbered alike, too.
METACYCLIC.InstallUnary(MaximalSubgroupClassReps, "formula", function(view)
  if HasConjugacyClassesMaximalSubgroups(view.group) then
    return List(ConjugacyClassesMaximalSubgroups(view.group), Representative);
  fi;
  return METACYCLIC.MaximalSubgroups(view, true);
end);

METACYCLIC.InstallUnary(ConjugacyClassesMaximalSubgroups, "formula",
  view -> List(MaximalSubgroupClassReps(view.group),
               U -> ConjugacyClassSubgroups(view.group, U)));
