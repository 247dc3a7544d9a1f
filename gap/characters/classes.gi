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
# number of the orbit of each residue j at position j + 1.
Characters@.ResidueOrbits := {t, m} -> Base@.Firmly("the orbits on residues",
  Base@.Ask("arith.orbitTable", [m, t mod m]));

# A *lookup* finds the class of an element among those of the <pairs>, which are
# one from each class. It has a list for each coset b^i <a>, at position i + 1.
# The position of the class of b^i a^j is the entry j + 1 of that list, with j
# taken modulo its length.
Characters@.ClassLookup := function(x, pairs)
  local orbits, numbers, positions, twist, i, j, modulus, k;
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
    j := pairs[k][2] mod Length(numbers[i]) + 1;
    positions[i][numbers[i][j]] := k;
  od;
  return ListN(positions, numbers, {list, at} -> list{at});
end;

# The position of the class of the <pair>, from such a <lookup>.
Characters@.ClassPosition := function(lookup, pair)
  local coset;
  coset := lookup[pair[1] + 1];
  return coset[pair[2] mod Length(coset) + 1];
end;

# A function that takes k to the k-th power map on the classes of the <pairs>.
# The k-th power of b^i a^j is b^(ik) a^(j S(t^i|k)), where t^i has few values.
Characters@.PowerMapper := function(view, pairs)
  local x, lookup, twists;
  x := view.parameters;
  lookup := Characters@.ClassLookup(x, pairs);
  twists := List([1 .. Known@.Must(view, NormalForm@.OrderOfT(x))],
                 i -> NormalForm@.Twist(x, i - 1));
  return function(k)
    local sums, map, pair, i, j, coset;
    k := k mod (x.m * x.n);
    sums := List(twists, twist -> Base@.GeometricSum(twist, k, x.m));
    map := [];
    for pair in pairs do
      i := pair[1] * k;
      j := pair[2] * sums[pair[1] mod Length(sums) + 1] + x.s * QuoInt(i, x.n);
      coset := lookup[i mod x.n + 1];
      Add(map, coset[j mod Length(coset) + 1]);
    od;
    return map;
  end;
end;

# A lookup is made only for an m below this, since it takes lists as long as m.
Characters@.lookupBound := 2 ^ 24;

# The bytes of one entry of a lookup, with the lists from which it is made.
Characters@.lookupEntryBytes := 32;

# Whether a lookup can be made for the <classes>, which must be all those of the
# group.
Characters@.CanLocate := function(view, classes)
  local isOwn, count;
  isOwn := class -> IsConjugacyClassGroupRep(class)
                    and IsIdenticalObj(ActingDomain(class), view.group);
  if view.parameters.m >= Characters@.lookupBound or not ForAll(classes, isOwn)
      or Sum(classes, Size) <> Known@.SizeOf(view) then
    return false;
  fi;
  count := Known@.SizeOf(view) /
           Known@.Must(view, NormalForm@.OrderOfT(view.parameters));
  Known@.Must(view, Base@.CheckLength(count, "places of classes",
    Characters@.lookupEntryBytes, "IsConjugate needs no list"));
  return true;
end;

InstallOtherMethod(PowerMapOfGroup,
  "for a known group, from the pairs of the class representatives",
  [Known@.IsClaimed, IsInt, IsHomogeneousList], Known@.rank,
{G, k, classes} -> Known@.Answer("PowerMapOfGroup", G, function(view)
  local powerMap;
  if not Characters@.CanLocate(view, classes) then
    TryNextMethod();
  fi;
  powerMap := Characters@.PowerMapper(view,
                                      Characters@.ClassPairs(view, classes));
  return powerMap(k);
end));

Characters@.IsGroupTable := IsOrdinaryTable and HasUnderlyingGroup;

InstallOtherMethod(OrdersClassRepresentatives,
  "for the table of a known group, as the orders of pairs",
  [Characters@.IsGroupTable], Known@.rank,
table -> Known@.Answer("OrdersClassRepresentatives", UnderlyingGroup(table),
function(view)
  return List(Characters@.ClassPairs(view, ConjugacyClasses(table)),
              pair -> NormalForm@.PairOrder(view.parameters, pair));
end));

# Stores in the <table> what GAP would otherwise work out from the values of the
# characters. The function <powerMap> is one from PowerMapper.
Characters@.FillHead := function(view, table, powerMap)
  local size, p;
  size := Known@.SizeOf(view);
  SetSizesConjugacyClasses(table, List(ConjugacyClasses(table), Size));
  SetSizesCentralizers(table,
                       List(SizesConjugacyClasses(table), k -> size / k));
  SetInverseClasses(table, powerMap(-1));
  for p in Known@.OwnPrimes(view) do
    ComputedPowerMaps(table)[p] := MakeImmutable(powerMap(p));
  od;
  # IsInternallyConsistent fails on a table with orders and no power map.
  if size = 1 then
    PowerMap(table, 1);
  fi;
end;

# For each class of the table <from>, the position of the class of <table> into
# which the function <image> takes it. The result is fail if an image lies
# outside the group.
Characters@.Fusion := function(view, image, from, table)
  local images, pairs, lookup;
  if not Characters@.CanLocate(view, ConjugacyClasses(table)) then
    return TRY_NEXT_METHOD;
  fi;
  images := List(ConjugacyClasses(from), class -> image(Representative(class)));
  if not IsIdenticalObj(FamilyObj(images), FamilyObj(view.group)) then
    return TRY_NEXT_METHOD;
  fi;
  pairs := List(images, g -> Known@.OwnPair(view, g));
  if fail in pairs then
    return fail;
  fi;
  lookup := Characters@.ClassLookup(view.parameters,
    Characters@.ClassPairs(view, ConjugacyClasses(table)));
  return List(pairs, pair -> Characters@.ClassPosition(lookup, pair));
end;

InstallOtherMethod(FusionConjugacyClassesOp,
  "into the table of a known group, by the pairs of the representatives",
  [Characters@.IsGroupTable, Characters@.IsGroupTable], Known@.rank,
{from, table} -> Known@.Answer("FusionConjugacyClasses", UnderlyingGroup(table),
  view -> Characters@.Fusion(view, IdFunc, from, table)));

InstallOtherMethod(FusionConjugacyClassesOp,
  "along a map into a known group, by the pairs of the images",
  [IsGeneralMapping, Characters@.IsGroupTable, Characters@.IsGroupTable],
  Known@.rank,
{map, from, table} -> Known@.Answer("FusionConjugacyClasses",
                                    UnderlyingGroup(table), function(view)
  return Characters@.Fusion(view, g -> ImagesRepresentative(map, g), from,
                            table);
end));
