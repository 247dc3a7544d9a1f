# The actions of a known group on cosets, as maps onto known permutation groups.

# The triple of the elements that fix each coset of all the <triples>.
Methods@.KernelOnCosets := function(view, triples)
  local x, kernel, H;
  x := view.parameters;
  kernel := [1, 1, 0];
  for H in triples do
    kernel := Known@.Must(view, NormalForm@.TripleIntersection(x, kernel,
      Known@.Must(view,
        NormalForm@.Stabilizer(x, H, NormalForm@.StandardPairs(x), H[1]))));
  od;
  return kernel;
end;

# The known image of an action on the cosets of the <triples>, which has this
# <kernel>. The function <act> takes a pair to its permutation.
Methods@.ImageOnCosets := function(view, triples, kernel, act)
  local generators, P;
  generators := GeneratorsOfGroup(view.group);
  Known@.Must(view, Construct@.CheckDegree(Sum(triples, H -> H[1] * H[2]),
    Methods@.bytesOf.image * (Length(generators) + 2)));
  P := GroupWithGenerators(List(generators, g -> act(Known@.OwnPair(view, g))),
                           ());
  Construct@.StoreElements(P,
    Base@.Parameters(kernel[1], kernel[2], -kernel[3], view.parameters.t),
    List(NormalForm@.StandardPairs(view.parameters), act));
  return P;
end;

# The map onto the action on the cosets of all the <triples>, one after another.
Methods@.ActionOnCosets := function(view, triples)
  local kernel, P, map;
  kernel := Methods@.KernelOnCosets(view, triples);
  P := Methods@.ImageOnCosets(view, triples, kernel, function(g)
    local list, H;
    list := [];
    for H in triples do
      Append(list,
        Length(list) + NormalForm@.CosetImages(view.parameters, H, g));
    od;
    return PermList(list);
  end);
  map := Maps@.Map(view.group, P, GeneratorsOfGroup(view.group),
                   GeneratorsOfGroup(P));
  SetIsMapping(map, true);
  SetIsSurjective(map, true);
  Maps@.SetKernel(view, map, Known@.OwnSubgroup(view, kernel));
  return map;
end;

# The known image of GAP's action <map> on one of our transversals.
Methods@.ImageOnTransversal := function(view, map)
  local list;
  list := HomeEnumerator(UnderlyingExternalSet(map));
  return Methods@.ImageOnCosets(view, [list!.triple],
    Methods@.KernelOnCosets(view, [list!.triple]),
    pair -> Permutation(Known@.OwnElement(view, pair), list, OnRight));
end;

InstallOtherMethod(ImagesSource,
  "for an action on a metacyclic transversal, as a known group",
  [IsActionHomomorphism], Known@.rank,
map -> Known@.Answer("Image", Methods@.ActorOnCosets(map), function(view)
  if HasRange(map) and HasIsSurjective(map) and IsSurjective(map) then
    return Range(map);
  fi;
  return Methods@.ImageOnTransversal(view, map);
end));

InstallOtherMethod(Range,
  "for an action on a metacyclic transversal, counted first",
  [IsActionHomomorphism], Known@.rank,
map -> Known@.Answer("ActionHomomorphism", Methods@.ActorOnCosets(map),
function(view)
  Known@.Must(view, Construct@.CheckDegree(
    Length(HomeEnumerator(UnderlyingExternalSet(map))),
    Methods@.bytesOf.image * Length(GeneratorsOfGroup(view.group))));
  if not (HasIsSurjective(map) and IsSurjective(map)) then
    TryNextMethod();
  fi;
  return ImagesSource(map);
end));

# The action on the cosets of the subgroup <U>, numbered as our transversal.
# Where the elements are no normal forms of ours, GAP's own map copes with any
# degree that can be held, and has an external set, so ours is then only a
# guard.
Methods@.FactorCosetAction := function(view, U)
  local H;
  if not IsIdenticalObj(FamilyObj(U), FamilyObj(view.group))
      or view.root.form.hasWords then
    return TRY_NEXT_METHOD;
  fi;
  H := Known@.OwnTriple(view, U);
  if H = fail then
    return TRY_NEXT_METHOD;
  elif not view.root.form.computesOnPairs then
    Known@.Must(view, Construct@.CheckDegree(H[1] * H[2],
      Methods@.bytesOf.image * Length(GeneratorsOfGroup(view.group))));
    return TRY_NEXT_METHOD;
  fi;
  return Methods@.ActionOnCosets(view, [H]);
end;

InstallOtherMethod(FactorCosetAction, "for a costly known group and a subgroup",
  [Known@.IsCostly, IsGroup], Known@.rank,
{G, U} -> Known@.Answer("FactorCosetAction", G,
  view -> Methods@.FactorCosetAction(view, U)));

InstallOtherMethod(FactorCosetAction,
  "for a costly known group, a subgroup and its core",
  [Known@.IsCostly, IsGroup, IsGroup], Known@.rank,
{G, U, _} -> Known@.Answer("FactorCosetAction", G,
  view -> Methods@.FactorCosetAction(view, U)));

# For an fp group, GAP would intersect the cores through coset tables.
InstallOtherMethod(FactorCosetAction,
  "for a costly known group and a list of subgroups", IsElmsColls,
  [Known@.IsCostly, IsList], Known@.rank,
{G, groups} -> Known@.Answer("FactorCosetAction", G, function(view)
  local triples;
  if not ForAll(groups, IsGroup) then
    TryNextMethod();
  fi;
  triples := List(groups, U -> Known@.OwnTriple(view, U));
  if fail in triples then
    TryNextMethod();
  fi;
  return Methods@.ActionOnCosets(view, triples);
end));
