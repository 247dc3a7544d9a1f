# Nice monomorphisms for the matrix groups whose size GAP has from us.

# <G>, recognised if it was made as an image or a copy of a known group.
Maps@.Adopted := function(G)
  if not Known@.IsKnown(G) and not (HasIsCyclic(G) and IsCyclic(G)) then
    Recognise@.Recognise(G, "<G>");
  fi;
  return G;
end;

# The subgroups of a small root share one.
Known@.InstallAbout(rec(operation := NiceMonomorphism, work := "vectors",
  filters := [IsMatrixGroup and IsFiniteMetacyclicGroup
              and HasGeneratorsOfGroup],
  group := Maps@.Adopted,
  run := function(view, G)
    if Known@.Copes(view.root, view.root.size)
        and not IsIdenticalObj(G, view.root.group) then
      return NiceMonomorphism(view.root.group);
    fi;
    return Maps@.ToPermutations(view);
  end));

# That of a direct product <P> takes each block by the map of its factor.
Maps@.ProductMap := function(P)
  local maps, target, across;
  maps := List(DirectProductInfo(P).groups, IsomorphismPermGroup);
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
    if DimensionsMat(g) <> DimensionsMat(One(P)) then
      return fail;
    fi;
    return across(P, target, ImagesRepresentative, g);
  end, g -> across(target, P, PreImagesRepresentative, g));
end;

Known@.InstallAbout(rec(operation := NiceMonomorphism, work := "vectors",
  filters := [IsMatrixGroup and IsFinite and HasDirectProductInfo],
  group := P -> First(DirectProductInfo(P).groups,
    _ -> ForAll(DirectProductInfo(P).groups, Known@.IsKnown)),
  run := {_, P} -> Maps@.ProductMap(P)));
