# GAP makes a direct product of mc groups from tuples, for which it has only its
# most general methods. A product of small ones, and each of its subgroups, gets
# the product of their pc groups as its nice object. The methods here mend what
# GAP's methods through a nice monomorphism lose on the way.

InstallSubsetMaintenance(Pcgs@.IsMCTuples, Pcgs@.IsMCTuples, IsGroup);

# The greatest order of a factor in such a product. GAP's algorithms for pc
# groups walk through orbits that may be as long.
Pcgs@.largestFactor := 2 ^ 16;

InstallImmediateMethod(Pcgs@.IsMCTuples, "for a product of small mc groups",
  IsGroup and IsDirectProductElementCollection and HasDirectProductInfo, 0,
function(P)
  if Maps@.KnownFactor(P) = fail or not ForAll(Compat@.DirectFactors(P),
      G -> IsMCGroup(G) and Size(G) <= Pcgs@.largestFactor) then
    TryNextMethod();
  fi;
  SetNiceMonomorphism(P, Maps@.ProductMap(P, IsomorphismPcGroup));
  # An empty pcgs finds its identity in the family.
  SetOne(FamilyObj(One(P)), One(P));
  return true;
end);

# The group that the images of the generators of <G> generate in its nice
# object, on exactly those.
Pcgs@.NiceImage := G -> GroupWithGenerators(
  List(GeneratorsOfGroup(G), g -> ImagesRepresentative(NiceMonomorphism(G), g)),
  One(NiceObject(G)));

InstallOtherMethod(GrowthFunctionOfGroup,
  "for a product of mc groups, in its pc group",
  [Pcgs@.IsMCTuples and HasGeneratorsOfGroup], Known@.rank,
  G -> GrowthFunctionOfGroup(Pcgs@.NiceImage(G)));

# The generators of a conjugate are the conjugates of the generators.
InstallOtherMethod(ConjugateGroup,
  "for a product of mc groups, on matching generators", IsCollsElms,
  [Pcgs@.IsMCTuples and HasGeneratorsOfGroup, IsDirectProductElement],
  Known@.rank,
function(G, g)
  local generators, H;
  generators := OnTuples(GeneratorsOfGroup(G), g);
  if g in Parent(G) then
    H := SubgroupNC(Parent(G), generators);
  else
    H := GroupWithGenerators(generators, One(G));
  fi;
  UseIsomorphismRelation(G, H);
  return H;
end);

# The generators of the image are the images of the generators.
InstallOtherMethod(IsomorphismPermGroup,
  "for a product of mc groups, through its pc group",
  [Pcgs@.IsMCTuples and HasGeneratorsOfGroup], Known@.rank,
function(G)
  local map, images;
  map := IsomorphismPermGroup(Pcgs@.NiceImage(G));
  images := List(GeneratorsOfGroup(Source(map)),
                 g -> ImagesRepresentative(map, g));
  return Maps@.Isomorphism(G, GroupWithGenerators(images, ()),
                           GeneratorsOfGroup(G), images);
end);

# GAP's map through the nice monomorphism needs generators of the whole group.
InstallOtherMethod(GroupGeneralMappingByImagesNC,
  "for a product of mc groups, from a part",
  [Pcgs@.IsMCTuples, IsGroup, IsList, IsList], Known@.rank,
function(G, H, generators, images)
  if IsIdenticalObj(generators, GeneratorsOfGroup(G))
      or Size(SubgroupNC(G, generators)) = Size(G) then
    TryNextMethod();
  fi;
  return Compat@.MapByImages(G, H, generators, images);
end);

# The exponents must refer to the stored generators, whichever method found
# those.
InstallOtherMethod(IndependentGeneratorExponents,
  "for a product of mc groups, in its nice object",
  IsCollsElms, [Pcgs@.IsMCTuples and IsAbelian, IsDirectProductElement],
  Known@.rank,
function(G, g)
  local nice, image;
  nice := h -> ImagesRepresentative(NiceMonomorphism(G), h);
  if not IsBound(G!.metacyclicAbelianImage) then
    image := Pcgs@.NiceImage(G);
    SetIsAbelian(image, true);
    SetIndependentGeneratorsOfAbelianGroup(image,
      List(IndependentGeneratorsOfAbelianGroup(G), nice));
    G!.metacyclicAbelianImage := image;
  fi;
  return IndependentGeneratorExponents(G!.metacyclicAbelianImage, nice(g));
end);

# A subgroup by a property inherits the nice monomorphism, whose methods need
# generators and would ask themselves for those.
InstallOtherMethod(GeneratorsOfGroup, "for a subgroup of a product by a test",
  [Pcgs@.IsMCTuples and HasElementTestFunction and HasParent], Known@.rank,
function(U)
  local H, g;
  H := TrivialSubgroup(Parent(U));
  for g in Parent(U) do
    if not g in H and ElementTestFunction(U)(g) then
      H := ClosureGroup(H, g);
    fi;
  od;
  return GeneratorsOfGroup(H);
end);

InstallOtherMethod(IsomorphismFpGroupByCompositionSeries,
  "for a product of mc groups, on its pcgs", [Pcgs@.IsMCTuples, IsString],
    Known@.rank,
  {G, name} -> IsomorphismFpGroupByPcgs(Pcgs(G), name));
