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

# The same with no view, where an element shows its pair. Loops ask this often.
Perform([[IsMCElement, IsElmsColls],
         [IsNBitsPcWordRep, {family, other} ->
            Construct@.IsQuickFamily(family) and IsElmsColls(family, other)]],
function(kind)
  InstallOtherMethod(\in, "for a normal form and a known group", kind[2],
    [kind[1], IsGroup and Known@.IsClaimed and Known@.HasTriple],
    Known@.rank + 10,
  function(g, G)
    local root;
    root := Known@.Root(G);
    g := root.exponents(g);
    return g <> fail and
      NormalForm@.PairWithin(root.parameters, Known@.TripleOf(G), g) <> fail;
  end);
end);

Known@.InstallAbout(rec(operation := Order, filters := [IsElementOfFpGroup],
  work := "sifting",
  group := g -> CollectionsFamily(FamilyObj(g))!.wholeGroup,
  run := {view, g} -> NormalForm@.PairOrder(view.rootParameters,
    Known@.PairIn(view, g))));

Known@.InstallUnary(Size, "sifting", Known@.SizeOf);

Methods@.RandomElement := {view, source} -> Known@.OwnElement(view,
  [Random(source, 0, view.parameters.n - 1),
    Random(source, 0, view.parameters.m - 1)]);

Known@.InstallUnary(Random, "sifting",
  view -> Methods@.RandomElement(view, GlobalMersenneTwister));

Known@.InstallAbout(rec(operation := Random,
  filters := [IsRandomSource, IsGroup and Known@.IsClaimed],
  work := "sifting", isInside := true, group := {_, G} -> G,
  run := {view, source, _} -> Methods@.RandomElement(view, source)));

Methods@.MembersAmong := {view, list} ->
  Set(Filtered(list, g -> g in view.group));

Known@.InstallInside(Intersection2, IsIdenticalObj, [IsList and IsPlistRep],
                     "walking", Methods@.MembersAmong);

Known@.InstallAbout(rec(operation := Intersection2, relation := IsIdenticalObj,
  filters := [IsList and IsPlistRep, IsGroup and Known@.IsClaimed],
  work := "walking", isInside := true, group := {_, G} -> G,
  run := {view, list, _} -> Methods@.MembersAmong(view, list)));

# GAP would close the list under products.
Known@.InstallAbout(rec(operation := AsGroup, work := "walking",
  filters := [IsList and IsPlistRep
              and IsMultiplicativeElementWithInverseCollection],
  group := list -> Known@.FamilyGroup(list[1]),
  run := function(view, list)
    local x, pairs, H, g;
    x := view.rootParameters;
    pairs := Set(list, h -> Known@.PairIn(view, h));
    H := NormalForm@.TrivialTriple(x);
    for g in pairs do
      if NormalForm@.PairWithin(x, H, g) = fail then
        H := NormalForm@.TripleClosure(x, H, [g]);
      fi;
    od;
    if NormalForm@.TripleSize(x, H) > Length(pairs) then
      return fail;
    fi;
    return Known@.Settle(GroupWithGenerators(Known@.TripleGenerators(view, H),
                                             One(view.group)), view.root, H);
  end));
