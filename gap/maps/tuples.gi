# Direct products whose elements are tuples, with a large known factor. GAP has
# only its most general methods for them, so we work in each factor.

# The direct product of the <groups>, with what GAP's embeddings rely on. It is
# a subgroup of the <parent>, unless that is fail.
Maps@.TupleProduct := function(groups, parent)
  local ones, generators, first, k, g, P;
  ones := List(groups, One);
  generators := [];
  first := [1];
  for k in [1 .. Length(groups)] do
    for g in GeneratorsOfGroup(groups[k]) do
      g := Concatenation(ones{[1 .. k - 1]}, [g],
                         ones{[k + 1 .. Length(ones)]});
      Add(generators, DirectProductElement(g));
    od;
    Add(first, Length(generators) + 1);
  od;
  P := GroupWithGenerators(generators, DirectProductElement(ones));
  if parent <> fail then
    SetParent(P, parent);
  fi;
  SetDirectProductInfo(P, rec(groups := groups, first := first,
                              embeddings := [], projections := []));
  return P;
end;

# The subgroup of <P> that is the product of these subgroups of its factors.
Maps@.Subproduct := function(P, groups)
  local U;
  U := Maps@.TupleProduct(groups, P);
  SetSize(U, Product(groups, Size));
  return U;
end;

# The largest known one of the <groups>, or fail.
Maps@.LargestKnown := function(groups)
  groups := Filtered(groups, G -> IsGroup(G) and Known@.IsKnown(G));
  if IsEmpty(groups) then
    return fail;
  fi;
  return groups[PositionMaximum(groups, Size)];
end;

Maps@.IsTupleProduct := IsGroup and IsFinite and HasDirectProductInfo
  and IsDirectProductElementCollection;

# The largest known factor of <P>; fail unless there is one, and the entries of
# the tuples are the elements of the factors. A product that another method has
# made, or that a user has described, may be laid out otherwise.
Maps@.KnownFactor := function(P)
  local info;
  info := DirectProductInfo(P);
  if not (IsBound(info.groups) and IsBound(info.projections)
          and ForAll(info.groups, IsGroup)
          and List(One(P), FamilyObj) = List(info.groups,
                                             G -> FamilyObj(One(G)))) then
    return fail;
  fi;
  return Maps@.LargestKnown(info.groups);
end;

# For such a product of finite groups, <more> arguments and this kind of <work>.
# <f> gets the product, its factors and those.
Maps@.InstallOnProduct := function(operation, relation, more, work, f)
  Known@.InstallAbout(rec(operation := operation, relation := relation,
    filters := Concatenation([Maps@.IsTupleProduct], more), work := work,
    group := {P, _...} -> Maps@.KnownFactor(P),
    run := {_, P, arguments...} -> CallFuncList(f,
      Concatenation([P, DirectProductInfo(P).groups], arguments))));
end;

Perform([Centre, DerivedSubgroup, FittingSubgroup, FrattiniSubgroup, Socle],
function(attribute)
  Maps@.InstallOnProduct(attribute, ReturnTrue, [], "formula",
    {P, groups} -> Maps@.Subproduct(P, List(groups, attribute)));
end);

# GAP's method would count a trivial factor, as the centre of a product may
# have.
Maps@.InstallOnProduct(DirectFactorsOfGroup, ReturnTrue, [], "formula",
function(P, groups)
  if not ForAny(groups, IsTrivial) then
    TryNextMethod();
  elif IsTrivial(P) then
    return [P];
  fi;
  return Concatenation(List(PositionsProperty(groups, G -> not IsTrivial(G)),
    k -> List(DirectFactorsOfGroup(groups[k]), function(factor)
      local parts;
      parts := List(groups, TrivialSubgroup);
      parts[k] := factor;
      return Maps@.Subproduct(P, parts);
    end)));
end);

Maps@.InstallOnProduct(SylowSubgroupOp, ReturnTrue, [IsPosInt], "walking",
  {P, groups, p} ->
    Maps@.Subproduct(P, List(groups, G -> SylowSubgroup(G, p))));

Maps@.InstallOnProduct(NrConjugacyClasses, ReturnTrue, [], "walking",
                       {_, groups} -> Product(groups, NrConjugacyClasses));

Maps@.InstallOnProduct(Exponent, ReturnTrue, [], "walking",
                       {_, groups} -> Lcm(List(groups, Exponent)));

Maps@.InstallOnProduct(CentralizerOp, IsCollsElms, [IsDirectProductElement],
  "walking",
function(P, groups, g)
  if Length(g) <> Length(groups) then
    TryNextMethod();
  fi;
  return Maps@.Subproduct(P, ListN(groups, g, Centralizer));
end);

Maps@.InstallOnProduct(Random, ReturnTrue, [], "walking",
  {_, groups} -> DirectProductElement(List(groups, Random)));

Known@.InstallAbout(rec(operation := Random, work := "walking",
  filters := [IsRandomSource, Maps@.IsTupleProduct],
  group := {_, P} -> Maps@.KnownFactor(P),
  run := {_, source, P} -> DirectProductElement(
    List(DirectProductInfo(P).groups, G -> Random(source, G)))));

Maps@.InstallOnProduct(Projection, ReturnTrue, [IsPosInt], "walking parity",
function(P, groups, k)
  local maps, map;
  maps := DirectProductInfo(P).projections;
  if k > Length(groups) then
    TryNextMethod();
  elif not IsBound(maps[k]) then
    map := GroupHomomorphismByFunction(P, groups[k], g -> g[k]);
    groups := ShallowCopy(groups);
    groups[k] := TrivialSubgroup(groups[k]);
    SetIsSurjective(map, true);
    SetKernelOfMultiplicativeGeneralMapping(map, Maps@.Subproduct(P, groups));
    maps[k] := map;
  fi;
  return maps[k];
end);

Known@.InstallAbout(rec(operation := Order, work := "walking",
  filters := [IsDirectProductElement and IsMultiplicativeElementWithInverse],
  group := g -> Maps@.LargestKnown(List(g, Known@.FamilyGroup)),
  run := function(_, g)
    g := List(g, Order);
    if infinity in g then
      return infinity;
    fi;
    return Lcm(g);
  end));
