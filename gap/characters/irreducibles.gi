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

# Refuses a table that cannot be finished.
Characters@.CheckTable := function(view)
  local count;
  count := Known@.AskOwn(view, "structure.nrConjugacyClasses");
  if not Base@.Fits(9 * count ^ 2) then
    Known@.Must(view, Base@.Advise(Base@.Refusal("memory",
      "a table of ", count,
      " classes needs more memory than this session can get"),
      Characters@.tableAdvice));
  fi;
  Characters@.CheckValues(view);
end;

# The characters with one d make a series: a record with d, o, W, the orbits of
# <t> modulo d, and the pairs [c,e]. The degrees increase, from the trivial
# character on.
Characters@.CharacterSeries := function(view)
  local x, divisors, list, d, orbits, o, reduced;
  x := view.y;
  divisors := [1];
  for d in Known@.Must(view, Base@.Factors(x[1])) do
    divisors := ListX(divisors, [0 .. d[2]], {k, e} -> k * d[1] ^ e);
  od;
  list := [];
  for d in divisors do
    orbits := Characters@.ResidueOrbits(x[4], d);
    o := Number(orbits.numbers, k -> k = orbits.numbers[1 mod d + 1]);
    reduced := d / GcdInt(d, x[3]);
    Add(list, rec(d := d, o := o, W := reduced * x[2] / o, orbits := orbits,
      pairs := ListX(Filtered(orbits.least, c -> GcdInt(c, d) = 1),
        [0 .. x[2] / o - 1],
        {c, r} -> [c, c * x[3] * reduced / d mod reduced + r * reduced])));
  od;
  SortBy(list, series -> [series.o, series.d]);
  return list;
end;

Characters@.Irreducibles := function(view, table)
  local x, pairs, powers, galois, all, order, roots, list, series, values;
  x := view.y;
  pairs := Characters@.ClassPairs(view, ConjugacyClasses(table));
  powers := Characters@.PowerMapper(view, pairs);
  Characters@.FillHead(view, table, powers);
  galois := [];
  if Length(pairs) > 32 then
    galois := Filtered(Primes{[1 .. 40]}, p -> x[1] * x[2] mod p <> 0);
    galois := List(galois{[1 .. Minimum(3, Length(galois))]},
                   k -> rec(k := k, map := powers(k)));
  fi;
  all := Characters@.CharacterSeries(view);
  order := Lcm(List(Filtered(all, y -> y.o = 1), y -> LcmInt(y.d, y.W)));
  roots := Characters@.SharedValues(k -> Base@.RootOfUnity(order, k - 1));
  list := [];
  for series in all do
    if series.o = 1 then
      values := Characters@.LinearValues(series, pairs, order, roots);
    else
      values := Characters@.InducedValues(x, series, pairs);
    fi;
    Append(list, Methods@.CharactersOf(table,
      Characters@.SeriesRows(x, series, values, galois)));
  od;
  return list;
end;

Known@.InstallInside(Irr, ReturnTrue, [IsZeroCyc], "formula",
function(view, _)
  local G, table;
  G := view.group;
  if not (HasOrdinaryCharacterTable(G)
          and HasIrr(OrdinaryCharacterTable(G))) then
    Characters@.CheckTable(view);
    table := OrdinaryCharacterTable(G);
    SetIrr(table, MakeImmutable(Characters@.Irreducibles(view, table)));
  fi;
  return Irr(OrdinaryCharacterTable(G));
end);
