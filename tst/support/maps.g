# Maps from and into known groups, against the set of their pairs.

ReadPackage("metacyclic", "tst/support/conformance/settings.g");

# The graph of the relation that takes the <generators> to the <images>, as a
# list of pairs. Words in an fp group would grow, so each product is looked up
# among the elements of <G> and <H>.
MCTest.RelationGraph := function(G, H, generators, images)
  local sets, actions, graph, seen, pair, k, next;
  sets := [AsSet(G), AsSet(H)];
  actions := ListN(sets, [generators, images], {set, list} ->
    List(list, g -> List(set, h -> PositionSorted(set, h * g))));
  graph := [ListN(sets, [One(G), One(H)], PositionSorted)];
  seen := ShallowCopy(graph);
  for pair in graph do
    for k in [1 .. Length(generators)] do
      next := [actions[1][k][pair[1]], actions[2][k][pair[2]]];
      if not next in seen then
        AddSet(seen, next);
        Add(graph, next);
      fi;
    od;
  od;
  return List(graph, pair -> [sets[1][pair[1]], sets[2][pair[2]]]);
end;

# The names of the questions that the <map> answers otherwise than its <graph>.
MCTest.WrongAbout := function(map, graph)
  local G, H, images, preimages, isOneOf, isGroupOf, U, g, h, checks;
  G := Source(map);
  H := Range(map);
  images := list -> Set(Filtered(graph, y -> y[1] in list), y -> y[2]);
  preimages := list -> Set(Filtered(graph, y -> y[2] in list), y -> y[1]);
  isOneOf := {y, set} -> (y = fail and IsEmpty(set)) or y in set;
  isGroupOf := {V, set} -> Size(V) = Length(set) and AsSet(V) = set;
  U := Subgroup(H, [Random(MCTest.source, H), Random(MCTest.source, H)]);
  Size(U);
  g := Random(MCTest.source, AsSet(G));
  h := Random(MCTest.source, AsSet(H));
  checks := rec(
    PreImagesRepresentative := {} -> ForAll(AsSet(H),
      y -> isOneOf(PreImagesRepresentative(map, y), preimages([y]))),
    ImagesRepresentative := {} -> ForAll(AsSet(G),
      y -> isOneOf(ImagesRepresentative(map, y), images([y]))),
    IsSingleValued := {} -> IsSingleValued(map)
                            = (Length(images([One(G)])) = 1),
    IsTotal := {} -> IsTotal(map) = (preimages(AsSet(H)) = AsSet(G)),
    IsInjective := {} -> IsInjective(map) = (Length(preimages([One(H)])) = 1),
    IsSurjective := {} -> IsSurjective(map) = (images(AsSet(G)) = AsSet(H)),
    Kernel := {} -> isGroupOf(KernelOfMultiplicativeGeneralMapping(map),
                              preimages([One(H)])),
    CoKernel := {} -> isGroupOf(CoKernelOfMultiplicativeGeneralMapping(map),
                                images([One(G)])),
    Image := {} -> isGroupOf(Image(map), images(AsSet(G))),
    Images := {} -> AsSet(Images(map, g)) = images([g]),
    ImageOfGroup := {} -> AsSet(Image(map, Subgroup(G, [g])))
                          = images(MCTest.Span([g])),
    PreImages := {} -> AsSet(PreImages(map, h)) = preimages([h]),
    PreImageOfList := {} -> AsSet(PreImage(map, [h, One(H)]))
                            = preimages([h, One(H)]),
    PreImageOfGroup := {} -> isGroupOf(PreImage(map, U), preimages(AsSet(U))),
    PreImageOfRange := {} -> isGroupOf(PreImage(map, H), preimages(AsSet(H))));
  # What one question stores may decide how the next is answered.
  return Filtered(Permuted(Set(RecNames(checks)),
      Random(MCTest.source, SymmetricGroup(Length(RecNames(checks))))),
    name -> MCTest.Outcome(checks.(name)) <> [true, true]);
end;

