# Lists of classes and of subgroups of a known group. Each is counted first.

Methods@.CheckSubgroups := {view, count, things} -> Known@.CheckRoom(view,
  count, things, 1024 + 2 * Known@.ElementBytes(view));

# For each coset b^i <a>, the rows [j, size] of its classes. They are the orbits
# of <t> modulo gcd(m, t^i - 1), so many cosets share one list.
Methods@.ClassRows := function(view)
  local x, order, moduli, orbits, rows, twist, i, modulus, at;
  x := view.parameters;
  order := Known@.Must(view, NormalForm@.OrderOfT(x));
  moduli := [];
  orbits := [];
  rows := [];
  twist := 1;
  for i in [1 .. order] do
    modulus := GcdInt(x.m, twist - 1);
    at := PositionSorted(moduli, modulus);
    if at > Length(moduli) or moduli[at] <> modulus then
      Add(moduli, modulus, at);
      Add(orbits, Known@.Must(view,
        Base@.Ask("lattice.orbits", [modulus, x.n, 0, x.t])), at);
      if modulus < x.m then
        orbits[at] := List(orbits[at],
                           row -> [row[1], row[2] * x.m / modulus]);
      fi;
    fi;
    rows[i] := orbits[at];
    twist := twist * x.t mod x.m;
  od;
  return Concatenation(ListWithIdenticalEntries(x.n / order, rows));
end;

Known@.InstallUnary(ConjugacyClasses, "formula", function(view)
  Known@.CheckRoom(view,
                   Known@.AskOwn(view, "structure.nrConjugacyClasses"),
                   "classes", 512 + Known@.ElementBytes(view));
  return Methods@.ClassesOf(view, Methods@.ClassRows(view));
end);

# Rows [d, e, f, length] for the classes of subgroups, by increasing order.
Methods@.SubgroupClassRows := function(view)
  local rows;
  Methods@.CheckSubgroups(view, Known@.AskOwn(view, "lattice.classCount"),
                          "classes of subgroups");
  rows := Known@.AskOwn(view, "lattice.classes");
  SortBy(rows, row -> [-row[1] * row[2], row[4], row]);
  return rows;
end;

Methods@.SubgroupClasses := function(view)
  local rows;
  rows := Methods@.SubgroupClassRows(view);
  return ListN(Methods@.SubgroupsOf(view, rows), rows, {U, row} ->
    Methods@.WithSize(ConjugacyClassSubgroups(view.group, U), row[4]));
end;

# The classes and the lattice are numbered alike, whichever is stored first.
Known@.InstallUnary(ConjugacyClassesSubgroups, "formula", function(view)
  if HasLatticeSubgroups(view.group) then
    return ConjugacyClassesSubgroups(LatticeSubgroups(view.group));
  fi;
  return Methods@.SubgroupClasses(view);
end);

Known@.InstallUnary(LatticeSubgroups, "formula", function(view)
  local classes;
  classes := ConjugacyClassesSubgroups(view.group);
  return Objectify(NewType(FamilyObj(classes), IsLatticeSubgroupsRep),
    rec(group := view.group,
        conjugacyClassesSubgroups := ShallowCopy(classes)));
end);

# A rational class is the generators of a class of cyclic subgroups.
Known@.InstallUnary(RationalClasses, "formula", function(view)
  local x, primes, classes, row, H, y, g, size;
  x := view.parameters;
  primes := Known@.OwnPrimes(view);
  classes := [];
  for row in Methods@.SubgroupClassRows(view) do
    H := row{[1 .. 3]};
    y := NormalForm@.TripleParameters(x, H);
    g := NormalForm@.CyclicPair(y);
    if g <> fail then
      size := y.m * y.n;
      size := size * Product(Filtered(primes, p -> size mod p = 0),
                             p -> 1 - 1 / p);
      g := Known@.OwnElement(view, NormalForm@.PairFrom(x, H, g));
      Add(classes,
          Methods@.WithSize(RationalClass(view.group, g), size * row[4]));
    fi;
  od;
  return classes;
end);

Known@.InstallUnary(NormalSubgroups, "formula", function(view)
  local rows;
  Methods@.CheckSubgroups(view,
    Known@.AskOwn(view, "lattice.normalCount"), "normal subgroups");
  rows := Known@.AskOwn(view, "lattice.normal");
  SortBy(rows, row -> [row[1] * row[2], row]);
  return Methods@.SubgroupsOf(view, Concatenation(List(rows, row -> List(
    [0 .. row[1] / row[4] - 1], k -> [row[1], row[2], row[3] + k * row[4]]))));
end);

# All the maximal subgroups, or one of each class.
Methods@.MaximalSubgroups := function(view, isByClass)
  local families, family;
  families := Methods@.MaximalTriples(view.parameters, Known@.OwnPrimes(view));
  for family in Filtered(families, x -> isByClass and x.areConjugate) do
    family.count := 1;
  od;
  Methods@.CheckSubgroups(view, Sum(families, x -> x.count),
                          "maximal subgroups");
  return Methods@.SubgroupsOf(view, Concatenation(List(families, x -> List(
    [0 .. x.count - 1], f -> [x.triple[1], x.triple[2], x.triple[3] + f]))));
end;

Known@.InstallUnary(MaximalSubgroups, "formula",
                    view -> Methods@.MaximalSubgroups(view, false));

# The representatives and the classes are numbered alike, too.
Known@.InstallUnary(MaximalSubgroupClassReps, "formula", function(view)
  if HasConjugacyClassesMaximalSubgroups(view.group) then
    return List(ConjugacyClassesMaximalSubgroups(view.group), Representative);
  fi;
  return Methods@.MaximalSubgroups(view, true);
end);

# GAP's own searches ask this instead.
Known@.InstallUnary(CalcMaximalSubgroupClassReps, "sifting",
                    view -> Methods@.MaximalSubgroups(view, true));

Known@.InstallUnary(ConjugacyClassesMaximalSubgroups, "formula",
  view -> List(MaximalSubgroupClassReps(view.group),
               U -> ConjugacyClassSubgroups(view.group, U)));
