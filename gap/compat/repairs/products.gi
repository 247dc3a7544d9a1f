# Two faults in direct products, of Polycyclic's with a single factor and of
# GAP's with a trivial one.
#
# GAP 4.12.1 with Polycyclic 2.16 and GAP 4.15.1 with Polycyclic 2.17 have both,
# and no report of either is known. The documented way round is to leave out the
# trivial factors, and to form no product of one group.

# Polycyclic marks a single factor as the product, and so as its own factor.
InstallOtherMethod(DirectProductOp, "for one known pcp group, as a new group",
  [IsList, Known@.LacksPcMethods], Known@.rank,
{groups, G} -> Known@.Supply("DirectProduct", G, function(_)
  local P, map;
  if IsMCGroup(G) or Length(groups) > 1 then
    TryNextMethod();
  fi;
  P := GroupWithGenerators(GeneratorsOfGroup(G), One(G));
  map := {from, to} -> GroupHomomorphismByImagesNC(from, to,
    GeneratorsOfGroup(G), GeneratorsOfGroup(G));
  Compat@.SetDirectFactors(P, [G]);
  Add(Compat@.StoredEmbeddings(P), map(G, P));
  Add(Compat@.StoredProjections(P), map(P, G));
  return P;
end));

# GAP's method would count a trivial factor, as the centre of a product may
# have.
InstallOtherMethod(DirectFactorsOfGroup,
  "for a product of tuples with a trivial factor", [Maps@.IsTupleProduct],
  Known@.rank,
P -> Known@.Supply("DirectFactorsOfGroup", Maps@.KnownFactor(P), function(_)
  local groups, list, k, factor, parts;
  groups := Compat@.DirectFactors(P);
  if not ForAny(groups, IsTrivial) then
    TryNextMethod();
  elif IsTrivial(P) then
    return [P];
  fi;
  list := [];
  for k in PositionsProperty(groups, G -> not IsTrivial(G)) do
    for factor in DirectFactorsOfGroup(groups[k]) do
      parts := List(groups, TrivialSubgroup);
      parts[k] := factor;
      Add(list, Maps@.Subproduct(P, parts));
    od;
  od;
  return list;
end));
