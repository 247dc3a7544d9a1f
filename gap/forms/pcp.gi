# Finite pcp groups, from the package Polycyclic. With small primes, such a
# group gets a pcgs and answers as its pc group does. With a larger prime, GAP's
# methods for a pcgs would be worse than Polycyclic's, and it gets none.

# The primes above 1000 in m, and those in n, must have a product below this.
Forms@.pcpPrimeBound := 2 ^ 20;

Forms@.HasSmallPcpPrimes := root -> ForAll(
  [root.parameters.m, root.parameters.n],
  k -> Base@.CoprimePart(k, Base@.SmallPrimes()) < Forms@.pcpPrimeBound);

# Of two pcp elements, the one with the greater list of exponents is the less.
# The coset Hg is gL for the conjugate L of H. The exponent at the least depth
# in L is additive on it, and a multiplication from the right adds to that of g
# and keeps those before.
Forms@.PcpBranches := function(view, H, g)
  local x, L, exponents, depth, modulus, bottom, top, step, K, largest;
  x := view.rootParameters;
  L := Methods@.ConjugateTriple(x, H, g);
  exponents := List(Concatenation(Methods@.TripleElements(view, L),
                                  [Known@.ElementIn(view, g)]),
                    ValueGlobal("Exponents"));
  depth := Minimum(List(exponents{[1, 2]}, PositionNonZero));
  exponents := List(exponents, list -> list[depth]);
  modulus := RelativeOrders(ValueGlobal("Collector")(One(view.group)))[depth];
  bottom := Gcdex(exponents[1], modulus);
  top := Gcdex(exponents[2], bottom.gcd);
  # This pair of L adds the least amount, which is top.gcd.
  step := NormalForm@.PairFrom(x, L, NormalForm@.Pair(
    NormalForm@.TripleParameters(x, L), top.coeff1,
      top.coeff2 * bottom.coeff1));
  K := [modulus / bottom.gcd, bottom.gcd / top.gcd];
  K[3] := -exponents[2] / top.gcd * bottom.coeff1 mod K[1];
  K := NormalForm@.TripleFrom(x, L, K);
  largest := QuoInt(modulus - 1 - exponents[3], top.gcd);
  return rec(count := modulus / top.gcd,
    triple := Methods@.ConjugateTriple(x, K, NormalForm@.PairPower(x, g, -1)),
    pair := k -> NormalForm@.PairProduct(x, g,
      NormalForm@.PairPower(x, step, largest - k + 1)));
end;

Forms@.Register(rec(
  holds := Known@.IsPcpGroup,
  prepare := function(root)
    # An empty pcgs finds its identity in the family.
    SetOne(FamilyObj(One(root.group)), One(root.group));
  end,
  fillsFamily := root -> root.size = Product(
    RelativeOrders(ValueGlobal("Collector")(One(root.group)))),
  # Once there is a pcgs, GAP's general methods for it outrank Polycyclic's.
  sifts := root -> not Forms@.HasSmallPcpPrimes(root),
  weight := _ -> infinity,
  copes := ReturnTrue,
  lacksPcMethods := Forms@.HasSmallPcpPrimes,
  # Some of Polycyclic's methods fail on finite groups.
  needsMethods := true,
  # Polycyclic relies on its own presentations, and on a cover being a pcp
  # group.
  leftToGAP := ["IsomorphismPcpGroup", "IsomorphismFpGroup", "SchurCover",
                "EpimorphismSchurCover"],
  showsNormalForms := true,
  branches := Forms@.PcpBranches,
  hasModulesOnPcgs := true,
  contains := {view, g} ->
    (HasIsWholeFamily(view.group) and IsWholeFamily(view.group))
    or Recognise@.Sifter(view.group)(g),
  # Into an fp group, GAP relies on the image of a normal form being that word.
  needsGAPsMap := {G, H, generators} -> IsSubgroupFpGroup(H)
                                        and generators = ValueGlobal("Igs")(G),
  quotient := Construct@.PcpGroup), Forms@.general);

InstallImmediateMethod(Known@.UsesPcgs, "for a pcp group with small primes",
  IsGroup and Known@.HasRoot and Known@.flags.lacksPcMethods, 0,
function(G)
  if not Known@.IsPcpGroup(G) then
    TryNextMethod();
  fi;
  return true;
end);

# GAP's methods wait for finiteness to be stored, which Polycyclic does not do.
InstallImmediateMethod(IsFinite, "for a group in a finite family",
                       IsGroup and Known@.UsesPcgs, 0,
function(G)
  if not IsBound(FamilyObj(G)!.metacyclicRoot) then
    TryNextMethod();
  fi;
  return true;
end);

# GAP's way through a pcgs is slow among pcp elements. As in a plain pcp group,
# the canonical member of a class is the least.
InstallOtherMethod(ActorOfExternalSet, "for a class in a known pcp group",
                   [IsConjugacyClassGroupRep], Known@.rank,
function(class)
  local G;
  G := ActingDomain(class);
  if not (Known@.LacksPcMethods(G) and Known@.IsPcpGroup(G)) then
    TryNextMethod();
  fi;
  return Known@.Supply("ActorOfExternalSet", G, function(_)
    SetCanonicalRepresentativeOfExternalSet(class, Minimum(AsList(class)));
    return RepresentativeAction(G, Representative(class),
                                CanonicalRepresentativeOfExternalSet(class));
  end);
end);

# The presentation is Polycyclic's, on which it relies, and so is the map. Only
# the fp group is made known, where GAP would enumerate cosets.
InstallOtherMethod(IsomorphismFpGroup,
  "for a known pcp group, onto a known one",
                   [Known@.IsCostly], Known@.firstRank,
function(G)
  if not Known@.IsPcpGroup(G) then
    TryNextMethod();
  fi;
  return Known@.Answer("IsomorphismFpGroup", G, function(view)
    local pcp, F, map;
    if Known@.SizeOf(view) = 1 or not Known@.LacksPcMethods(G) then
      TryNextMethod();
    fi;
    pcp := ValueGlobal("Pcp")(G);
    F := Compat@.PcpPresentation(G);
    map := GroupHomomorphismByImagesNC(G, F, AsList(pcp), GeneratorsOfGroup(F));
    SetIsBijective(map, true);
    Maps@.StorePresented(view, AsList(pcp), F, pair -> Product(ListN(
      GeneratorsOfGroup(F),
      ValueGlobal("ExponentsByPcp")(pcp, Known@.OwnElement(view, pair)), \^)));
    return map;
  end);
end);
