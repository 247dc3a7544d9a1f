# Operations on two subgroups of a known group, or on one and an element.

# For two groups in one root. <f> gets the view of the one whose root that is,
# the two triples, and the two groups.
Methods@.InstallOnTwo := function(operation, work, f)
  Known@.Install(operation, IsIdenticalObj, [IsGroup], work,
  function(view, H)
    local G, triples;
    G := view.group;
    triples := [view.triple, Known@.TripleIn(view, H)];
    if triples[2] = fail and Known@.IsKnown(H) then
      view := Known@.View(view.name, H);
      triples := [Known@.TripleIn(view, G), view.triple];
    fi;
    if fail in triples then
      TryNextMethod();
    fi;
    return f(view, triples[1], triples[2], [G, H]);
  end);
end;

# The same for an <f> of the parameters and the triples. A triple that it
# returns becomes a group.
Methods@.InstallBinary := function(operation, work, f)
  Methods@.InstallOnTwo(operation, work, function(view, G, H, _)
    local result;
    result := f(view.rootParameters, G, H);
    if IsList(result) then
      return Known@.GroupOf(view, result);
    fi;
    return result;
  end);
end;

# For a group and an element of its root. <f> gets its pair too.
Methods@.InstallWithElement := function(operation, work, f)
  Known@.Install(operation, IsCollsElms,
                 [IsMultiplicativeElementWithInverse], work,
  function(view, g)
    local pair;
    pair := Known@.PairIn(view, g);
    if pair = fail then
      TryNextMethod();
    fi;
    return f(view, g, pair);
  end);
end;

# The closure of <G>, which has this <triple>, with the <elements>. As in GAP,
# it is <G> itself or has its generators first, and then the new ones.
Methods@.Closure := function(view, G, triple, elements)
  local generators, g, pair;
  generators := ShallowCopy(GeneratorsOfGroup(G));
  for g in elements do
    pair := Known@.PairIn(view, g);
    if NormalForm@.PairWithin(view.rootParameters, triple, pair) = fail then
      triple := NormalForm@.TripleClosure(view.rootParameters, triple, [pair]);
      Add(generators, g);
    fi;
  od;
  if Length(generators) = Length(GeneratorsOfGroup(G)) then
    return G;
  fi;
  return Known@.GroupOn(view, generators, triple, [Parent(G)]);
end;

Methods@.InstallOnTwo(ClosureGroup, "sifting", {view, G, _, groups} ->
  Methods@.Closure(view, groups[1], G, GeneratorsOfGroup(groups[2])));

Methods@.InstallWithElement(ClosureGroup, "sifting",
  {view, g, _} -> Methods@.Closure(view, view.group, view.triple, [g]));

# As in GAP, the generators of a conjugate are the conjugates of the generators.
# One that leaves the root learns its size, and with it needs a root of its own.
Known@.Install(ConjugateGroup, IsCollsElms,
               [IsMultiplicativeElementWithInverse], "sifting",
function(view, g)
  local G, pair, generators, H;
  G := view.group;
  pair := Known@.PairIn(view, g);
  if pair = fail and view.root.form = "fp" then
    TryNextMethod();
  fi;
  generators := OnTuples(GeneratorsOfGroup(G), g);
  if pair = fail then
    H := GroupWithGenerators(generators, One(G) ^ g);
    UseIsomorphismRelation(G, H);
    Recognise@.Recognise(H, "the conjugate");
  else
    H := ShallowCopy(view.triple);
    H[3] := NormalForm@.PairConjugate(view.rootParameters, H{[2, 3]},
      pair)[2] mod H[1];
    H := Known@.GroupOn(view, generators, H, [Parent(G)]);
    UseIsomorphismRelation(G, H);
  fi;
  return H;
end);

Methods@.InstallWithElement(CentralizerOp, "search", {view, _, pair} ->
  Known@.GroupOf(view,
    NormalForm@.Stabilizer(view.rootParameters, view.triple, [pair],
      view.rootParameters.m)));

# Commutators lie in <a>, so only that part of the normal subgroup counts.
Known@.Install(CentralizerModulo, ReturnTrue, [IsGroup, IsObject], "sifting",
function(view, N, g)
  local H, pairs;
  if not IsIdenticalObj(FamilyObj(N), FamilyObj(view.group)) then
    TryNextMethod();
  elif IsGroup(g) then
    pairs := List(GeneratorsOfGroup(g), h -> Known@.PairIn(view, h));
  else
    pairs := [Known@.PairIn(view, g)];
  fi;
  H := Known@.TripleIn(view, N);
  if H = fail or fail in pairs then
    TryNextMethod();
  fi;
  return Known@.GroupOf(view,
    NormalForm@.Stabilizer(view.rootParameters, view.triple, pairs, H[1]));
end);

# Groups compare as their sorted lists of elements, and so as their least
# generators. In an mc group those are a^d and b^e a^f.
Methods@.InstallOnTwo(\<, "parity", function(view, G, H, _)
  if view.root.form <> "mc" then
    TryNextMethod();
  fi;
  return Known@.TripleGenerators(view, G) < Known@.TripleGenerators(view, H);
end);

CallFuncList(function()
  local pairs, index, normalClosure;
  pairs := NormalForm@.TriplePairs;

  index := function(x, G, H)
    if not NormalForm@.IsSubTriple(x, G, H) then
      Base@.Reject("Index", "<H> must be contained in <G>");
    fi;
    return H[1] * H[2] / (G[1] * G[2]);
  end;
  normalClosure := {x, G, H} -> NormalForm@.TripleClosure(x, H,
    [[0, NormalForm@.CommutatorStep(x, G, H) mod x.m]]);

  Methods@.InstallBinary(\=, "sifting", {_, G, H} -> G = H);
  Methods@.InstallBinary(IsSubset, "sifting", NormalForm@.IsSubTriple);
  Methods@.InstallBinary(IndexOp, "sifting", index);
  Methods@.InstallBinary(IndexNC, "sifting", index);
  Methods@.InstallBinary(IsNormalOp, "sifting",
    {x, G, H} -> NormalForm@.CommutatorStep(x, G, H) mod H[1] = 0);
  Methods@.InstallBinary(NormalClosureOp, "sifting", normalClosure);
  Methods@.InstallBinary(CommutatorSubgroup, "sifting",
                         NormalForm@.TripleCommutator);
  Methods@.InstallBinary(NormalIntersection, "sifting",
                         NormalForm@.TripleIntersection);
  Methods@.InstallBinary(CentralizerOp, "search",
    {x, G, H} -> NormalForm@.Stabilizer(x, G, pairs(x, H), x.m));
  Methods@.InstallBinary(NormalizerOp, "search",
    {x, G, H} -> NormalForm@.Stabilizer(x, G, [H{[2, 3]}], H[1]));
end, []);

# A conjugate of an element of H differs from it by a power of a.
Methods@.InstallOnTwo(CoreOp, "search", {view, G, H, _} ->
  Known@.WithQuotientRep(view, Known@.GroupOf(view, NormalForm@.Stabilizer(
    view.rootParameters, H, NormalForm@.TriplePairs(view.rootParameters, G),
      H[1]))));

Methods@.InstallOnTwo(Intersection2, "search", function(view, G, H, groups)
  local U;
  U := Known@.GroupOf(view,
    NormalForm@.TripleIntersection(view.rootParameters, G, H));
  if ForAll(groups, IsSubgroupOfWholeGroupByQuotientRep) then
    return Known@.WithQuotientRep(view, U);
  fi;
  return U;
end);
