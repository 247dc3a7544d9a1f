# The head of a character table of a known group: element orders, power maps and
# fusions, from the pairs of the class representatives.

# The pairs of the representatives of the <classes>, for the group's parameters.
Characters@.ClassPairs := {view, classes} -> List(classes, function(class)
  if IsBound(class!.metacyclicPair)
      and IsIdenticalObj(ActingDomain(class), view.group) then
    return class!.metacyclicPair;
  fi;
  return Known@.OwnPair(view, Representative(class));
end);

# A record with the least residue of each orbit of <t> modulo <m>, and with the
# number of the orbit of each residue y at position y + 1.
Characters@.ResidueOrbits := {t, m} -> Base@.Firmly("the orbits on residues",
  Base@.Ask("arith.orbitTable", [m, t mod m]));

# For each coset b^i <a>, at position i + 1, a list that says where its classes
# are among those of the <pairs>, which are one from each. The class of b^i a^j
# is at the entry j + 1, with j taken modulo the length of the list.
Characters@.ClassPlaces := function(x, pairs)
  local orbits, numbers, positions, twist, i, modulus, k;
  orbits := [];
  numbers := [];
  twist := 1;
  for i in [1 .. x.n] do
    modulus := GcdInt(x.m, twist - 1);
    if not IsBound(orbits[modulus]) then
      orbits[modulus] := Characters@.ResidueOrbits(x.t, modulus).numbers;
    fi;
    numbers[i] := orbits[modulus];
    twist := twist * x.t mod x.m;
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
Characters@.PowerMapper := function(view, pairs)
  local x, places, twists;
  x := view.parameters;
  places := Characters@.ClassPlaces(x, pairs);
  twists := List([1 .. Known@.Must(view, NormalForm@.OrderOfT(x))],
                 i -> NormalForm@.Twist(x, i - 1));
  return function(k)
    local sums, map, g, i, place;
    k := k mod (x.m * x.n);
    sums := List(twists, twist -> Base@.GeometricSum(twist, k, x.m));
    map := [];
    for g in pairs do
      i := g[1] * k;
      place := places[i mod x.n + 1];
      Add(map, place[(g[2] * sums[g[1] mod Length(sums) + 1]
                      + x.s * QuoInt(i, x.n)) mod Length(place) + 1]);
    od;
    return map;
  end;
end;

# Whether the <classes> are all those of the group. The places take a list as
# long as m.
Characters@.CanLocate := {view, classes} -> view.parameters.m < 2 ^ 24
  and ForAll(classes, class -> IsConjugacyClassGroupRep(class)
             and IsIdenticalObj(ActingDomain(class), view.group))
  and Sum(classes, Size) = Known@.SizeOf(view)
  and IsInt(Known@.Must(view, Base@.CheckLength(
    Known@.SizeOf(view) / Known@.Must(view,
      NormalForm@.OrderOfT(view.parameters)),
    "places of classes", 32, "IsConjugate needs no list")));

Known@.InstallInside(PowerMapOfGroup, ReturnTrue,
                     [IsInt, IsHomogeneousList], "formula",
function(view, k, classes)
  if not Characters@.CanLocate(view, classes) then
    TryNextMethod();
  fi;
  return Characters@.PowerMapper(view,
                                 Characters@.ClassPairs(view, classes))(k);
end);

Characters@.IsGroupTable := IsOrdinaryTable and HasUnderlyingGroup;

Known@.InstallAbout(rec(operation := OrdersClassRepresentatives,
  filters := [Characters@.IsGroupTable], work := "formula",
  group := UnderlyingGroup,
  run := {view, table} -> List(
    Characters@.ClassPairs(view, ConjugacyClasses(table)),
    g -> NormalForm@.PairOrder(view.parameters, g))));

# Stores what GAP would otherwise work out from the values of the characters.
Characters@.FillHead := function(view, table, powers)
  local size, p;
  size := Known@.SizeOf(view);
  SetSizesConjugacyClasses(table, List(ConjugacyClasses(table), Size));
  SetSizesCentralizers(table,
                       List(SizesConjugacyClasses(table), k -> size / k));
  SetInverseClasses(table, powers(-1));
  for p in Known@.OwnPrimes(view) do
    ComputedPowerMaps(table)[p] := MakeImmutable(powers(p));
  od;
  # IsInternallyConsistent fails on a table with orders and no power map.
  if size = 1 then
    PowerMap(table, 1);
  fi;
end;

# The positions, among the classes of <table>, of the images of those of <from>.
Characters@.Fusion := function(view, image, from, table)
  local pairs, places;
  if not Characters@.CanLocate(view, ConjugacyClasses(table)) then
    return TRY_NEXT_METHOD;
  fi;
  pairs := List(ConjugacyClasses(from), class -> image(Representative(class)));
  if not IsIdenticalObj(FamilyObj(pairs), FamilyObj(view.group)) then
    return TRY_NEXT_METHOD;
  fi;
  pairs := List(pairs, g -> Known@.OwnPair(view, g));
  if fail in pairs then
    return fail;
  fi;
  places := Characters@.ClassPlaces(view.parameters,
    Characters@.ClassPairs(view, ConjugacyClasses(table)));
  return List(pairs,
              g -> places[g[1] + 1][g[2] mod Length(places[g[1] + 1]) + 1]);
end;

Known@.InstallAbout(rec(operation := FusionConjugacyClassesOp,
  filters := [Characters@.IsGroupTable, Characters@.IsGroupTable],
  work := "formula", group := {_, table} -> UnderlyingGroup(table),
  run := {view, from, table} -> Characters@.Fusion(view, IdFunc, from, table)));

Known@.InstallAbout(rec(operation := FusionConjugacyClassesOp,
  filters := [IsGeneralMapping, Characters@.IsGroupTable,
              Characters@.IsGroupTable],
  work := "formula", group := {_, from, table} -> UnderlyingGroup(table),
  run := {view, map, from, table} -> Characters@.Fusion(view,
    g -> ImagesRepresentative(map, g), from, table)));
