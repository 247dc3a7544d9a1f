# GAP's operations on a group of automorphisms, or on a quotient of one.

Automorphisms@.IsWhole := H -> HasIsAutomorphismGroup(H)
                               and IsAutomorphismGroup(H);

Automorphisms@.Install(Size, ReturnTrue, [], {carrier, _, chain} ->
  Automorphisms@.Order(chain) / Automorphisms@.Order(carrier.N));

Automorphisms@.InstallOnMaps(IsFinite, ReturnTrue, [],
                             Automorphisms@.WithChain(ReturnTrue));

Automorphisms@.IsMember := function(carrier, g, H)
  g := carrier.down(g);
  if g = fail or Automorphisms@.IsWhole(H) then
    return g <> fail;
  elif Automorphisms@.IsPermuted(carrier, H)
      or Automorphisms@.ChainIn(carrier, H) = fail then
    return TRY_NEXT_METHOD;
  fi;
  return Automorphisms@.Holds(Automorphisms@.ChainIn(carrier, H), g);
end;

Automorphisms@.RandomMember := function(carrier, source, H)
  if Automorphisms@.IsWhole(H) then
    return carrier.up(Automorphisms@.RandomOfAll(carrier.flag, source));
  elif Automorphisms@.IsPermuted(carrier, H)
      or Automorphisms@.ChainIn(carrier, H) = fail then
    return TRY_NEXT_METHOD;
  fi;
  return carrier.up(
    Automorphisms@.Random(Automorphisms@.ChainIn(carrier, H), source));
end;

Automorphisms@.InstallAbout(Random, ReturnTrue, [], {carrier, H} ->
  Automorphisms@.RandomMember(carrier, GlobalMersenneTwister, H));

# Here the group comes second.
Perform([[\in, IsElmsColls, IsObject, Automorphisms@.IsMember],
         [Random, ReturnTrue, IsRandomSource, Automorphisms@.RandomMember]],
function(y)
  Known@.InstallAbout(rec(operation := y[1], relation := y[2],
    filters := [y[3], Automorphisms@.IsMapGroup], work := "automorphisms",
    isInside := true, group := {_, H} -> Automorphisms@.DomainOf(H),
    run := {view, g, H} -> y[4](Automorphisms@.MapCarrier(view), g, H)));
  InstallOtherMethod(y[1], "for a quotient of automorphisms", y[2],
    [y[3], Automorphisms@.IsClassGroup and HasGeneratorsOfGroup], Known@.rank,
    {g, H} -> y[4](FamilyObj(One(H))!.carrier, g, H));
end);

Automorphisms@.Includes := {H, K} ->
  ForAll(K.generators, g -> Automorphisms@.Holds(H, g));

Automorphisms@.Normalises := {H, K} -> ForAll(
  ListX(K.generators, H.generators, H.flag.box.conj),
  g -> Automorphisms@.Holds(K, g));

# The group with a <chain> that may lead out of the first of the <groups>.
Automorphisms@.Beside := function(carrier, groups, chain)
  local H;
  H := First(Concatenation(groups, List(groups, Parent)), function(U)
    U := Automorphisms@.ChainIn(carrier, U);
    return U <> fail and Automorphisms@.Includes(U, chain);
  end);
  if H <> fail then
    return Automorphisms@.GroupOf(carrier, H, chain);
  fi;
  return Automorphisms@.Settle(carrier, GroupWithGenerators(
    List(chain.generators, carrier.up), One(groups[1])), chain);
end;

Automorphisms@.InstallOnTwo(IsSubset,
                            {_, H, K, groups} -> Automorphisms@.Includes(H, K));

Automorphisms@.InstallOnTwo(\=, {_, H, K, groups} ->
  Automorphisms@.Order(H) = Automorphisms@.Order(K)
  and Automorphisms@.Includes(H, K));

Automorphisms@.InstallOnTwo(IsNormalOp,
  {_, H, K, groups} -> Automorphisms@.Normalises(H, K));

Automorphisms@.InstallOnTwo(NormalizerOp, function(_, H, K, groups)
  if not Automorphisms@.Normalises(H, K) then
    return TRY_NEXT_METHOD;
  fi;
  return groups[1];
end);

Perform([IndexOp, IndexNC], function(operation)
  Automorphisms@.InstallOnTwo(operation, function(carrier, H, K, _)
    if not Automorphisms@.Includes(H, K) then
      Base@.Reject(carrier.flag.name, "<H> must be contained in <G>");
    fi;
    return Automorphisms@.Order(H) / Automorphisms@.Order(K);
  end);
end);

Automorphisms@.InstallOnTwo(NormalClosureOp, {carrier, H, K, groups} ->
  Automorphisms@.Beside(carrier, groups,
    Automorphisms@.NormalClosure(carrier.N, K.generators, H.generators)));

Automorphisms@.InstallOnTwo(CommutatorSubgroup, {carrier, H, K, groups} ->
  Automorphisms@.Beside(carrier, groups,
                        Automorphisms@.Commutators(H, K, carrier.N)));

Automorphisms@.InstallOnTwo(CentralizerOp, {carrier, H, K, groups} ->
  Automorphisms@.GroupOf(carrier, groups[1],
    Automorphisms@.Centralizer(H, K.generators, carrier.N)));

