# The head of a character table of a known group: element orders, power maps and
# fusions, from the pairs of the class representatives.

# The pairs of the representatives of the <classes>, for the parameters of <G>.
METACYCLIC.ClassPairs := {G, classes} -> List(classes, function(class)
  if IsBound(class!.metacyclicPair)
      and IsIdenticalObj(ActingDomain(class), G) then
    return class!.metacyclicPair;
  fi;
  return METACYCLIC.Must(
    METACYCLIC.Factorization(G).exponents(Representative(class)));
end);

# A record with the least residue of each orbit of <t> modulo <m>, and with the
# number of the orbit of each residue y at position y + 1.
METACYCLIC.ResidueOrbits := function(t, m)
  local numbers, least, y, z;
  numbers := ListWithIdenticalEntries(m, 0);
  least := [];
  t := t mod m;
  for y in [0 .. m - 1] do
    if numbers[y + 1] = 0 then
      Add(least, y);
      z := y;
      repeat
        numbers[z + 1] := Length(least);
        z := z * t mod m;
      until z = y;
    fi;
  od;
  return rec(numbers := numbers, least := least);
end;

# For each coset b^i <a>, at position i + 1, a list that says where its classes
# are among those of the <pairs>, which are one from each. The class of b^i a^j
# is at the entry j + 1, with j taken modulo the length of the list.
METACYCLIC.ClassPlaces := function(x, pairs)
  local orbits, numbers, positions, twist, i, modulus, k;
  orbits := [];
  numbers := [];
  twist := 1;
  for i in [1 .. x[2]] do
    modulus := GcdInt(x[1], twist - 1);
    if not IsBound(orbits[modulus]) then
      orbits[modulus] := METACYCLIC.ResidueOrbits(x[4], modulus).numbers;
    fi;
    numbers[i] := orbits[modulus];
    twist := twist * x[4] mod x[1];
  od;
  positions := List(numbers, _ -> []);
  for k in [1 .. Length(pairs)] do
    i := pairs[k][1] + 1;
    positions[i][numbers[i][pairs[k][2] mod Length(numbers[i]) + 1]] := k;
  od;
  return ListN(positions, numbers, {list, at} -> list{at});
end;

# A function that takes k to the k-th power map on the classes of the <pairs>.
# The k-th power of b^i a^j is b^(ik) a^(j S(t^i|k)), where t^i has few values.
METACYCLIC.PowerMapper := function(x, pairs)
  local places, twists;
  places := METACYCLIC.ClassPlaces(x, pairs);
  twists := List([1 .. METACYCLIC.OrderOfT(x)],
                 i -> METACYCLIC.Twist(x, i - 1));
  return function(k)
    local sums, map, g, i, place;
    k := k mod (x[1] * x[2]);
    sums := List(twists, twist -> METACYCLIC.GeometricSum(twist, k, x[1]));
    map := [];
    for g in pairs do
      i := g[1] * k;
      place := places[i mod x[2] + 1];
      Add(map, place[(g[2] * sums[g[1] mod Length(sums) + 1]
                      + x[3] * QuoInt(i, x[2])) mod Length(place) + 1]);
    od;
    return map;
  end;
end;

# The places take a list as long as m.
METACYCLIC.CanLocate := {G, classes} -> METACYCLIC.IsKnown(G)
  and METACYCLIC.OwnParameters(G)[1] < 2 ^ 24 and Sum(classes, Size) = Size(G);

METACYCLIC.Install(PowerMapOfGroup, ReturnTrue, [IsInt, IsHomogeneousList],
                   ReturnTrue,
function(G, k, classes)
  if not METACYCLIC.CanLocate(G, classes) then
    TryNextMethod();
  fi;
  return METACYCLIC.PowerMapper(METACYCLIC.OwnParameters(G),
                                METACYCLIC.ClassPairs(G, classes))(k);
end);

InstallMethod(OrdersClassRepresentatives,
              "for a known metacyclic group's table",
              [IsOrdinaryTable and HasUnderlyingGroup], METACYCLIC.rank,
function(table)
  local G;
  G := UnderlyingGroup(table);
  if not METACYCLIC.IsKnown(G) then
    TryNextMethod();
  fi;
  METACYCLIC.caller := "OrdersClassRepresentatives";
  return List(METACYCLIC.ClassPairs(G, ConjugacyClasses(table)),
              g -> METACYCLIC.PairOrder(METACYCLIC.OwnParameters(G), g));
end);

# Stores what GAP would otherwise work out from the values of the characters.
METACYCLIC.FillHead := function(table, powers)
  local size, p;
  size := Size(UnderlyingGroup(table));
  SetSizesConjugacyClasses(table, List(ConjugacyClasses(table), Size));
  SetSizesCentralizers(table,
                       List(SizesConjugacyClasses(table), k -> size / k));
  SetInverseClasses(table, powers(-1));
  for p in METACYCLIC.PrimesIn(size) do
    ComputedPowerMaps(table)[p] := MakeImmutable(powers(p));
  od;
end;

# The positions, among the classes of <table>, of the images of those of <from>.
METACYCLIC.Fusion := function(image, from, table)
  local G, pairs, places;
  if not (HasUnderlyingGroup(table) and METACYCLIC.CanLocate(
      UnderlyingGroup(table), ConjugacyClasses(table))) then
    return TRY_NEXT_METHOD;
  fi;
  METACYCLIC.caller := "FusionConjugacyClasses";
  G := UnderlyingGroup(table);
  pairs := List(ConjugacyClasses(from), class -> image(Representative(class)));
  if not IsIdenticalObj(FamilyObj(pairs), FamilyObj(G)) then
    return TRY_NEXT_METHOD;
  fi;
  pairs := List(pairs,
                g -> METACYCLIC.Must(METACYCLIC.Factorization(G).exponents(g)));
  if fail in pairs then
    return fail;
  fi;
  places := METACYCLIC.ClassPlaces(METACYCLIC.OwnParameters(G),
    METACYCLIC.ClassPairs(G, ConjugacyClasses(table)));
  return List(pairs,
              g -> places[g[1] + 1][g[2] mod Length(places[g[1] + 1]) + 1]);
end;

InstallMethod(FusionConjugacyClassesOp, "into a known metacyclic group's table",
  [IsOrdinaryTable and HasUnderlyingGroup,
   IsOrdinaryTable and HasUnderlyingGroup],
  METACYCLIC.rank, {from, table} -> METACYCLIC.Fusion(IdFunc, from, table));

InstallMethod(FusionConjugacyClassesOp, "into a known metacyclic group's table",
  [IsGeneralMapping, IsOrdinaryTable, IsOrdinaryTable], METACYCLIC.rank,
  {map, from, table} ->
    METACYCLIC.Fusion(g -> ImagesRepresentative(map, g), from, table));
