# A true pcgs for mc and pcp groups, which opens all of GAP's methods for
# groups that have one. It is that of the pc group with the same parameters: the
# powers of b for the primes of n, and then those of a. The exponents of b^i a^j
# are the digits of i + nj.

Pcgs@.IsDigitPcgs := NewFilter("IsMetacyclicPcgs") and IsPcgs;

# The pcgs of the group of the <view>, or a refusal.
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
  pcgs := Compat@.Pcgs(Pcgs@.IsDigitPcgs, FamilyObj(One(view.group)), elements,
                       orders);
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

# GAP has these for the pcgs of a whole pc group, which is its own
# canonical one. An element outside the group is left as it is.
InstallOtherMethod(SiftedPcElement, "for a pcgs of digits, by membership",
                   IsCollsElms, [Pcgs@.IsDigitPcgs, IsObject],
function(pcgs, g)
  if Known@.OwnPair(pcgs!.view, g) = fail then
    return g;
  fi;
  return OneOfPcgs(pcgs);
end);

InstallOtherMethod(CanonicalPcgs, "for a pcgs of digits, as itself",
                   [Pcgs@.IsDigitPcgs], IdFunc);

InstallOtherMethod(IsCanonicalPcgs, "for a pcgs of digits, which is canonical",
  [Pcgs@.IsDigitPcgs], pcgs -> IsIdenticalObj(CanonicalPcgs(pcgs), pcgs));
