# The p-blocks of a known group. They are the connected components of the
# decomposition matrix of modular.gi, in the order of their first rows.

# For each block of the record <modular>, the set of the positions of its
# ordinary characters.
Characters@.BlockMembers := function(modular)
  local reductions, rows, k, j, first, seen, blocks, block;
  reductions := modular.reductions;
  rows := List(modular.firsts, _ -> []);
  for k in [1 .. Length(reductions)] do
    for j in reductions[k].constituents do
      Add(rows[j], k);
    od;
  od;
  seen := BlistList([1 .. Length(reductions)], []);
  blocks := [];
  for first in [1 .. Length(reductions)] do
    if seen[first] then
      continue;
    fi;
    block := [first];
    for k in block do
      for j in reductions[k].constituents do
        Append(block, rows[j]);
        rows[j] := [];
      od;
      seen[k] := true;
    od;
    Add(blocks, Set(block));
  od;
  return blocks;
end;

# The blocks of the record <modular> for the prime <p>, which keeps them. Each
# is a record with its members, their heights, and its defect.
Characters@.Blocks := function(view, modular, p)
  local full, blocks, members, valuations, least;
  if IsBound(modular.blocks) then
    return modular.blocks;
  fi;
  full := PValuation(Known@.SizeOf(view), p);
  blocks := [];
  for members in Characters@.BlockMembers(modular) do
    valuations := List(modular.reductions{members},
                       reduction -> PValuation(reduction.batch.o, p));
    least := Minimum(valuations);
    Add(blocks, rec(members := members, heights := valuations - least,
                    defect := full - least));
  od;
  modular.blocks := MakeImmutable(blocks);
  return blocks;
end;

# The first class of each family of Galois conjugates, but for the identity and
# those whose order <p> divides.
Characters@.RelevantClasses := function(view, table, p)
  local orders, powerMap, units, families;
  orders := OrdersClassRepresentatives(table);
  powerMap := Characters@.PowerMapper(view,
    Characters@.ClassPairs(view, ConjugacyClasses(table)));
  units := Flat(GeneratorsPrimeResidues(Lcm(Set(orders))).generators);
  families := OrbitsPerms(List(units, k -> PermList(powerMap(k))),
                          [1 .. Length(orders)]);
  return Filtered(Set(families, Minimum),
                  k -> orders[k] > 1 and orders[k] mod p <> 0);
end;

# The bytes of an entry in a list that grows.
Characters@.growingEntryBytes := 18;

# The central character of the values <chi> in the <table>, as a list that is
# bound at the <relevant> classes; or a refusal.
Characters@.CentralCharacter := function(table, chi, relevant)
  local sizes, central;
  if not Base@.Fits(Characters@.growingEntryBytes * Length(chi)
                    + Sum(chi{relevant}, NormalForm@.BytesOf)) then
    return Base@.Advise(Base@.Refusal("memory", "the central characters ",
      "need more memory than this session can get"),
      "BlocksInfo of the Brauer table needs none");
  fi;
  sizes := SizesConjugacyClasses(table);
  central := [];
  central{relevant} := List(relevant, k -> sizes[k] * chi[k] / chi[1]);
  return central;
end;

InstallOtherMethod(PrimeBlocksOp,
  "for the table of a known group, from the decomposition matrix",
  [Characters@.IsGroupTable, IsPosInt], Known@.rank,
function(table, p)
  if not (IsSmallIntRep(p) and IsPrimeInt(p)) then
    TryNextMethod();
  fi;
  return Known@.Answer("PrimeBlocks", Characters@.OwnerOf(table), function(view)
    local result, modular, block, chi;
    if not Characters@.HasOwnIrr(table) then
      TryNextMethod();
    fi;
    result := rec(block := [], defect := [], height := [],
                  relevant := Characters@.RelevantClasses(view, table, p),
                  centralcharacter := []);
    modular := Characters@.Modular(view, table, p);
    for block in Characters@.Blocks(view, modular, p) do
      Add(result.defect, block.defect);
      result.block{block.members} :=
        ListWithIdenticalEntries(Length(block.members), Length(result.defect));
      result.height{block.members} := block.heights;
      chi := ValuesOfClassFunction(Irr(table)[block.members[1]]);
      Add(result.centralcharacter, Known@.Must(view,
        Characters@.CentralCharacter(table, chi, result.relevant)));
    od;
    return result;
  end);
end);

InstallOtherMethod(BlocksInfo,
  "for a Brauer table of a known group, from the decomposition matrix",
  [Characters@.IsBrauerTable], Known@.rank,
table -> Known@.Answer("BlocksInfo", Characters@.BrauerOwnerOf(table),
function(view)
  local p, modular, info, block, constituents;
  p := UnderlyingCharacteristic(table);
  modular := Characters@.ModularOf(view, table);
  if modular = fail or Known@.SizeOf(view) mod p <> 0 then
    TryNextMethod();
  fi;
  info := [];
  for block in Characters@.Blocks(view, modular, p) do
    constituents := Union(List(modular.reductions{block.members},
                               reduction -> reduction.constituents));
    Add(info, rec(defect := block.defect, ordchars := block.members,
                  modchars := Immutable(constituents)));
  od;
  return info;
end));
