# Rows for products. The floor is the same question on the factors alone.

FrobeniusOfPrime := p ->
  MetacyclicGroup([p, 6, 0, PowerMod(PrimitiveRootMod(p), (p - 1) / 6, p)]);

AskOfProduct := P -> [Size(Centre(P)), Size(DerivedSubgroup(P)),
  NrConjugacyClasses(P), Size(Centralizer(P, P.1))];

# The acting group, the action and the normal factor, for a cyclic group of
# order <p>. The element b of the group <G> acts with order 6.
ActionOnPrime := function(G, p)
  local N, map;
  N := MetacyclicGroup([p, 1, 0, 1]);
  map := GroupHomomorphismByImages(N, N, [N.1],
    [N.1 ^ PowerMod(PrimitiveRootMod(p), (p - 1) / 6, p)]);
  return [G, GroupHomomorphismByImages(G, Group(map), MetacyclicGenerators(G),
                                       [map ^ 0, map]), N];
end;

AddProducts := function(p)
  local semidirect, factors;
  AddBench(rec(name := Concatenation("direct product, ", String(p)),
    input := {} -> [FrobeniusOfPrime(p), FrobeniusOfPrime(p)],
    work := groups -> AskOfProduct(DirectProduct(groups)),
    floor := groups -> List(groups, AskOfProduct)));
  semidirect := list -> AskOfProduct(CallFuncList(SemidirectProduct, list));
  factors := list -> List(list{[1, 3]}, AskOfProduct);
  AddBench(rec(name := Concatenation("semidirect, cyclic, ", String(p)),
    input := {} -> ActionOnPrime(MetacyclicGroup([1, 36, 0, 0]), p),
    work := semidirect, floor := factors));
  AddBench(rec(name := Concatenation("semidirect product, ", String(p)),
    input := {} -> ActionOnPrime(FrobeniusOfPrime(p), p),
    work := semidirect, floor := factors));
end;

AddProducts(10009);
AddProducts(100153);
