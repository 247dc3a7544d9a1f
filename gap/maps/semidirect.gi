# Semidirect products with a cyclic normal factor. That of two cyclic groups is
# metacyclic again, and is made known. GAP's product would take every power of
# an automorphism, and then collect. Ours has the kind of element that GAP's
# has, except that an fp group on a group too large to list gives a pc group.

# The pair of a generator of the cyclic group of the <view>. It is that of the
# group's first generator, if that is one.
Maps@.GeneratingPair := function(view)
  local pair;
  if not IsEmpty(GeneratorsOfGroup(view.group)) then
    pair := Known@.OwnPair(view, GeneratorsOfGroup(view.group)[1]);
    if NormalForm@.PairOrder(view.parameters, pair) = Known@.SizeOf(view) then
      return pair;
    fi;
  fi;
  return NormalForm@.CyclicPair(view.parameters);
end;

# Generators of the group of <top>, and their images under the <action>. Those
# that define the action are preferred, since for any other GAP would keep all
# the powers of their images.
Maps@.ActingGenerators := function(top, action)
  local generators;
  if Source(action) = top.group then
    return MappingGeneratorsImages(action);
  fi;
  generators := GeneratorsOfGroup(top.group);
  return [generators, List(generators, g -> ImagesRepresentative(action, g))];
end;

# For the split extension of the cyclic group of the <view> by that of <top>, a
# record with its parameters x, and the generators that become a and b. It is
# fail unless the <action> is seen to be one.
Maps@.SplitParameters := function(view, top, action)
  local m, n, a, b, lists, units, exponents, t;
  m := Known@.SizeOf(view);
  n := Known@.SizeOf(top);
  a := Maps@.GeneratingPair(view);
  b := Maps@.GeneratingPair(top);
  lists := Maps@.ActingGenerators(top, action);
  units := List(lists[2], map -> Maps@.PowerOf(view, a, map));
  if ForAny(units, u -> u = fail or PowerModInt(u, n, m) <> 1) then
    return fail;
  fi;
  # These powers of the generators multiply to b.
  exponents := GcdRepresentation(Concatenation(List(lists[1],
    g -> NormalForm@.PairLogarithm(top.parameters, b, Known@.OwnPair(top, g))),
      [n]));
  t := Product([1 .. Length(units)],
               k -> PowerModInt(units[k], exponents[k], m));
  return rec(a := Known@.OwnElement(view, a), b := Known@.OwnElement(top, b),
             x := Base@.Parameters(m, n, 0, t mod m));
end;

# The product of the cyclic groups <G> and that of the <view>, from the function
# <construct> of its parameters; or fail.
Maps@.CyclicProduct := function(view, G, action, construct)
  local N, found, P, ab;
  N := view.group;
  found := Maps@.SplitParameters(view, Known@.View(view.name, G), action);
  if found = fail then
    return fail;
  fi;
  P := Known@.Must(view, construct(found.x));
  ab := Known@.OwnGenerators(Known@.View(view.name, P));
  Compat@.SetSemidirectFactors(P, [G, N],
    [GroupHomomorphismByImagesNC(G, P, [found.b], [ab[2]]),
     GroupHomomorphismByImagesNC(N, P, [found.a], [ab[1]])],
    GroupHomomorphismByImagesNC(P, G, ab, [One(G), found.b]));
  return P;
end;

# Whether the generators of the product <P> are the pc sequences of its factors,
# if all three are pc groups.
Maps@.KeepsPcSequences := function(P)
  local factors;
  factors := Compat@.SemidirectFactors(P);
  return not (IsPcGroup(P) and ForAll(factors, IsPcGroup))
    or GeneratorsOfGroup(P) = Concatenation(List([1, 2], k ->
      List(Pcgs(factors[k]), g -> ImagesRepresentative(Embedding(P, k), g))));
end;

# The product of the cyclic group <G> and that of the <view>, or fail. GAP lists
# a normal factor of permutations, which it may while that is cheap.
Maps@.MetacyclicProduct := function(view, G, action)
  local P;
  if IsSubgroupFpGroup(view.group)
      or (IsSubgroupFpGroup(G) and (not Known@.IsCostly(view.group)
                                   or Known@.SizeOf(view) <= Known@.listable))
      then
    P := Compat@.PresentedSemidirectProduct(G, action, view.group);
  elif not (IsPermGroup(G) and IsPermGroup(view.group)) then
    P := Maps@.CyclicProduct(view, G, action, Construct@.DefaultGroup);
    if P = fail or Maps@.KeepsPcSequences(P) then
      return P;
    fi;
    P := Maps@.SplitProduct(view, G, action);
  elif Known@.IsCostly(view.group) or Known@.IsCostly(G) then
    return Maps@.CyclicProduct(view, G, action, Construct@.PermGroup);
  else
    return fail;
  fi;
  Recognise@.Recognise(P, "the product");
  return P;
end;

# Whether <G> is a cyclic group that is known, or now becomes so. To decide that
# for an fp group on several generators may have no end.
Maps@.IsKnownAsCyclic := G -> (Known@.IsKnown(G) or not IsSubgroupFpGroup(G)
    or (IsFpGroup(G) and Length(GeneratorsOfGroup(G)) = 1))
  and IsFinite(G) and IsCyclic(G)
  and Base@.IsResult(Recognise@.Recognise(G, "<G>"));

# The product of <G> with the normal factor <N>, or fail if it is left to GAP.
Maps@.SemidirectProduct := function(G, action, N)
  local view;
  if not (IsIdenticalObj(FamilyObj(G), FamilyObj(Source(action)))
          and Maps@.IsKnownAsCyclic(N) and Size(N) > 1
          and IsSubset(Source(action), G)) then
    return fail;
  fi;
  view := Known@.View("SemidirectProduct", N);
  if Maps@.IsKnownAsCyclic(G) then
    return Maps@.MetacyclicProduct(view, G, action);
  elif IsSubgroupFpGroup(G) or IsSubgroupFpGroup(N)
      or (IsPermGroup(G) and IsPermGroup(N))
      or not (IsFinite(G) and IsSolvableGroup(G)) or IsTrivial(G) then
    return fail;
  fi;
  return Maps@.SplitProduct(view, G, action);
end;

InstallOtherMethod(SemidirectProduct,
  "for a cyclic normal factor, where one of the groups is known",
  [IsGroup, IsGroupHomomorphism, IsGroup], Known@.rank,
{G, action, N} -> Known@.Answer("SemidirectProduct",
                                Maps@.LargestBehind([G, N]), function(_)
  local P;
  P := Maps@.SemidirectProduct(G, action, N);
  if P = fail then
    TryNextMethod();
  fi;
  return P;
end));
