# Subgroups of a direct product of solvable groups, by sifting. The series of
# the factors, one after another, make a series of the product with steps of
# prime order. A subgroup has one *link* at each step that it covers: the list
# of the parts of an element whose leading exponent there is 1.
#
# A *chain* is a record with the pc sequences of the factors, the order in which
# it takes the factors, a box for lists of parts, and links[k][depth].

# Whether the factor <G> is seen to be finite and solvable, and has a pcgs that
# gives exponents.
Maps@.HasEasyPcgs := function(G)
  if Maps@.HasTupleFactors(G) then
    return ForAll(Compat@.DirectFactors(G), Maps@.HasEasyPcgs);
  elif IsPermGroup(G) then
    return IsSolvableGroup(G);
  fi;
  return (CanEasilyComputePcgs(G) and IsPrimeOrdersPcgs(Pcgs(G)))
    or (Known@.IsKnown(G) and not Known@.IsPcpGroup(G));
end;

# The first step of the <chain> at which the parts <g> have an exponent, among
# the factors with these <numbers>; or fail.
Maps@.Lead := function(chain, numbers, g)
  local k, exponents, depth;
  for k in numbers do
    exponents := ExponentsOfPcElement(chain.sequences[k], g[k]);
    depth := PositionProperty(exponents, e -> e <> 0);
    if depth <> fail then
      return rec(factor := k, depth := depth, exponent := exponents[depth],
                 prime := RelativeOrders(chain.sequences[k])[depth]);
    fi;
  od;
  return fail;
end;

# What is left of the parts <g> when the links of the <chain> have cleared all
# that they can in the factors with these <numbers>.
Maps@.Sifted := function(chain, numbers, g)
  local lead;
  lead := Maps@.Lead(chain, numbers, g);
  while lead <> fail and IsBound(chain.links[lead.factor][lead.depth]) do
    g := chain.box.mul(
      chain.box.pow(chain.links[lead.factor][lead.depth], -lead.exponent), g);
    lead := Maps@.Lead(chain, numbers, g);
  od;
  return g;
end;

Maps@.Links := {chain, numbers} ->
  Concatenation(List(chain.links{numbers}, Compacted));

# The chain of the group that the lists of parts <generators> generate in the
# <layout>, with factor <first> on top. It is complete once the powers and
# commutators of its links sift to the identity.
Maps@.Chain := function(layout, generators, first)
  local chain, waiting, g, lead;
  chain := rec(sequences := List(layout.factors, Pcgs), size := 1,
    order := Concatenation([first],
                           Difference([1 .. Length(layout.factors)], [first])),
    box := Construct@.DirectBox(List(layout.factors, One)),
    links := List(layout.factors, _ -> []));
  waiting := ShallowCopy(generators);
  while not IsEmpty(waiting) do
    g := Maps@.Sifted(chain, chain.order, Remove(waiting));
    lead := Maps@.Lead(chain, chain.order, g);
    if lead <> fail then
      # The link may generate less than g does.
      Add(waiting, g);
      g := chain.box.pow(g, 1 / lead.exponent mod lead.prime);
      Add(waiting, chain.box.pow(g, lead.prime));
      Append(waiting, List(Maps@.Links(chain, chain.order),
                           link -> chain.box.comm(link, g)));
      chain.links[lead.factor][lead.depth] := g;
      chain.size := chain.size * lead.prime;
    fi;
  od;
  return chain;
end;

# Whether we serve the subgroups of the product of the <layout>. GAP lists a
# group of tuples, and walks through orbits in a pc group.
Maps@.ServesSubgroups := function(layout, U)
  if not IsBound(layout.isSolvable) then
    layout.isSolvable := ForAll(layout.factors, Maps@.HasEasyPcgs);
  fi;
  return layout.isSolvable and (Known@.IsCostly(layout.known)
    or (not IsPcGroup(U) and Product(layout.factors, Size) > Known@.listable));
end;

# The subgroup of those elements of <U> whose parts lie in the <groups>, which
# are subgroups of the factors of the <layout>. Each factor in turn cuts it down
# to a preimage: the kernel, and a lift of each generator.
Maps@.Meet := function(layout, U, groups)
  local generators, k, chain, image, g, lift;
  generators := List(GeneratorsOfGroup(U), layout.split);
  for k in [1 .. Length(groups)] do
    chain := Maps@.Chain(layout, generators, k);
    image := SubgroupNC(layout.factors[k], List(generators, g -> g[k]));
    generators := Maps@.Links(chain, chain.order{[2 .. Length(groups)]});
    for g in GeneratorsOfGroup(Intersection(image, groups[k])) do
      lift := ShallowCopy(chain.box.one);
      lift[k] := g;
      Add(generators, chain.box.mul(lift,
        chain.box.pow(Maps@.Sifted(chain, [k], lift), -1)));
    od;
  od;
  return SubgroupNC(U, List(generators, layout.join));
end;

# As Known@.Answer, for a group of tuples <U> that was not made as a product.
# The function <method> gets its layout and its chain.
Maps@.AnswerByChain := function(name, U, method)
  local layout;
  layout := Maps@.Layout(U);
  if layout = fail or Maps@.IsWholeProduct(layout, U) then
    return TRY_NEXT_METHOD;
  fi;
  return Known@.Answer(name, layout.known, function(_)
    if not Maps@.ServesSubgroups(layout, U) then
      TryNextMethod();
    elif not IsBound(U!.metacyclicChain) then
      U!.metacyclicChain :=
        Maps@.Chain(layout, List(GeneratorsOfGroup(U), layout.split), 1);
    fi;
    return method(layout, U!.metacyclicChain);
  end);
end;

Maps@.IsTupleGroup := IsGroup and HasGeneratorsOfGroup
  and IsDirectProductElementCollection;

InstallOtherMethod(Size, "for a group of tuples, from its chain",
  [Maps@.IsTupleGroup], Known@.lastRank,
U -> Maps@.AnswerByChain("Size", U, {_, chain} -> chain.size));

InstallOtherMethod(\in, "for a tuple and a group of tuples, by sifting",
  IsElmsColls, [IsDirectProductElement, Maps@.IsTupleGroup], Known@.lastRank,
{g, U} -> Maps@.AnswerByChain("in", U, {layout, chain} ->
  Maps@.IsInLayout(layout, g)
  and Maps@.Sifted(chain, chain.order, layout.split(g)) = chain.box.one));
