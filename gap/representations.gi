# Each constructor takes checked parameters, and returns a group that has them
# stored with its a and b, or a refusal.

METACYCLIC.Finish := function(G, parameters, pair)
  METACYCLIC.Store(G, parameters, {} -> pair, IdFunc);
  return G;
end;

# The kernel's refined presentation, if GAP's pc collectors can hold its
# exponents. A cyclic group has no relation that they could not.
METACYCLIC.RefinedForPc := parameters -> METACYCLIC.Then(
  METACYCLIC.Ask("group.refine", parameters),
  function(refined)
    local refusal;
    if 1 in parameters{[1, 2]} or ForAll(refined.orders, p -> p < 2 ^ 27) then
      return refined;
    fi;
    refusal := METACYCLIC.Refusal("invalid", "GAP's pc groups need primes ",
      "below 2^27, and the order has one of ",
      METACYCLIC.Bits(Maximum(refined.orders)), " bits");
    refusal.advice := "use the parameters themselves, or IsFpGroup";
    return refusal;
  end);

# Enters the relations of <refined>; <convert> makes a word of a list.
METACYCLIC.FillCollector := function(collector, refined, convert, setConjugate)
  local top, i, j;
  top := Length(refined.conjugates);
  for i in PositionsProperty(refined.powers, word -> not IsEmpty(word)) do
    SetPower(collector, i, convert(refined.powers[i]));
  od;
  for i in [1 .. top] do
    for j in [1 .. Length(refined.conjugates[i])] do
      setConjugate(collector, top + j, i, convert(refined.conjugates[i][j]));
    od;
  od;
end;

# The a and b of <refined> in <G>, whose generators are those of <refined>.
METACYCLIC.RefinedPair := {G, refined} -> List(refined.generators,
  word -> Product([2, 4 .. Length(word)],
                  i -> GeneratorsOfGroup(G)[word[i - 1]] ^ word[i], One(G)));

METACYCLIC.PcGroup := parameters -> METACYCLIC.Then(
  METACYCLIC.RefinedForPc(parameters),
  function(refined)
    local free, collector, type, G;
    if parameters[1] = 1 or parameters[2] = 1 then
      G := CyclicGroup(IsPcGroup, parameters[1] * parameters[2]);
    else
      free := FreeGroup(IsSyllableWordsFamily, Length(refined.orders));
      collector := SingleCollector(free, refined.orders);
      # Words of the collector's own type spare it a pass over all relations.
      type := collector![SCP_DEFAULT_TYPE];
      METACYCLIC.FillCollector(collector, refined,
                               word -> AssocWord(type, word), SetConjugateNC);
      G := GroupByRwsNC(collector);
    fi;
    return METACYCLIC.Finish(G, parameters, METACYCLIC.RefinedPair(G, refined));
  end);

METACYCLIC.PcpGroup := parameters -> METACYCLIC.Then(
  METACYCLIC.Ask("group.refine", parameters),
  function(refined)
    local collector, i, G;
    collector := ValueGlobal("FromTheLeftCollector")(Length(refined.orders));
    for i in [1 .. Length(refined.orders)] do
      SetRelativeOrder(collector, i, refined.orders[i]);
    od;
    METACYCLIC.FillCollector(collector, refined, IdFunc, SetConjugate);
    UpdatePolycyclicCollector(collector);
    G := ValueGlobal("PcpGroupByCollectorNC")(collector);
    return METACYCLIC.Finish(G, parameters, METACYCLIC.RefinedPair(G, refined));
  end);

# Appends the images under a and b of the points K a^k b^i of one of the
# kernel's orbits. Past the last layer, a^k b^layers = K a^(k t^layers - shift).
METACYCLIC.AddOrbit := function(images, orbit, t)
  local size, start, turn, twist, first, step, i;
  size := orbit.modulus;
  start := Length(images[1]) + 1;
  turn := 1 / t mod size;
  step := 1 mod size;
  for i in [0 .. orbit.layers - 1] do
    first := start + i * size;
    Append(images[1], [first + step .. first + size - 1]);
    Append(images[1], [first .. first + step - 1]);
    step := step * turn mod size;
  od;
  twist := PowerModInt(t, orbit.layers, size);
  Append(images[2], [start + size .. start + orbit.layers * size - 1]);
  Append(images[2], List([0 .. size - 1],
                         k -> start + (k * twist - orbit.shift) mod size));
end;

METACYCLIC.PermGroup := parameters -> METACYCLIC.Then(
  METACYCLIC.Ask("group.orbits", parameters),
  function(orbits)
    local degree, refusal, images, orbit, pair;
    degree := Sum(orbits, x -> x.modulus * x.layers);
    if degree > Minimum(METACYCLIC.limits.degree, 2 ^ 28 - 1) then
      refusal := METACYCLIC.Refusal("degree", "a permutation group of degree ",
                                    degree, " is too large");
      refusal.advice := "use IsPcGroup or the parameters themselves";
      if degree >= 2 ^ 28 then
        refusal.refusal := "invalid";
      fi;
      return refusal;
    fi;
    images := [[], []];
    for orbit in orbits do
      METACYCLIC.AddOrbit(images, orbit, 1 + (parameters[4] - 1) mod
                                             parameters[1]);
    od;
    pair := List(images, PermList);
    return METACYCLIC.Finish(GroupWithGenerators(pair), parameters, pair);
  end);

# The parameters with s in [1 .. m] and t in [0 .. m-1].
METACYCLIC.Reduced := x -> [x[1], x[2], 1 + (x[3] - 1) mod x[1], x[4] mod x[1]];

METACYCLIC.FpGroup := function(parameters)
  local x, free, a, b, G;
  x := METACYCLIC.Reduced(parameters);
  # GAP's algorithms want words in letters, but those are as long as their
  # exponents.
  if x[1] + x[2] < 2 ^ 20 then
    free := FreeGroup("a", "b");
  else
    free := FreeGroup(IsSyllableWordsFamily, "a", "b");
  fi;
  a := free.1;
  b := free.2;
  G := free / [a ^ x[1], b ^ x[2] / a ^ x[3], a ^ b * a ^ -x[4]];
  return METACYCLIC.Finish(G, parameters, GeneratorsOfGroup(G));
end;
