# The elements of a known group: membership, orders and random choices.

InstallOtherMethod(\in, "for an element and a known group, by its normal form",
  IsElmsColls, [IsMultiplicativeElementWithInverse, Known@.IsSlowToSift],
  Known@.rank,
  {g, G} -> Known@.Answer("in", G, view -> view.root.form.contains(view, g)));

# Whether the known group <G> holds an element <g> that shows its pair. Loops
# ask this often, so it makes no view.
Methods@.HoldsNormalForm := function(g, G)
  local root, pair;
  root := Known@.Root(G);
  pair := root.exponents(g);
  return pair <> fail and
    NormalForm@.PairWithin(root.parameters, Known@.TripleOf(G), pair) <> fail;
end;

InstallOtherMethod(\in, "for an mc element and a known group", IsElmsColls,
  [IsMCElement, Known@.IsClaimed and Known@.HasTriple], Known@.firstRank,
  Methods@.HoldsNormalForm);

InstallOtherMethod(\in, "for a quick pc element and a known group",
  {family, other} -> Construct@.IsQuickFamily(family)
                     and IsElmsColls(family, other),
  [IsNBitsPcWordRep, Known@.IsClaimed and Known@.HasTriple], Known@.firstRank,
function(g, G)
  if not Known@.areMethodsOn or InfoLevel(InfoMetacyclic) >= Known@.reportLevel
      then
    TryNextMethod();
  fi;
  return Methods@.HoldsNormalForm(g, G);
end);

InstallOtherMethod(Size, "for a known group, as mn", [Known@.IsSlowToSift],
  Known@.rank,
G -> Known@.Answer("Size", G, Known@.SizeOf));

# A uniform element of the group of the <view>, from this random <source>.
Methods@.RandomElement := {view, source} -> Known@.OwnElement(view,
  [Random(source, 0, view.parameters.n - 1),
   Random(source, 0, view.parameters.m - 1)]);

InstallOtherMethod(Random, "for a known group, from a random pair",
  [Known@.IsSlowToSift], Known@.rank,
G -> Known@.Answer("Random", G,
  view -> Methods@.RandomElement(view, GlobalMersenneTwister)));

InstallOtherMethod(Random, "for a random source and a known group",
  [IsRandomSource, Known@.IsSlowToSift], Known@.rank,
{source, G} -> Known@.Answer("Random", G,
  view -> Methods@.RandomElement(view, source)));

InstallOtherMethod(Intersection2, "for a known group and a list, by membership",
  IsIdenticalObj, [Known@.IsClaimed, IsList and IsPlistRep], Known@.rank,
{G, list} -> Known@.Answer("Intersection", G,
  _ -> Set(Filtered(list, g -> g in G))));

InstallOtherMethod(Intersection2, "for a list and a known group, by membership",
  IsIdenticalObj, [IsList and IsPlistRep, Known@.IsClaimed], Known@.rank,
{list, G} -> Known@.Answer("Intersection", G,
  _ -> Set(Filtered(list, g -> g in G))));

# GAP would close the list under products.
InstallOtherMethod(AsGroup, "for a list in the family of a known group",
  [IsList and IsPlistRep and IsMultiplicativeElementWithInverseCollection],
  Known@.rank,
list -> Known@.Answer("AsGroup", Known@.FamilyGroup(list[1]), function(view)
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
