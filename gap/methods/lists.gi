# Lists of classes and of subgroups of a known group. Each is counted first.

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

InstallOtherMethod(ConjugacyClasses, "for a known group, as orbits of t",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("ConjugacyClasses", G, function(view)
  Known@.CheckRoom(view, Known@.AskOwn(view, "structure.nrConjugacyClasses"),
    "classes", Methods@.bytesOf.class + Known@.ElementBytes(view));
  return Compat@.ConjugacyClasses(view.group, Methods@.ClassRows(view),
                                  Methods@.Walker(view));
end));

# Rows [d, e, f, length] for the classes of subgroups, by increasing order.
Methods@.SubgroupClassRows := function(view)
  local rows;
  Methods@.CheckSubgroups(view, Known@.AskOwn(view, "lattice.classCount"),
                          "classes of subgroups");
  rows := Known@.AskOwn(view, "lattice.classes");
  SortBy(rows, row -> [-row[1] * row[2], row[4], row]);
  return rows;
end;

# The classes of subgroups, each with its size.
Methods@.SubgroupClasses := function(view)
  local rows;
  rows := Methods@.SubgroupClassRows(view);
  return ListN(Methods@.SubgroupsOf(view, rows), rows, {U, row} ->
    Methods@.WithSize(ConjugacyClassSubgroups(view.group, U), row[4]));
end;

# The classes and the lattice are numbered alike, whichever is stored first.
InstallOtherMethod(ConjugacyClassesSubgroups,
  "for a known group, from the kernel's triples", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("ConjugacyClassesSubgroups", G, function(view)
  if HasLatticeSubgroups(G) then
    return ConjugacyClassesSubgroups(LatticeSubgroups(G));
  fi;
  return Methods@.SubgroupClasses(view);
end));

InstallOtherMethod(LatticeSubgroups,
  "for a known group, from its classes of subgroups", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("LatticeSubgroups", G,
  _ -> Compat@.Lattice(G, ConjugacyClassesSubgroups(G))));

# A rational class is the generators of a class of cyclic subgroups.
InstallOtherMethod(RationalClasses,
  "for a known group, from its cyclic subgroups", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("RationalClasses", G, function(view)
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
          Methods@.WithSize(RationalClass(G, g), size * row[4]));
    fi;
  od;
  return classes;
end));

InstallOtherMethod(NormalSubgroups,
  "for a known group, from progressions of triples", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("NormalSubgroups", G, function(view)
  local rows;
  Methods@.CheckSubgroups(view,
    Known@.AskOwn(view, "lattice.normalCount"), "normal subgroups");
  rows := Known@.AskOwn(view, "lattice.normal");
  SortBy(rows, row -> [row[1] * row[2], row]);
  return Methods@.SubgroupsOf(view, Concatenation(List(rows, row -> List(
    [0 .. row[1] / row[4] - 1], k -> [row[1], row[2], row[3] + k * row[4]]))));
end));

# All the maximal subgroups, or one of each class.
Methods@.MaximalSubgroups := function(view, isByClass)
  local families, family, triples, H, f;
  families := Methods@.MaximalTriples(view.parameters, Known@.OwnPrimes(view));
  for family in families do
    if isByClass and family.areConjugate then
      family.count := 1;
    fi;
  od;
  Methods@.CheckSubgroups(view, Sum(families, family -> family.count),
                          "maximal subgroups");
  triples := [];
  for family in families do
    H := family.triple;
    for f in [0 .. family.count - 1] do
      Add(triples, [H[1], H[2], H[3] + f]);
    od;
  od;
  return Methods@.SubgroupsOf(view, triples);
end;

InstallOtherMethod(MaximalSubgroups,
  "for a known group, by prime index", [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("MaximalSubgroups", G,
  view -> Methods@.MaximalSubgroups(view, false)));

# The representatives and the classes are numbered alike, whichever is stored
# first.
InstallOtherMethod(MaximalSubgroupClassReps,
  "for a known group, one of each class", [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("MaximalSubgroupClassReps", G, function(view)
  if HasConjugacyClassesMaximalSubgroups(G) then
    return List(ConjugacyClassesMaximalSubgroups(G), Representative);
  fi;
  return Methods@.MaximalSubgroups(view, true);
end));

# GAP's own searches ask for maximal subgroups through this operation.
InstallOtherMethod(CalcMaximalSubgroupClassReps,
  "for a known group, within GAP's searches", [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("CalcMaximalSubgroupClassReps", G,
  view -> Methods@.MaximalSubgroups(view, true)));

InstallOtherMethod(ConjugacyClassesMaximalSubgroups,
  "for a known group, from the representatives", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("ConjugacyClassesMaximalSubgroups", G,
  view -> List(MaximalSubgroupClassReps(G),
               U -> ConjugacyClassSubgroups(G, U))));
