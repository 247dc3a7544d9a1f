# Series of a known group with small factors. A metacyclic group is
# supersolvable, so one chain of normal subgroups with prime steps serves for
# most.

# The series through the <triples>, which descend, to the trivial group.
Methods@.SeriesThrough := function(view, triples)
  local primes, series, H;
  primes := Known@.OwnPrimes(view);
  series := [[1, 1, 0]];
  for H in Concatenation(triples,
      [NormalForm@.TrivialTriple(view.parameters)]) do
    Append(series,
      NormalForm@.PrimeChain(view.parameters, Last(series), H, primes));
  od;
  return List(series, H -> Known@.OwnSubgroup(view, H));
end;

InstallOtherMethod(ChiefSeries, "for a known group, down b and then down a",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("ChiefSeries", G, view -> Methods@.SeriesThrough(view, [])));

InstallOtherMethod(ElementaryAbelianSeries,
  "for a known group, as its chief series", [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("ElementaryAbelianSeries", G,
  view -> Methods@.SeriesThrough(view, [])));

InstallOtherMethod(CompositionSeries,
  "for a known group, which is supersolvable", [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("CompositionSeries", G,
  view -> Methods@.SeriesThrough(view, [])));

# The chief series through the <groups>. It is TRY_NEXT_METHOD unless they are a
# chain of normal subgroups.
Methods@.SeriesThroughGroups := function(view, groups)
  local x, triples, above, H;
  x := view.parameters;
  if not ForAll(groups, N -> IsGroup(N)
      and IsIdenticalObj(FamilyObj(N), FamilyObj(view.group))) then
    return TRY_NEXT_METHOD;
  fi;
  triples := List(groups, N -> Known@.OwnTriple(view, N));
  if fail in triples then
    return TRY_NEXT_METHOD;
  fi;
  SortBy(triples, H -> H[1] * H[2]);
  above := [1, 1, 0];
  for H in triples do
    if not (NormalForm@.IsSubTriple(x, above, H)
            and NormalForm@.Normalises(x, [1, 1, 0], H)) then
      return TRY_NEXT_METHOD;
    fi;
    above := H;
  od;
  return Methods@.SeriesThrough(view, triples);
end;

InstallOtherMethod(ChiefSeriesThrough, "for a known group and normal subgroups",
  [Known@.IsClaimed, IsList], Known@.rank,
{G, groups} -> Known@.Answer("ChiefSeriesThrough", G,
  view -> Methods@.SeriesThroughGroups(view, groups)));

InstallOtherMethod(CompositionSeriesThrough,
  "for a known group, as a chief series", [Known@.IsClaimed, IsList],
  Known@.rank,
{G, groups} -> Known@.Answer("CompositionSeriesThrough", G,
  view -> Methods@.SeriesThroughGroups(view, groups)));

InstallOtherMethod(ChiefSeriesUnderAction,
  "for a known group that normalises another", IsIdenticalObj,
  [Known@.IsClaimed, IsGroup], Known@.rank,
{G, N} -> Known@.Answer("ChiefSeriesUnderAction", G, function(view)
  local H;
  H := Known@.TripleIn(view, N);
  if H = fail or not Known@.IsKnown(N)
      or not IsIdenticalObj(Known@.Root(N), view.root)
      or not NormalForm@.Normalises(view.rootParameters, view.triple, H) then
    TryNextMethod();
  fi;
  return Methods@.SeriesThrough(Known@.View(view.name, N), []);
end));

# The normal closures of <U>, each in the one before.
InstallOtherMethod(SubnormalSeriesOp, "for a known group, by normal closures",
  IsIdenticalObj, [Known@.IsClaimed, IsGroup], Known@.rank,
{G, U} -> Known@.Answer("SubnormalSeries", G, function(view)
  local x, H;
  x := view.rootParameters;
  H := Known@.TripleIn(view, U);
  if H = fail or not NormalForm@.IsSubTriple(x, view.triple, H) then
    TryNextMethod();
  fi;
  return List(Methods@.TripleSeries(view.triple, K ->
      NormalForm@.NormalClosure(x, K, H)),
    K -> Known@.GroupOf(view, K));
end));

InstallOtherMethod(AscendingChainOp,
  "for a costly known group, in steps of prime index", IsIdenticalObj,
  [Known@.IsCostly, IsGroup], Known@.rank,
{G, U} -> Known@.Answer("AscendingChain", G, function(view)
  local H;
  H := Known@.OwnTriple(view, U);
  if H = fail or H = [1, 1, 0] then
    TryNextMethod();
  fi;
  H := Reversed(NormalForm@.PrimeChain(view.parameters, [1, 1, 0], H,
    Known@.Must(view, Base@.PrimesIn(H[1] * H[2]))));
  return Concatenation([U],
    List(H{[2 .. Length(H)]}, K -> Known@.OwnSubgroup(view, K)), [G]);
end));

# Each step takes the derived subgroup and the p-th powers, for the least prime
# p that leaves a quotient.
InstallOtherMethod(ElementaryAbelianSeriesLargeSteps,
  "for a known group, by commutators and powers", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("ElementaryAbelianSeriesLargeSteps", G, function(view)
  local x, primes;
  x := view.parameters;
  primes := Known@.OwnPrimes(view);
  return List(Methods@.TripleSeries([1, 1, 0], function(H)
    local p, K;
    for p in primes do
      K := NormalForm@.TripleClosure(x, NormalForm@.TriplePower(x, H, p),
        [[0, NormalForm@.CommutatorStep(x, H, H) mod x.m]]);
      if K <> H then
        return K;
      fi;
    od;
    return H;
  end), H -> Known@.OwnSubgroup(view, H));
end));

# The term n is [G, G_(n-1)] times the p-th powers of G_ceil(n/p), so it stays
# for long runs. Each row is a triple and the last n at which it stands.
Methods@.JenningsRuns := function(x, p)
  local runs, at, H, last;
  runs := [[[1, 1, 0], 1]];
  at := 1;
  while Last(runs)[1] <> NormalForm@.TrivialTriple(x) do
    last := Last(runs)[2];
    while p * runs[at][2] <= last do
      at := at + 1;
    od;
    H := NormalForm@.TripleClosure(x,
      NormalForm@.TriplePower(x, runs[at][1], p),
      [[0, NormalForm@.CommutatorStep(x, [1, 1, 0], Last(runs)[1]) mod x.m]]);
    if H = Last(runs)[1] then
      Last(runs)[2] := p * runs[at][2];
    else
      Add(runs, [H, last + 1]);
    fi;
  od;
  return runs;
end;

InstallOtherMethod(JenningsSeries,
  "for a known p-group, in runs of equal terms", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("JenningsSeries", G, function(view)
  local primes, runs, series, run;
  primes := Known@.OwnPrimes(view);
  if Length(primes) <> 1 then
    TryNextMethod();
  fi;
  runs := Methods@.JenningsRuns(view.parameters, primes[1]);
  Known@.Must(view,
    Base@.CheckLength(Last(runs)[2], "terms", Methods@.bytesOf.twoEntries,
    "Agemo and LowerCentralSeries give the groups that they are made of"));
  series := [];
  for run in runs do
    Append(series, ListWithIdenticalEntries(run[2] - Length(series),
                                            Known@.OwnSubgroup(view, run[1])));
  od;
  return series;
end));

# The power <p> ^ <k>, or a smaller one that also kills the whole p-group of the
# <view>. It is fail if that is no p-group.
Methods@.BoundedPower := function(view, p, k)
  if p = 1 or Base@.CoprimePart(Known@.SizeOf(view), p) > 1 then
    return fail;
  fi;
  return p ^ Minimum(k, Base@.Bits(Known@.SizeOf(view)));
end;

InstallOtherMethod(AgemoOp, "for a known p-group, from the powers of a and b",
  [Known@.IsClaimed, IsPosInt, IsPosInt], Known@.rank,
{G, p, k} -> Known@.Answer("Agemo", G, function(view)
  local power;
  power := Methods@.BoundedPower(view, p, k);
  if power = fail then
    TryNextMethod();
  fi;
  return Known@.OwnSubgroup(view,
    NormalForm@.TriplePower(view.parameters, [1, 1, 0], power));
end));

InstallOtherMethod(OmegaOp, "for a known p-group, by congruences",
  [Known@.IsClaimed, IsPosInt, IsPosInt], Known@.rank,
{G, p, k} -> Known@.Answer("Omega", G, function(view)
  local power;
  power := Methods@.BoundedPower(view, p, k);
  if power = fail then
    TryNextMethod();
  fi;
  return Known@.OwnSubgroup(view,
    NormalForm@.OmegaTriple(view.parameters, p, power));
end));
