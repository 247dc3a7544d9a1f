# A group of automorphisms, or a quotient of one, as a permutation group.

# The bytes for one point: its image in one permutation; a pair or an entry of a
# dictionary; its position in a list that grows; and the lists from which a
# cycle is made.
Automorphisms@.pointBytes := rec(image := 4, object := 128, position := 18,
                                 cycle := 40);

# Refuses a <chain> whose permutations could not be held. A point may be a pair,
# as its image is, and a point set may list the positions of all its points.
Automorphisms@.CheckDegree := function(chain)
  local each, degree, bytes, set, count, isSparse;
  each := Automorphisms@.pointBytes;
  degree := 0;
  bytes := 0;
  for set in Automorphisms@.PointSets(chain.series) do
    count := Automorphisms@.DegreeOn(chain, set);
    degree := degree + count;
    isSparse := set.size > Automorphisms@.longestSparseList;
    if IsBound(set.parameters) or isSparse then
      bytes := bytes + each.object * count;
    fi;
    if not isSparse then
      bytes := bytes + each.position * set.size;
    fi;
  od;
  degree := Construct@.CheckDegree(degree,
    each.image * Length(chain.generators) + QuoInt(bytes, degree + 1));
  if Base@.IsRefusal(degree) then
    Base@.Firmly(chain.series.name, Base@.Advise(degree,
      "the manual lists the commands that need no permutations"));
  fi;
end;

# The most points for the cycles of an abelian quotient. They are found through
# a pc group, and this keeps its primes below Base@.pcPrimeBound.
Automorphisms@.mostCyclePoints := 2 ^ 24;

# A record with the functions image and preimage, between the <chain> modulo <N>
# and permutations with one cycle for each abelian invariant. It is fail if the
# quotient is not abelian, or if the point sets are smaller than those cycles.
Automorphisms@.AsCycles := function(chain, N)
  local each, degree, pc, basis, orders, starts, image, preimage;
  if not Automorphisms@.IsAbelian(chain, N) then
    return fail;
  fi;
  each := Automorphisms@.pointBytes;
  degree := Sum(Automorphisms@.AbelianInvariants(chain, N));
  if degree = 0 or degree > Automorphisms@.FullDegree(chain.series)
      or degree > Automorphisms@.mostCyclePoints
      or Base@.IsRefusal(Construct@.CheckDegree(degree,
        each.image * Length(chain.generators) + each.cycle)) then
    return fail;
  fi;
  pc := Automorphisms@.AsPcGroup(chain.series,
                                 Automorphisms@.ModuloPcgs(chain, N));
  basis := IndependentGeneratorsOfAbelianGroup(pc.group);
  orders := List(basis, Order);
  starts := List([1 .. Length(orders)], k -> 1 + Sum(orders{[1 .. k - 1]}));
  image := function(g)
    local exponents;
    exponents := IndependentGeneratorExponents(pc.group, pc.image(g));
    return PermList(Concatenation(ListN(starts, orders, exponents,
      {start, order, e} -> start + ([0 .. order - 1] + e) mod order)));
  end;
  preimage := function(perm)
    local exponents;
    exponents := List(starts, start -> start ^ perm - start);
    return pc.preimage(Product(ListN(basis, exponents, \^)));
  end;
  return rec(image := image, preimage := preimage);
end;

# A record with the functions image and preimage, between any <chain> modulo <N>
# and permutations.
Automorphisms@.QuotientPermutations := function(chain, N)
  local maps, P, natural;
  maps := Automorphisms@.AsCycles(chain, N);
  if maps <> fail then
    return maps;
  fi;
  Automorphisms@.CheckDegree(chain);
  maps := Automorphisms@.AsPermutations(chain.series, chain.generators);
  if Automorphisms@.Order(N) = 1 then
    return maps;
  fi;
  P := GroupWithGenerators(List(chain.generators, maps.image), ());
  SetSize(P, Automorphisms@.Order(chain));
  natural := NaturalHomomorphismByNormalSubgroupNC(P,
    SubgroupNC(P, List(N.generators, maps.image)));
  natural := natural * IsomorphismPermGroup(ImagesSource(natural));
  return rec(image := g -> ImagesRepresentative(natural, maps.image(g)),
    preimage := g -> maps.preimage(PreImagesRepresentative(natural, g)));
end;

# The isomorphism from <H> to <P> that the record <maps> gives by its functions
# image and preimage. Outside H it gives fail.
Automorphisms@.Isomorphism := function(carrier, H, P, maps)
  local map;
  map := GroupHomomorphismByFunction(H, P,
    Automorphisms@.OnMembers(carrier, H, maps.image),
    g -> carrier.element(maps.preimage(g)));
  SetImagesSource(map, P);
  return map;
end;

# The isomorphism from <H> to its image under such <maps> to permutations.
Automorphisms@.PermIsomorphism := function(carrier, H, maps)
  local P;
  P := GroupWithGenerators(
    List(GeneratorsOfGroup(H), g -> maps.image(carrier.pairs(g))), ());
  SetSize(P, Size(H));
  return Automorphisms@.Isomorphism(carrier, H, P, maps);
end;

InstallOtherMethod(IsomorphismPermGroup,
  "for automorphisms, by their action on residues and Sylow subgroups",
  [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.Answer("IsomorphismPermGroup", H, function(carrier, chain)
  return Automorphisms@.PermIsomorphism(carrier, H,
    Automorphisms@.QuotientPermutations(chain, carrier.N));
end));

# The isomorphism to permutations for all the mappings of the <carrier>, which
# keeps it. It needs no chain.
Automorphisms@.SharedIsomorphism := function(carrier)
  if not IsBound(carrier.shared) then
    carrier.shared := Automorphisms@.PermIsomorphism(carrier,
      AutomorphismGroup(carrier.view.group),
      Automorphisms@.AsPermutations(carrier.series, carrier.series.generators));
  fi;
  return carrier.shared;
end;

# Where GAP does the work, all subgroups share one map.
InstallOtherMethod(NiceMonomorphism,
  "for automorphisms, to permutations of small degree",
  [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.AnswerByCarrier("NiceMonomorphism", H, function(carrier)
  if Automorphisms@.ServingChain(carrier, H) <> fail then
    return IsomorphismPermGroup(H);
  elif fail in List(GeneratorsOfGroup(H), carrier.pairs) then
    TryNextMethod();
  fi;
  return Automorphisms@.SharedIsomorphism(carrier);
end));
