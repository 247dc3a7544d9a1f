# A true pc sequence for mc and pcp groups, which opens all of GAP's methods for
# groups that have one. It is that of the pc group with the same parameters: the
# powers of b for the primes of n, and then those of a. The exponents of b^i a^j
# are the digits of i + nj.

Pcgs@.IsDigitPcgs := NewFilter("IsMetacyclicPcgs") and IsPcgs;

# The pc sequence of the group of the <view>, or a refusal.
Pcgs@.DigitPcgs := function(view)
  local factors, orders, elements, weight, p, pcgs;
  factors := List([view.parameters.n, view.parameters.m], Base@.Factors);
  if ForAny(factors, Base@.IsRefusal) then
    return First(factors, Base@.IsRefusal);
  fi;
  orders := Concatenation(List(Concatenation(factors),
    factor -> ListWithIdenticalEntries(factor[2], factor[1])));
  elements := [];
  weight := 1;
  for p in orders do
    Add(elements, Known@.OwnElement(view,
      [weight mod view.parameters.n, QuoInt(weight, view.parameters.n)]));
    weight := weight * p;
  od;
  pcgs := PcgsByPcSequenceCons(IsPcgsDefaultRep, Pcgs@.IsDigitPcgs
    and IsPrimeOrdersPcgs and IsFiniteOrdersPcgs, FamilyObj(One(view.group)),
    elements, [RelativeOrders, orders]);
  pcgs!.view := view;
  SetOneOfPcgs(pcgs, One(view.group));
  SetGroupOfPcgs(pcgs, view.group);
  return pcgs;
end;

InstallMethod(ExponentsOfPcElement, "for the digits of a normal form",
              IsCollsElms, [Pcgs@.IsDigitPcgs, IsObject],
function(pcgs, g)
  local value, digits, p;
  value := Known@.OwnPair(pcgs!.view, g);
  if value = fail then
    return fail;
  fi;
  value := value[1] + pcgs!.view.parameters.n * value[2];
  digits := [];
  for p in RelativeOrders(pcgs) do
    Add(digits, value mod p);
    value := QuoInt(value, p);
  od;
  return digits;
end);

# GAP has these for the pc sequence of a whole pc group, which is its own
# canonical one. An element outside the group is left as it is.
InstallOtherMethod(SiftedPcElement, "for the digits of a normal form",
                   IsCollsElms, [Pcgs@.IsDigitPcgs, IsObject],
function(pcgs, g)
  if Known@.OwnPair(pcgs!.view, g) = fail then
    return g;
  fi;
  return OneOfPcgs(pcgs);
end);

InstallOtherMethod(CanonicalPcgs, "for the digits of a normal form",
                   [Pcgs@.IsDigitPcgs], IdFunc);

InstallOtherMethod(IsCanonicalPcgs, "for the digits of a normal form",
  [Pcgs@.IsDigitPcgs], pcgs -> IsIdenticalObj(CanonicalPcgs(pcgs), pcgs));

# As in a pc group, a subgroup has the sequence that its root induces, if that
# is refined.
Known@.InstallUnary(Pcgs, "support parity", function(view)
  local G;
  G := view.group;
  if view.root.form in ["pc", "perm"] then
    # GAP's methods for these rest on the kind of sequence that it gives them.
    TryNextMethod();
  elif HasHomePcgs(G) then
    return InducedPcgsWrtHomePcgs(G);
  elif IsIdenticalObj(G, view.root.group) or not view.root.isRefined then
    return Pcgs@.DigitPcgs(view);
  fi;
  return InducedPcgs(Pcgs(view.root.group), G);
end);

Known@.InstallUnary(FamilyPcgs, "parity", function(view)
  if not IsBound(FamilyObj(view.group)!.metacyclicRoot) then
    TryNextMethod();
  fi;
  return Pcgs(FamilyObj(view.group)!.metacyclicRoot.group);
end);

Known@.InstallUnary(InducedPcgsWrtFamilyPcgs, "parity",
  view -> InducedPcgs(FamilyPcgs(view.group), view.group));

Known@.InstallUnary(CanonicalPcgsWrtFamilyPcgs, "parity",
  view -> CanonicalPcgs(InducedPcgsWrtFamilyPcgs(view.group)));

# A pc group has its sequences stored from the start, and GAP's methods for
# these wait for that.
Known@.InstallUnary(GeneralizedPcgs, "parity walking",
                    view -> Pcgs(view.group));

Known@.InstallUnary(CanonicalPcgsWrtHomePcgs, "parity",
  view -> CanonicalPcgs(InducedPcgsWrtHomePcgs(view.group)));

# GAP may store a special pc sequence as the one that it induces on its group,
# and then has no method for this.
Known@.InstallAbout(rec(operation := CanonicalPcgs, work := "formula parity",
  filters := [IsSpecialPcgs and HasGroupOfPcgs], group := GroupOfPcgs,
  run := function(_, pcgs)
    if IsInducedPcgs(pcgs) then
      TryNextMethod();
    fi;
    return CanonicalPcgs(InducedPcgsByPcSequenceNC(pcgs, List(pcgs)));
  end));

# GAP's way through a pc sequence is slow among pcp elements. As in a plain pcp
# group, the canonical member of a class is the least.
#
# All classes of permutations have the type of the first that GAP made. If that
# was without a pc sequence, GAP's actor in a group that has one would lead to
# another member than the canonical one.
Known@.InstallAbout(rec(operation := ActorOfExternalSet,
  work := "formula parity", filters := [IsConjugacyClassGroupRep],
  group := ActingDomain,
  run := function(view, class)
    if view.root.form = "pcp" and view.root.isRefined then
      SetCanonicalRepresentativeOfExternalSet(class, Minimum(AsList(class)));
    elif view.root.form <> "perm" or IsExternalSetByPcgs(class) then
      TryNextMethod();
    fi;
    return RepresentativeAction(view.group, Representative(class),
                                CanonicalRepresentativeOfExternalSet(class));
  end));
