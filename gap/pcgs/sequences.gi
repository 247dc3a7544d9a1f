# A true pc sequence for mc and pcp groups, which opens all of GAP's methods for
# groups that have one. It is that of the pc group with the same parameters: the
# powers of b for the primes of n, and then those of a. The exponents of b^i a^j
# are the digits of i + nj.

METACYCLIC.IsDigitPcgs := NewFilter("IsMetacyclicPcgs") and IsPcgs;

# The pc sequence of the group of the <view>, or a refusal.
METACYCLIC.DigitPcgs := function(view)
  local factors, orders, elements, weight, p, pcgs;
  factors := List(view.y{[2, 1]}, METACYCLIC.Factors);
  if ForAny(factors, METACYCLIC.IsRefusal) then
    return First(factors, METACYCLIC.IsRefusal);
  fi;
  orders := Concatenation(List(Concatenation(factors),
    factor -> ListWithIdenticalEntries(factor[2], factor[1])));
  elements := [];
  weight := 1;
  for p in orders do
    Add(elements, METACYCLIC.OwnElement(view,
      [weight mod view.y[2], QuoInt(weight, view.y[2])]));
    weight := weight * p;
  od;
  pcgs := PcgsByPcSequenceCons(IsPcgsDefaultRep, METACYCLIC.IsDigitPcgs
    and IsPrimeOrdersPcgs and IsFiniteOrdersPcgs, FamilyObj(One(view.group)),
    elements, [RelativeOrders, orders]);
  pcgs!.view := view;
  SetOneOfPcgs(pcgs, One(view.group));
  SetGroupOfPcgs(pcgs, view.group);
  return pcgs;
end;

InstallMethod(ExponentsOfPcElement, "for the digits of a normal form",
              IsCollsElms, [METACYCLIC.IsDigitPcgs, IsObject],
function(pcgs, g)
  local value, digits, p;
  value := METACYCLIC.OwnPair(pcgs!.view, g);
  if value = fail then
    return fail;
  fi;
  value := value[1] + pcgs!.view.y[2] * value[2];
  digits := [];
  for p in RelativeOrders(pcgs) do
    Add(digits, value mod p);
    value := QuoInt(value, p);
  od;
  return digits;
end);

# As in a pc group, a subgroup has the sequence that its root induces.
METACYCLIC.InstallUnary(Pcgs, "parity", function(view)
  local G, home;
  G := view.group;
  if HasHomePcgs(G) then
    return InducedPcgsWrtHomePcgs(G);
  elif IsIdenticalObj(G, view.root.group) then
    return METACYCLIC.DigitPcgs(view);
  fi;
  return InducedPcgs(Pcgs(view.root.group), G);
end);

METACYCLIC.InstallUnary(FamilyPcgs, "parity", function(view)
  if not METACYCLIC.FillsFamily(view.root) then
    TryNextMethod();
  fi;
  return Pcgs(view.root.group);
end);

METACYCLIC.InstallUnary(InducedPcgsWrtFamilyPcgs, "parity",
  view -> InducedPcgs(FamilyPcgs(view.group), view.group));

METACYCLIC.InstallUnary(CanonicalPcgsWrtFamilyPcgs, "parity",
  view -> CanonicalPcgs(InducedPcgsWrtFamilyPcgs(view.group)));

# GAP would read these off the pc sequence, which does not order the elements.
METACYCLIC.InstallUnary(GeneratorsSmallest, "parity", function(view)
  if view.root.form = "mc" then
    return METACYCLIC.TripleGenerators(view, view.triple);
  fi;
  return METACYCLIC.Greedy(view, AsSSortedList(view.group), ReturnTrue);
end);
