# Making an mc group, and what its subgroups learn from their family.

# A new whole mc group with these <parameters>, in a family of its own.
MCGroups@.NewGroup := function(parameters)
  local family, element, G;
  family := MCGroups@.NewMCFamily(parameters);
  element := pair -> MCGroups@.NewMCElement(family!.shared, pair);
  G := GroupWithGenerators(
    List(NormalForm@.StandardPairs(family!.parameters), element), One(family));
  SetIsWholeFamily(G, true);
  # An element is its pair.
  return Known@.Store(G, rec(parameters := parameters, element := element,
                             isFaithful := true,
                             exponents := MCGroups@.PairOfMC));
end;

InstallMethod(Known@.Root, "for an mc group", [IsMCGroup],
              G -> FamilyObj(G)!.metacyclicRoot);

# A subgroup may have only small primes, though its root has not.
InstallImmediateMethod(Known@.UsesPcgs, "for an mc group, by its own primes",
  IsMCGroup and HasGeneratorsOfGroup, 0,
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
  Print("<mc group of size ", Size(G), " with ", count);
  if count = 1 then
    Print(" generator>");
  else
    Print(" generators>");
  fi;
end);
