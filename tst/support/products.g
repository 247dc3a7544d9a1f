# Holding a product against a plain copy.

ReadPackage("metacyclic", "tst/support/helpers.g");

# The pc group with the parameters <x>, which is taken for a large one.
MCTest.QuickGroup := function(x)
  local G;
  Known@metacyclic.takesAllForLarge := true;
  G := MetacyclicGroup(x);
  Known@metacyclic.takesAllForLarge := false;
  return G;
end;

# The function that takes an element of the pc group <P> to a plain pc group
# with the same presentation, which collects.
MCTest.ToCollected := function(P)
  local Q;
  Q := PcGroupWithPcgs(FamilyPcgs(P));
  return g -> PcElementByExponents(FamilyPcgs(Q),
                                   ExponentsOfPcElement(FamilyPcgs(P), g));
end;

# The same for tuples, as permutations of the elements of each factor.
MCTest.ToPermutations := function(P)
  local lists;
  lists := List([1 .. Length(One(P))],
    k -> AsSSortedList(Group(List(GeneratorsOfGroup(P), g -> g[k]))));
  return function(g)
    local images, k;
    images := [];
    for k in [1 .. Length(lists)] do
      Append(images, Length(images)
                     + List(lists[k], h -> PositionSorted(lists[k], h * g[k])));
    od;
    return PermList(images);
  end;
end;

# The names of what differs between the product <P> and a plain copy: in <P>,
# and in so many subgroups with two random generators.
MCTest.WrongInProduct := function(P, count)
  local source, random, copy, plain, wrong, check, U, V, g, h, f, p;
  source := RandomSource(IsMersenneTwister, 1);
  random := {} -> Product([1 .. 8], _ -> Random(source, GeneratorsOfGroup(P))
                                        ^ Random(source, 1, 1000));
  if IsPcGroup(P) then
    copy := MCTest.ToCollected(P);
  else
    copy := MCTest.ToPermutations(P);
  fi;
  plain := H -> Group(List(GeneratorsOfGroup(H), copy), copy(One(P)));
  wrong := [];
  check := function(name, isRight)
    if not isRight then
      AddSet(wrong, name);
    fi;
  end;
  for U in Concatenation([P, SylowSubgroup(P, 2)], List([1 .. count],
                         k -> Subgroup(P, [random(), random() ^ k]))) do
    V := plain(U);
    g := random();
    h := random() ^ 2;
    for f in [\*, \/, \^, Comm, LeftQuotient] do
      check(NameFunction(f), copy(f(g, h)) = f(copy(g), copy(h)));
    od;
    check("power", copy(g ^ -5) = copy(g) ^ -5 and IsOne(Inverse(g) * g));
    check("Order", Order(g) = Order(copy(g)));
    check("in", (h in U) = (copy(h) in V));
    for f in [Size, Exponent, AbelianInvariants] do
      check(NameFunction(f), f(U) = f(V));
    od;
    for f in [Centre, DerivedSubgroup, FittingSubgroup] do
      check(NameFunction(f), plain(f(U)) = f(V) and Size(f(U)) = Size(f(V)));
    od;
    for f in [g, h, h ^ 3] do
      check("Centralizer", plain(Centralizer(U, f)) = Centralizer(V, copy(f))
        and Size(Centralizer(U, f)) = Size(Centralizer(V, copy(f))));
    od;
    f := Subgroup(P, [g, h]);
    check("Centralizer", plain(Centralizer(U, f)) = Centralizer(V, plain(f)));
    f := SylowSubgroup(P, 3);
    check("Normalizer", plain(Normalizer(U, f)) = Normalizer(V, plain(f)));
  od;
  V := plain(P);
  check("NrConjugacyClasses", NrConjugacyClasses(P) = NrConjugacyClasses(V));
  for p in PrimeDivisors(Size(P)) do
    check("SylowSubgroup",
          Size(plain(SylowSubgroup(P, p))) = p ^ PValuation(Size(V), p));
  od;
  check("IsMetacyclic", IsMetacyclic(P) = IsMetacyclic(V));
  return wrong;
end;

# The product of <G> with the cyclic group <N>, which the <generators> of <G>
# raise to the powers <units>.
MCTest.Twisted := function(G, generators, units, N)
  local a, maps;
  a := MinimalGeneratingSet(N)[1];
  maps := List(units, u -> GroupHomomorphismByImages(N, N, [a], [a ^ u]));
  return SemidirectProduct(G,
    GroupHomomorphismByImages(G, Group(maps, IdentityMapping(N)), generators,
                              maps), N);
end;

# Whether the maps of that product <P> are what they should be.
MCTest.HasTwistedMaps := function(P, generators, units)
  local top, bottom, a;
  top := g -> Image(Embedding(P, 1), g);
  a := MinimalGeneratingSet(Source(Embedding(P, 2)))[1];
  bottom := Image(Embedding(P, 2), a);
  return List(generators, g -> bottom ^ top(g)) = List(units, u -> bottom ^ u)
    and ForAll(generators, g -> Image(Projection(P), top(g) * bottom) = g
      and PreImagesRepresentative(Embedding(P, 1), top(g)) = g)
    and PreImagesRepresentative(Embedding(P, 2), bottom) = a
    and Kernel(Projection(P)) = Image(Embedding(P, 2));
end;
