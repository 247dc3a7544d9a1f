# Lists of classes and of subgroups of a known group. Each is counted first.

METACYCLIC.AskOwn := {operation, G} ->
  METACYCLIC.Must(METACYCLIC.Ask(operation, METACYCLIC.OwnParameters(G)));

METACYCLIC.CheckSubgroups := {G, count, things} ->
  METACYCLIC.CheckRoom(count, things, 1024 + 2 * METACYCLIC.ElementBytes(G));

# The classes of the group with the parameters <x> as rows [i, j, size], sorted.
# In the coset b^i <a> they are the orbits of <t> modulo gcd(m, t^i - 1).
METACYCLIC.ClassRows := function(x)
  local moduli, orbits, rows, twist, i, modulus, at, orbit;
  moduli := [];
  orbits := [];
  rows := [];
  twist := 1;
  for i in [0 .. x[2] - 1] do
    modulus := GcdInt(x[1], twist - 1);
    at := PositionSorted(moduli, modulus);
    if at > Length(moduli) or moduli[at] <> modulus then
      Add(moduli, modulus, at);
      Add(orbits, METACYCLIC.Must(
        METACYCLIC.Ask("lattice.orbits", [modulus, x[2], 0, x[4]])), at);
    fi;
    for orbit in orbits[at] do
      Add(rows, [i, orbit[1], orbit[2] * x[1] / modulus]);
    od;
    twist := twist * x[4] mod x[1];
  od;
  return rows;
end;

# The elements of the sorted <rows>. Each is the one before it times a small
# power, which costs less than a normal form, unless it is a word.
METACYCLIC.ElementsOfRows := function(G, rows)
  local found, ab, list, last, top, g, row;
  found := METACYCLIC.Factorization(G);
  if IsMCGroup(G) or IsSubgroupFpGroup(G) then
    return List(rows, row -> METACYCLIC.Must(found.element(row{[1, 2]})));
  fi;
  ab := METACYCLIC.OwnGenerators(G);
  list := [];
  last := [0, 0];
  top := One(G);
  g := top;
  for row in rows do
    if row[1] > last[1] then
      top := top * ab[2] ^ (row[1] - last[1]);
      g := top;
      last := [row[1], 0];
    fi;
    if row[2] > last[2] then
      g := g * ab[1] ^ (row[2] - last[2]);
    fi;
    last := row;
    Add(list, g);
  od;
  return list;
end;

METACYCLIC.WithSize := function(class, size)
  SetSize(class, size);
  return class;
end;

METACYCLIC.InstallUnary(ConjugacyClasses, ReturnTrue, function(G)
  local rows;
  METACYCLIC.CheckRoom(METACYCLIC.AskOwn("structure.nrConjugacyClasses", G),
                       "classes", 512 + METACYCLIC.ElementBytes(G));
  rows := METACYCLIC.ClassRows(METACYCLIC.OwnParameters(G));
  return ListN(METACYCLIC.ElementsOfRows(G, rows), rows,
               {g, row} -> METACYCLIC.WithSize(ConjugacyClass(G, g), row[3]));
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

METACYCLIC.SubgroupClass := {G, H, length} -> METACYCLIC.WithSize(
  ConjugacyClassSubgroups(G, METACYCLIC.OwnSubgroup(G, H)), length);

METACYCLIC.InstallUnary(ConjugacyClassesSubgroups, ReturnTrue, function(G)
  if HasLatticeSubgroups(G) then
    TryNextMethod();
  fi;
  return List(METACYCLIC.SubgroupClassRows(G),
              row -> METACYCLIC.SubgroupClass(G, row{[1 .. 3]}, row[4]));
end);

METACYCLIC.InstallUnary(LatticeSubgroups, ReturnTrue, G ->
  Objectify(NewType(FamilyObj(ConjugacyClassesSubgroups(G)),
                    IsLatticeSubgroupsRep),
    rec(group := G,
        conjugacyClassesSubgroups := ShallowCopy(ConjugacyClassesSubgroups(G)))));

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
      size := size * Product(Filtered(primes, p -> size mod p = 0), p -> 1 - 1 / p);
      g := METACYCLIC.Factorization(G).element(METACYCLIC.PairFrom(x, H, g));
      Add(classes, METACYCLIC.WithSize(RationalClass(G, METACYCLIC.Must(g)),
                                       size * row[4]));
    fi;
  od;
  return classes;
end);

METACYCLIC.InstallUnary(NormalSubgroups, ReturnTrue, function(G)
  local triples, row;
  METACYCLIC.CheckSubgroups(G, METACYCLIC.AskOwn("lattice.normalCount", G),
                            "normal subgroups");
  triples := [];
  for row in METACYCLIC.AskOwn("lattice.normal", G) do
    Append(triples, List([0 .. row[1] / row[4] - 1],
                         k -> [row[1], row[2], row[3] + k * row[4]]));
  od;
  SortBy(triples, H -> [H[1] * H[2], H]);
  return List(triples, H -> METACYCLIC.OwnSubgroup(G, H));
end);

# The maximal subgroups as rows [triple, length of its class], one for each class
# or else for each subgroup.
METACYCLIC.MaximalRows := function(G, isByClass)
  local families, isOne;
  families := METACYCLIC.MaximalTriples(METACYCLIC.OwnParameters(G));
  isOne := family -> isByClass and family.areConjugate;
  METACYCLIC.CheckSubgroups(G, Number(families, isOne) + Sum(
    Filtered(families, x -> not isOne(x)), x -> x.count), "maximal subgroups");
  return Concatenation(List(families, function(family)
    if isOne(family) then
      return [[family.triple, family.count]];
    fi;
    return List([0 .. family.count - 1], f -> [family.triple + [0, 0, f], 1]);
  end));
end;

METACYCLIC.InstallUnary(MaximalSubgroups, ReturnTrue, G -> List(
  METACYCLIC.MaximalRows(G, false), row -> METACYCLIC.OwnSubgroup(G, row[1])));

METACYCLIC.InstallUnary(MaximalSubgroupClassReps, ReturnTrue, function(G)
  if HasConjugacyClassesMaximalSubgroups(G) then
    return List(ConjugacyClassesMaximalSubgroups(G), Representative);
  fi;
  return List(METACYCLIC.MaximalRows(G, true),
              row -> METACYCLIC.OwnSubgroup(G, row[1]));
end);

METACYCLIC.InstallUnary(ConjugacyClassesMaximalSubgroups, ReturnTrue, G -> List(
  MaximalSubgroupClassReps(G), U -> ConjugacyClassSubgroups(G, U)));
