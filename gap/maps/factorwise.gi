# What a direct product takes from its factors. That holds too for a subgroup
# that is the product of its images. A known group has its own methods, which
# come first.

Maps@.IsGeneratedGroup := IsGroup and HasGeneratorsOfGroup;

# As Known@.Answer, for a finite group <U> with a layout. The function <method>
# gets the layout and the images of <U> in the factors.
Maps@.AnswerByImages := function(name, U, method)
  local layout;
  layout := Maps@.Layout(U);
  if layout = fail then
    return TRY_NEXT_METHOD;
  fi;
  return Known@.Answer(name, layout.known, function(_)
    if (Maps@.IsWholeProduct(layout, U) and HasIsFinite(U) and IsFinite(U))
        or Maps@.ServesSubgroups(layout, U) then
      return method(layout, Maps@.FactorImages(layout, U));
    fi;
    TryNextMethod();
  end);
end;

Maps@.IsProductOf := {U, images} -> Size(U) = Product(images, Size);

# The same where <U> is the product of its images, which the <method> gets.
Maps@.AnswerForProduct := {name, U, method} -> Maps@.AnswerByImages(name, U,
function(_, images)
  if not Maps@.IsProductOf(U, images) then
    TryNextMethod();
  fi;
  return method(images);
end);

# The subgroup of the elements of <U> whose parts lie in these subgroups of its
# <images>.
Maps@.WithPartsIn := function(layout, U, images, groups)
  if Maps@.IsProductOf(U, images) then
    return Maps@.Subproduct(U, groups);
  fi;
  return Maps@.Meet(layout, U, groups);
end;

InstallOtherMethod(Centre, "for a group in a product, from the centres",
  Maps@.IsProductFamily, [Maps@.IsGeneratedGroup], Known@.lastRank,
U -> Maps@.AnswerByImages("Centre", U, {layout, images} ->
  Maps@.WithPartsIn(layout, U, images, List(images, Centre))));

InstallOtherMethod(FittingSubgroup,
  "for a group in a product, from the Fitting subgroups",
  Maps@.IsProductFamily, [Maps@.IsGeneratedGroup], Known@.lastRank,
U -> Maps@.AnswerByImages("FittingSubgroup", U, {layout, images} ->
  Maps@.WithPartsIn(layout, U, images, List(images, FittingSubgroup))));

InstallOtherMethod(CentralizerOp, "for a group in a product, part by part",
  {family, other} -> Maps@.IsProductFamily(family)
                     and IsCollsElms(family, other),
  [Maps@.IsGeneratedGroup, IsMultiplicativeElementWithInverse], Known@.lastRank,
{U, g} -> Maps@.AnswerByImages("Centralizer", U, function(layout, images)
  if IsObjWithMemory(g) or not (Maps@.IsProductOf(U, images)
                                or Maps@.IsInLayout(layout, g)) then
    TryNextMethod();
  fi;
  return Maps@.WithPartsIn(layout, U, images,
                           ListN(images, layout.split(g), Centralizer));
end));

InstallOtherMethod(CentralizerOp, "for two groups in a product, part by part",
  {family, other} -> Maps@.IsProductFamily(family)
                     and IsIdenticalObj(family, other),
  [Maps@.IsGeneratedGroup, Maps@.IsGeneratedGroup], Known@.lastRank,
{U, V} -> Maps@.AnswerByImages("Centralizer", U, function(layout, images)
  if not ForAll(GeneratorsOfGroup(V), g -> Maps@.IsInLayout(layout, g)) then
    TryNextMethod();
  fi;
  return Maps@.WithPartsIn(layout, U, images,
    ListN(images, Maps@.FactorImages(layout, V), Centralizer));
end));

InstallOtherMethod(NormalizerOp, "for a group in a product, and a product",
  {family, other} -> Maps@.IsProductFamily(family)
                     and IsIdenticalObj(family, other),
  [Maps@.IsGeneratedGroup, Maps@.IsGeneratedGroup], Known@.lastRank,
{U, V} -> Maps@.AnswerByImages("Normalizer", U, function(layout, images)
  local others;
  if not ForAll(GeneratorsOfGroup(V), g -> Maps@.IsInLayout(layout, g)) then
    TryNextMethod();
  fi;
  others := Maps@.FactorImages(layout, V);
  if not Maps@.IsProductOf(V, others) then
    TryNextMethod();
  fi;
  return Maps@.WithPartsIn(layout, U, images,
                           ListN(images, others, Normalizer));
end));

InstallOtherMethod(DerivedSubgroup, "for a product, from the derived subgroups",
  Maps@.IsProductFamily, [Maps@.IsGeneratedGroup], Known@.lastRank,
P -> Maps@.AnswerForProduct("DerivedSubgroup", P,
  factors -> Maps@.Subproduct(P, List(factors, DerivedSubgroup))));

InstallOtherMethod(FrattiniSubgroup,
  "for a product, from the Frattini subgroups",
  Maps@.IsProductFamily, [Maps@.IsGeneratedGroup], Known@.lastRank,
P -> Maps@.AnswerForProduct("FrattiniSubgroup", P,
  factors -> Maps@.Subproduct(P, List(factors, FrattiniSubgroup))));

