# Brauer characters, decomposition matrices and blocks.
#
# In the notation of irreducibles.gi, a character whose two roots of unity have
# orders prime to p is a *lift*. On the p-regular classes the lifts are the
# irreducible Brauer characters, by Clifford's theorem for the p'-part of <a>.
# Any other character is induced in two steps, through <a, b^o'> with o' the
# order of t modulo the p'-part of d. So its constituents are the lifts whose
# root at b^o' has the p'-part of its own as the power o/o'. Each comes as often
# as the p-part of o/o' says.

# For the list <all> of series, a record for each character in turn: its series
# and pair, the positions of the lifts that it reduces to, and how often.
Characters@.Reductions := function(x, all, p)
  local size, part, start, series, list, low, ratio, count, pair, c, e;
  size := x.m * x.n;
  part := Base@.CoprimePart(size, p);
  # Multiplying by this takes a root of unity to its p'-part.
  part := size / part * Base@.Solve(size / part, 1, part);
  start := 0;
  for series in all do
    series.position := Characters@.PairPositions(x, series, start);
    start := start + Length(series.pairs);
  od;
  list := [];
  for series in all do
    low := Base@.CoprimePart(series.d, p);
    low := First(all, y -> y.d = low);
    ratio := series.o / low.o;
    count := Base@.CoprimePart(ratio, p);
    for pair in series.pairs do
      c := pair[1] * part * low.d / series.d;
      e := pair[2] * part * low.W / (series.W * ratio);
      Add(list, rec(series := series, pair := pair, times := ratio / count,
        lifts := List([0 .. count - 1],
                      k -> low.position([c, e + k * low.W / count]))));
    od;
  od;
  return list;
end;

# What the ordinary <table> keeps for the prime <p>: the reductions, which also
# get the numbers of their constituents, and the first of them that is each
# Brauer character. That order is GAP's.
Characters@.Modular := function(view, table, p)
  local list, numbers, firsts, y;
  if not IsBound(table!.metacyclicModular) then
    table!.metacyclicModular := rec();
  fi;
  if not IsBound(table!.metacyclicModular.(p)) then
    Known@.Must(view, Base@.CheckLength(NrConjugacyClasses(table), "characters",
      640, Characters@.tableAdvice));
    list := Characters@.Reductions(view.parameters,
      Characters@.CharacterSeries(view),
                                   p);
    numbers := [];
    firsts := [];
    for y in list do
      if not IsBound(numbers[y.lifts[1]]) then
        Add(firsts, y);
        numbers[y.lifts[1]] := Length(firsts);
      fi;
      y.constituents := numbers{y.lifts};
    od;
    table!.metacyclicModular.(p) := rec(reductions := list, firsts := firsts);
  fi;
  return table!.metacyclicModular.(p);
end;

# Whether the characters of the <table> are the list that the package made.
Characters@.HasOwnIrr := table -> IsList(Irr(table))
  and IsBound(table!.metacyclicIrr)
  and IsIdenticalObj(Irr(table), table!.metacyclicIrr);

# The group of an ordinary <table>, if that is the group's own; or fail.
Characters@.OwnerOf := function(table)
  if Characters@.IsGroupTable(table)
      and HasOrdinaryCharacterTable(UnderlyingGroup(table))
      and IsIdenticalObj(OrdinaryCharacterTable(UnderlyingGroup(table)), table)
      then
    return UnderlyingGroup(table);
  fi;
  return fail;
end;

# <f> gets the view, the Brauer table, the ordinary one, the prime, and the
# arguments that are <more>.
Characters@.InstallModular := function(operation, more, f)
  Known@.InstallAbout(rec(operation := operation, work := "formula",
    filters := Concatenation([IsBrauerTable and HasOrdinaryCharacterTable],
                             more),
    group := {table, _...} -> Characters@.OwnerOf(
      OrdinaryCharacterTable(table)),
    run := {view, table, arguments...} -> CallFuncList(f, Concatenation(
      [view, table, OrdinaryCharacterTable(table),
       UnderlyingCharacteristic(table)], arguments))));
end;

# If p is prime to the order, GAP relies on the numbering of the ordinary table.
Characters@.InstallModular(Irr, [], function(view, table, ordinary, p)
  local pairs, order, roots, list, series, values, y;
  if GetFusionMap(table, ordinary) = fail or (
      Known@.SizeOf(view) mod p <> 0 and not Characters@.HasOwnIrr(ordinary))
      then
    TryNextMethod();
  fi;
  pairs := Characters@.ClassPairs(view,
    ConjugacyClasses(ordinary){GetFusionMap(table, ordinary)});
  Characters@.CheckRows(view, Length(pairs));
  Known@.Must(view, Base@.CheckConductor(Maximum(List(
    Known@.AskOwn(view, "algebra.shapes"), z -> Base@.CoprimePart(z[2], p))),
    Characters@.tableAdvice));
  order := view.parameters.n * GcdInt(view.parameters.m, view.parameters.t - 1);
  roots := Characters@.SharedValues(k -> Base@.RootOfUnity(order, k - 1));
  list := [];
  series := fail;
  for y in Characters@.Modular(view, ordinary, p).firsts do
    if not IsIdenticalObj(y.series, series) then
      series := y.series;
      values := Characters@.SeriesValues(view.parameters, series, pairs, order,
        roots);
    fi;
    Add(list, Character(table, MakeImmutable(values(y.pair))));
  od;
  table!.metacyclicIrr := MakeImmutable(list);
  return list;
end);

