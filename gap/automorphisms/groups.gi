# GAP's operations on the subgroups and the structure of a group of
# automorphisms, or of a quotient of one.

InstallOtherMethod(IsSubset,
  "for two groups of automorphisms, by sifting the generators",
  IsIdenticalObj, [Automorphisms@.IsGroup, IsGroup], Known@.rank,
{H, K} -> Automorphisms@.AnswerForTwo("IsSubset", H, K,
  {_, ofH, ofK} -> Automorphisms@.ContainsAll(ofH, ofK.generators)));

InstallOtherMethod(\=,
  "for two groups of automorphisms, by their orders and one inclusion",
  IsIdenticalObj, [Automorphisms@.IsGroup, IsGroup], Known@.rank,
{H, K} -> Automorphisms@.AnswerForTwo("=", H, K, function(_, ofH, ofK)
  return Automorphisms@.Order(ofH) = Automorphisms@.Order(ofK)
    and Automorphisms@.ContainsAll(ofH, ofK.generators);
end));

InstallOtherMethod(IsNormalOp,
  "for two groups of automorphisms, by sifting conjugates",
  IsIdenticalObj, [Automorphisms@.IsGroup, IsGroup], Known@.rank,
{H, K} -> Automorphisms@.AnswerForTwo("IsNormal", H, K,
  {_, ofH, ofK} -> Automorphisms@.Normalises(ofH, ofK)));

InstallOtherMethod(NormalizerOp,
  "for two groups of automorphisms, if the first normalises the second",
  IsIdenticalObj, [Automorphisms@.IsGroup, IsGroup], Known@.rank,
{H, K} -> Automorphisms@.AnswerForTwo("Normalizer", H, K, function(_, ofH, ofK)
  if not Automorphisms@.Normalises(ofH, ofK) then
    TryNextMethod();
  fi;
  return H;
end));

# The index of the chain <K> in the chain <H>, or an error if it is no subgroup.
Automorphisms@.IndexOfSubgroup := function(carrier, H, K)
  if not Automorphisms@.ContainsAll(H, K.generators) then
    Base@.Reject(carrier.view.name, "<H> must be contained in <G>");
  fi;
  return Automorphisms@.Index(H, K);
end;

InstallOtherMethod(IndexOp,
  "for two groups of automorphisms, from their stabiliser chains",
  IsIdenticalObj, [Automorphisms@.IsGroup, IsGroup], Known@.rank,
{H, K} -> Automorphisms@.AnswerForTwo("Index", H, K,
                                      Automorphisms@.IndexOfSubgroup));

InstallOtherMethod(IndexNC,
  "for two groups of automorphisms, still with a test of the inclusion",
  IsIdenticalObj, [Automorphisms@.IsGroup, IsGroup], Known@.rank,
{H, K} -> Automorphisms@.AnswerForTwo("IndexNC", H, K,
                                      Automorphisms@.IndexOfSubgroup));

InstallOtherMethod(NormalClosureOp,
  "for two groups of automorphisms, by adding commutators to a chain",
  IsIdenticalObj, [Automorphisms@.IsGroup, IsGroup], Known@.rank,
{H, K} -> Automorphisms@.AnswerForTwo("NormalClosure", H, K,
function(carrier, ofH, ofK)
  return Automorphisms@.GroupNear(carrier, H, K,
    Automorphisms@.NormalClosure(carrier.N, ofK.generators, ofH.generators));
end));

InstallOtherMethod(CommutatorSubgroup,
  "for two groups of automorphisms, as a normal closure",
  IsIdenticalObj, [Automorphisms@.IsGroup, IsGroup], Known@.rank,
{H, K} -> Automorphisms@.AnswerForTwo("CommutatorSubgroup", H, K,
function(carrier, ofH, ofK)
  return Automorphisms@.GroupNear(carrier, H, K,
    Automorphisms@.Commutators(ofH, ofK, carrier.N));
end));

