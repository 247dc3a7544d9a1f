# Direct products of known groups.

# The map that takes each component in <P> by the <isomorphism> of its factor.
Maps@.ProductMap := function(P, isomorphism)
  local maps, target, across;
  maps := List(DirectProductInfo(P).groups, isomorphism);
  target := DirectProduct(List(maps, ImagesSource));
  across := function(from, to, f, g)
    local parts;
    parts := List([1 .. Length(maps)],
      k -> f(maps[k], ImagesRepresentative(Projection(from, k), g)));
    if ForAny(parts, part -> part = fail) then
      return fail;
    fi;
    return Product([1 .. Length(maps)],
                   k -> ImagesRepresentative(Embedding(to, k), parts[k]));
  end;
  return GroupHomomorphismByFunction(P, target, function(g)
    if Length(g) <> Length(One(P)) then
      return fail;
    fi;
    return across(P, target, ImagesRepresentative, g);
  end, g -> across(target, P, PreImagesRepresentative, g));
end;

Known@.InstallAbout(rec(operation := NiceMonomorphism, work := "vectors",
  filters := [IsMatrixGroup and IsFinite and HasDirectProductInfo],
  group := P -> First(DirectProductInfo(P).groups,
    _ -> ForAll(DirectProductInfo(P).groups, Known@.IsKnown)),
  run := {_, P} -> Maps@.ProductMap(P, IsomorphismPermGroup)));

# Polycyclic marks a single factor as the product, and so as its own factor.
Known@.InstallAbout(rec(operation := DirectProductOp, work := "parity",
  filters := [IsList, IsGroup and Known@.IsClaimed], group := {_, G} -> G,
  run := function(view, list, G)
    local P, map;
    if view.root.form <> "pcp" or Length(list) > 1 then
      TryNextMethod();
    fi;
    P := GroupWithGenerators(GeneratorsOfGroup(G), One(G));
    map := {from, to} -> GroupHomomorphismByImagesNC(from, to,
      GeneratorsOfGroup(G), GeneratorsOfGroup(G));
    SetDirectProductInfo(P, rec(groups := [G], embeddings := [map(G, P)],
                                projections := [map(P, G)]));
    return P;
  end));

# A product of pc groups would collect. Where that cannot end, it is of tuples.
Known@.InstallAbout(rec(operation := DirectProductOp, work := "walking",
  filters := [IsList, IsPcGroup],
  group := {list, _} -> Maps@.LargestKnown(list),
  run := function(view, list, _)
    if not ForAll(list, IsPcGroup) or not view.root.isQuick
        or Known@.StepsIn(view, view.parameters) <= Known@.collectable then
      TryNextMethod();
    fi;
    return Maps@.TupleProduct(list, fail);
  end));

# GAP stores this only if the base already has its size.
Known@.InstallAbout(rec(operation := Size, work := "walking",
  filters := [IsGroup and HasWreathProductInfo
              and IsWreathProductElementCollection],
  group := W -> Maps@.LargestKnown(WreathProductInfo(W).groups),
  run := function(_, W)
    local info;
    info := WreathProductInfo(W);
    if not IsFinite(info.groups[1]) then
      return infinity;
    fi;
    return Size(info.groups[1]) ^ info.degI * Size(info.I);
  end));