# The rows of the decomposition matrix for these <reductions>, and for the
# Brauer characters with the sorted numbers <columns>; or a refusal. They are
# immutable, or GAP would copy them to store them.
Characters@.DecompositionRows := function(reductions, columns)
  local count;
  count := Base@.CheckLength(Length(reductions),
    Concatenation("rows of length ", String(Length(columns))),
    48 + 8 * Length(columns), "ask for one block at a time");
  if Base@.IsRefusal(count) then
    return count;
  fi;
  return MakeImmutable(List(reductions, function(y)
    local row, k;
    row := ListWithIdenticalEntries(Length(columns), 0);
    for k in y.constituents do
      row[PositionSorted(columns, k)] := y.times;
    od;
    return row;
  end));
end;

# The same as InstallModular where both lists of characters are ours. In place
# of the last two, <f> gets the record of Modular.
Characters@.InstallOnReductions := function(operation, more, f)
  Characters@.InstallModular(operation, more,
  function(view, table, ordinary, p, arguments...)
    if not ForAll([ordinary, table], Characters@.HasOwnIrr) then
      return TRY_NEXT_METHOD;
    fi;
    return CallFuncList(f, Concatenation(
      [table, Characters@.Modular(view, ordinary, p)], arguments));
  end);
end;

Characters@.InstallOnReductions(DecompositionMatrix, [], {_, modular} ->
  Characters@.DecompositionRows(modular.reductions,
                                [1 .. Length(modular.firsts)]));

Characters@.InstallOnReductions(DecompositionMatrix, [IsPosInt],
function(table, modular, k)
  local block;
  if k > Length(BlocksInfo(table)) then
    return TRY_NEXT_METHOD;
  fi;
  block := BlocksInfo(table)[k];
  if not IsBound(block.decmat) then
    block.decmat := Base@.Firmly("DecompositionMatrix",
      Characters@.DecompositionRows(modular.reductions{block.ordchars},
                                    block.modchars));
  fi;
  return block.decmat;
end);

# For each block, the positions of its ordinary characters. The blocks are the
# connected parts of the decomposition matrix, in the order of their first rows.
Characters@.BlockMembers := function(modular)
  local rows, k, j, first, seen, blocks, block;
  rows := List(modular.firsts, _ -> []);
  for k in [1 .. Length(modular.reductions)] do
    for j in modular.reductions[k].constituents do
      Add(rows[j], k);
    od;
  od;
  seen := BlistList([1 .. Length(modular.reductions)], []);
  blocks := [];
  for first in [1 .. Length(seen)] do
    block := Filtered([first], i -> not seen[i]);
    for k in block do
      for j in modular.reductions[k].constituents do
        Append(block, rows[j]);
        rows[j] := [];
      od;
      seen[k] := true;
    od;
    if not IsEmpty(block) then
      Add(blocks, Set(block));
    fi;
  od;
  return blocks;
end;

# The first class of each family of Galois conjugates, but for the identity and
# those whose order <p> divides.
Characters@.RelevantClasses := function(view, table, p)
  local orders, powers;
  orders := OrdersClassRepresentatives(table);
  powers := Characters@.PowerMapper(view,
    Characters@.ClassPairs(view, ConjugacyClasses(table)));
  return Filtered(List(OrbitsPerms(List(
    Flat(GeneratorsPrimeResidues(Lcm(Set(orders))).generators),
    k -> PermList(powers(k))), [1 .. Length(orders)]), Minimum),
    k -> orders[k] > 1 and orders[k] mod p <> 0);
end;

Known@.InstallAbout(rec(operation := PrimeBlocksOp, work := "formula",
  filters := [Characters@.IsGroupTable, IsPosInt],
  group := {table, _} -> Characters@.OwnerOf(table),
  run := function(view, table, p)
    local result, block, parts, chi, central;
    if not (IsSmallIntRep(p) and IsPrimeInt(p) and Characters@.HasOwnIrr(table))
        then
      TryNextMethod();
    fi;
    result := rec(block := [], defect := [], height := [],
      relevant := Set(Characters@.RelevantClasses(view, table, p)),
      centralcharacter := []);
    for block in Characters@.BlockMembers(Characters@.Modular(view, table, p))
        do
      parts := List(Irr(table){block}, y -> PValuation(y[1], p));
      Add(result.defect, PValuation(Known@.SizeOf(view), p) - Minimum(parts));
      result.block{block} := 0 * block + Length(result.defect);
      result.height{block} := parts - Minimum(parts);
      chi := ValuesOfClassFunction(Irr(table)[block[1]]);
      if not Base@.Fits(18 * Length(chi)
                        + Sum(chi{result.relevant}, NormalForm@.BytesOf)) then
        return Base@.Advise(Base@.Refusal("memory", "the central characters ",
          "need more memory than this session can get"),
          "BlocksInfo of the Brauer table needs none");
      fi;
      central := [];
      central{result.relevant} := List(result.relevant,
        k -> SizesConjugacyClasses(table)[k] * chi[k] / chi[1]);
      Add(result.centralcharacter, central);
    od;
    return result;
  end));

Characters@.InstallOnReductions(BlocksInfo, [], function(table, modular)
  local p;
  p := UnderlyingCharacteristic(table);
  if Size(table) mod p <> 0 then
    return TRY_NEXT_METHOD;
  fi;
  return List(Characters@.BlockMembers(modular), block -> rec(
    defect := PValuation(Size(table), p) - Minimum(List(
      modular.reductions{block}, y -> PValuation(y.series.o, p))),
    ordchars := Immutable(block), modchars := Immutable(Union(List(
      modular.reductions{block}, y -> y.constituents)))));
end);
