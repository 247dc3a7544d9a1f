# Components over a number field against crossed products and their Hasse
# invariants, and the printed table against GAP's fields.

ReadPackage("metacyclic", "tst/support/modules.g");

# The units modulo <M> that fix the field <K>, whose conductor divides <M>.
MCTest.UnitsFixing := function(K, M)
  local f, stabiliser;
  f := Conductor(K);
  stabiliser := Set(GaloisStabilizer(K), u -> u mod f);
  return Filtered(PrimeResidues(M), u -> f = 1 or u mod f in stabiliser);
end;

MCTest.PowersMod := {x, N} ->
  List([0 .. OrderMod(x, N) - 1], k -> PowerModInt(x, k, N) mod N);

# The Hasse invariant of K(E(N)), extended by a unit u that acts as <alpha> and
# has the power E(N)^<beta>, at one fixed place above <p>. That is the place at
# which E(p-1) is the least primitive root.
#
# It is the logarithm of the norm residue symbol of E(N)^beta. The symbol is
# that of its norm to the p-adic numbers, a root of unity c, which inverts by c
# the roots of unity whose order is a power of p, and fixes the others.
MCTest.HasseInvariant := function(K, N, alpha, beta, p)
  local M, powers, group, own, cosets, frobenius, norm, c, symbol;
  M := Lcm(N, Conductor(K), 4);
  powers := MCTest.PowersMod(alpha, N);
  group := Filtered(MCTest.UnitsFixing(K, M), u -> u mod N in powers);
  if p = infinity then
    if M - 1 in group and N > 2 and 2 * beta mod (2 * N) = N then
      return 1 / 2;
    fi;
    return 0;
  fi;
  own := p ^ PValuation(M, p);
  frobenius := Set(MCTest.PowersMod(p, M / own));
  cosets := Filtered(PrimeResidues(M), u -> u mod (M / own) in frobenius);
  group := Intersection(group, cosets);
  norm := 0;
  while not IsEmpty(cosets) do
    norm := norm + beta * cosets[1] / N;
    cosets := Difference(cosets, group * cosets[1] mod M);
  od;
  if p = 2 then
    c := (-1) ^ (2 * norm);
  else
    c := PowerModInt(PrimitiveRootMod(p), norm * (p - 1) * own, own);
  fi;
  symbol := ChineseRem([own, M / own], [1 / c mod own, 1]) mod N;
  return (Position(powers, symbol) - 1) / Length(powers);
end;

# What tells that algebra up to isomorphism over <K>, among those with its
# centre: the places with an invariant other than 0, for each conjugate.
MCTest.BrauerClasses := function(K, N, alpha, beta)
  local places, units;
  places := Concatenation(PrimeDivisors(N), [infinity]);
  units := MCTest.UnitsFixing(K, Lcm(N, Conductor(K), 4));
  return Set(Set(units, u -> beta * u mod N), twist -> Filtered(List(places,
    p -> [p, MCTest.HasseInvariant(K, N, alpha, twist, p)]), y -> y[2] <> 0));
end;

# The [N, alpha, beta] of the component over <K> of the character <chi>, where
# <A> is cyclic and normal with a cyclic quotient. A linear character mu of an
# inertia group H induces chi, and u generates, modulo H, the elements that take
# mu to a conjugate over K.
MCTest.CrossedProduct := function(chi, A, K)
  local G, constituent, H, mu, N, units, acts, b, u;
  G := UnderlyingGroup(chi);
  constituent := U -> First(LinearCharacters(U),
    psi -> ScalarProduct(psi, RestrictedClassFunction(chi, U)) > 0);
  H := InertiaSubgroup(G, constituent(A));
  mu := constituent(H);
  Assert(0, Index(G, H) = chi[1]);
  N := Lcm(List(mu, Order));
  units := MCTest.UnitsFixing(K, Lcm(N, Conductor(K), 4));
  acts := g -> First(units, k -> ForAll(GeneratorsOfGroup(H),
                                        h -> (h ^ g) ^ mu = (h ^ mu) ^ k));
  b := First(G, g -> ClosureGroup(H, g) = G);
  u := First(List(DivisorsInt(chi[1]), k -> b ^ k), g -> acts(g) <> fail);
  return [N, acts(u) mod N, First([0 .. N - 1],
    k -> E(N) ^ k = (u ^ Index(ClosureGroup(H, u), H)) ^ mu)];
end;

