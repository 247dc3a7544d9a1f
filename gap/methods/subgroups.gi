# Operations on two subgroups of one root, or on a known group and an element.

# As Known@.Answer, for two groups <G> and <H> of which one lies in the root of
# the other. The function <method> gets the view of the one whose root that is,
# and the triples of <G> and of <H> there.
Methods@.AnswerForTwo := {name, G, H, method} -> Known@.Answer(name, G,
function(view)
  local U, V;
  U := view.triple;
  V := Known@.TripleIn(view, H);
  if V = fail and Known@.IsKnown(H) then
    view := Known@.View(name, H);
    U := Known@.TripleIn(view, G);
    V := view.triple;
  fi;
  if U = fail or V = fail then
    TryNextMethod();
  fi;
  return method(view, U, V);
end);

# The conjugate of the triple <H> by the pair <g>.
Methods@.ConjugateTriple := {x, H, g} ->
  [H[1], H[2], NormalForm@.PairConjugate(x, H{[2, 3]}, g)[2] mod H[1]];

# The index of the triple <V> in <U>.
Methods@.Index := function(view, U, V)
  if not NormalForm@.IsSubTriple(view.rootParameters, U, V) then
    Base@.Reject("Index", "<H> must be contained in <G>");
  fi;
  return V[1] * V[2] / (U[1] * U[2]);
end;

InstallOtherMethod(\=, "for two known groups, by their triples", IsIdenticalObj,
  [Known@.IsSlowToSift, IsGroup], Known@.rank,
{G, H} -> Methods@.AnswerForTwo("=", G, H, {_, U, V} -> U = V));

InstallOtherMethod(IsSubset,
  "for two known groups, by the generators of a triple", IsIdenticalObj,
  [Known@.IsSlowToSift, IsGroup], Known@.rank,
{G, H} -> Methods@.AnswerForTwo("IsSubset", G, H,
  {view, U, V} -> NormalForm@.IsSubTriple(view.rootParameters, U, V)));

InstallOtherMethod(IndexOp, "for two known groups, as a ratio of indices",
  IsIdenticalObj, [Known@.IsSlowToSift, IsGroup], Known@.rank,
{G, H} -> Methods@.AnswerForTwo("Index", G, H, Methods@.Index));

InstallOtherMethod(IndexNC, "for two known groups, checked all the same",
  IsIdenticalObj, [Known@.IsSlowToSift, IsGroup], Known@.rank,
{G, H} -> Methods@.AnswerForTwo("Index", G, H, Methods@.Index));

InstallOtherMethod(IsNormalOp, "for two known groups, by their commutators",
  IsIdenticalObj, [Known@.IsSlowToSift, IsGroup], Known@.rank,
{G, H} -> Methods@.AnswerForTwo("IsNormal", G, H,
  {view, U, V} -> NormalForm@.Normalises(view.rootParameters, U, V)));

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

InstallOtherMethod(ClosureGroup,
  "for two known groups, by greatest common divisors", IsIdenticalObj,
  [Known@.IsSlowToSift, IsGroup], Known@.rank,
{G, H} -> Methods@.AnswerForTwo("ClosureGroup", G, H,
  {view, U, _} -> Methods@.Closure(view, G, U, GeneratorsOfGroup(H))));

InstallOtherMethod(ClosureGroup, "for a known group and an element of its root",
  IsCollsElms, [Known@.IsSlowToSift, IsMultiplicativeElementWithInverse],
  Known@.rank,
{G, g} -> Known@.Answer("ClosureGroup", G, function(view)
  if Known@.PairIn(view, g) = fail then
    TryNextMethod();
  fi;
  return Methods@.Closure(view, G, view.triple, [g]);
end));

InstallOtherMethod(ClosureGroup, "for a known group and elements of its root",
  IsIdenticalObj, [Known@.IsSlowToSift, IsList and IsCollection], Known@.rank,
{G, list} -> Known@.Answer("ClosureGroup", G, function(view)
  if ForAny(list, g -> Known@.PairIn(view, g) = fail) then
    TryNextMethod();
  fi;
  return Methods@.Closure(view, G, view.triple, list);
end));