InstallOtherMethod(Socle, "for a product, from the socles",
  Maps@.IsProductFamily, [Maps@.IsGeneratedGroup], Known@.lastRank,
P -> Maps@.AnswerForProduct("Socle", P,
  factors -> Maps@.Subproduct(P, List(factors, Socle))));

InstallOtherMethod(SylowSubgroupOp, "for a product, from the Sylow subgroups",
  {family, _} -> Maps@.IsProductFamily(family),
  [Maps@.IsGeneratedGroup, IsPosInt], Known@.lastRank,
{P, p} -> Maps@.AnswerForProduct("SylowSubgroup", P,
  factors -> Maps@.Subproduct(P, List(factors, G -> SylowSubgroup(G, p)))));

InstallOtherMethod(NrConjugacyClasses, "for a product, as a product",
  Maps@.IsProductFamily, [Maps@.IsGeneratedGroup], Known@.lastRank,
P -> Maps@.AnswerForProduct("NrConjugacyClasses", P,
  factors -> Product(factors, NrConjugacyClasses)));

# GAP would try each residue of a prime as an eigenvalue.
InstallOtherMethod(SupersolvableResiduum,
  "for a group in a product of supersolvable groups",
  Maps@.IsProductFamily, [Maps@.IsGeneratedGroup], Known@.lastRank,
U -> Maps@.AnswerByImages("SupersolvableResiduum", U, function(_, images)
  if not ForAll(images, IsSupersolvableGroup) then
    TryNextMethod();
  fi;
  return TrivialSubgroup(U);
end));

# The chief series of each factor in turn, above those of the later factors.
Maps@.ChiefSeriesOfProduct := function(P, factors)
  local series, parts, k, N;
  series := [P];
  parts := ShallowCopy(factors);
  for k in [1 .. Length(factors)] do
    for N in Filtered(ChiefSeries(factors[k]),
                      N -> Size(N) < Size(factors[k])) do
      parts[k] := N;
      Add(series, Maps@.Subproduct(P, ShallowCopy(parts)));
    od;
  od;
  return series;
end;

InstallOtherMethod(ChiefSeries, "for a product, from the series of the factors",
  Maps@.IsProductFamily, [Maps@.IsGeneratedGroup], Known@.lastRank,
P -> Maps@.AnswerForProduct("ChiefSeries", P,
  factors -> Maps@.ChiefSeriesOfProduct(P, factors)));

# The images are quotients of the group, which lies in their product.
InstallOtherMethod(Exponent, "for a group in a product, as a common multiple",
  Maps@.IsProductFamily, [Maps@.IsGeneratedGroup], Known@.lastRank,
U -> Maps@.AnswerByImages("Exponent", U,
  {_, images} -> Lcm(List(images, Exponent))));

# As Known@.Answer, for a map between the product <P> and its factor <k>. The
# function <method> gets the layout.
Maps@.AnswerForFactor := function(name, P, k, method)
  local layout;
  layout := Maps@.Layout(P);
  if layout = fail or not Maps@.IsWholeProduct(layout, P)
      or k > Length(layout.factors) then
    return TRY_NEXT_METHOD;
  fi;
  return Known@.Answer(name, layout.known, _ -> method(layout));
end;

# GAP's map from a pc group stays while the known group is cheap.
InstallOtherMethod(Projection, "for a product, with its kernel",
  {family, _} -> Maps@.IsProductFamily(family),
  [IsGroup and IsFinite and HasDirectProductInfo, IsPosInt], Known@.firstRank,
{P, k} -> Maps@.AnswerForFactor("Projection", P, k, function(layout)
  local maps, others;
  if IsPcGroup(P) and not Known@.IsCostly(layout.known) then
    TryNextMethod();
  fi;
  maps := Compat@.StoredProjections(P);
  if not IsBound(maps[k]) then
    others := ShallowCopy(layout.factors);
    others[k] := TrivialSubgroup(others[k]);
    maps[k] := Maps@.Surjection(P, layout.factors[k], g -> layout.split(g)[k],
      g -> Maps@.Embedded(layout, k, g), Maps@.Subproduct(P, others));
  fi;
  return maps[k];
end));

# Into a pc group, the map from a known factor is ours already.
InstallOtherMethod(Embedding, "for a product, with its preimages",
  {family, _} -> Maps@.IsProductFamily(family),
  [IsGroup and HasDirectProductInfo, IsPosInt], Known@.firstRank,
{P, k} -> Maps@.AnswerForFactor("Embedding", P, k, function(layout)
  local maps;
  if IsPcGroup(P) and (Known@.IsKnown(layout.factors[k])
                       or not Known@.IsCostly(layout.known)) then
    TryNextMethod();
  fi;
  maps := Compat@.StoredEmbeddings(P);
  if not IsBound(maps[k]) then
    maps[k] := Maps@.Injection(layout.factors[k], P,
      g -> Maps@.Embedded(layout, k, g), g -> layout.split(g)[k]);
  fi;
  return maps[k];
end));
