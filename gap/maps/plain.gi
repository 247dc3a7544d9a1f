# A copy of a known group that the package does not know. All of GAP's commands
# on it are GAP's own, so it gives a second opinion.
#
# A *copy* is a record with the plain group, a known group with the same
# elements or the same exponents, and the functions there and back between them.

# The copy of the known pc group <K>, which has the parameters <x>.
Maps@.PlainPcCopy := function(K, x)
  local P, across;
  P := Construct@.PlainPcGroup(x);
  if Base@.IsRefusal(P) then
    return P;
  fi;
  across := {from, to} -> (g -> PcElementByExponentsNC(FamilyPcgs(to),
                             ExponentsOfPcElement(FamilyPcgs(from), g)));
  return rec(known := K, group := P, there := across(K, P),
    back := across(P, K));
end;

# A copy of the group with the parameters <x>, or a refusal. It is a pc group,
# unless GAP would be slow to collect and permutations can be held.
Maps@.PlainCopy := function(x)
  local K, permutations;
  K := Construct@.PcGroup(x);
  if not Base@.IsRefusal(K) and Known@.Root(K).form.collects then
    return Maps@.PlainPcCopy(K, x);
  fi;
  permutations := Construct@.PermGroup(x);
  if not Base@.IsRefusal(permutations) then
    return rec(known := permutations, there := IdFunc, back := IdFunc,
      group := GroupWithGenerators(GeneratorsOfGroup(permutations), ()));
  elif not Base@.IsRefusal(K) then
    return Maps@.PlainPcCopy(K, x);
  fi;
  return Base@.Advise(Base@.Refusal(permutations.refusal, K.cause, ", and ",
    permutations.cause), "take a subgroup or a quotient of smaller order");
end;

Maps@.IsPlainMap := NewFilter("IsMapToPlainGroup");

# GAP's method would hand to the image what the subgroup <U> has stored.
InstallOtherMethod(ImagesSet, "for a map to a plain copy, with nothing stored",
  CollFamSourceEqFamElms, [IsGeneralMapping and Maps@.IsPlainMap, IsGroup],
  Known@.rank,
function(map, U)
  if IsIdenticalObj(U, Source(map)) then
    return Range(map);
  fi;
  return SubgroupNC(Range(map),
    List(GeneratorsOfGroup(U), g -> ImagesRepresentative(map, g)));
end);

# The map is given by functions, so that GAP hands nothing that the source knows
# to the range. Each call makes a new range, since a user may have recognised
# the last one.
InstallGlobalFunction(IsomorphismPlainGroup, function(G)
  local name, from, copy, to, across, map;
  name := "IsomorphismPlainGroup";
  Base@.Firmly(name, Recognise@.CheckGroup(G, "<G>"));
  from := Known@.View(name, G);
  copy := Base@.Firmly(name, Maps@.PlainCopy(from.parameters));
  to := Known@.View(name, copy.known);
  across := function(source, target, g)
    local pair;
    pair := Known@.OwnPair(source, g);
    if pair = fail then
      return fail;
    fi;
    return Known@.OwnElement(target, pair);
  end;
  map := GroupHomomorphismByFunction(G, copy.group, function(g)
    g := across(from, to, g);
    if g = fail then
      return fail;
    fi;
    return copy.there(g);
  end, h -> across(to, from, copy.back(h)));
  SetFilterObj(map, Maps@.IsPlainMap);
  SetImagesSource(map, copy.group);
  return map;
end);