# As in GAP, the generators of a conjugate are the conjugates of the generators.
# One that leaves the root learns its size, and with it needs a root of its own.
InstallOtherMethod(ConjugateGroup,
  "for a known group, with the triple of the conjugate", IsCollsElms,
  [Known@.IsSlowToSift, IsMultiplicativeElementWithInverse], Known@.rank,
{G, g} -> Known@.Answer("ConjugateGroup", G, function(view)
  local pair, generators, H;
  pair := Known@.PairIn(view, g);
  if pair = fail and view.root.form.hasWords then
    TryNextMethod();
  fi;
  generators := OnTuples(GeneratorsOfGroup(G), g);
  if pair = fail then
    H := GroupWithGenerators(generators, One(G) ^ g);
    UseIsomorphismRelation(G, H);
    view.root.form.knowConjugate(view, H, g);
  else
    H := Known@.GroupOn(view, generators,
      Methods@.ConjugateTriple(view.rootParameters, view.triple, pair),
      [Parent(G)]);
    UseIsomorphismRelation(G, H);
  fi;
  return H;
end));

InstallOtherMethod(NormalClosureOp,
  "for two known groups, by adding their commutators", IsIdenticalObj,
  [Known@.IsClaimed, IsGroup], Known@.rank,
{G, H} -> Methods@.AnswerForTwo("NormalClosure", G, H, function(view, U, V)
  local x;
  x := view.rootParameters;
  return Known@.GroupOf(view, NormalForm@.NormalClosure(x, U, V));
end));

InstallOtherMethod(CommutatorSubgroup, "for two known groups, as a power of a",
  IsIdenticalObj, [Known@.IsClaimed, IsGroup], Known@.rank,
{G, H} -> Methods@.AnswerForTwo("CommutatorSubgroup", G, H,
  {view, U, V} -> Known@.GroupOf(view,
    NormalForm@.TripleCommutator(view.rootParameters, U, V))));

InstallOtherMethod(NormalIntersection,
  "for two known groups, as any intersection", IsIdenticalObj,
  [Known@.IsClaimed, IsGroup], Known@.rank,
{G, H} -> Methods@.AnswerForTwo("NormalIntersection", G, H,
  {view, U, V} -> Known@.GroupOf(view,
    NormalForm@.TripleIntersection(view.rootParameters, U, V))));

InstallOtherMethod(Intersection2, "for two known groups, by congruences",
  IsIdenticalObj, [Known@.IsClaimed, IsGroup], Known@.rank,
{G, H} -> Methods@.AnswerForTwo("Intersection", G, H, function(view, U, V)
  local K;
  K := Known@.GroupOf(view,
    NormalForm@.TripleIntersection(view.rootParameters, U, V));
  if ForAll([G, H], IsSubgroupOfWholeGroupByQuotientRep) then
    return Known@.Represented(view, K);
  fi;
  return K;
end));

InstallOtherMethod(NormalizerOp,
  "for two known groups, as a stabiliser modulo a^d", IsIdenticalObj,
  [Known@.IsClaimed, IsGroup], Known@.rank,
{G, H} -> Methods@.AnswerForTwo("Normalizer", G, H,
  {view, U, V} -> Known@.GroupOf(view,
    NormalForm@.Stabilizer(view.rootParameters, U, [V{[2, 3]}], V[1]))));

# A conjugate of an element of H differs from it by a power of a.
InstallOtherMethod(CoreOp,
  "for two known groups, as the elements that stay inside", IsIdenticalObj,
  [Known@.IsClaimed, IsGroup], Known@.rank,
{G, H} -> Methods@.AnswerForTwo("Core", G, H, function(view, U, V)
  local x;
  x := view.rootParameters;
  return Known@.Represented(view, Known@.GroupOf(view,
    NormalForm@.Stabilizer(x, V, NormalForm@.TriplePairs(x, U), V[1])));
end));

InstallOtherMethod(CentralizerOp,
  "for two known groups, as the stabiliser of two pairs", IsIdenticalObj,
  [Known@.IsClaimed, IsGroup], Known@.rank,
{G, H} -> Methods@.AnswerForTwo("Centralizer", G, H, function(view, U, V)
  local x;
  x := view.rootParameters;
  return Known@.GroupOf(view,
    NormalForm@.Stabilizer(x, U, NormalForm@.TriplePairs(x, V), x.m));
end));

InstallOtherMethod(CentralizerOp,
  "for a known group and an element, as a stabiliser", IsCollsElms,
  [Known@.IsClaimed, IsMultiplicativeElementWithInverse], Known@.rank,
{G, g} -> Known@.Answer("Centralizer", G,
  view -> Methods@.PointStabilizer(view, g)));

# Commutators lie in <a>, so only that part of the normal subgroup counts.
InstallOtherMethod(CentralizerModulo,
  "for a known group, as a stabiliser modulo a^d",
  [Known@.IsClaimed, IsGroup, IsObject], Known@.rank,
{G, N, g} -> Known@.Answer("CentralizerModulo", G, function(view)
  local H, pairs;
  if not IsIdenticalObj(FamilyObj(N), FamilyObj(G)) then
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
end));
