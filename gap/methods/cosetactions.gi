# The actions of a known group on cosets, as maps onto known permutation groups.

# The map onto the action on the cosets of all the <triples>, one after another.
Methods@.ActionOnCosets := function(view, triples)
  local x, G, act, images, kernel, P, map;
  x := view.parameters;
  G := view.group;
  Known@.Must(view, Construct@.CheckDegree(Sum(triples, H -> H[1] * H[2]),
    Methods@.bytesOf.image * (Length(GeneratorsOfGroup(G)) + 2)));
  act := function(g)
    local list, H;
    list := [];
    for H in triples do
      Append(list, Length(list) + NormalForm@.CosetImages(x, H, g));
    od;
    return PermList(list);
  end;
  images := List(GeneratorsOfGroup(G), g -> act(Known@.OwnPair(view, g)));
  kernel := [1, 1, 0];
  for P in triples do
    kernel := Known@.Must(view, NormalForm@.TripleIntersection(x, kernel,
      Known@.Must(view,
        NormalForm@.Stabilizer(x, P, NormalForm@.StandardPairs(x), P[1]))));
  od;
  P := GroupWithGenerators(images, ());
  Construct@.StoreElements(P,
    Base@.Parameters(kernel[1], kernel[2], -kernel[3], x.t),
                           List(NormalForm@.StandardPairs(x), act));
  map := Maps@.Map(G, P, GeneratorsOfGroup(G), images);
  SetIsMapping(map, true);
  SetIsSurjective(map, true);
  Maps@.SetKernel(view, map, Known@.OwnSubgroup(view, kernel));
  return map;
end;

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