# The sorted rows [degree, centre, Brauer classes] of the components of the
# group <x> over <K>, one for each orbit on the characters of a plain copy.
MCTest.CrossedProducts := function(x, K)
  local G, A, units, left, rows, chi, centre, y;
  G := MCTest.Fresh(MetacyclicGroupPC(x));
  A := First(NormalSubgroups(G), U -> IsCyclic(U) and IsCyclic(G / U));
  units := MCTest.UnitsFixing(K, Lcm(Exponent(G), Conductor(K), 4));
  units := Set(units, u -> u mod Exponent(G));
  left := ShallowCopy(Irr(G));
  rows := [];
  while not IsEmpty(left) do
    chi := left[1];
    y := Set(units, u -> GaloisCyc(List(chi), u));
    left := Filtered(left, psi -> not List(psi) in y);
    centre := Field(Rationals, Union(GeneratorsOfField(K), List(chi)));
    y := MCTest.CrossedProduct(chi, A, K);
    Add(rows, [chi[1], MCTest.FieldKey(centre),
               MCTest.BrauerClasses(K, y[1], y[2], y[3])]);
  od;
  return SortedList(rows);
end;

MCTest.FieldKey := K -> [Conductor(K), GaloisStabilizer(K)];

# The names of the functions whose components of <x> over <K> are wrong.
MCTest.WrongComponents := function(x, K)
  local wanted, wrong, rows, y, classes, entry;
  wanted := MCTest.CrossedProducts(x, K);
  wrong := [];
  rows := [];
  for y in MetacyclicWedderburnComponents(x, K) do
    classes := MCTest.BrauerClasses(K, y.conductor, y.action, y.twist);
    Append(rows, ListWithIdenticalEntries(y.multiplicity,
                   [y.blockSize * y.actionOrder, classes]));
    if y.localIndices
        <> List(classes[1], z -> [z[1], DenominatorRat(z[2])]) then
      AddSet(wrong, "localIndices");
    fi;
  od;
  if SortedList(rows) <> SortedList(wanted{[1 .. Length(wanted)]}{[1, 3]}) then
    Add(wrong, "MetacyclicWedderburnComponents");
  fi;
  rows := [];
  for entry in MetacyclicWedderburnInfo(x, K) do
    y := [entry[1], MCTest.FieldKey(entry[2]), [[]]];
    if Length(entry) = 4 then
      y[1] := entry[1] * entry[4][1];
      y[3] := MCTest.BrauerClasses(K, entry[3], entry[4][2], entry[4][3]);
    fi;
    Add(rows, y);
  od;
  if SortedList(rows) <> wanted then
    Add(wrong, "MetacyclicWedderburnInfo");
  fi;
  return wrong;
end;

# The rows that MetacyclicAlgebraInformation prints for <x>, each as its words.
MCTest.AlgebraTable := function(x)
  local text, stream, lines;
  text := "";
  stream := OutputTextString(text, false);
  SetPrintFormattingStatus(stream, false);
  CALL_WITH_STREAM(stream, MetacyclicAlgebraInformation, [x]);
  lines := SplitString(text, "\n");
  return List(lines{[4 .. Length(lines)]}, line -> SplitString(line, "", " "));
end;

MCTest.NamedField := function(name)
  local numbers;
  numbers := Concatenation(List(SplitString(name, "", "Qz()^<>"), Int), [1, 1]);
  return NF(numbers[1], [numbers[2]]);
end;

# The groups of the <list> whose table repeats a row, has other sizes or centres
# than the characters of a plain copy, or names a field otherwise than an
# earlier row of any table did.
MCTest.WrongTables := function(list)
  local names, wrong, x, table, ours, row, key, theirs;
  names := NewDictionary([], true);
  wrong := [];
  for x in list do
    table := MCTest.AlgebraTable(x);
    ours := [];
    for row in table do
      key := MCTest.FieldKey(MCTest.NamedField(row[3]));
      if not KnowsDictionary(names, key) then
        AddDictionary(names, key, row[3]);
      elif LookupDictionary(names, key) <> row[3] then
        AddSet(wrong, x);
      fi;
      Append(ours, ListWithIdenticalEntries(Int(row[1]) * Int(row[4]),
                                            [Int(row[2]) * Int(row[5]), key]));
    od;
    theirs := Concatenation(List(Collected(List(
      Irr(MCTest.Fresh(MetacyclicGroupPC(x))), chi -> [chi[1], Set(chi)])),
      y -> ListWithIdenticalEntries(y[2],
             [y[1][1], MCTest.FieldKey(Field(Rationals, y[1][2]))])));
    if SortedList(ours) <> SortedList(theirs)
        or not IsDuplicateFree(List(table, y -> y{[2 .. Length(y)]})) then
      AddSet(wrong, x);
    fi;
  od;
  return wrong;
end;
