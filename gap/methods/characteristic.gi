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

# The Fitting subgroup holds <a>, and the powers of b that fix each subgroup of
# prime order there.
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

# The Frattini subgroup, or a prefrattini subgroup. Two maximal subgroups of one
# family meet in what all of the family has in common. A prefrattini subgroup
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
Methods@.Subgroup := {view, H} ->
  Known@.Represented(view, Known@.OwnSubgroup(view, H));

# The Hall subgroup for these <primes>, or the Sylow subgroup for one.
Methods@.Hall := function(view, primes)
  local U;
  U := Methods@.Subgroup(view, Methods@.HallTriple(view.parameters, primes));
  if Length(primes) = 1 and IsProbablyPrimeInt(primes[1]) and Size(U) > 1 then
    # Its order is the part of the whole at that prime.
    SetIsPGroup(U, true);
    SetPrimePGroup(U, primes[1]);
  fi;
  return U;
end;

# The subgroups with the <triples> of a series. A refusal is passed on.
Methods@.Series := function(view, triples)
  if Base@.IsRefusal(triples) then
    return triples;
  fi;
  return List(triples, H -> Methods@.Subgroup(view, H));
end;

# The centre modulo the normal subgroup <N>. Commutators lie in <a>.
Methods@.CentreModulo := {x, N} ->
  NormalForm@.Stabilizer(x, [1, 1, 0], NormalForm@.StandardPairs(x), N[1]);

InstallOtherMethod(DerivedSubgroup, "for a known group, as a power of a",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("DerivedSubgroup", G,
  view -> Methods@.Subgroup(view,
    NormalForm@.TripleCommutator(view.parameters, [1, 1, 0], [1, 1, 0]))));

InstallOtherMethod(SolvableRadical, "for a known group, which is solvable",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("SolvableRadical", G,
  view -> Methods@.Subgroup(view, [1, 1, 0])));

InstallOtherMethod(Centre, "for a known group, as the stabiliser of a and b",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("Centre", G,
  view -> Methods@.Subgroup(view,
    NormalForm@.CentreTriple(view.parameters))));

InstallOtherMethod(FittingSubgroup, "for a known group, from the order of t",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("FittingSubgroup", G,
  view -> Methods@.Subgroup(view,
    Methods@.FittingTriple(view.parameters, Known@.OwnPrimes(view)))));

InstallOtherMethod(FrattiniSubgroup,
  "for a known group, from its maximal subgroups", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("FrattiniSubgroup", G,
  view -> Methods@.Subgroup(view,
    Methods@.FrattiniTriple(view.parameters, Known@.OwnPrimes(view), false))));

InstallOtherMethod(PrefrattiniSubgroup,
  "for a known group, for the Sylow system of a and b", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("PrefrattiniSubgroup", G,
  view -> Methods@.Subgroup(view,
    Methods@.FrattiniTriple(view.parameters, Known@.OwnPrimes(view), true))));

InstallOtherMethod(DerivedSeriesOfGroup,
  "for a known group, by commutators of triples", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("DerivedSeriesOfGroup", G,
  view -> Methods@.Series(view, Methods@.TripleSeries([1, 1, 0],
    H -> NormalForm@.TripleCommutator(view.parameters, H, H)))));

InstallOtherMethod(LowerCentralSeriesOfGroup,
  "for a known group, by commutators with the whole", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("LowerCentralSeriesOfGroup", G,
  view -> Methods@.Series(view, Methods@.TripleSeries([1, 1, 0],
    H -> NormalForm@.TripleCommutator(view.parameters, [1, 1, 0], H)))));

InstallOtherMethod(UpperCentralSeriesOfGroup,
  "for a known group, by centres of quotients", [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("UpperCentralSeriesOfGroup", G, function(view)
  local x, triples;
  x := view.parameters;
  triples := Known@.Must(view, Methods@.TripleSeries(
    NormalForm@.TrivialTriple(x), N -> Methods@.CentreModulo(x, N)));
  return Methods@.Series(view, Reversed(triples));
end));

InstallOtherMethod(PCentralSeriesOp,
  "for a known group, by commutators and powers", [Known@.IsClaimed, IsPosInt],
  Known@.rank,
{G, p} -> Known@.Answer("PCentralSeries", G, function(view)
  local triples;
  triples := Methods@.TripleSeries([1, 1, 0],
    H -> Methods@.NextPCentral(view.parameters, p, H));
  return List(triples, H -> Known@.OwnSubgroup(view, H));
end));

InstallOtherMethod(PRumpOp,
  "for a known group, as one step of the p-central series",
  [Known@.IsClaimed, IsPosInt], Known@.rank,
{G, p} -> Known@.Answer("PRump", G,
  view -> Known@.OwnSubgroup(view,
    Methods@.NextPCentral(view.parameters, p, [1, 1, 0]))));

InstallOtherMethod(SylowSubgroupOp,
  "for a known group, from the p-parts of a and b",
  [Known@.IsClaimed, IsPosInt], Known@.rank,
{G, p} -> Known@.Answer("SylowSubgroup", G, view -> Methods@.Hall(view, [p])));

InstallOtherMethod(PCoreOp, "for a known group, inside the Fitting subgroup",
  [Known@.IsClaimed, IsPosInt], Known@.rank,
{G, p} -> Known@.Answer("PCore", G, _ -> SylowSubgroup(FittingSubgroup(G), p)));

InstallOtherMethod(SylowComplementOp,
  "for a known group, from the other parts of a and b",
  [Known@.IsClaimed, IsPosInt], Known@.rank,
{G, p} -> Known@.Answer("SylowComplement", G,
  view -> Methods@.Hall(view, [Base@.CoprimePart(Known@.SizeOf(view), p)])));

InstallOtherMethod(HallSubgroupOp, "for a known group, from parts of a and b",
  [Known@.IsClaimed, IsList], Known@.rank,
{G, primes} -> Known@.Answer("HallSubgroup", G, function(view)
  if not ForAll(primes, p -> IsPosInt(p) and IsProbablyPrimeInt(p)) then
    Base@.Reject("HallSubgroup", "<P> must be a list of primes");
  fi;
  return Methods@.Hall(view, primes);
end));

InstallOtherMethod(SupersolvableResiduum,
  "for a known group, which is supersolvable", [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("SupersolvableResiduum", G, _ -> TrivialSubgroup(G)));