# The closure of the group <H>, which has this <chain>, with GAP's <elements>.
# As in GAP, it is the group itself or has its generators first.
Automorphisms@.ClosureWith := function(carrier, H, chain, elements)
  local pairs, generators, k, U;
  pairs := List(elements, carrier.pairs);
  if fail in pairs then
    return TRY_NEXT_METHOD;
  fi;
  generators := ShallowCopy(GeneratorsOfGroup(H));
  for k in [1 .. Length(elements)] do
    if not Automorphisms@.Contains(chain, pairs[k]) then
      chain := Automorphisms@.Closure(chain, [pairs[k]]);
      Add(generators, elements[k]);
    fi;
  od;
  if Length(generators) = Length(GeneratorsOfGroup(H)) then
    return H;
  fi;
  U := GroupWithGenerators(generators, One(H));
  if HasParent(H) and ForAll(elements, g -> g in Parent(H)) then
    SetParent(U, Parent(H));
  fi;
  return Automorphisms@.Settle(carrier, U, chain);
end;

InstallOtherMethod(ClosureGroup,
  "for automorphisms and one more, by extending the stabiliser chain",
  IsCollsElms, [Automorphisms@.IsGroup, IsMultiplicativeElementWithInverse],
  Known@.rank,
{H, g} -> Automorphisms@.Answer("ClosureGroup", H,
  {carrier, chain} -> Automorphisms@.ClosureWith(carrier, H, chain, [g])));

InstallOtherMethod(ClosureGroup,
  "for two groups of automorphisms, by extending the first stabiliser chain",
  IsIdenticalObj, [Automorphisms@.IsGroup, IsGroup], Known@.rank,
{H, K} -> Automorphisms@.Answer("ClosureGroup", H, {carrier, chain} ->
  Automorphisms@.ClosureWith(carrier, H, chain, GeneratorsOfGroup(K))));

InstallOtherMethod(CentralizerOp,
  "for two groups of automorphisms, level by level",
  IsIdenticalObj, [Automorphisms@.IsGroup, IsGroup], Known@.rank,
{H, K} -> Automorphisms@.AnswerForTwo("Centralizer", H, K,
function(carrier, ofH, ofK)
  return Automorphisms@.GroupOf(carrier, H,
    Automorphisms@.Centralizer(ofH, ofK.generators, carrier.N));
end));

InstallOtherMethod(CentralizerOp,
  "for a group of automorphisms and an element, level by level",
  IsCollsElms, [Automorphisms@.IsGroup, IsMultiplicativeElementWithInverse],
  Known@.rank,
{H, g} -> Automorphisms@.Answer("Centralizer", H, function(carrier, chain)
  local pairs;
  pairs := carrier.pairs(g);
  if pairs = fail then
    TryNextMethod();
  fi;
  return Automorphisms@.GroupOf(carrier, H,
    Automorphisms@.Centralizer(chain, [pairs], carrier.N));
end));

# The centre of the group <A> of all automorphisms of the group of the <view>.
Automorphisms@.CentreOfWhole := function(view, A)
  local found, U;
  found := Automorphisms@.CentreOfAll(view.name, view.parameters,
    List(GeneratorsOfGroup(A), map -> Maps@.PairsOfMap(view, map)));
  if found.order = Size(A) then
    return A;
  fi;
  U := SubgroupNC(A, Maps@.AutomorphismList(view, found.generators));
  SetSize(U, found.order);
  SetIsGroupOfAutomorphismsFiniteGroup(U, true);
  return U;
end;

InstallOtherMethod(Centre,
  "for automorphisms, as the centraliser of the generators",
  [Automorphisms@.IsGroup], Known@.rank,
function(H)
  if Automorphisms@.IsWhole(H) then
    return Automorphisms@.AnswerForAll("Centre", H,
      view -> Automorphisms@.CentreOfWhole(view, H));
  fi;
  return Automorphisms@.Answer("Centre", H, function(carrier, chain)
    return Automorphisms@.GroupOf(carrier, H,
      Automorphisms@.Centralizer(chain, chain.generators, carrier.N));
  end);
end);

