# The elements of a known group: membership, orders and random choices.

METACYCLIC.InstallAbout(rec(operation := \in, relation := IsElmsColls,
  filters := [IsMultiplicativeElementWithInverse,
              IsGroup and METACYCLIC.IsClaimed],
  work := "sifting", isInside := true, group := {_, G} -> G,
  run := {view, g, _} -> METACYCLIC.OwnPair(view, g) <> fail));

METACYCLIC.InstallAbout(rec(operation := Order, filters := [IsElementOfFpGroup],
  work := "sifting",
  group := g -> CollectionsFamily(FamilyObj(g))!.wholeGroup,
  run := {view, g} -> METACYCLIC.PairOrder(view.x, METACYCLIC.PairIn(view, g))));

METACYCLIC.InstallUnary(Size, "sifting", METACYCLIC.SizeOf);

METACYCLIC.RandomElement := {view, source} -> METACYCLIC.OwnElement(view,
  [Random(source, 0, view.y[2] - 1), Random(source, 0, view.y[1] - 1)]);

METACYCLIC.InstallUnary(Random, "sifting",
  view -> METACYCLIC.RandomElement(view, GlobalMersenneTwister));

METACYCLIC.InstallAbout(rec(operation := Random,
  filters := [IsRandomSource, IsGroup and METACYCLIC.IsClaimed],
  work := "sifting", isInside := true, group := {_, G} -> G,
  run := {view, source, _} -> METACYCLIC.RandomElement(view, source)));
