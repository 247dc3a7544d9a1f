# A pcgs that GAP or a user chooses in a costly known group. GAP would keep
# every power of each member, or try them all.

Pcgs@.IsGivenPcgs := NewFilter("IsMetacyclicGivenPcgs") and IsPcgs;

# The triples that the tails of the <pairs> generate, if each step is normal and
# of prime index; and otherwise fail.
Pcgs@.PrimeTails := function(x, pairs)
  local tails, g, K, H;
  tails := [NormalForm@.TrivialTriple(x)];
  for g in Reversed(pairs) do
    K := Last(tails);
    H := NormalForm@.TripleClosure(x, K, [g]);
    if not NormalForm@.Normalises(x, H, K)
        or not IsProbablyPrimeInt(K[1] * K[2] / (H[1] * H[2])) then
      return fail;
    fi;
    Add(tails, H);
  od;
  return Reversed(tails);
end;

# The pcgs of the elements in the <list>; fail unless they lie in the root of
# the <view>, and are a pc sequence with prime relative orders.
Pcgs@.GivenPcgs := function(view, list)
  local pairs, tails, indices, pcgs;
  pairs := List(list, g -> Known@.PairIn(view, g));
  if fail in pairs then
    return fail;
  fi;
  tails := Pcgs@.PrimeTails(view.rootParameters, pairs);
  if tails = fail then
    return fail;
  fi;
  indices := List(tails, H -> H[1] * H[2]);
  pcgs := Compat@.Pcgs(Pcgs@.IsGivenPcgs, FamilyObj(One(view.group)), list,
    List([1 .. Length(list)], k -> indices[k + 1] / indices[k]));
  pcgs!.view := view;
  pcgs!.pairs := pairs;
  pcgs!.tails := tails;
  SetOneOfPcgs(pcgs, One(view.group));
  return pcgs;
end;

InstallOtherMethod(PcgsByPcSequenceNC,
  "for mc, fp or quick pc elements, with the triples of the tails",
  {_, family} -> IsBound(family!.metacyclicRoot), [IsFamily, IsHomogeneousList],
  Known@.rank,
{_, list} -> Known@.AnswerIfCostly("PcgsByPcSequence",
  FamilyObj(list)!.metacyclicRoot.group,
function(view)
  local pcgs;
  # GAP marks a pc group's own pcgs, and needs no table for it.
  if not (view.root.form.computesOnPairs or view.root.form.hasWords)
      or IsEmpty(list)
      or (IsPcGroup(view.group) and list = FamilyPcgs(view.group)) then
    TryNextMethod();
  fi;
  pcgs := Pcgs@.GivenPcgs(view, list);
  if pcgs = fail then
    TryNextMethod();
  fi;
  return pcgs;
end));

InstallMethod(ExponentsOfPcElement, "for a given sequence of normal forms",
              IsCollsElms, [Pcgs@.IsGivenPcgs, IsObject],
function(pcgs, g)
  local x, tails, exponents, k, residues;
  x := pcgs!.view.rootParameters;
  tails := pcgs!.tails;
  g := Known@.PairIn(pcgs!.view, g);
  if g = fail or NormalForm@.PairWithin(x, tails[1], g) = fail then
    return fail;
  fi;
  exponents := [];
  for k in [1 .. Length(pcgs)] do
    residues := List([pcgs!.pairs[k], g],
                     h -> NormalForm@.Residue(x, tails[k], tails[k + 1], h));
    Add(exponents, residues[2] / residues[1] mod RelativeOrders(pcgs)[k]);
    if exponents[k] > 0 then
      g := NormalForm@.PairLeftQuotient(x, pcgs!.pairs[k], exponents[k], g);
    fi;
  od;
  return exponents;
end);
