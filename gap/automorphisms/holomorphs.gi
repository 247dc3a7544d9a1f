# The semidirect product of a known group with a group of its automorphisms, as
# permutations of its elements.

# The bytes for each point of such a product, beside its images under the
# generators. They are those of the pairs from which a permutation is made.
Automorphisms@.holomorphPointBytes := 192;

# The injective homomorphism from <G> into <P> with these two functions.
Automorphisms@.Embedding := function(G, P, image, preimage)
  local map;
  map := GroupHomomorphismByFunction(G, P, image, false, preimage);
  SetIsInjective(map, true);
  SetSize(ImagesSource(map), Size(G));
  return map;
end;

# The product of the group of mappings <H> with the known group, which acts on
# itself by right translations.
Automorphisms@.Holomorph := function(carrier, H)
  local view, G, x, size, count, trivial, ab, pairOf, pointOf, permutation,
    translation, automorphism, P, projection, embeddings;
  view := carrier.view;
  G := view.group;
  x := view.parameters;
  size := Known@.SizeOf(view);
  count := Length(GeneratorsOfGroup(H)) + Length(GeneratorsOfGroup(G));
  Known@.Must(view, Construct@.CheckDegree(size,
    Automorphisms@.holomorphPointBytes
    + Automorphisms@.pointBytes.image * count));
  trivial := NormalForm@.TrivialTriple(x);
  ab := NormalForm@.StandardPairs(x);
  pairOf := point -> NormalForm@.CosetPair(trivial, point);
  pointOf := pair -> pair[1] * x.m + pair[2] + 1;
  permutation := function(map)
    local action;
    action := Automorphisms@.OnPairs(x, carrier.pairs(map));
    return PermList(List([1 .. size], point -> pointOf(action(pairOf(point)))));
  end;
  translation := g ->
    PermList(NormalForm@.CosetImages(x, trivial, Known@.OwnPair(view, g)));
  automorphism := function(perm)
    local back;
    back := NormalForm@.PairPower(x, pairOf(1 ^ perm), -1);
    return carrier.element(List(ab,
      pair -> NormalForm@.PairProduct(x, pairOf(pointOf(pair) ^ perm), back)));
  end;
  P := GroupWithGenerators(Concatenation(
    List(GeneratorsOfGroup(H), permutation),
    List(GeneratorsOfGroup(G), translation)), ());
  SetSize(P, Size(H) * size);
  # The identity, a and b are a base.
  StabChainOptions(P).knownBase := Set(Concatenation([[0, 0]], ab), pointOf);
  projection := GroupHomomorphismByFunction(P, H, automorphism, false,
                                            permutation);
  embeddings := [Automorphisms@.Embedding(H, P, permutation, automorphism),
    Automorphisms@.Embedding(G, P, translation,
      perm -> Known@.OwnElement(view, pairOf(1 ^ perm)))];
  SetIsSurjective(projection, true);
  SetKernelOfMultiplicativeGeneralMapping(projection,
                                          ImagesSource(embeddings[2]));
  Compat@.SetSemidirectFactors(P, [H, G], embeddings, projection);
  return P;
end;

# The product is ours if the order of the known group has a prime of at least
# this size. GAP would make a pc group, which is slow at a large prime: for the
# dihedral group of order 514 it took 2 s, against our 9 ms.
Automorphisms@.holomorphPrime := 2 ^ 8;

InstallOtherMethod(SemidirectProduct,
  "for automorphisms and their known group, as permutations of its elements",
  [Automorphisms@.IsMapGroup, IsGroup], Known@.rank,
function(H, G)
  if not IsIdenticalObj(G, Source(One(H))) then
    TryNextMethod();
  fi;
  return Automorphisms@.AnswerByCarrier("SemidirectProduct", H,
  function(carrier)
    if ForAll(Known@.OwnPrimes(carrier.view),
              p -> p < Automorphisms@.holomorphPrime)
        or fail in List(GeneratorsOfGroup(H), carrier.pairs) then
      TryNextMethod();
    fi;
    return Automorphisms@.Holomorph(carrier, H);
  end);
end);
