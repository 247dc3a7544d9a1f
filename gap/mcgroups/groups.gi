MCGroups@.NewGroup := function(parameters)
  local family, element, G;
  family := MCGroups@.NewMCFamily(parameters);
  element := pair -> MCGroups@.NewMCElement(family!.data, pair);
  G := GroupWithGenerators(
    List(NormalForm@.StandardPairs(family!.data), element), One(family));
  SetIsWholeFamily(G, true);
  # An element is its pair.
  return Known@.Store(G, rec(parameters := parameters, element := element,
                             isFaithful := true,
                             exponents := MCGroups@.PairOfMC));
end;

InstallMethod(Known@.Root, "for an mc group", [IsMCGroup],
              G -> FamilyObj(G)!.metacyclicRoot);

# A subgroup may have only small primes, though its root has not.
InstallImmediateMethod(Known@.UsesPcgs, IsMCGroup and HasGeneratorsOfGroup, 0,
function(G)
  local x;
  if not IsBound(FamilyObj(G)!.metacyclicRoot) then
    TryNextMethod();
  fi;
  x := Known@.Root(G).parameters;
  return Known@.HasSmallPrimes(NormalForm@.TripleParameters(x,
    NormalForm@.Triple(x, List(GeneratorsOfGroup(G), MCExponents))));
end);

InstallMethod(ViewObj, "for an mc group", [IsMCGroup], SUM_FLAGS, function(G)
  local count;
  count := Length(GeneratorsOfGroup(G));
  Print("<mc group of size ", Size(G), " with ", count, " generator",
        ListWithIdenticalEntries(Number([count], k -> k <> 1), 's'), ">");
end);
