# Subgroups and series that a known group determines. Each is found as a triple
# for the group's own parameters x, in which the whole group is [1,1,0].
# Some need the primes of the order.

# By Lemma 3.1, the parts of a and b at some <primes> generate a Hall subgroup.
Methods@.HallTriple := function(x, primes)
  local rest;
  rest := Base@.CoprimePart(x.m * x.n, Product(primes));
  return NormalForm@.Triple(x, List(NormalForm@.StandardPairs(x),
                                    g -> NormalForm@.PairPower(x, g, rest)));
end;

# It holds <a>, and the powers of b that fix each subgroup of prime order there.
Methods@.FittingTriple := function(x, primes)
  local e;
  e := NormalForm@.UnitOrder(x.t, GcdInt(x.m, Product(primes)), x.n);
  if Base@.IsRefusal(e) then
    return e;
  fi;
  return [1, e, 0];
end;

# The maximal subgroups, which have prime index. A record stands for the triples
# from its own on, with so many values of f; they may all be conjugate.
Methods@.MaximalTriples := function(x, primes)
  local list, sum, p, f;
  list := List(Filtered(primes, q -> x.n mod q = 0),
    q -> rec(triple := [1, q, 0], count := 1, areConjugate := true));
  sum := Base@.GeometricSum(x.t, x.n, x.m);
  for p in Filtered(primes, q -> x.m mod q = 0) do
    f := Base@.Solve(sum, -x.s, p);
    if f <> fail then
      Add(list, rec(triple := [p, 1, f], count := GcdInt(sum, p),
                    areConjugate := (x.t - 1) mod p <> 0));
    fi;
  od;
  return list;
end;

# Two of a family meet in what all of it has in common. A prefrattini subgroup
# takes only one of a class: that which holds b, and so a Sylow complement from
# the system of a and b.
Methods@.FrattiniTriple := function(x, primes, isPrefrattini)
  local H, family, f;
  H := [1, 1, 0];
  for family in Methods@.MaximalTriples(x, primes) do
    if isPrefrattini and family.areConjugate then
      family.count := 1;
    fi;
    for f in [0 .. Minimum(family.count, 2) - 1] do
      H := NormalForm@.TripleIntersection(x, H, family.triple + [0, 0, f]);
      if Base@.IsRefusal(H) then
        return H;
      fi;
    od;
  od;
  return H;
end;

# The triples from <first> on, until <next> changes nothing; or its refusal.
Methods@.TripleSeries := function(first, next)
  local series, H;
  series := [first];
  H := next(first);
  while H <> Last(series) do
    if Base@.IsRefusal(H) then
      return H;
    fi;
    Add(series, H);
    H := next(H);
  od;
  return series;
end;

# The term of the lower <p>-central series that follows <H>.
Methods@.NextPCentral := {x, p, H} -> NormalForm@.TripleClosure(x,
  NormalForm@.TripleCommutator(x, [1, 1, 0], H),
  List(NormalForm@.TriplePairs(x, H), g -> NormalForm@.PairPower(x, g, p)));

# The subgroup with the triple <H>, in the representation that GAP gives to such
# subgroups.
Methods@.Determined := {view, H} ->
  Known@.WithQuotientRep(view, Known@.OwnSubgroup(view, H));

# The Hall subgroup for these <primes>, or the Sylow subgroup for one.
Methods@.Hall := function(view, primes)
  local U;
  U := Methods@.Determined(view, Methods@.HallTriple(view.parameters, primes));
  if Length(primes) = 1 and IsProbablyPrimeInt(primes[1]) and Size(U) > 1 then
    # Its order is the part of the whole at that prime.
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
    NormalForm@.Stabilizer(x, whole, NormalForm@.StandardPairs(x), N[1]);
  subgroup := function(attribute, work, f)
    Known@.InstallUnary(attribute, work,
                        view -> Methods@.Determined(view, f(view)));
  end;
  series := function(attribute, work, f)
    Known@.InstallUnary(attribute, work, Base@.Chained(
      view -> f(view.parameters),
      {view, list} -> List(list, H -> Methods@.Determined(view, H))));
  end;
  byKey := function(operation, key, f)
    Known@.InstallInside(operation, ReturnTrue, [key], "search", f);
  end;

  subgroup(DerivedSubgroup, "sifting",
           view -> NormalForm@.TripleCommutator(view.parameters, whole, whole));
  subgroup(SolvableRadical, "sifting", _ -> whole);
  subgroup(Centre, "search",
           view -> central(view.parameters,
             NormalForm@.TrivialTriple(view.parameters)));
  subgroup(FittingSubgroup, "search",
    view -> Methods@.FittingTriple(view.parameters, Known@.OwnPrimes(view)));
  subgroup(FrattiniSubgroup, "search",
    view -> Methods@.FrattiniTriple(view.parameters, Known@.OwnPrimes(view),
      false));
  subgroup(PrefrattiniSubgroup, "search",
    view -> Methods@.FrattiniTriple(view.parameters, Known@.OwnPrimes(view),
      true));

  series(DerivedSeriesOfGroup, "sifting", x -> Methods@.TripleSeries(whole,
    H -> NormalForm@.TripleCommutator(x, H, H)));
  series(LowerCentralSeriesOfGroup, "search", x -> Methods@.TripleSeries(
    whole, H -> NormalForm@.TripleCommutator(x, whole, H)));
  series(UpperCentralSeriesOfGroup, "search", Base@.Chained(
    x -> Methods@.TripleSeries(NormalForm@.TrivialTriple(x),
                               H -> central(x, H)),
    {_, list} -> Reversed(list)));

  Known@.InstallInside(PCentralSeriesOp, ReturnTrue, [IsPosInt], "sifting",
    {view, p} -> List(
      Methods@.TripleSeries(whole,
        H -> Methods@.NextPCentral(view.parameters, p, H)),
      H -> Known@.OwnSubgroup(view, H)));
  Known@.InstallInside(PRumpOp, ReturnTrue, [IsPosInt], "sifting", {view, p} ->
    Known@.OwnSubgroup(view, Methods@.NextPCentral(view.parameters, p, whole)));

  byKey(SylowSubgroupOp, IsPosInt, {view, p} -> Methods@.Hall(view, [p]));
  byKey(PCoreOp, IsPosInt,
        {view, p} -> SylowSubgroup(FittingSubgroup(view.group), p));
  byKey(SylowComplementOp, IsPosInt, {view, p} -> Methods@.Hall(view,
    [Base@.CoprimePart(Known@.SizeOf(view), p)]));
  byKey(HallSubgroupOp, IsList, function(view, primes)
    if not ForAll(primes, p -> IsPosInt(p) and IsProbablyPrimeInt(p)) then
      Base@.Reject("HallSubgroup", "<P> must be a list of primes");
    fi;
    return Methods@.Hall(view, primes);
  end);
end, []);
