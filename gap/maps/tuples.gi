# Direct products whose elements are tuples, with a known factor. GAP has
# only its most general methods for them, so we work in each factor.

# The direct product of the <groups>, with what GAP's embeddings rely on. It is
# a subgroup of the <parent>, unless that is fail.
Maps@.TupleProduct := function(groups, parent)
  local ones, generators, k, g, P;
  ones := List(groups, One);
  generators := [];
  for k in [1 .. Length(groups)] do
    for g in GeneratorsOfGroup(groups[k]) do
      g := Concatenation(ones{[1 .. k - 1]}, [g],
                         ones{[k + 1 .. Length(ones)]});
      Add(generators, DirectProductElement(g));
    od;
  od;
  P := GroupWithGenerators(generators, DirectProductElement(ones));
  if parent <> fail then
    SetParent(P, parent);
  fi;
  Compat@.SetDirectFactors(P, groups);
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
  if not Compat@.HasUsualFactors(P) or List(One(P), FamilyObj)
      <> List(Compat@.DirectFactors(P), G -> FamilyObj(One(G))) then
    return fail;
  fi;
  return Maps@.LargestKnown(Compat@.DirectFactors(P));
end;

# As Known@.Answer, for such a product <P>. The function <method> gets the list
# of its factors.
Maps@.AnswerForProduct := {name, P, method} -> Known@.Answer(name,
  Maps@.KnownFactor(P), _ -> method(Compat@.DirectFactors(P)));

InstallOtherMethod(Centre, "for a product of tuples, from the centres",
  [Maps@.IsTupleProduct], Known@.rank,
P -> Maps@.AnswerForProduct("Centre", P,
  factors -> Maps@.Subproduct(P, List(factors, Centre))));

InstallOtherMethod(DerivedSubgroup,
  "for a product of tuples, from the derived subgroups", [Maps@.IsTupleProduct],
  Known@.rank,
P -> Maps@.AnswerForProduct("DerivedSubgroup", P,
  factors -> Maps@.Subproduct(P, List(factors, DerivedSubgroup))));

InstallOtherMethod(FittingSubgroup,
  "for a product of tuples, from the Fitting subgroups", [Maps@.IsTupleProduct],
  Known@.rank,
P -> Maps@.AnswerForProduct("FittingSubgroup", P,
  factors -> Maps@.Subproduct(P, List(factors, FittingSubgroup))));

InstallOtherMethod(FrattiniSubgroup,
  "for a product of tuples, from the Frattini subgroups",
  [Maps@.IsTupleProduct], Known@.rank,
P -> Maps@.AnswerForProduct("FrattiniSubgroup", P,
  factors -> Maps@.Subproduct(P, List(factors, FrattiniSubgroup))));

InstallOtherMethod(Socle, "for a product of tuples, from the socles",
  [Maps@.IsTupleProduct], Known@.rank,
P -> Maps@.AnswerForProduct("Socle", P,
  factors -> Maps@.Subproduct(P, List(factors, Socle))));

InstallOtherMethod(SylowSubgroupOp,
  "for a product of tuples, from the Sylow subgroups",
  [Maps@.IsTupleProduct, IsPosInt], Known@.rank,
{P, p} -> Maps@.AnswerForProduct("SylowSubgroup", P,
  factors -> Maps@.Subproduct(P, List(factors, G -> SylowSubgroup(G, p)))));

InstallOtherMethod(NrConjugacyClasses, "for a product of tuples, as a product",
  [Maps@.IsTupleProduct], Known@.rank,
P -> Maps@.AnswerForProduct("NrConjugacyClasses", P,
  factors -> Product(factors, NrConjugacyClasses)));

InstallOtherMethod(Exponent, "for a product of tuples, as a common multiple",
  [Maps@.IsTupleProduct], Known@.rank,
P -> Maps@.AnswerForProduct("Exponent", P,
  factors -> Lcm(List(factors, Exponent))));

InstallOtherMethod(CentralizerOp, "for a product of tuples, entry by entry",
  IsCollsElms, [Maps@.IsTupleProduct, IsDirectProductElement], Known@.rank,
{P, g} -> Maps@.AnswerForProduct("Centralizer", P, function(factors)
  if Length(g) <> Length(factors) then
    TryNextMethod();
  fi;
  return Maps@.Subproduct(P, ListN(factors, g, Centralizer));
end));

InstallOtherMethod(Random, "for a product of tuples, from random entries",
  [Maps@.IsTupleProduct], Known@.rank,
P -> Maps@.AnswerForProduct("Random", P,
  factors -> DirectProductElement(List(factors, Random))));

InstallOtherMethod(Random, "for a product of tuples, from a random source",
  [IsRandomSource, Maps@.IsTupleProduct], Known@.rank,
{source, P} -> Maps@.AnswerForProduct("Random", P,
  factors -> DirectProductElement(List(factors, G -> Random(source, G)))));

InstallOtherMethod(Projection, "for a product of tuples, with its kernel",
  [Maps@.IsTupleProduct, IsPosInt], Known@.rank,
{P, k} -> Maps@.AnswerForProduct("Projection", P, function(factors)
  local maps, others;
  maps := Compat@.StoredProjections(P);
  if k > Length(factors) then
    TryNextMethod();
  elif not IsBound(maps[k]) then
    others := ShallowCopy(factors);
    others[k] := TrivialSubgroup(factors[k]);
    maps[k] := GroupHomomorphismByFunction(P, factors[k], g -> g[k]);
    SetIsSurjective(maps[k], true);
    SetKernelOfMultiplicativeGeneralMapping(maps[k],
                                            Maps@.Subproduct(P, others));
  fi;
  return maps[k];
end));

InstallOtherMethod(Order, "for a tuple with an entry in a known group",
  [IsDirectProductElement and IsMultiplicativeElementWithInverse], Known@.rank,
g -> Known@.Answer("Order", Maps@.LargestKnown(List(g, Known@.FamilyGroup)),
function(_)
  local orders;
  orders := List(g, Order);
  if infinity in orders then
    return infinity;
  fi;
  return Lcm(orders);
end));
