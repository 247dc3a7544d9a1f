# The direct product in which a group lies, where a known group stands behind
# one of its factors. Such a *layout* is a record with
#   factors     the groups
#   known       the largest known group among them, or among their own factors
#   split(g)    the list of the *parts* of g, one in each factor
#   join(list)  the element with these parts
# The elements are tuples, or those of a pc group that products.gi or
# extensions.gi has made. The family of such a pc group keeps the layout, and
# need not be all of the product.

# Whether the groups of this <family> may have a layout.
Maps@.IsProductFamily := family -> IsBound(family!.metacyclicLayout)
  or (HasElementsFamily(family)
      and IsDirectProductElementFamily(ElementsFamily(family)));

# The known group that <G> is, or else the largest from which the product that
# holds it was made; or fail.
Maps@.KnownBehind := function(G)
  local layout;
  if not IsGroup(G) then
    return fail;
  elif Known@.IsKnown(G) then
    return G;
  elif IsBound(FamilyObj(G)!.metacyclicBehind) then
    return FamilyObj(G)!.metacyclicBehind;
  fi;
  layout := Maps@.Layout(G);
  if layout = fail then
    return fail;
  fi;
  return layout.known;
end;

Maps@.LargestBehind :=
  groups -> Maps@.LargestKnown(List(groups, Maps@.KnownBehind));

# The factors of a product of tuples that holds the group <U>: those of an
# ancestor if there is one, and otherwise what the entries generate.
Maps@.TupleFactors := function(U)
  local P, generators, factors, k;
  if Maps@.HasTupleFactors(U) then
    return Compat@.DirectFactors(U);
  fi;
  generators := GeneratorsOfGroup(U);
  P := U;
  while HasParent(P) and not IsIdenticalObj(Parent(P), P) do
    P := Parent(P);
    if Maps@.HasTupleFactors(P) and Maps@.Layout(P) <> fail
        and ForAll(generators, g -> g in P) then
      return Compat@.DirectFactors(P);
    fi;
  od;
  factors := [];
  for k in [1 .. Length(One(U))] do
    P := GroupWithGenerators(List(generators, g -> g[k]), One(U)[k]);
    if IsDirectProductElement(One(P)) then
      P := Maps@.TupleProduct(Maps@.TupleFactors(P), fail);
    fi;
    Add(factors, P);
  od;
  return factors;
end;

# The layout of the group <U>, or fail.
Maps@.Layout := function(U)
  local factors, known;
  if IsBound(U!.metacyclicLayout) then
    return U!.metacyclicLayout;
  elif not (Maps@.IsProductFamily(FamilyObj(U)) and HasGeneratorsOfGroup(U))
      or IsObjWithMemory(One(U)) then
    return fail;
  elif IsBound(FamilyObj(U)!.metacyclicLayout) then
    return FamilyObj(U)!.metacyclicLayout;
  fi;
  factors := Maps@.TupleFactors(U);
  known := Maps@.LargestBehind(factors);
  if known = fail then
    return fail;
  fi;
  U!.metacyclicLayout := rec(factors := factors, known := known,
    split := g -> List(g, IdFunc), join := DirectProductElement);
  return U!.metacyclicLayout;
end;

# Whether <U> was made as the whole product of its <layout>.
Maps@.IsWholeProduct := {layout, U} -> HasDirectProductInfo(U)
  and Compat@.HasUsualFactors(U)
  and IsIdenticalObj(Compat@.DirectFactors(U), layout.factors);

# Whether the element <g> of the family lies in the product of the <layout>.
Maps@.IsInLayout := {layout, g} -> not IsObjWithMemory(g)
  and ForAll(ListN(layout.split(g), layout.factors, \in), IdFunc);

# The element of the <layout> whose only part is <g>, in factor <k>.
Maps@.Embedded := function(layout, k, g)
  local parts;
  parts := List(layout.factors, One);
  parts[k] := g;
  return layout.join(parts);
end;

# The images of <U> in the factors of the <layout>.
Maps@.FactorImages := function(layout, U)
  local parts;
  if Maps@.IsWholeProduct(layout, U) then
    return layout.factors;
  fi;
  parts := List(GeneratorsOfGroup(U), layout.split);
  return List([1 .. Length(layout.factors)],
              k -> SubgroupNC(layout.factors[k], List(parts, g -> g[k])));
end;

# The subgroup of <P> that is the product of these subgroups of its factors.
Maps@.Subproduct := function(P, groups)
  local U;
  if IsPcGroup(P) then
    U := SubgroupNC(P, Concatenation(List([1 .. Length(groups)],
      k -> List(GeneratorsOfGroup(groups[k]),
                g -> Maps@.Embedded(Maps@.Layout(P), k, g)))));
  else
    U := Maps@.TupleProduct(groups, P);
  fi;
  SetSize(U, Product(groups, Size));
  return U;
end;

# The injective homomorphism from <G> to <P> that is the function <f>. The
# function <back> inverts it on the image. GAP's map by images from a pc group
# would keep all powers of each image.
Maps@.Injection := function(G, P, f, back)
  local map;
  map := GroupHomomorphismByFunction(G, P, f, false, function(h)
    local g;
    g := back(h);
    if not g in G or f(g) <> h then
      return fail;
    fi;
    return g;
  end);
  SetIsInjective(map, true);
  return map;
end;

# The homomorphism from <P> onto <G> that is the function <f>, with this
# <kernel>. The function <lift> gives a preimage.
Maps@.Surjection := function(P, G, f, lift, kernel)
  local map;
  map := GroupHomomorphismByFunction(P, G, f, false, function(g)
    if not g in G then
      return fail;
    fi;
    return lift(g);
  end);
  SetIsSurjective(map, true);
  SetKernelOfMultiplicativeGeneralMapping(map, kernel);
  return map;
end;
