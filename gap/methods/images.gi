# Quotients of a known group, and its copies in other representations.

# Modulo a normal [d,e,f], the relations are a^d = 1 and b^e = a^-f.
METACYCLIC.Install(NaturalHomomorphismByNormalSubgroupOp, IsIdenticalObj,
                   [IsGroup], METACYCLIC.BeatsSifting,
function(G, N)
  local found, H, x, Q, map;
  found := METACYCLIC.Factorization(G);
  H := METACYCLIC.Triple(found.parameters,
    List(GeneratorsOfGroup(N), g -> METACYCLIC.Must(found.exponents(g))));
  x := [H[1], H[2], -H[3], found.parameters[4]];
  if IsMCGroup(G) then
    Q := METACYCLIC.MCGroup(x);
  else
    Q := METACYCLIC.Must(METACYCLIC.DefaultGroup(x));
  fi;
  map := METACYCLIC.Map(G, Q, METACYCLIC.OwnGenerators(G),
                        METACYCLIC.OwnGenerators(Q));
  SetIsMapping(map, true);
  SetIsSurjective(map, true);
  SetKernelOfMultiplicativeGeneralMapping(map, N);
  return map;
end);

METACYCLIC.InstallUnary(CommutatorFactorGroup, IsMCGroup,
                        G -> FactorGroupNC(G, DerivedSubgroup(G)));

Perform([[IsomorphismPcGroup, IsPcGroup, "PcGroup"],
         [IsomorphismPermGroup, IsPermGroup, "PermGroup"],
         [IsomorphismFpGroup, IsSubgroupFpGroup, "FpGroup"]], function(kind)
  METACYCLIC.InstallUnary(kind[1],
    G -> METACYCLIC.BeatsSifting(G) and not kind[2](G),
    G -> METACYCLIC.IsomorphismTo(G,
      METACYCLIC.Must(METACYCLIC.(kind[3])(METACYCLIC.OwnParameters(G)))));
end);
