# Brauer characters and decomposition matrices.
#
# In the notation of labels.gi, a character whose two roots of unity have orders
# prime to p is a *lift*. On the p-regular classes the lifts are the irreducible
# Brauer characters, by Clifford's theorem for the p'-part of <a>. Any other
# character is induced in two steps, through <a, b^o'> with o' the order of t
# modulo the p'-part of d. So its constituents are the lifts whose root of unity
# at b^o' has the p'-part of its own as the power o/o'. Each comes as often as
# the p-part of o/o' says.

# For each character of the listed <batches> in turn, its *reduction* modulo
# <p>: a record with its batch and label, the positions of the lifts that it
# reduces to, and the multiplicity that they share.
Characters@.Reductions := function(x, batches, p)
  local size, coprime, projection, start, batch, reductions, d, low, ratio,
    count, label, c, e;
  size := x.m * x.n;
  coprime := Base@.CoprimePart(size, p);
  # This power of a root of unity is its p'-part.
  projection := size / coprime * Base@.Solve(size / coprime, 1, coprime);
  start := 0;
  for batch in batches do
    batch.position := Characters@.LabelPositions(x, batch, start);
    start := start + Length(batch.labels);
  od;
  reductions := [];
  for batch in batches do
    d := Base@.CoprimePart(batch.d, p);
    low := First(batches, other -> other.d = d);
    ratio := batch.o / low.o;
    count := Base@.CoprimePart(ratio, p);
    for label in batch.labels do
      c := label[1] * projection * low.d / batch.d;
      e := label[2] * projection * low.W / (batch.W * ratio);
      Add(reductions, rec(batch := batch, label := label,
        multiplicity := ratio / count,
        lifts := List([0 .. count - 1],
                      k -> low.position([c, e + k * low.W / count]))));
    od;
  od;
  return reductions;
end;

# The bytes of a reduction, with its label and its lists.
Characters@.reductionBytes := 640;

# What the ordinary <table> keeps for the prime <p>: a record with
#   reductions   each with the numbers of its Brauer constituents as well
#   firsts       for each Brauer character, the first reduction that equals it
# GAP numbers the Brauer characters in the order of those first reductions too.
Characters@.Modular := function(view, table, p)
  local reductions, numbers, firsts, reduction;
  if not IsBound(table!.metacyclicModular) then
    table!.metacyclicModular := rec();
  elif IsBound(table!.metacyclicModular.(p)) then
    return table!.metacyclicModular.(p);
  fi;
  Known@.Must(view, Base@.CheckLength(NrConjugacyClasses(table), "characters",
    Characters@.reductionBytes, Characters@.tableAdvice));
  reductions := Characters@.Reductions(view.parameters,
                                       Characters@.ListedBatches(view), p);
  numbers := [];
  firsts := [];
  for reduction in reductions do
    if not IsBound(numbers[reduction.lifts[1]]) then
      Add(firsts, reduction);
      numbers[reduction.lifts[1]] := Length(firsts);
    fi;
    reduction.constituents := numbers{reduction.lifts};
  od;
  table!.metacyclicModular.(p) := rec(reductions := reductions,
                                      firsts := firsts);
  return table!.metacyclicModular.(p);
end;

# The group of an ordinary <table>, if that is the group's own; or fail.
Characters@.OwnerOf := function(table)
  local G;
  if not Characters@.IsGroupTable(table) then
    return fail;
  fi;
  G := UnderlyingGroup(table);
  if HasOrdinaryCharacterTable(G)
      and IsIdenticalObj(OrdinaryCharacterTable(G), table) then
    return G;
  fi;
  return fail;
end;

Characters@.IsBrauerTable := IsBrauerTable and HasOrdinaryCharacterTable;

# The group whose own ordinary table has the Brauer <table>, or fail.
Characters@.BrauerOwnerOf := table ->
  Characters@.OwnerOf(OrdinaryCharacterTable(table));

# Refuses the Brauer characters modulo <p> if GAP cannot hold their values.
Characters@.CheckBrauerValues := function(view, p)
  local conductors;
  conductors := List(Known@.AskOwn(view, "algebra.shapes"), shape -> shape[2]);
  Known@.Must(view, Base@.CheckConductor(
    Maximum(List(conductors, k -> Base@.CoprimePart(k, p))),
    Characters@.tableAdvice));