# As in GAP, a closure is the group itself or has its generators first.
Automorphisms@.ClosureWith := function(carrier, H, chain, elements)
  local generators, g, U;
  generators := ShallowCopy(GeneratorsOfGroup(H));
  if fail in List(elements, carrier.down) then
    return TRY_NEXT_METHOD;
  fi;
  for g in elements do
    if not Automorphisms@.Holds(chain, carrier.down(g)) then
      chain := Automorphisms@.Closure(chain, [carrier.down(g)]);
      Add(generators, g);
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

Automorphisms@.Install(ClosureGroup, IsCollsElms,
  [IsMultiplicativeElementWithInverse],
  {carrier, H, chain, g} -> Automorphisms@.ClosureWith(carrier, H, chain, [g]));

Automorphisms@.Install(ClosureGroup, IsIdenticalObj, [IsGroup],
  {carrier, H, chain, K} ->
    Automorphisms@.ClosureWith(carrier, H, chain, GeneratorsOfGroup(K)));

Automorphisms@.Install(CentralizerOp, IsCollsElms,
                       [IsMultiplicativeElementWithInverse],
function(carrier, _, chain, g)
  g := carrier.down(g);
  if g = fail then
    return TRY_NEXT_METHOD;
  fi;
  return Automorphisms@.Centralizer(chain, [g], carrier.N);
end);

Automorphisms@.Install(Centre, ReturnTrue, [], {carrier, _, chain} ->
  Automorphisms@.Centralizer(chain, chain.generators, carrier.N));

Automorphisms@.Install(DerivedSubgroup, ReturnTrue, [], {carrier, _, chain} ->
  Automorphisms@.Commutators(chain, chain, carrier.N));

Automorphisms@.DerivedSeries := function(H)
  local series;
  series := [H];
  while Size(DerivedSubgroup(Last(series))) < Size(Last(series)) do
    Add(series, DerivedSubgroup(Last(series)));
  od;
  return series;
end;

Automorphisms@.Install(DerivedSeriesOfGroup, ReturnTrue, [],
  {_, H, chain} -> Automorphisms@.DerivedSeries(H));

Automorphisms@.Install(DerivedLength, ReturnTrue, [], function(_, H, chain)
  if Length(chain.points) > 1 and not IsSolvableGroup(H) then
    return TRY_NEXT_METHOD;
  fi;
  return Length(DerivedSeriesOfGroup(H)) - 1;
end);

Automorphisms@.Install(LowerCentralSeriesOfGroup, ReturnTrue, [],
function(carrier, H, chain)
  local series, next;
  series := [chain];
  next := Automorphisms@.Commutators(chain, chain, carrier.N);
  while Automorphisms@.Order(next) < Automorphisms@.Order(Last(series)) do
    Add(series, next);
    next := Automorphisms@.Commutators(chain, next, carrier.N);
  od;
  return List(series, K -> Automorphisms@.GroupOf(carrier, H, K));
end);

Automorphisms@.Install(IsCyclic, ReturnTrue, [], {_, H, chain} ->
  IsAbelian(H) and Lcm(Concatenation([1], AbelianInvariants(H))) = Size(H));

Automorphisms@.Install(AbelianInvariants, ReturnTrue, [], {carrier, H, chain} ->
  Automorphisms@.AbelianInvariants(chain,
    Automorphisms@.ChainIn(carrier, DerivedSubgroup(H))));

Automorphisms@.Install(IsNilpotentGroup, ReturnTrue, [],
  {carrier, _, chain} -> Automorphisms@.IsNilpotent(chain, carrier.N));

# The kernel of the action on lines is solvable, and GL(2,p) is only below 5.
Automorphisms@.InstallAbout(IsSolvableGroup, ReturnTrue, [],
function(carrier, H)
  if Automorphisms@.IsWhole(H)
      and ForAny(Automorphisms@.LinearPrimes(carrier.flag), p -> p >= 5) then
    return false;
  elif Automorphisms@.IsWhole(H) and IsEmpty(carrier.flag.moving) then
    return true;
  fi;
  return Automorphisms@.WithChain({_, U, chain} -> Length(chain.points) = 1
    or IsSolvableGroup(Automorphisms@.LineAction(chain).group))(carrier, H);
end);

Automorphisms@.Install(SylowSubgroupOp, ReturnTrue, [IsPosInt],
function(carrier, H, chain, p)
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
end);

Automorphisms@.CheckRoom := {carrier, H} -> Base@.Firmly(carrier.flag.name,
  Base@.CheckLength(Size(H), "elements", carrier.elementBytes,
                    "Size, Random and \"in\" need no list"));

# GAP would take a stored set for the list and the enumerator. Those must agree,
# and start with the identity, so both are fixed before the set is stored.
Automorphisms@.InstallAbout(AsSSortedList, ReturnTrue, [], function(carrier, H)
  local chain;
  Automorphisms@.CheckRoom(carrier, H);
  chain := Automorphisms@.ChainIn(carrier, H);
  if chain = fail then
    return TRY_NEXT_METHOD;
  elif HasEnumerator(H) then
    SetAsList(H, ConstantTimeAccessList(Enumerator(H)));
  elif not HasAsList(H) then
    SetAsList(H,
      List(Automorphisms@.LeftTransversal(chain, carrier.N), carrier.up));
  fi;
  SetEnumerator(H, AsList(H));
  return Set(AsList(H));
end);

Perform([AsList, Enumerator], function(attribute)
  Automorphisms@.InstallAbout(attribute, ReturnTrue, [], function(carrier, H)
    Automorphisms@.CheckRoom(carrier, H);
    return TRY_NEXT_METHOD;
  end);
end);
