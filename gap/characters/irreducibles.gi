# The irreducible characters of a known group.
#
# Each is induced from <a, b^o>, where it takes a to E(d)^c and b^o to E(W)^e.
# Here d divides m, o is the order of t modulo d, and c is a unit, one from each
# orbit of <t>. With d' = d/gcd(d,s) and W = d'n/o, the relation b^n = a^s fixes
# e modulo d'. The character vanishes at b^i a^j unless o divides i, and is
# otherwise E(W)^(ei/o) times the sum of the E(d)^(cj t^r) for r < o.

Characters@.tableAdvice := Concatenation(
  "MetacyclicWedderburnComponents, MetacyclicAlgebraInformation and ",
  "CharacterDegrees need no table");

# Refuses characters whose values GAP cannot hold.
Characters@.CheckValues := function(view)
  if Known@.SizeOf(view) > GetCyclotomicsLimit() then
    Known@.Must(view, Base@.CheckConductor(
      Known@.AskOwn(view, "algebra.conductor"), Characters@.tableAdvice));
  fi;
end;

# Refuses a table of so many rows, unless it can be held. Its values are found
# from some lists as long as m.
Characters@.CheckRows := function(view, count)
  if not Base@.Fits(9 * count ^ 2 + 64 * view.parameters.m) then
    Known@.Must(view, Base@.Advise(Base@.Refusal("memory",
      "a table of ", count,
      " classes needs more memory than this session can get"),
      Characters@.tableAdvice));
  fi;
end;

# Refuses an ordinary table that cannot be finished.
Characters@.CheckTable := function(view)
  Characters@.CheckRows(view,
                        Known@.AskOwn(view, "structure.nrConjugacyClasses"));
  Characters@.CheckValues(view);
end;

# The characters with one d make a series: a record with d, the number of units
# modulo d, o and W. These are those for the divisors of <top>. The degrees
# increase, from the trivial character on.
Characters@.SeriesHeads := function(view, top)
  local x, factors, list, p, series;
  x := view.parameters;
  factors := Known@.Must(view, Base@.Factors(top));
  Known@.CheckRoom(view, Product(factors, p -> p[2] + 1), "divisors of m", 256);
  list := [rec(d := 1, units := 1, o := 1)];
  for p in factors do
    p := List([1 .. p[2]], e -> rec(d := p[1] ^ e,
      units := (p[1] - 1) * p[1] ^ (e - 1),
      o := Known@.Must(view, NormalForm@.UnitOrder(x.t, p[1] ^ e, x.n))));
    Append(list, ListX(list, p, {y, z} -> rec(d := y.d * z.d,
      units := y.units * z.units, o := LcmInt(y.o, z.o))));
  od;
  for series in list do
    series.W := series.d / GcdInt(series.d, x.s) * x.n / series.o;
  od;
  SortBy(list, series -> [series.o, series.d]);
  return list;
end;

# The pair [c,e] of the <series> whose e is number <r>, from 0.
Characters@.PairOf := function(x, series, c, r)
  local reduced;
  reduced := series.W * series.o / x.n;
  return [c, c * x.s * reduced / series.d mod reduced + r * reduced];
end;

# All the series, each with the orbits of <t> modulo d, and the pairs [c,e].
Characters@.CharacterSeries := function(view)
  local x, list, series;
  x := view.parameters;
  list := Characters@.SeriesHeads(view, x.m);
  for series in list do
    series.orbits := Characters@.ResidueOrbits(x.t, series.d);
    series.pairs := ListX(
      Filtered(series.orbits.least, c -> GcdInt(c, series.d) = 1),
      [0 .. x.n / series.o - 1],
      {c, r} -> Characters@.PairOf(x, series, c, r));
  od;
  return list;
end;

Characters@.Irreducibles := function(view, table)
  local x, pairs, powers, galois, all, linear, list, series, values;
  x := view.parameters;
  pairs := Characters@.ClassPairs(view, ConjugacyClasses(table));
  powers := Characters@.PowerMapper(view, pairs);
  Characters@.FillHead(view, table, powers);
  galois := [];
  if Length(pairs) > 32 then
    galois := Filtered(Primes{[1 .. 40]}, p -> x.m * x.n mod p <> 0);
    galois := List(galois{[1 .. Minimum(3, Length(galois))]},
                   k -> rec(k := k, map := powers(k)));
  fi;
  all := Characters@.CharacterSeries(view);
  linear := Characters@.LinearRows(x, pairs,
    Lcm(List(Filtered(all, y -> y.o = 1), y -> LcmInt(y.d, y.W))));
  list := [];
  for series in all do
    if series.o = 1 then
      values := pair -> linear(series, pair);
    else
      values := Characters@.InducedValues(x, series, pairs);
    fi;
    Append(list, Methods@.CharactersOf(table,
      Characters@.SeriesRows(x, series, values, galois)));
  od;
  return list;
end;

# Gives the <table> of the symmetric group <G> the partitions that GAP's own
# table has. The degree is at most 3, so a character is told by its value at a
# transposition.
Characters@.SetPartitions := function(G, table)
  local points, degree, classes, transposition;
  points := MovedPoints(G);
  if IsEmpty(points) then
    points := [1];
  fi;
  degree := Length(points);
  classes := List(ConjugacyClasses(table), class ->
    Reversed(SortedList(CycleLengths(Representative(class), points))));
  transposition := PositionProperty(classes, y -> y[1] = Minimum(degree, 2));
  SetClassParameters(table, List(classes, y -> [1, y]));
  SetCharacterParameters(table, List(Irr(table), function(chi)
    if chi[transposition] = 1 then
      return [1, [degree]];
    elif chi[transposition] = -1 then
      return [1, ListWithIdenticalEntries(degree, 1)];
    fi;
    return [1, [2, 1]];
  end));
end;

# Whether representations that are not ours have been stored in <G>.
Characters@.HasOtherRepresentations := G -> HasIrreducibleRepresentations(G)
  and not Maps@.IsMap(IrreducibleRepresentations(G)[1]);

# The characters <irr> in the order of the representations that <G> has stored.
Characters@.InStoredOrder := function(G, table, irr)
  local elements, values;
  elements := List(ConjugacyClasses(table), Representative);
  values := List(irr, ValuesOfClassFunction);
  return List(IrreducibleRepresentations(G), map -> irr[Position(values,
    List(elements, g -> TraceMat(ImagesRepresentative(map, g))))]);
end;

Known@.InstallInside(Irr, ReturnTrue, [IsZeroCyc], "formula",
function(view, _)
  local G, table, irr;
  G := view.group;
  if not (HasOrdinaryCharacterTable(G)
          and HasIrr(OrdinaryCharacterTable(G))) then
    Characters@.CheckTable(view);
    table := OrdinaryCharacterTable(G);
    irr := MakeImmutable(Characters@.Irreducibles(view, table));
    if Characters@.HasOtherRepresentations(G) then
      SetIrr(table, Characters@.InStoredOrder(G, table, irr));
    else
      SetIrr(table, irr);
      table!.metacyclicIrr := Irr(table);
    fi;
    if HasIsNaturalSymmetricGroup(G) and IsNaturalSymmetricGroup(G) then
      Characters@.SetPartitions(G, table);
    fi;
  fi;
  return Irr(OrdinaryCharacterTable(G));
end);
