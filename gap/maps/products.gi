# Direct and wreath products of known groups.

# The map that takes each component in <P> by the <isomorphism> of its factor.
Maps@.ProductMap := function(P, isomorphism)
  local maps, target, across;
  maps := List(Compat@.DirectFactors(P), isomorphism);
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

# A product of pc groups would collect. Where that cannot end, it is of tuples.
InstallOtherMethod(DirectProductOp,
  "for pc groups of which one is too slow to collect", [IsList, IsPcGroup],
  Known@.rank,
{groups, _} ->
Known@.AnswerIfCostly("DirectProduct", Maps@.LargestKnown(groups),
function(view)
  if not ForAll(groups, IsPcGroup) or view.root.form.collects
      or Known@.CollectionSteps(view) <= Known@.hopelessSteps then
    TryNextMethod();
  fi;
  return Maps@.TupleProduct(groups, fail);
end));

# GAP stores the order of a wreath product only if its base already has one.
InstallOtherMethod(Size,
  "for a wreath product with a known group, by a formula",
  [IsGroup and HasWreathProductInfo and IsWreathProductElementCollection],
  Known@.rank,
W -> Known@.Answer("Size", Maps@.LargestKnown(Compat@.WreathFactors(W)),
function(_)
  local base;
  base := Compat@.WreathFactors(W)[1];
  if not IsFinite(base) then
    return infinity;
  fi;
  return Size(base) ^ Compat@.WreathDegree(W) * Size(Compat@.WreathTop(W));
end));
