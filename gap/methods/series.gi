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

Perform([ChiefSeries, ElementaryAbelianSeries], function(attribute)
  Known@.InstallUnary(attribute, "sifting",
                      view -> Methods@.SeriesThrough(view, []));
end);

Known@.InstallUnary(CompositionSeries, "sifting parity",
                    view -> Methods@.SeriesThrough(view, []));

# The chief series through the layers of GAP's FittingFreeLiftSetup.
Methods@.SeriesThroughLayers := function(view)
  local setup;
  setup := FittingFreeLiftSetup(view.group);
  return Methods@.SeriesThrough(view, List(setup.depths, k -> Known@.OwnTriple(
    view, SubgroupNC(view.group, setup.pcgs{[k .. Length(setup.pcgs)]}))));
end;

Known@.InstallUnary(ChiefSeriesTF, "parity", Methods@.SeriesThroughLayers);

# GAP's method puts in every submodule of a layer, whether or not they form a
# chain, so its answer is right only for some pc sequences.
Known@.InstallUnary(ChiefSeriesTF, "formula parity", function(view)
  if not CanComputeFittingFree(view.group) then
    TryNextMethod();
  fi;
  return Methods@.SeriesThroughLayers(view);
end);

Perform([ChiefSeriesThrough, CompositionSeriesThrough], function(operation)
  Known@.InstallInside(operation, ReturnTrue, [IsList], "sifting",
  function(view, groups)
    local x, triples;
    x := view.parameters;
    if not ForAll(groups, N -> IsGroup(N)
        and IsIdenticalObj(FamilyObj(N), FamilyObj(view.group))) then
      TryNextMethod();
    fi;
    triples := List(groups, N -> Known@.OwnTriple(view, N));
    if fail in triples then
      TryNextMethod();
    fi;
    SortBy(triples, H -> H[1] * H[2]);
    if ForAny([1 .. Length(triples)], k -> k > 1
          and not NormalForm@.IsSubTriple(x, triples[k - 1], triples[k]))
        or ForAny(triples,
          H -> NormalForm@.CommutatorStep(x, [1, 1, 0], H) mod H[1] <> 0) then
      TryNextMethod();
    fi;
    return Methods@.SeriesThrough(view, triples);
  end);
end);

Known@.Install(ChiefSeriesUnderAction, IsIdenticalObj, [IsGroup],
               "sifting",
function(view, N)
  local H;
  H := Known@.TripleIn(view, N);
  if H = fail or not Known@.IsKnown(N)
      or not IsIdenticalObj(Known@.Root(N), view.root)
      or NormalForm@.CommutatorStep(view.rootParameters, view.triple,
        H) mod H[1] <> 0 then
    TryNextMethod();
  fi;
  return Methods@.SeriesThrough(Known@.View(view.name, N), []);
end);

# The normal closures of <U>, each in the one before.
Known@.Install(SubnormalSeriesOp, IsIdenticalObj, [IsGroup], "sifting",
function(view, U)
  local x, H;
  x := view.rootParameters;
  H := Known@.TripleIn(view, U);
  if H = fail or not NormalForm@.IsSubTriple(x, view.triple, H) then
    TryNextMethod();
  fi;
  return List(Methods@.TripleSeries(view.triple, K ->
      NormalForm@.TripleClosure(x, H,
        [[0, NormalForm@.CommutatorStep(x, K, H) mod x.m]])),
    K -> Known@.GroupOf(view, K));
end);

Known@.InstallInside(AscendingChainOp, IsIdenticalObj, [IsGroup], "support",
function(view, U)
  local H;
  H := Known@.OwnTriple(view, U);
  if H = fail or H = [1, 1, 0] then
    TryNextMethod();
  fi;
  H := Reversed(NormalForm@.PrimeChain(view.parameters, [1, 1, 0], H,
    Known@.Must(view, Base@.PrimesIn(H[1] * H[2]))));
  return Concatenation([U],
    List(H{[2 .. Length(H)]}, K -> Known@.OwnSubgroup(view, K)), [view.group]);
end);

# Each step takes the derived subgroup and the p-th powers, for the least prime
# p that leaves a quotient.
Known@.InstallUnary(ElementaryAbelianSeriesLargeSteps, "sifting",
function(view)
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
end);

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

Known@.InstallUnary(JenningsSeries, "search", function(view)
  local primes, runs, series, run;
  primes := Known@.OwnPrimes(view);
  if Length(primes) <> 1 then
    TryNextMethod();
  fi;
  runs := Methods@.JenningsRuns(view.parameters, primes[1]);
  Known@.Must(view, Base@.CheckLength(Last(runs)[2], "terms", 16,
    "Agemo and LowerCentralSeries give the groups that they are made of"));
  series := [];
  for run in runs do
    Append(series, ListWithIdenticalEntries(run[2] - Length(series),
                                            Known@.OwnSubgroup(view, run[1])));
  od;
  return series;
end);

Perform([[AgemoOp, {x, _, k} -> NormalForm@.TriplePower(x, [1, 1, 0], k)],
         [OmegaOp, NormalForm@.OmegaTriple]], function(entry)
  Known@.InstallInside(entry[1], ReturnTrue, [IsPosInt, IsPosInt], "search",
  function(view, p, k)
    if p = 1 or Base@.CoprimePart(Known@.SizeOf(view), p) > 1 then
      TryNextMethod();
    fi;
    return Known@.OwnSubgroup(view, entry[2](view.parameters, p,
      p ^ Minimum(k, Base@.Bits(Known@.SizeOf(view)))));
  end);
end);
