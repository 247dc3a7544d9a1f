# Subgroups and series that a known group determines. Each is found as a triple
# for the group's own parameters x, in which the whole group is [1,1,0].
# Some need the primes of the order.

# By Lemma 3.1, the parts of a and b at some <primes> generate a Hall subgroup.
METACYCLIC.HallTriple := function(x, primes)
  local rest;
  rest := METACYCLIC.CoprimePart(x[1] * x[2], Product(primes));
  return METACYCLIC.Triple(x, List(METACYCLIC.StandardPairs(x),
                                   g -> METACYCLIC.PairPower(x, g, rest)));
end;

# It holds <a>, and the powers of b that fix each subgroup of prime order there.
METACYCLIC.FittingTriple := function(x, primes)
  local e;
  e := METACYCLIC.UnitOrder(x[4], GcdInt(x[1], Product(primes)), x[2]);
  if METACYCLIC.IsRefusal(e) then
    return e;
  fi;
  return [1, e, 0];
end;

# The maximal subgroups, which have prime index. A record stands for the triples
# from its own on, with so many values of f; they may all be conjugate.
METACYCLIC.MaximalTriples := function(x, primes)
  local list, sum, p, f;
  list := List(Filtered(primes, q -> x[2] mod q = 0),
    q -> rec(triple := [1, q, 0], count := 1, areConjugate := true));
  sum := METACYCLIC.GeometricSum(x[4], x[2], x[1]);
  for p in Filtered(primes, q -> x[1] mod q = 0) do
    f := METACYCLIC.Solve(sum, -x[3], p);
    if f <> fail then
      Add(list, rec(triple := [p, 1, f], count := GcdInt(sum, p),
                    areConjugate := (x[4] - 1) mod p <> 0));
    fi;
  od;
  return list;
end;

# Two of a family meet in what all of it has in common.
METACYCLIC.FrattiniTriple := function(x, primes)
  local H, family, f;
  H := [1, 1, 0];
  for family in METACYCLIC.MaximalTriples(x, primes) do
    for f in [0 .. Minimum(family.count, 2) - 1] do
      H := METACYCLIC.TripleIntersection(x, H, family.triple + [0, 0, f]);
      if METACYCLIC.IsRefusal(H) then
        return H;
      fi;
    od;
  od;
  return H;
end;

# The triples from <first> on, until <next> changes nothing; or its refusal.
METACYCLIC.TripleSeries := function(first, next)
  local series, H;
  series := [first];
  H := next(first);
  while H <> Last(series) do
    if METACYCLIC.IsRefusal(H) then
      return H;
    fi;
    Add(series, H);
    H := next(H);
  od;
  return series;
end;

# The Hall subgroup for these <primes>, or the Sylow subgroup for one.
METACYCLIC.Hall := function(view, primes)
  local U;
  U := METACYCLIC.OwnSubgroup(view, METACYCLIC.HallTriple(view.y, primes));
  if Length(primes) = 1 and IsProbablyPrimeInt(primes[1]) and Size(U) > 1 then
    SetIsPGroup(U, true);
    SetPrimePGroup(U, primes[1]);
  fi;
  return U;
end;

CallFuncList(function()
  local whole, central, subgroup, series, byKey;
  whole := [1, 1, 0];

  # The centre modulo a normal subgroup. Commutators lie in <a>.
  central := {x, N} ->
    METACYCLIC.Stabilizer(x, whole, METACYCLIC.StandardPairs(x), N[1]);
  subgroup := function(attribute, work, f)
    METACYCLIC.InstallUnary(attribute, work,
                            view -> METACYCLIC.OwnSubgroup(view, f(view)));
  end;
  series := function(attribute, work, f)
    METACYCLIC.InstallUnary(attribute, work, METACYCLIC.Chained(
      view -> f(view.y),
      {view, list} -> List(list, H -> METACYCLIC.OwnSubgroup(view, H))));
  end;
  byKey := function(operation, key, f)
    METACYCLIC.InstallInside(operation, ReturnTrue, [key], "search", f);
  end;

  subgroup(DerivedSubgroup, "sifting",
           view -> METACYCLIC.TripleCommutator(view.y, whole, whole));
  subgroup(Centre, "search",
           view -> central(view.y, METACYCLIC.TrivialTriple(view.y)));
  subgroup(FittingSubgroup, "search",
    view -> METACYCLIC.FittingTriple(view.y, METACYCLIC.OwnPrimes(view)));
  subgroup(FrattiniSubgroup, "search",
    view -> METACYCLIC.FrattiniTriple(view.y, METACYCLIC.OwnPrimes(view)));

  series(DerivedSeriesOfGroup, "sifting", x -> METACYCLIC.TripleSeries(whole,
    H -> METACYCLIC.TripleCommutator(x, H, H)));
  series(LowerCentralSeriesOfGroup, "search", x -> METACYCLIC.TripleSeries(
    whole, H -> METACYCLIC.TripleCommutator(x, whole, H)));
  series(UpperCentralSeriesOfGroup, "search", METACYCLIC.Chained(
    x -> METACYCLIC.TripleSeries(METACYCLIC.TrivialTriple(x),
                                 H -> central(x, H)),
    {_, list} -> Reversed(list)));

  byKey(SylowSubgroupOp, IsPosInt, {view, p} -> METACYCLIC.Hall(view, [p]));
  byKey(PCoreOp, IsPosInt,
        {view, p} -> SylowSubgroup(FittingSubgroup(view.group), p));
  byKey(SylowComplementOp, IsPosInt, {view, p} -> METACYCLIC.Hall(view,
    [METACYCLIC.CoprimePart(METACYCLIC.SizeOf(view), p)]));
  byKey(HallSubgroupOp, IsList, function(view, primes)
    if not ForAll(primes, p -> IsPosInt(p) and IsProbablyPrimeInt(p)) then
      METACYCLIC.Reject("HallSubgroup", "<P> must be a list of primes");
    fi;
    return METACYCLIC.Hall(view, primes);
  end);
end, []);
