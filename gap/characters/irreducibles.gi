# The ordinary character table of a known group, in the notation of labels.gi.

Characters@.tableAdvice := Concatenation(
  "MetacyclicWedderburnComponents, MetacyclicAlgebraInformation and ",
  "CharacterDegrees need no table");

Characters@.ClassCount := view ->
  Known@.AskOwn(view, "structure.nrConjugacyClasses");

# Refuses characters whose values GAP cannot hold.
Characters@.CheckValues := function(view)
  local conductors;
  if Known@.SizeOf(view) > GetCyclotomicsLimit() then
    conductors := List(Known@.AskOwn(view, "algebra.shapes"), row -> row[2]);
    Known@.Must(view, Base@.CheckConductor(Maximum(conductors),
                                           Characters@.tableAdvice));
  fi;
end;

# The bytes that a table takes for each entry, whose value is shared, and for
# each residue modulo m, in the lists from which the values are found.
Characters@.tableBytes := rec(entry := 9, residue := 64);

# Refuses a table of so many rows, unless it can be held.
Characters@.CheckRows := function(view, count)
  local bytes;
  bytes := Characters@.tableBytes.entry * count ^ 2
           + Characters@.tableBytes.residue * view.parameters.m;
  if not Base@.Fits(bytes) then
    Known@.Must(view, Base@.Advise(Base@.Refusal("memory",
      "a table of ", count,
      " classes needs more memory than this session can get"),
      Characters@.tableAdvice));
  fi;
end;

# Refuses an ordinary table that cannot be finished.
Characters@.CheckTable := function(view)
  Characters@.CheckRows(view, Characters@.ClassCount(view));
  Characters@.CheckValues(view);
end;

# In a table of at most so many classes every row comes from the formula, since
# further power maps would have few rows to save.
Characters@.fewClasses := 32;

# A larger table uses the power maps of so many units. Each costs a pass through
# the classes, and a step for each row.
Characters@.galoisUnits := 3;

# The units for BatchRows, in a table of <count> classes: the least primes that
# do not divide the order, each with its map from the function <powerMap>.
Characters@.GaloisMaps := function(view, count, powerMap)
  local maps, p;
  maps := [];
  if count <= Characters@.fewClasses then
    return maps;
  fi;
  p := 1;
  while Length(maps) < Characters@.galoisUnits do
    p := NextPrimeInt(p);
    if Known@.SizeOf(view) mod p <> 0 then
      Add(maps, rec(k := p, map := powerMap(p)));
    fi;
  od;
  return maps;
end;

# The irreducible characters of the <table>, batch by batch. This also fills the
# head of the table.
Characters@.Irreducibles := function(view, table)
  local x, pairs, powerMap, galois, batches, linear, columns, irr, batch,
    values;
  x := view.parameters;
  pairs := Characters@.ClassPairs(view, ConjugacyClasses(table));
  powerMap := Characters@.PowerMapper(view, pairs);
  Characters@.FillHead(view, table, powerMap);
  galois := Characters@.GaloisMaps(view, Length(pairs), powerMap);
  batches := Characters@.ListedBatches(view);
  linear := Filtered(batches, batch -> batch.o = 1);
  columns := Characters@.Columns(x, pairs,
    Lcm(List(linear, batch -> LcmInt(batch.d, batch.W))));
  Characters@.ListPowers(columns);
  irr := [];
  for batch in batches do
    values := Characters@.BatchValues(x, batch, columns);
    Append(irr, Compat@.Characters(table,
      Characters@.BatchRows(x, batch, values, galois)));
  od;
  return irr;
end;

# Gives the <table> of the symmetric group <G> the partitions that GAP's own
# table has. The degree is at most 3, so a character is told by its value at a
# transposition.
Characters@.SetPartitions := function(G, table)
  local points, degree, shapes, transposition;
  points := MovedPoints(G);
  if IsEmpty(points) then
    points := [1];
  fi;
  degree := Length(points);
  shapes := List(ConjugacyClasses(table), class ->
    Reversed(SortedList(CycleLengths(Representative(class), points))));
  transposition := PositionProperty(shapes,
                                    shape -> shape[1] = Minimum(degree, 2));
  SetClassParameters(table, List(shapes, shape -> [1, shape]));
  SetCharacterParameters(table, List(Irr(table), function(chi)
    if chi[transposition] = 1 then
      return [1, [degree]];
    elif chi[transposition] = -1 then
      return [1, ListWithIdenticalEntries(degree, 1)];
    fi;
    return [1, [2, 1]];
  end));
end;

Characters@.HasStoredIrr := G -> HasOrdinaryCharacterTable(G)
                                 and HasIrr(OrdinaryCharacterTable(G));

# Whether the characters of the <table> are the list that the package made, and
# so are in the order of their labels.
Characters@.HasOwnIrr := table -> IsList(Irr(table))
  and IsBound(table!.metacyclicIrr)
  and IsIdenticalObj(Irr(table), table!.metacyclicIrr);

# Whether representations that are not ours have been stored in <G>.
Characters@.HasOtherRepresentations := G -> HasIrreducibleRepresentations(G)
  and not Maps@.IsMap(IrreducibleRepresentations(G)[1]);

# The characters <irr> in the order of the representations that <G> has stored.
Characters@.InStoredOrder := function(G, table, irr)
  local elements, values, traces;
  elements := List(ConjugacyClasses(table), Representative);
  values := List(irr, ValuesOfClassFunction);
  traces := map -> List(elements, g -> TraceMat(ImagesRepresentative(map, g)));
  return List(IrreducibleRepresentations(G),
              map -> irr[Position(values, traces(map))]);
end;

InstallOtherMethod(Irr, "for a known group, by induction from <a, b^o>",
                   [Known@.IsClaimed, IsZeroCyc], Known@.rank,
{G, _} -> Known@.Answer("Irr", G, function(view)
  local table, irr;
  if Characters@.HasStoredIrr(G) then
    return Irr(OrdinaryCharacterTable(G));
  fi;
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
  return Irr(table);
end));

# Leaves one of GAP's own algorithms for a table to GAP, unless the table cannot
# be finished.
Characters@.GuardTable := function(view)
  Characters@.CheckTable(view);
  return TRY_NEXT_METHOD;
end;

InstallOtherMethod(IrrBaumClausen,
  "for a costly group, to refuse a table too large for Baum and Clausen",
  [Known@.IsCostly], Known@.rank,
  G -> Known@.Answer("IrrBaumClausen", G, Characters@.GuardTable));

InstallOtherMethod(IrrConlon,
  "for a costly group, to refuse a table too large for Conlon",
  [Known@.IsCostly], Known@.rank,
  G -> Known@.Answer("IrrConlon", G, Characters@.GuardTable));

InstallOtherMethod(IrrDixonSchneider,
  "for a costly group, to refuse a table too large for Dixon and Schneider",
  [Known@.IsCostly], Known@.rank,
  G -> Known@.Answer("IrrDixonSchneider", G, Characters@.GuardTable));
