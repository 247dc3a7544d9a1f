# Reading integers off a pc, pcp or permutation group G whose derived subgroup
# D = <d> is cyclic, with G/D = <u> x <v>. They present G, and the rest of the
# recognition is arithmetic.

METACYCLIC.IsPcpGroup := G -> IsBoundGlobal("IsPcpGroup")
                              and ValueGlobal("IsPcpGroup")(G);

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

# The logarithm of the conjugate of d by the element with these <exponents>.
# A collector conjugates by a power one factor at a time, so high powers are
# taken of the logarithms instead.
METACYCLIC.ActionOn := function(layers, size, exponents)
  local by, action, i;
  by := g -> layers.log(layers.d ^ g);
  exponents := ShallowCopy(exponents);
  action := 1;
  for i in PositionsProperty(exponents, e -> e > 16) do
    action := action * PowerModInt(by(layers.top[i]), exponents[i], size);
    exponents[i] := 0;
  od;
  return action * by(METACYCLIC.Word(layers.top, exponents)) mod size;
end;

# d with the function log to its base, and u and v as QuotientBasis gives them
# in the elements top.
METACYCLIC.Layers := function(G, D)
  local layers;
  layers := rec(d := METACYCLIC.CyclicGenerator(D), top := ModuloPcgs(G, D));
  layers.basis := METACYCLIC.QuotientBasis(layers.top);
  if IsPcGroup(G) then
    layers.log := METACYCLIC.PcLogarithm(FamilyPcgs(G), layers.d);
  else
    layers.log := METACYCLIC.PermLogarithm(layers.d);
  fi;
  return layers;
end;

# The same from Polycyclic's Smith normal forms, which have one generator for
# each cyclic factor.
METACYCLIC.PcpLayers := function(G, D)
  local bottom, top, orders, padded;
  bottom := ValueGlobal("Pcp")(D, "snf");
  top := ValueGlobal("Pcp")(G, D, "snf");
  orders := Concatenation(ValueGlobal("RelativeOrdersOfPcp")(top), [1]);
  padded := pcp -> Concatenation(ValueGlobal("GeneratorsOfPcp")(pcp), [One(G)]);
  return rec(d := padded(bottom)[1], top := padded(top),
             log := g -> Sum(ValueGlobal("ExponentsByPcp")(bottom, g)),
             basis := [rec(order := orders[1], exponents := [1, 0]),
                       rec(order := orders[2], exponents := [0, 1])]);
end;

# The elements [u,v,d], and the integers in the order that the kernel reads.
METACYCLIC.Relations := function(G, D)
  local layers, basis, lifts;
  if IsTrivial(G) then
    return rec(elements := [One(G), One(G), One(G)],
               integers := [1, 1, 1, 0, 0, 0, 0, 0]);
  elif METACYCLIC.IsPcpGroup(G) then
    layers := METACYCLIC.PcpLayers(G, D);
  else
    layers := METACYCLIC.Layers(G, D);
  fi;
  basis := layers.basis;
  lifts := List(basis, x -> METACYCLIC.Word(layers.top, x.exponents));
  return rec(elements := [lifts[1], lifts[2], layers.d],
             integers := Concatenation(
    [Size(D)],
    List(basis, x -> x.order),
    List(basis, x -> METACYCLIC.ActionOn(layers, Size(D), x.exponents)),
    List([1, 2], i -> layers.log(lifts[i] ^ basis[i].order)),
    [layers.log(Comm(lifts[2], lifts[1]))]));
end;
