# The automorphism group of a known group. The kernel finds the generators, and
# proves by a count that they are enough.

METACYCLIC.InstallUnary(AutomorphismGroup, ReturnTrue, function(G)
  local found, answer, frame, elements, generators, A, inner;
  found := METACYCLIC.Factorization(G);
  answer := METACYCLIC.AskOwn("group.automorphisms", G);
  frame := METACYCLIC.FramePairs(answer.frame);
  elements := pairs -> List(pairs, pair -> METACYCLIC.Must(found.element(
    METACYCLIC.PairImage(found.parameters, frame, pair))));
  generators := elements(METACYCLIC.StandardPairs(answer.frame.parameters));
  A := GroupWithGenerators(List(answer.generators,
    pairs -> METACYCLIC.Isomorphism(G, G, generators, elements(pairs))),
    IdentityMapping(G));
  SetIsGroupOfAutomorphismsFiniteGroup(A, true);
  SetIsAutomorphismGroup(A, true);
  SetAutomorphismDomain(A, G);
  SetSize(A, answer.size);
  inner := SubgroupNC(A, List(generators, g -> InnerAutomorphismNC(G, g)));
  SetSize(inner, Size(G) /
    Product(METACYCLIC.AskOwn("structure.centreInvariants", G)));
  SetInnerAutomorphismsAutomorphismGroup(A, inner);
  return A;
end);

InstallMethod(\in, "for the automorphisms of a known metacyclic group",
  IsElmsColls, [IsGeneralMapping, IsGroup and IsAutomorphismGroup],
  METACYCLIC.rank,
function(map, A)
  local G;
  G := Source(One(A));
  if not METACYCLIC.IsKnown(G) then
    TryNextMethod();
  fi;
  return Source(map) = G and Range(map) = G and IsGroupHomomorphism(map)
    and IsBijective(map);
end);

# GAP would step through the powers.
InstallMethod(Order, "for a map through normal forms", [METACYCLIC.IsMap],
              METACYCLIC.rank,
function(map)
  local G, found, box;
  G := Source(map);
  if not (IsIdenticalObj(G, Range(map)) and IsBijective(map)) then
    TryNextMethod();
  fi;
  METACYCLIC.caller := "Order";
  found := METACYCLIC.Factorization(G);
  box := METACYCLIC.AutomorphismBox(found.parameters);
  return METACYCLIC.Must(box.order(List(METACYCLIC.OwnGenerators(G),
    g -> METACYCLIC.Must(found.exponents(ImagesRepresentative(map, g))))));
end);
