# Nice monomorphisms for the matrix groups whose size GAP has from us.

# <G>, recognised if it was made as an image or a copy of a known group.
METACYCLIC.Adopted := function(G)
  if not METACYCLIC.IsKnown(G) and not (HasIsCyclic(G) and IsCyclic(G)) then
    METACYCLIC.Recognise(G, "<G>");
  fi;
  return G;
end;

# The subgroups of a small root share one.
METACYCLIC.InstallAbout(rec(operation := NiceMonomorphism, work := "vectors",
  filters := [IsMatrixGroup and IsFiniteMetacyclicGroup
              and HasGeneratorsOfGroup],
  group := METACYCLIC.Adopted,
  run := function(view, G)
    if METACYCLIC.Copes(view.root, view.root.size)
        and not IsIdenticalObj(G, view.root.group) then
      return NiceMonomorphism(view.root.group);
    fi;
    return METACYCLIC.ToPermutations(view);
  end));

# That of a direct product <P> takes each block by the map of its factor.
METACYCLIC.ProductMap := function(P)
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

METACYCLIC.InstallAbout(rec(operation := NiceMonomorphism, work := "vectors",
  filters := [IsMatrixGroup and IsFinite and HasDirectProductInfo],
  group := P -> First(DirectProductInfo(P).groups,
    _ -> ForAll(DirectProductInfo(P).groups, METACYCLIC.IsKnown)),
  run := {_, P} -> METACYCLIC.ProductMap(P)));