# The same for random images of random generators, with one to spare.
MCTest.WrongRelation := function(G, H)
  local generators, images, graph, isMap, wrong;
  generators := List([1 .. 3], _ -> Random(MCTest.source, AsSet(G)));
  images := List([1, 2], _ -> Random(MCTest.source, AsSet(H)));
  Add(images, Random(MCTest.source, images));
  graph := MCTest.RelationGraph(G, H, generators, images);
  isMap := SortedList(List(graph, y -> y[1])) = AsSet(G);
  wrong := MCTest.WrongAbout(
    GroupGeneralMappingByImages(G, H, generators, images), graph);
  if isMap = (GroupHomomorphismByImages(G, H, generators, images) = fail) then
    Add(wrong, "GroupHomomorphismByImages");
  fi;
  return wrong;
end;

# The same for a random homomorphism from the specimen <y>, given in each way.
MCTest.WrongHomomorphism := function(y, H)
  local G, images, graph, map, ways, wrong, name;
  G := y.G;
  repeat
    images := List([1, 2], _ -> Random(MCTest.source, AsSet(H)));
    graph := MCTest.RelationGraph(G, H, [y.a, y.b], images);
  until Length(graph) = Size(G);
  map := {} -> GroupHomomorphismByImages(G, H, [y.a, y.b], images);
  ways := rec(
    images := map,
    spare := {} -> GroupHomomorphismByImages(G, H, [y.a * y.b, y.b, y.a],
      [images[1] * images[2], images[2], images[1]]),
    byFunction := {} -> GroupHomomorphismByFunction(G, H,
      g -> First(graph, pair -> pair[1] = g)[2]),
    composed := {} -> InnerAutomorphism(G, One(G)) * map()
                      * InnerAutomorphism(H, One(H)),
    restricted := {} -> RestrictedMapping(map(), Subgroup(G, [y.b, y.a])));
  wrong := [];
  for name in Set(RecNames(ways)) do
    Append(wrong, List(MCTest.WrongAbout(ways.(name)(), graph),
                       question -> Concatenation(name, " ", question)));
  od;
  return wrong;
end;

# The same for the maps that GAP's commands make from the specimen <y>.
MCTest.WrongMadeMaps := function(y)
  local G, B, maps, generators;
  G := y.G;
  B := Subgroup(G, [y.b]);
  maps := [NaturalHomomorphismByNormalSubgroup(G, Core(G, B)),
           FactorCosetAction(G, B), IsomorphismPermGroup(G),
           InnerAutomorphism(G, y.a * y.b)];
  if Index(G, B) <= 4 then
    Add(maps, ActionHomomorphism(G, RightCosets(G, B), OnRight));
  fi;
  generators := [y.a, y.b];
  return Concatenation(List(maps, map -> MCTest.WrongAbout(map,
    MCTest.RelationGraph(G, Range(map), generators,
                 List(generators, g -> Image(map, g))))));
end;

# Split; abelian of rank 2; not split; cyclic.
MCTest.mapGroups := [[3, 4, 0, 2], [4, 2, 0, 1], [4, 2, 2, 3], [3, 2, 1, 1]];

# A random specimen in this <form>. In the forms "plain pc" and "plain low" the
# package has never seen it.
MCTest.MapEnd := function(form)
  local x, origin;
  x := Random(MCTest.source, MCTest.mapGroups);
  origin := Random(MCTest.source, ["built", "recognised"]);
  if StartsWith(form, "plain ") then
    origin := "plain";
    form := form{[7 .. Length(form)]};
  fi;
  return MCTest.Make(MCTest.Setting(x, form,
    Random(MCTest.source, ["whole", "subgroup"]), origin, "cost"));
end;

# The pairs of forms for source and range, of which at least one is known.
MCTest.MapForms := function()
  local known, plain;
  known := Difference(MCTest.formNames, ["high", "cyclotomic"]);
  plain := ["plain pc", "plain low"];
  return Concatenation(Cartesian(known, Concatenation(known, plain)),
                       Cartesian(plain, known));
end;

# What is wrong about random maps between groups in these two <forms>.
MCTest.WrongMaps := function(forms)
  local y, H, wrong;
  y := MCTest.MapEnd(forms[1]);
  H := MCTest.MapEnd(forms[2]).G;
  wrong := Concatenation(MCTest.WrongRelation(y.G, H),
    MCTest.WrongRelation(y.G, H), MCTest.WrongHomomorphism(y, H));
  if forms[1] = forms[2] then
    Append(wrong, MCTest.WrongMadeMaps(y));
  fi;
  return List(wrong, question -> [forms, question]);
end;