end;

InstallOtherMethod(Irr,
  "for a Brauer table of a known group, by restricting the lifts",
  [Characters@.IsBrauerTable], Known@.rank,
table -> Known@.Answer("Irr", Characters@.BrauerOwnerOf(table), function(view)
  local x, ordinary, p, fusion, pairs, columns, irr, batch, values, reduction;
  x := view.parameters;
  ordinary := OrdinaryCharacterTable(table);
  p := UnderlyingCharacteristic(table);
  fusion := GetFusionMap(table, ordinary);
  # If p is prime to the order, GAP relies on the ordinary table's numbering.
  if fusion = fail or (Known@.SizeOf(view) mod p <> 0
                       and not Characters@.HasOwnIrr(ordinary)) then
    TryNextMethod();
  fi;
  pairs := Characters@.ClassPairs(view, ConjugacyClasses(ordinary){fusion});
  Characters@.CheckRows(view, Length(pairs));
  Characters@.CheckBrauerValues(view, p);
  columns := Characters@.Columns(x, pairs, x.n * GcdInt(x.m, x.t - 1));
  irr := [];
  batch := fail;
  for reduction in Characters@.Modular(view, ordinary, p).firsts do
    if not IsIdenticalObj(reduction.batch, batch) then
      batch := reduction.batch;
      values := Characters@.BatchValues(x, batch, columns);
    fi;
    Add(irr, Character(table, MakeImmutable(values(reduction.label))));
  od;
  table!.metacyclicIrr := MakeImmutable(irr);
  return irr;
end));

# The record of Modular for the Brauer <table>. It is fail unless the package
# made both lists of characters, since it numbers them in its own order.
Characters@.ModularOf := function(view, table)
  local ordinary;
  ordinary := OrdinaryCharacterTable(table);
  if not (Characters@.HasOwnIrr(ordinary) and Characters@.HasOwnIrr(table)) then
    return fail;
  fi;
  return Characters@.Modular(view, ordinary, UnderlyingCharacteristic(table));
end;

# The bytes of a list of small integers, and of each entry.
Characters@.rowBytes := rec(list := 48, entry := 8);

# The rows of the decomposition matrix for these <reductions>, and for the
# Brauer characters with the sorted numbers <columns>; or a refusal. They are
# immutable, or GAP would copy them to store them.
Characters@.DecompositionRows := function(reductions, columns)
  local bytes, count, rows, reduction, row, k;
  bytes := Characters@.rowBytes;
  count := Base@.CheckLength(Length(reductions),
    Concatenation("rows of length ", String(Length(columns))),
    bytes.list + bytes.entry * Length(columns), "ask for one block at a time");
  if Base@.IsRefusal(count) then
    return count;
  fi;
  rows := EmptyPlist(count);
  for reduction in reductions do
    row := ListWithIdenticalEntries(Length(columns), 0);
    for k in reduction.constituents do
      row[PositionSorted(columns, k)] := reduction.multiplicity;
    od;
    Add(rows, row);
  od;
  return MakeImmutable(rows);
end;

InstallOtherMethod(DecompositionMatrix,
  "for a Brauer table of a known group, from the labels",
  [Characters@.IsBrauerTable], Known@.rank,
table -> Known@.Answer("DecompositionMatrix", Characters@.BrauerOwnerOf(table),
function(view)
  local modular;
  modular := Characters@.ModularOf(view, table);
  if modular = fail then
    TryNextMethod();
  fi;
  return Characters@.DecompositionRows(modular.reductions,
                                       [1 .. Length(modular.firsts)]);
end));

InstallOtherMethod(DecompositionMatrix,
  "for one block of a Brauer table of a known group, from the labels",
  [Characters@.IsBrauerTable, IsPosInt], Known@.rank,
{table, k} -> Known@.Answer("DecompositionMatrix",
                            Characters@.BrauerOwnerOf(table), function(view)
  local modular, block;
  modular := Characters@.ModularOf(view, table);
  if modular = fail or k > Length(BlocksInfo(table)) then
    TryNextMethod();
  fi;
  block := BlocksInfo(table)[k];
  if not IsBound(block.decmat) then
    block.decmat := Known@.Must(view, Characters@.DecompositionRows(
      modular.reductions{block.ordchars}, block.modchars));
  fi;
  return block.decmat;
end));
