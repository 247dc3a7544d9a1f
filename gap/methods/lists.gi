# Lists of classes and of subgroups of a known group. Each is counted first.

METACYCLIC.AskOwn := {operation, G} ->
  METACYCLIC.Must(METACYCLIC.Ask(operation, METACYCLIC.OwnParameters(G)));

METACYCLIC.CheckSubgroups := {G, count, things} ->
  METACYCLIC.CheckRoom(count, things, 1024 + 2 * METACYCLIC.ElementBytes(G));

# For each coset b^i <a>, the rows [j, size] of its classes. They are the orbits
# of <t> modulo gcd(m, t^i - 1), so many cosets share one list.
METACYCLIC.ClassRows := function(x)
  local order, moduli, orbits, rows, twist, i, modulus, at;
  order := METACYCLIC.OrderOfT(x);
  moduli := [];
  orbits := [];
  rows := [];
  twist := 1;
  for i in [1 .. order] do
    modulus := GcdInt(x[1], twist - 1);
    at := PositionSorted(moduli, modulus);
    if at > Length(moduli) or moduli[at] <> modulus then
      Add(moduli, modulus, at);
      Add(orbits, METACYCLIC.Must(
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

METACYCLIC.InstallUnary(ConjugacyClasses, ReturnTrue, function(G)
  METACYCLIC.CheckRoom(METACYCLIC.AskOwn("structure.nrConjugacyClasses", G),
                       "classes", 512 + METACYCLIC.ElementBytes(G));
  return METACYCLIC.ClassesOf(G,
                              METACYCLIC.ClassRows(
                                METACYCLIC.OwnParameters(G)));
end);

# Rows [d, e, f, length] for the classes of subgroups, by increasing order.
METACYCLIC.SubgroupClassRows := function(G)
  local rows;
  METACYCLIC.CheckSubgroups(G, METACYCLIC.AskOwn("lattice.classCount", G),
                            "classes of subgroups");
  rows := METACYCLIC.AskOwn("lattice.classes", G);
  SortBy(rows, row -> [-row[1] * row[2], row[4], row]);
  return rows;
end;

METACYCLIC.InstallUnary(ConjugacyClassesSubgroups, ReturnTrue, function(G)
  local rows;
  if HasLatticeSubgroups(G) then
    TryNextMethod();
  fi;
  rows := METACYCLIC.SubgroupClassRows(G);
  return ListN(METACYCLIC.SubgroupsOf(G, rows), rows,
    {U, row} -> METACYCLIC.WithSize(ConjugacyClassSubgroups(G, U), row[4]));
end);

METACYCLIC.InstallUnary(LatticeSubgroups, ReturnTrue, G ->
  Objectify(NewType(FamilyObj(ConjugacyClassesSubgroups(G)),
                    IsLatticeSubgroupsRep),
    rec(group := G,
        conjugacyClassesSubgroups :=
          ShallowCopy(ConjugacyClassesSubgroups(G)))));

# A rational class is the generators of a class of cyclic subgroups.
METACYCLIC.InstallUnary(RationalClasses, ReturnTrue, function(G)
  local x, primes, classes, row, H, y, g, size;
  x := METACYCLIC.OwnParameters(G);
  primes := Union(List(x{[1, 2]}, METACYCLIC.PrimesIn));
  classes := [];
  for row in METACYCLIC.SubgroupClassRows(G) do
    H := row{[1 .. 3]};
    y := METACYCLIC.TripleParameters(x, H);
    g := METACYCLIC.CyclicPair(y);
    if g <> fail then
      size := y[1] * y[2];
      size := size * Product(Filtered(primes, p -> size mod p = 0),
                             p -> 1 - 1 / p);
      g := METACYCLIC.Factorization(G).element(METACYCLIC.PairFrom(x, H, g));
      Add(classes, METACYCLIC.WithSize(RationalClass(G, METACYCLIC.Must(g)),
                                       size * row[4]));
    fi;
  od;
  return classes;
end);

METACYCLIC.InstallUnary(NormalSubgroups, ReturnTrue, function(G)
  local rows;
  METACYCLIC.CheckSubgroups(G, METACYCLIC.AskOwn("lattice.normalCount", G),
                            "normal subgroups");
  rows := METACYCLIC.AskOwn("lattice.normal", G);
  SortBy(rows, row -> [row[1] * row[2], row]);
  return METACYCLIC.SubgroupsOf(G, Concatenation(List(rows, row -> List(
    [0 .. row[1] / row[4] - 1], k -> [row[1], row[2], row[3] + k * row[4]]))));
end);

# All the maximal subgroups, or one of each class.
METACYCLIC.MaximalSubgroups := function(G, isByClass)
  local families, family;
  families := METACYCLIC.MaximalTriples(METACYCLIC.OwnParameters(G));
  for family in Filtered(families, x -> isByClass and x.areConjugate) do
    family.count := 1;
  od;
  METACYCLIC.CheckSubgroups(G, Sum(families, x -> x.count),
                            "maximal subgroups");
  return METACYCLIC.SubgroupsOf(G, Concatenation(List(families, x -> List(
    [0 .. x.count - 1], f -> [x.triple[1], x.triple[2], x.triple[3] + f]))));
end;

METACYCLIC.InstallUnary(MaximalSubgroups, ReturnTrue,
                        G -> METACYCLIC.MaximalSubgroups(G, false));

METACYCLIC.InstallUnary(MaximalSubgroupClassReps, ReturnTrue, function(G)
  if HasConjugacyClassesMaximalSubgroups(G) then
    return List(ConjugacyClassesMaximalSubgroups(G), Representative);
  fi;
  return METACYCLIC.MaximalSubgroups(G, true);
end);

METACYCLIC.InstallUnary(ConjugacyClassesMaximalSubgroups, ReturnTrue, G -> List(
  MaximalSubgroupClassReps(G), U -> ConjugacyClassSubgroups(G, U)));
