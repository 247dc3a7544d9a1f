# Semidirect products of two cyclic groups, which are metacyclic again.

# The power to which the <automorphism> raises the generator of the cyclic group
# of the <view>, whose pair is <a>; fail if it is not seen to keep that group.
Maps@.PowerOf := function(view, a, automorphism)
  local g;
  g := Known@.OwnElement(view, a);
  if not (IsGeneralMapping(automorphism) and g in Source(automorphism)) then
    return fail;
  fi;
  g := ImagesRepresentative(automorphism, g);
  if Known@.PairIn(view, g) = fail or Known@.OwnPair(view, g) = fail then
    return fail;
  fi;
  return NormalForm@.PairLogarithm(view.parameters, a, Known@.OwnPair(view, g));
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
  a := NormalForm@.CyclicPair(view.parameters);
  b := NormalForm@.CyclicPair(top.parameters);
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

# GAP's product would take every power of an automorphism, and then collect.
Maps@.CyclicProduct := function(view, G, action, N)
  local found, P, ab, info;
  if not view.root.form in ["mc", "pc"] or Known@.SizeOf(view) = 1
      or not (IsFinite(G) and IsCyclic(N) and IsCyclic(G))
      or not (IsIdenticalObj(FamilyObj(G), FamilyObj(Source(action)))
              and IsSubset(Source(action), G))
      or not Base@.IsResult(Recognise@.Recognise(G, "<G>")) then
    return TRY_NEXT_METHOD;
  fi;
  found := Maps@.SplitParameters(view, Known@.View(view.name, G), action);
  if found = fail then
    return TRY_NEXT_METHOD;
  fi;
  P := Known@.Must(view, Construct@.DefaultGroup(found.x));
  ab := Known@.OwnGenerators(Known@.View(view.name, P));
  info := rec(groups := [G, N]);
  info.embeddings := [GroupHomomorphismByImagesNC(G, P, [found.b], [ab[2]]),
                      GroupHomomorphismByImagesNC(N, P, [found.a], [ab[1]])];
  info.projections := GroupHomomorphismByImagesNC(P, G, ab, [One(G), found.b]);
  SetSemidirectProductInfo(P, info);
  return P;
end;

Known@.InstallAbout(rec(operation := SemidirectProduct, work := "search",
  filters := [IsGroup, IsGroupHomomorphism, IsGroup and Known@.IsClaimed],
  group := {_, action, N} -> N, run := Maps@.CyclicProduct));
