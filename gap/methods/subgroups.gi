# Operations on two subgroups of a known group, or on one and an element.

# For two groups in one root. <f> gets the view of the one whose root that is,
# the two triples, and the two groups.
METACYCLIC.InstallOnTwo := function(operation, work, f)
  METACYCLIC.Install(operation, IsIdenticalObj, [IsGroup], work,
  function(view, H)
    local G, triples;
    G := view.group;
    triples := [view.triple, METACYCLIC.TripleIn(view, H)];
    if triples[2] = fail and METACYCLIC.IsKnown(H) then
      view := METACYCLIC.View(view.name, H);
      triples := [METACYCLIC.TripleIn(view, G), view.triple];
    fi;
    if fail in triples then
      TryNextMethod();
    fi;
    return f(view, triples[1], triples[2], [G, H]);
  end);
end;

# The same for an <f> of the parameters and the triples. A triple that it
# returns becomes a group.
METACYCLIC.InstallBinary := function(operation, work, f)
  METACYCLIC.InstallOnTwo(operation, work, function(view, G, H, _)
    local result;
    result := f(view.x, G, H);
    if IsList(result) then
      return METACYCLIC.GroupOf(view, result);
    fi;
    return result;
  end);
end;

# For a group and an element of its root. <f> gets its pair too.
METACYCLIC.InstallWithElement := function(operation, work, f)
  METACYCLIC.Install(operation, IsCollsElms,
                     [IsMultiplicativeElementWithInverse], work,
  function(view, g)
    local pair;
    pair := METACYCLIC.PairIn(view, g);
    if pair = fail then
      TryNextMethod();
    fi;
    return f(view, g, pair);
  end);
end;

# The closure of <G>, which has this <triple>, with the <elements>. As in GAP,
# it is <G> itself or has its generators first, and then the new ones.
METACYCLIC.Closure := function(view, G, triple, elements)
  local generators, g, pair;
  generators := ShallowCopy(GeneratorsOfGroup(G));
  for g in elements do
    pair := METACYCLIC.PairIn(view, g);
    if METACYCLIC.PairWithin(view.x, triple, pair) = fail then
      triple := METACYCLIC.TripleClosure(view.x, triple, [pair]);
      Add(generators, g);
    fi;
  od;
  if Length(generators) = Length(GeneratorsOfGroup(G)) then
    return G;
  fi;
  return METACYCLIC.GroupOn(view, generators, triple, [Parent(G)]);
end;

METACYCLIC.InstallOnTwo(ClosureGroup, "sifting", {view, G, _, groups} ->
  METACYCLIC.Closure(view, groups[1], G, GeneratorsOfGroup(groups[2])));

METACYCLIC.InstallWithElement(ClosureGroup, "sifting",
  {view, g, _} -> METACYCLIC.Closure(view, view.group, view.triple, [g]));

# As in GAP, the generators of a conjugate are the conjugates of the generators.
# One that leaves the root learns its size, and with it needs a root of its own.
METACYCLIC.Install(ConjugateGroup, IsCollsElms,
                   [IsMultiplicativeElementWithInverse], "sifting",
function(view, g)
  local G, pair, generators, H;
  G := view.group;
  pair := METACYCLIC.PairIn(view, g);
  if pair = fail and view.root.form = "fp" then
    TryNextMethod();
  fi;
  generators := OnTuples(GeneratorsOfGroup(G), g);
  if pair = fail then
    H := GroupWithGenerators(generators, One(G) ^ g);
    UseIsomorphismRelation(G, H);
    METACYCLIC.Recognise(H, "the conjugate");
  else
    H := ShallowCopy(view.triple);
    H[3] := METACYCLIC.PairConjugate(view.x, H{[2, 3]}, pair)[2] mod H[1];
    H := METACYCLIC.GroupOn(view, generators, H, [Parent(G)]);
    UseIsomorphismRelation(G, H);
  fi;
  return H;
end);

METACYCLIC.InstallWithElement(CentralizerOp, "search", {view, _, pair} ->
  METACYCLIC.GroupOf(view,
    METACYCLIC.Stabilizer(view.x, view.triple, [pair], view.x[1])));

CallFuncList(function()
  local pairs, index, normalClosure;
  pairs := METACYCLIC.TriplePairs;

  index := function(x, G, H)
    if not METACYCLIC.IsSubTriple(x, G, H) then
      METACYCLIC.Reject("Index", "<H> must be contained in <G>");
    fi;
    return H[1] * H[2] / (G[1] * G[2]);
  end;
  normalClosure := {x, G, H} -> METACYCLIC.TripleClosure(x, H,
    [[0, METACYCLIC.CommutatorStep(x, G, H) mod x[1]]]);

  METACYCLIC.InstallBinary(\=, "sifting", {_, G, H} -> G = H);
  METACYCLIC.InstallBinary(IsSubset, "sifting", METACYCLIC.IsSubTriple);
  METACYCLIC.InstallBinary(IndexOp, "sifting", index);
  METACYCLIC.InstallBinary(IndexNC, "sifting", index);
  METACYCLIC.InstallBinary(IsNormalOp, "sifting",
    {x, G, H} -> METACYCLIC.CommutatorStep(x, G, H) mod H[1] = 0);
  METACYCLIC.InstallBinary(NormalClosureOp, "sifting", normalClosure);
  METACYCLIC.InstallBinary(CommutatorSubgroup, "sifting",
                           METACYCLIC.TripleCommutator);
  METACYCLIC.InstallBinary(NormalIntersection, "sifting",
                           METACYCLIC.TripleIntersection);
  METACYCLIC.InstallBinary(Intersection2, "search",
                           METACYCLIC.TripleIntersection);
  METACYCLIC.InstallBinary(CentralizerOp, "search",
    {x, G, H} -> METACYCLIC.Stabilizer(x, G, pairs(x, H), x[1]));
  METACYCLIC.InstallBinary(NormalizerOp, "search",
    {x, G, H} -> METACYCLIC.Stabilizer(x, G, [H{[2, 3]}], H[1]));
  # A conjugate of an element of H differs from it by a power of a.
  METACYCLIC.InstallBinary(CoreOp, "search",
    {x, G, H} -> METACYCLIC.Stabilizer(x, H, pairs(x, G), H[1]));
end, []);
