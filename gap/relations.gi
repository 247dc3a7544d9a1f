# Reading integers off a pc or permutation group G whose derived subgroup
# D = <d> is cyclic, with G/D = <u> x <v>. They present G, and the rest of the
# recognition is arithmetic.

# The product of the <elements> to their <exponents>. GAP's own function for
# this breaks on relative orders past 2^27.
METACYCLIC.Word := {elements, exponents} -> Product(
  [1 .. Length(exponents)], i -> elements[i] ^ exponents[i]);

METACYCLIC.CyclicGenerator := function(D)
  local size, generators, primes, d, p;
  size := Size(D);
  if IsPcGroup(D) then
    generators := Pcgs(D);
    primes := Set(RelativeOrders(generators));
  else
    generators := GeneratorsOfGroup(D);
    primes := PrimeDivisors(size);
  fi;
  d := One(D);
  for p in primes do
    d := d * First(generators, g -> not IsOne(g ^ (size / p)))
             ^ (size / p ^ PValuation(size, p));
  od;
  return d;
end;

# The logarithm to base <d>, as a function. The powers of <d> at each depth sift
# an element in one step for each prime factor of the order.
METACYCLIC.PcLogarithm := function(pcgs, d)
  local chain, weight, depth, p;
  chain := [];
  weight := 1;
  while not IsOne(d) do
    depth := DepthOfPcElement(pcgs, d);
    p := RelativeOrders(pcgs)[depth];
    chain[depth] := rec(inverse := d ^ -1, p := p, weight := weight,
                        scale := 1 / LeadingExponentOfPcElement(pcgs, d) mod p);
    d := d ^ p;
    weight := weight * p;
  od;
  return function(g)
    local logarithm, link, digit;
    logarithm := 0;
    while not IsOne(g) do
      link := chain[DepthOfPcElement(pcgs, g)];
      digit := LeadingExponentOfPcElement(pcgs, g) * link.scale mod link.p;
      logarithm := logarithm + digit * link.weight;
      g := g * link.inverse ^ digit;
    od;
    return logarithm;
  end;
end;

# The same for a permutation: how far it turns one cycle of each length.
METACYCLIC.PermLogarithm := function(d)
  local byLength, cycle, cycles;
  byLength := [[LargestMovedPoint(d) + 1]];
  for cycle in Cycles(d, MovedPoints(d)) do
    byLength[Length(cycle)] := cycle;
  od;
  cycles := Compacted(byLength);
  return g -> ChineseRem(List(cycles, Length), List(cycles,
    c -> (PositionProperty(c, point -> point = c[1] ^ g) - 1)));
end;

# u and v, each as its order and its exponents in <top>, a pcgs of G/D.
METACYCLIC.QuotientBasis := function(top)
  local quotient, pcgs, basis, g, order, side;
  quotient := PcGroupWithPcgs(top);
  pcgs := FamilyPcgs(quotient);
  basis := List([1, 2], i -> rec(element := One(quotient), order := 1));
  for g in IndependentGeneratorsOfAbelianGroup(quotient) do
    order := Order(g);
    side := First(basis, x -> GcdInt(x.order, order) = 1);
    side.element := side.element * g;
    side.order := side.order * order;
  od;
  return List(basis, x -> rec(order := x.order,
    exponents := ExponentsOfPcElement(pcgs, x.element)));
end;

# The logarithm of the conjugate of <d> by the element with these <exponents>.
# A collector conjugates by a power one factor at a time, so high powers are
# taken of the logarithms instead.
METACYCLIC.ActionOn := function(d, log, size, top, exponents)
  local action, i;
  exponents := ShallowCopy(exponents);
  action := 1;
  for i in PositionsProperty(exponents, e -> e > 16) do
    action := action * PowerModInt(log(d ^ top[i]), exponents[i], size);
    exponents[i] := 0;
  od;
  return action * log(d ^ METACYCLIC.Word(top, exponents)) mod size;
end;

# The elements [u,v,d], and the integers in the order that the kernel reads.
METACYCLIC.Relations := function(G, D)
  local d, log, top, basis, lifts;
  if IsTrivial(G) then
    return rec(elements := [One(G), One(G), One(G)],
               integers := [1, 1, 1, 0, 0, 0, 0, 0]);
  fi;
  d := METACYCLIC.CyclicGenerator(D);
  if IsPcGroup(G) then
    log := METACYCLIC.PcLogarithm(FamilyPcgs(G), d);
  else
    log := METACYCLIC.PermLogarithm(d);
  fi;
  top := ModuloPcgs(G, D);
  basis := METACYCLIC.QuotientBasis(top);
  lifts := List(basis, x -> METACYCLIC.Word(top, x.exponents));
  return rec(elements := [lifts[1], lifts[2], d], integers := Concatenation(
    [Size(D)],
    List(basis, x -> x.order),
    List(basis, x -> METACYCLIC.ActionOn(d, log, Size(D), top, x.exponents)),
    List([1, 2], i -> log(lifts[i] ^ basis[i].order)),
    [log(Comm(lifts[2], lifts[1]))]));
end;
