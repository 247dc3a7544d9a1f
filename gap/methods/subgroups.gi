# Operations on two subgroups of a known group, or on one and an element.

CallFuncList(function()
  local sifting, search, pairs, index, normalClosure;
  sifting := METACYCLIC.BeatsSifting;
  search := METACYCLIC.BeatsSearch;
  pairs := METACYCLIC.TriplePairs;

  index := function(x, G, H)
    if not METACYCLIC.IsSubTriple(x, G, H) then
      METACYCLIC.Reject("Index", "<H> must be contained in <G>");
    fi;
    return H[1] * H[2] / (G[1] * G[2]);
  end;
  normalClosure := {x, G, H} -> METACYCLIC.TripleClosure(x, H,
    [[0, METACYCLIC.CommutatorStep(x, G, H) mod x[1]]]);

  METACYCLIC.InstallBinary(\=, sifting, {_, G, H} -> G = H);
  METACYCLIC.InstallBinary(IsSubset, sifting, METACYCLIC.IsSubTriple);
  METACYCLIC.InstallBinary(IndexOp, sifting, index);
  METACYCLIC.InstallBinary(IndexNC, sifting, index);
  METACYCLIC.InstallBinary(IsNormalOp, sifting,
    {x, G, H} -> METACYCLIC.CommutatorStep(x, G, H) mod H[1] = 0);
  METACYCLIC.InstallBinary(ClosureGroup, sifting,
    {x, G, H} -> METACYCLIC.TripleClosure(x, G, pairs(x, H)));
  METACYCLIC.InstallBinary(NormalClosureOp, sifting, normalClosure);
  METACYCLIC.InstallBinary(CommutatorSubgroup, sifting,
                           METACYCLIC.TripleCommutator);
  METACYCLIC.InstallBinary(NormalIntersection, sifting,
                           METACYCLIC.TripleIntersection);
  METACYCLIC.InstallBinary(Intersection2, search,
                           METACYCLIC.TripleIntersection);
  METACYCLIC.InstallBinary(CentralizerOp, search,
    {x, G, H} -> METACYCLIC.Stabilizer(x, G, pairs(x, H), x[1]));
  METACYCLIC.InstallBinary(NormalizerOp, search,
    {x, G, H} -> METACYCLIC.Stabilizer(x, G, [H{[2, 3]}], H[1]));
  # A conjugate of an element of H differs from it by a power of a.
  METACYCLIC.InstallBinary(CoreOp, search,
    {x, G, H} -> METACYCLIC.Stabilizer(x, H, pairs(x, G), H[1]));

  METACYCLIC.InstallWithElement(ClosureGroup, sifting,
    {x, G, g} -> METACYCLIC.TripleClosure(x, G, [g]));
  METACYCLIC.InstallWithElement(ConjugateGroup, sifting, {x, G, g} ->
    [G[1], G[2], METACYCLIC.PairConjugate(x, G{[2, 3]}, g)[2] mod G[1]]);
  METACYCLIC.InstallWithElement(CentralizerOp, search,
    {x, G, g} -> METACYCLIC.Stabilizer(x, G, [g], x[1]));
end, []);
