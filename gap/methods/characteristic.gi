# Subgroups and series that a known group determines. Each is found as a triple
# for the group's own parameters x, in which the whole group is [1,1,0].

# By Lemma 3.1, the parts of a and b at some <primes> generate a Hall subgroup.
METACYCLIC.HallTriple := function(x, primes)
  local rest;
  rest := METACYCLIC.CoprimePart(x[1] * x[2], Product(primes));
  return METACYCLIC.Triple(x, List(METACYCLIC.StandardPairs(x),
                                   g -> METACYCLIC.PairPower(x, g, rest)));
end;

METACYCLIC.PrimesIn := n -> List(METACYCLIC.Must(METACYCLIC.Factors(n)),
                                 factor -> factor[1]);

# It holds <a>, and the powers of b that fix each subgroup of prime order there.
METACYCLIC.FittingTriple := x ->
  [1, METACYCLIC.UnitOrder(x[4], Product(METACYCLIC.PrimesIn(x[1])), x[2]), 0];

# The maximal subgroups, which have prime index. A record stands for the triples
# from its own on, with so many values of f; they may all be conjugate.
METACYCLIC.MaximalTriples := function(x)
  local list, sum, p, f;
  list := List(METACYCLIC.PrimesIn(x[2]),
    q -> rec(triple := [1, q, 0], count := 1, areConjugate := true));
  sum := METACYCLIC.GeometricSum(x[4], x[2], x[1]);
  for p in METACYCLIC.PrimesIn(x[1]) do
    f := METACYCLIC.Solve(sum, -x[3], p);
    if f <> fail then
      Add(list, rec(triple := [p, 1, f], count := GcdInt(sum, p),
                    areConjugate := (x[4] - 1) mod p <> 0));
    fi;
  od;
  return list;
end;

# Two of a family meet in what all of it has in common.
METACYCLIC.FrattiniTriple := function(x)
  local H, family, f;
  H := [1, 1, 0];
  for family in METACYCLIC.MaximalTriples(x) do
    for f in [0 .. Minimum(family.count, 2) - 1] do
      H := METACYCLIC.TripleIntersection(x, H, family.triple + [0, 0, f]);
    od;
  od;
  return H;
end;

# The triples from <first> on, until <next> changes nothing.
METACYCLIC.TripleSeries := function(first, next)
  local series, H;
  series := [first];
  H := next(first);
  while H <> Last(series) do
    Add(series, H);
    H := next(H);
  od;
  return series;
end;

CallFuncList(function()
  local sifting, search, whole, central, subgroup, series, byKey, pGroup;
  sifting := METACYCLIC.BeatsSifting;
  search := METACYCLIC.BeatsSearch;
  whole := [1, 1, 0];

  # The centre modulo a normal subgroup. Commutators lie in <a>.
  central := {x, N} ->
    METACYCLIC.Stabilizer(x, whole, METACYCLIC.StandardPairs(x), N[1]);
  subgroup := function(attribute, serves, f)
    METACYCLIC.InstallUnary(attribute, serves,
      G -> METACYCLIC.OwnSubgroup(G, f(METACYCLIC.OwnParameters(G))));
  end;
  series := function(attribute, serves, f)
    METACYCLIC.InstallUnary(attribute, serves, G -> List(
      f(METACYCLIC.OwnParameters(G)), H -> METACYCLIC.OwnSubgroup(G, H)));
  end;
  byKey := function(operation, key, f)
    METACYCLIC.Install(operation, ReturnTrue, [key], search, f);
  end;
  pGroup := function(G, p, H)
    G := METACYCLIC.OwnSubgroup(G, H);
    if Size(G) > 1 then
      SetIsPGroup(G, true);
      SetPrimePGroup(G, p);
    fi;
    return G;
  end;

  subgroup(DerivedSubgroup, sifting,
           x -> METACYCLIC.TripleCommutator(x, whole, whole));
  subgroup(Centre, search, x -> central(x, METACYCLIC.TrivialTriple(x)));
  subgroup(FittingSubgroup, search, METACYCLIC.FittingTriple);
  subgroup(FrattiniSubgroup, search, METACYCLIC.FrattiniTriple);

  series(DerivedSeriesOfGroup, sifting, x -> METACYCLIC.TripleSeries(whole,
    H -> METACYCLIC.TripleCommutator(x, H, H)));
  series(LowerCentralSeriesOfGroup, search, x -> METACYCLIC.TripleSeries(whole,
    H -> METACYCLIC.TripleCommutator(x, whole, H)));
  series(UpperCentralSeriesOfGroup, search, x -> Reversed(
    METACYCLIC.TripleSeries(METACYCLIC.TrivialTriple(x), H -> central(x, H))));

  byKey(SylowSubgroupOp, IsPosInt, {G, p} ->
    pGroup(G, p, METACYCLIC.HallTriple(METACYCLIC.OwnParameters(G), [p])));
  byKey(PCoreOp, IsPosInt, {G, p} -> SylowSubgroup(FittingSubgroup(G), p));
  byKey(SylowComplementOp, IsPosInt, {G, p} -> METACYCLIC.OwnSubgroup(G,
    METACYCLIC.HallTriple(METACYCLIC.OwnParameters(G),
                          [METACYCLIC.CoprimePart(Size(G), p)])));
  byKey(HallSubgroupOp, IsList, function(G, primes)
    if not ForAll(primes, p -> IsPosInt(p) and IsProbablyPrimeInt(p)) then
      METACYCLIC.Reject("HallSubgroup", "<P> must be a list of primes");
    fi;
    return METACYCLIC.OwnSubgroup(G,
      METACYCLIC.HallTriple(METACYCLIC.OwnParameters(G), primes));
  end);
end, []);
