# The elements of a known group: membership, orders and random choices.

Known@.InstallAbout(rec(operation := \in, relation := IsElmsColls,
  filters := [IsMultiplicativeElementWithInverse,
              IsGroup and Known@.IsClaimed],
  work := "sifting", isInside := true, group := {_, G} -> G,
  run := function(view, g, G)
    if view.root.form = "pcp" then
      return (HasIsWholeFamily(G) and IsWholeFamily(G))
        or Recognise@.Sifter(G)(g);
    fi;
    return Known@.OwnPair(view, g) <> fail;
  end));

Known@.InstallAbout(rec(operation := Order, filters := [IsElementOfFpGroup],
  work := "sifting",
  group := g -> CollectionsFamily(FamilyObj(g))!.wholeGroup,
  run := {view, g} -> NormalForm@.PairOrder(view.x, Known@.PairIn(view, g))));

Known@.InstallUnary(Size, "sifting", Known@.SizeOf);

Methods@.RandomElement := {view, source} -> Known@.OwnElement(view,
  [Random(source, 0, view.y[2] - 1), Random(source, 0, view.y[1] - 1)]);

Known@.InstallUnary(Random, "sifting",
  view -> Methods@.RandomElement(view, GlobalMersenneTwister));

Known@.InstallAbout(rec(operation := Random,
  filters := [IsRandomSource, IsGroup and Known@.IsClaimed],
  work := "sifting", isInside := true, group := {_, G} -> G,
  run := {view, source, _} -> Methods@.RandomElement(view, source)));
