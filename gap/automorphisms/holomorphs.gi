# The product of a known group with a group of its automorphisms, as
# permutations of its elements. GAP would make a pc group, which is slow at a
# large prime.

Automorphisms@.Holomorph := function(carrier, H)
  local view, x, trivial, pairOf, number, turn, shift, P, info, embed;
  view := carrier.view;
  x := view.parameters;
  Known@.Must(view, Construct@.CheckDegree(Known@.SizeOf(view),
    192 + 4 * Sum([H, view.group], U -> Length(GeneratorsOfGroup(U)))));
  trivial := NormalForm@.TrivialTriple(x);
  pairOf := k -> NormalForm@.CosetPair(trivial, k);
  number := g -> g[1] * x.m + g[2] + 1;
  turn := g -> PermList(List(List(List([1 .. Known@.SizeOf(view)], pairOf),
                                  Automorphisms@.OnPairs(x, g)), number));
  shift := g -> PermList(NormalForm@.CosetImages(x, trivial, g));
  P := GroupWithGenerators(Concatenation(
    List(GeneratorsOfGroup(H), g -> turn(carrier.down(g))),
    List(GeneratorsOfGroup(view.group), g -> shift(Known@.OwnPair(view, g)))),
    ());
  SetSize(P, Size(H) * Known@.SizeOf(view));
  # The identity, a and b are a base.
  StabChainOptions(P).knownBase := Set(
    Concatenation([[0, 0]], carrier.flag.box.one), number);
  info := rec(groups := [H, view.group]);
  info.projections := GroupHomomorphismByFunction(P, H,
    g -> carrier.up(List(carrier.flag.box.one, h -> NormalForm@.PairProduct(x,
      pairOf(number(h) ^ g), NormalForm@.PairPower(x, pairOf(1 ^ g), -1)))),
    false, g -> turn(carrier.down(g)));
  embed := function(G, there, back)
    local map;
    map := GroupHomomorphismByFunction(G, P, there, false, back);
    SetIsInjective(map, true);
    SetSize(ImagesSource(map), Size(G));
    return map;
  end;
  info.embeddings := [
    embed(H, g -> turn(carrier.down(g)),
          g -> ImagesRepresentative(info.projections, g)),
    embed(view.group, g -> shift(Known@.OwnPair(view, g)),
          g -> Known@.OwnElement(view, pairOf(1 ^ g)))];
  SetIsSurjective(info.projections, true);
  SetKernelOfMultiplicativeGeneralMapping(info.projections,
                                          ImagesSource(info.embeddings[2]));
  SetSemidirectProductInfo(P, info);
  return P;
end;

Automorphisms@.InstallOnMaps(SemidirectProduct, ReturnTrue, [IsGroup],
function(carrier, H, G)
  if not IsIdenticalObj(G, carrier.view.group)
      or ForAll(Known@.OwnPrimes(carrier.view), p -> p < 2 ^ 8)
      or fail in List(GeneratorsOfGroup(H), carrier.down) then
    return TRY_NEXT_METHOD;
  fi;
  return Automorphisms@.Holomorph(carrier, H);
end);
