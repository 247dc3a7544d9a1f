METACYCLIC.MCGroup := function(parameters)
  local family, element, G;
  family := METACYCLIC.NewMCFamily(parameters);
  element := pair -> METACYCLIC.NewMCElement(family!.data, pair);
  G := GroupWithGenerators(
    List(METACYCLIC.StandardPairs(family!.data), element), One(family));
  SetIsWholeFamily(G, true);
  return METACYCLIC.Store(G, rec(parameters := parameters, element := element,
                                 exponents := METACYCLIC.PairOfMC));
end;

InstallMethod(METACYCLIC.Root, "for an mc group", [IsMCGroup],
              G -> FamilyObj(G)!.metacyclicRoot);

InstallMethod(ViewObj, "for an mc group", [IsMCGroup], SUM_FLAGS, function(G)
  local count;
  count := Length(GeneratorsOfGroup(G));
  Print("<mc group of size ", Size(G), " with ", count, " generator",
        ListWithIdenticalEntries(Number([count], k -> k <> 1), 's'), ">");
end);
