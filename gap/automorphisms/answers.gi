# Running one of our methods for a group of automorphisms, or for a quotient of
# one. Such a method has the shape
#
#   InstallOtherMethod(Size, "for automorphisms, from their stabiliser chain",
#                      [Automorphisms@.IsGroup], Known@.rank,
#   H -> Automorphisms@.Answer("Size", H,
#     {carrier, chain} -> Automorphisms@.Index(chain, carrier.N)));
#
# The work is ours at every order of the known group, since a small group may
# have very many automorphisms.

Automorphisms@.IsClass := NewCategory("IsMetacyclicAutomorphismClass",
  IsMultiplicativeElementWithInverse and IsAssociativeElement
  and IsFiniteOrderElement);

Automorphisms@.IsClassGroup :=
  IsGroup and CategoryCollections(Automorphisms@.IsClass);

Automorphisms@.IsMapGroup := IsGroup and IsGeneralMappingCollection
  and HasGeneratorsOfGroup;

# Both kinds of group have this filter. Every group of mappings gets it, so its
# rank is 0, which leaves the order of GAP's own methods as it is.
Automorphisms@.mayHaveChain := NewFilter("MayHaveMetacyclicChain", 0);

InstallTrueMethod(Automorphisms@.mayHaveChain, Automorphisms@.IsMapGroup);
InstallTrueMethod(Automorphisms@.mayHaveChain,
                  Automorphisms@.IsClassGroup and HasGeneratorsOfGroup);

Automorphisms@.IsGroup := IsGroup and HasGeneratorsOfGroup
                          and Automorphisms@.mayHaveChain;

# Whether the <map> is seen to be an automorphism of <G>. One that is given by a
# function could be tested only on all the elements.
Automorphisms@.IsSeenAutomorphism := function(G, map)
  return (IsGroupGeneralMappingByImages(map) or HasIsGroupHomomorphism(map))
    and Source(map) = G and Range(map) = G and IsGroupHomomorphism(map)
    and IsBijective(map);
end;

# The claimed group of which the mappings in <H> are automorphisms; fail if
# there is none, as for a group of other bijections.
Automorphisms@.DomainOf := function(H)
  local G;
  G := Source(One(H));
  if not IsBound(H!.metacyclicHasDomain) then
    if not Known@.IsClaimed(G) then
      return fail;
    fi;
    H!.metacyclicHasDomain := ForAll(GeneratorsOfGroup(H),
      map -> Automorphisms@.IsSeenAutomorphism(G, map));
  fi;
  if not H!.metacyclicHasDomain then
    return fail;
  fi;
  return G;
end;

# The value of the function <method> at the carrier of <H>, for the command
# <name>. A group of mappings is served as Known@.Answer says for its domain. A
# group of classes is ours alone, and so is always served.
Automorphisms@.AnswerByCarrier := function(name, H, method)
  local title, run, carrier;
  # InfoMetacyclic names the known group, so it must say what the command is on.
  title := Concatenation(name, " for automorphisms");
  run := function(carrier)
    carrier.view.name := name;
    carrier.series.name := name;
    return method(carrier);
  end;
  if Automorphisms@.IsClassGroup(H) then
    carrier := FamilyObj(One(H))!.carrier;
    return Known@.Supply(title, carrier.view.group, _ -> run(carrier));
  fi;
  return Known@.Answer(title, Automorphisms@.DomainOf(H), function(view)
    view.name := name;
    return run(Automorphisms@.MapCarrier(view));
  end);
end;

# The value of the function <method> at a view of the domain of <A>, which is
# the group of all automorphisms. This makes no carrier, and so no series.
Automorphisms@.AnswerForAll := {name, A, method} -> Known@.Answer(
  Concatenation(name, " for automorphisms"), Automorphisms@.DomainOf(A),
function(view)
  view.name := name;
  return method(view);
end);

# GAP is quick in a group of permutations up to this degree. For Aut(C210 x
# C210) it took 44 ms for the centre, the derived subgroup and a Sylow subgroup,
# where chains took 1318 ms.
Automorphisms@.fewPoints := 2 ^ 12;

# A chain is slow if its orbit is longer than fewLines. The degree that is
# left to GAP then grows in proportion, but at most by mostDegreeFactor.
Automorphisms@.fewLines := 2 ^ 6;
Automorphisms@.mostDegreeFactor := 2 ^ 6;

# Whether GAP works in the group of mappings <H> through permutations, and
# sooner than a chain would. The orbits on lines multiply, where the degrees
# add.
Automorphisms@.IsPermuted := function(carrier, H)
  local series, factor;
  series := carrier.series;
  if IsEmpty(series.moving) or Automorphisms@.IsClassGroup(H)
      or not (HasIsHandledByNiceMonomorphism(H)
              and IsHandledByNiceMonomorphism(H)) then
    return false;
  fi;
  factor := Automorphisms@.LineCount(series) / Automorphisms@.fewLines;
  factor := Minimum(Automorphisms@.mostDegreeFactor, Maximum(1, factor));
  return Automorphisms@.FullDegree(series) <= Automorphisms@.fewPoints * factor;
end;

# The chain of <H>, or fail if it has none or GAP is quicker without it.
Automorphisms@.ServingChain := function(carrier, H)
  if Automorphisms@.IsPermuted(carrier, H) then
    return fail;
  fi;
  return Automorphisms@.ChainIn(carrier, H);
end;

# The chain of <H>, or fail, for work that is quicker with a chain wherever the
# lines can be listed.
Automorphisms@.PreferredChain := function(carrier, H)
  if Automorphisms@.LineCount(carrier.series) <= Automorphisms@.longestOrbit
      then
    return Automorphisms@.ChainIn(carrier, H);
  fi;
  return Automorphisms@.ServingChain(carrier, H);
end;

# The value of the function <method> at the carrier and the chain of <H>, for
# the command <name>; or TRY_NEXT_METHOD if no chain serves the group.
Automorphisms@.Answer := {name, H, method} ->
Automorphisms@.AnswerByCarrier(name, H, function(carrier)
  local chain;
  chain := Automorphisms@.ServingChain(carrier, H);
  if chain = fail then
    return TRY_NEXT_METHOD;
  fi;
  return method(carrier, chain);
end);

# The value of the function <method> at the carrier and the chains of the two
# groups <H> and <K>; or TRY_NEXT_METHOD if either has no chain that serves.
Automorphisms@.AnswerForTwo := {name, H, K, method} ->
Automorphisms@.Answer(name, H, function(carrier, chain)
  local other;
  other := Automorphisms@.ChainIn(carrier, K);
  if other = fail then
    return TRY_NEXT_METHOD;
  fi;
  return method(carrier, chain, other);
end);
