# The nice monomorphism of an mc group goes to the pc group. Subgroups share
# that of the whole group, where it has one.

Pcgs@.NiceMap := function(G)
  local K, map;
  for K in [Known@.Root(G).group, G] do
    if HasIsomorphismPcGroup(K) then
      return IsomorphismPcGroup(K);
    fi;
    GeneratorsOfGroup(K);
    map := Known@.View("NiceMonomorphism", K);
    map := Maps@.IsomorphismTo(map, Construct@.PcGroup(map.parameters));
    if not Base@.IsRefusal(map) then
      SetIsomorphismPcGroup(K, map);
      return map;
    fi;
  od;
  map.advice := "the manual lists the commands that need no pc group";
  return Base@.Firmly("this command needs a pc group", map);
end;

InstallMethod(NiceMonomorphism, "for an mc group", [IsMCGroup], SUM_FLAGS,
              Pcgs@.NiceMap);

# GAP's methods through a nice monomorphism would ask themselves for generators.
# Those of a magma generate a finite group too.
InstallMethod(GeneratorsOfGroup, "for an mc group made as a magma", [IsMCGroup],
              Known@.rank,
function(G)
  if HasGeneratorsOfMagmaWithOne(G) then
    return GeneratorsOfMagmaWithOne(G);
  elif HasGeneratorsOfMagma(G) then
    return GeneratorsOfMagma(G);
  fi;
  TryNextMethod();
end);
