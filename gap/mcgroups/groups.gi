METACYCLIC.MCGroup := function(parameters)
  local family, element, G;
  family := METACYCLIC.NewMCFamily(parameters);
  element := pair -> METACYCLIC.NewMCElement(family!.data, pair);
  G := GroupWithGenerators(
    List(METACYCLIC.StandardPairs(family!.data), element), One(family));
  family!.wholeGroup := G;
  SetIsWholeFamily(G, true);
  return METACYCLIC.Store(G, rec(parameters := parameters, element := element,
                                 exponents := METACYCLIC.PairOfMC));
end;

METACYCLIC.WholeMCGroup := G -> FamilyObj(One(G))!.wholeGroup;

InstallMethod(METACYCLIC.Root, "for an mc group", [IsMCGroup],
              G -> METACYCLIC.Root(METACYCLIC.WholeMCGroup(G)));

InstallMethod(ViewObj, "for an mc group", [IsMCGroup], SUM_FLAGS, function(G)
  local count;
  count := Length(GeneratorsOfGroup(G));
  Print("<mc group of size ", Size(G), " with ", count, " generator",
        ListWithIdenticalEntries(Number([count], k -> k <> 1), 's'), ">");
end);

# Subgroups share the pc group of the whole group, where it has one.
InstallMethod(NiceMonomorphism, "for an mc group", [IsMCGroup], SUM_FLAGS,
function(G)
  local P;
  for G in [METACYCLIC.WholeMCGroup(G), G] do
    if HasIsomorphismPcGroup(G) then
      return IsomorphismPcGroup(G);
    fi;
    P := METACYCLIC.PcGroup(METACYCLIC.Factorization(G).parameters);
    if not METACYCLIC.IsRefusal(P) then
      SetIsomorphismPcGroup(G, METACYCLIC.IsomorphismTo(G, P));
      return IsomorphismPcGroup(G);
    fi;
  od;
  P.advice := "the manual lists the commands that need no pc group";
  return METACYCLIC.Firmly("this command needs a pc group", P);
end);

METACYCLIC.StoredMCIsomorphism := NewAttribute("IsomorphismMCGroup", IsGroup);

InstallMethod(METACYCLIC.StoredMCIsomorphism, "for a group", [IsGroup],
function(G)
  if IsMCGroup(G) and IsIdenticalObj(G, METACYCLIC.WholeMCGroup(G)) then
    return IdentityMapping(G);
  fi;
  return METACYCLIC.IsomorphismTo(G,
    METACYCLIC.MCGroup(METACYCLIC.OwnParameters(G)));
end);

InstallGlobalFunction(IsomorphismMCGroup, function(G)
  METACYCLIC.Firmly("IsomorphismMCGroup", METACYCLIC.CheckGroup(G, "<G>"));
  METACYCLIC.caller := "IsomorphismMCGroup";
  return METACYCLIC.StoredMCIsomorphism(G);
end);
