# From GAP's groups to chains, and back. Such a group consists of mappings, or
# of the classes of classes.gi. A *carrier* is a record that describes its
# elements:
#   view           one of the known group on which the automorphisms act
#   series         the normal series for that
#   N              a normal chain, modulo which the elements are automorphisms
#   pairs(g)       the automorphism of GAP's element g, or fail if it is none
#   element(pairs) GAP's element for an automorphism
#   elements(list) GAP's elements for a list of automorphisms
#   elementBytes   about what one of GAP's elements takes in a list

# The bytes of a mapping in a list, beside the four elements that define it.
Automorphisms@.mapBytes := 3584;

# The carrier for the mappings of the group of the <view>, which keeps it.
Automorphisms@.MapCarrier := function(view)
  local G, series, pairs;
  G := view.group;
  if IsBound(G!.metacyclicCarrier) then
    return G!.metacyclicCarrier;
  fi;
  series := Automorphisms@.NormalSeries(view.name, view.parameters,
                                        Maps@.OwnAutomorphisms(view));
  pairs := function(map)
    if Maps@.StoredPairs(view, map) = fail and not (Source(map) = G
        and Range(map) = G and IsGroupHomomorphism(map) and IsBijective(map))
        then
      return fail;
    fi;
    return Maps@.PairsOfMap(view, map);
  end;
  G!.metacyclicCarrier := rec(view := view, series := series,
    N := Automorphisms@.TrivialChain(series), pairs := pairs,
    element := g -> Maps@.Automorphism(view, g),
    elements := list -> Maps@.AutomorphismList(view, list),
    elementBytes := Automorphisms@.mapBytes + 4 * Known@.ElementBytes(view));
  return G!.metacyclicCarrier;
end;

# The chain of the group <H>, which keeps it; or fail if the <carrier> does not
# know its generators. The chain contains N.
Automorphisms@.ChainIn := function(carrier, H)
  local generators;
  if IsBound(H!.metacyclicChain)
      and IsIdenticalObj(H!.metacyclicChain.series, carrier.series) then
    return H!.metacyclicChain;
  elif not HasGeneratorsOfGroup(H) then
    return fail;
  fi;
  generators := List(GeneratorsOfGroup(H), carrier.pairs);
  if fail in generators then
    return fail;
  fi;
  H!.metacyclicChain := Automorphisms@.Closure(carrier.N, generators);
  return H!.metacyclicChain;
end;

# Whether <H> is known to be the group of all automorphisms.
Automorphisms@.IsWhole := H -> HasIsAutomorphismGroup(H)
                               and IsAutomorphismGroup(H);

# The function <f> on automorphisms, as one on GAP's elements that gives fail
# outside the group <H>.
Automorphisms@.OnMembers := {carrier, H, f} -> function(g)
  local pairs;
  pairs := carrier.pairs(g);
  if pairs = fail or not (Automorphisms@.IsWhole(H)
      or Automorphisms@.Contains(Automorphisms@.ChainIn(carrier, H), pairs))
      then
    return fail;
  fi;
  return f(pairs);
end;

# Tells a new group <U> its <chain>, and returns it.
Automorphisms@.Settle := function(carrier, U, chain)
  U!.metacyclicChain := chain;
  SetSize(U, Automorphisms@.Index(chain, carrier.N));
  if IsGeneralMappingCollection(U) then
    SetIsGroupOfAutomorphismsFiniteGroup(U, true);
  fi;
  return U;
end;

# The subgroup of <H> with this <chain>.
Automorphisms@.GroupOf := function(carrier, H, chain)
  local generators;
  if Automorphisms@.Index(Automorphisms@.ChainIn(carrier, H), chain) = 1 then
    return H;
  fi;
  generators := Filtered(chain.generators,
                         g -> not Automorphisms@.Contains(carrier.N, g));
  return Automorphisms@.Settle(carrier,
    SubgroupNC(H, carrier.elements(generators)), chain);
end;

# The group with a <chain> that may lead out of <H>. It is a subgroup of the
# first of H, <K> and their parents that contains it, if one does.
Automorphisms@.GroupNear := function(carrier, H, K, chain)
  local U, other;
  for U in [H, K, Parent(H), Parent(K)] do
    other := Automorphisms@.ChainIn(carrier, U);
    if other <> fail and Automorphisms@.ContainsAll(other, chain.generators)
        then
      return Automorphisms@.GroupOf(carrier, U, chain);
    fi;
  od;
  U := GroupWithGenerators(carrier.elements(chain.generators), One(H));
  return Automorphisms@.Settle(carrier, U, chain);
end;