InstallOtherMethod(DerivedSubgroup, "for automorphisms, as a normal closure",
                   [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.Answer("DerivedSubgroup", H, function(carrier, chain)
  return Automorphisms@.GroupOf(carrier, H,
    Automorphisms@.Commutators(chain, chain, carrier.N));
end));

InstallOtherMethod(DerivedSeriesOfGroup,
  "for automorphisms, by derived subgroups and with no permutations",
  [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.Answer("DerivedSeriesOfGroup", H, function(_...)
  local terms;
  terms := [H];
  while Size(DerivedSubgroup(Last(terms))) < Size(Last(terms)) do
    Add(terms, DerivedSubgroup(Last(terms)));
  od;
  return terms;
end));

InstallOtherMethod(DerivedLength, "for automorphisms, from the derived series",
                   [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.Answer("DerivedLength", H, function(_, chain)
  if Length(chain.orbit) > 1 and not IsSolvableGroup(H) then
    TryNextMethod();
  fi;
  return Length(DerivedSeriesOfGroup(H)) - 1;
end));

InstallOtherMethod(LowerCentralSeriesOfGroup,
  "for automorphisms, by commutators of stabiliser chains",
  [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.Answer("LowerCentralSeriesOfGroup", H,
function(carrier, chain)
  local terms, next;
  terms := [chain];
  next := Automorphisms@.Commutators(chain, chain, carrier.N);
  while Automorphisms@.Order(next) < Automorphisms@.Order(Last(terms)) do
    Add(terms, next);
    next := Automorphisms@.Commutators(chain, next, carrier.N);
  od;
  return List(terms, K -> Automorphisms@.GroupOf(carrier, H, K));
end));

InstallOtherMethod(IsCyclic, "for automorphisms, from the abelian invariants",
                   [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.Answer("IsCyclic", H, function(_...)
  return IsAbelian(H)
    and Lcm(Concatenation([1], AbelianInvariants(H))) = Size(H);
end));

InstallOtherMethod(AbelianInvariants,
  "for automorphisms, from powers modulo the derived subgroup",
  [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.Answer("AbelianInvariants", H, function(carrier, chain)
  return Automorphisms@.AbelianInvariants(chain,
    Automorphisms@.ChainIn(carrier, DerivedSubgroup(H)));
end));

InstallOtherMethod(IsNilpotentGroup,
  "for automorphisms, from the prime parts of the generators",
  [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.Answer("IsNilpotentGroup", H,
  {carrier, chain} -> Automorphisms@.IsNilpotent(chain, carrier.N)));

# The kernel of the action on lines is solvable, and GL(2,p) is solvable only
# for p < 5. So the group of all automorphisms may need no chain.
InstallOtherMethod(IsSolvableGroup,
  "for automorphisms, from their action on lines",
  [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.AnswerByCarrier("IsSolvableGroup", H, function(carrier)
  local chain;
  if Automorphisms@.IsWhole(H) then
    if IsEmpty(carrier.series.moving) then
      return true;
    elif ForAny(Automorphisms@.LinearPrimes(carrier.series), p -> p >= 5) then
      return false;
    fi;
  fi;
  chain := Automorphisms@.ServingChain(carrier, H);
  if chain = fail then
    TryNextMethod();
  fi;
  return Length(chain.orbit) = 1
    or IsSolvableGroup(Automorphisms@.LineAction(chain).group);
end));

InstallOtherMethod(SylowSubgroupOp,
  "for automorphisms, by lifting one from their action on lines",
  [Automorphisms@.IsGroup, IsPosInt], Known@.rank,
{H, p} -> Automorphisms@.Answer("SylowSubgroup", H, function(carrier, chain)
  local S;
  if not IsProbablyPrimeInt(p) then
    Base@.Reject("SylowSubgroup", "<p> must be a prime");
  elif Base@.CoprimePart(Size(H), p) > 1 then
    chain := Automorphisms@.Closure(Automorphisms@.Sylow(chain, p),
                                    carrier.N.generators);
  fi;
  S := Automorphisms@.GroupOf(carrier, H, chain);
  if Size(S) > 1 then
    SetIsPGroup(S, true);
    SetPrimePGroup(S, p);
  fi;
  return S;
end));
