# A group of automorphisms as permutations of small degree: of the residues
# modulo each prime power in A, and of the elements of each P, in the terms of
# flags.gi. It takes only the orbits of 0 and 1, and of a and b.

# The function that <g> is on the pairs of <x>. It keeps the powers that it
# needs.
Automorphisms@.OnPairs := function(x, g)
  local powers, power;
  if x.m + x.n > 2 ^ 24 then
    return h -> NormalForm@.PairImage(x, g, h);
  fi;
  powers := [[], []];
  power := function(k, e)
    if not IsBound(powers[k][e + 1]) then
      powers[k][e + 1] := NormalForm@.PairPower(x, g[k], e);
    fi;
    return powers[k][e + 1];
  end;
  return h -> NormalForm@.PairProduct(x, power(2, h[1]), power(1, h[2]));
end;

# For each such set, a record with its size, the two points to start from, and
# the functions action and number. It has the modulus m, or the parameters y of
# P.
Automorphisms@.Pieces := function(flag)
  local x;
  x := flag.x;
  return Concatenation(List(flag.affine, function(factor)
    local m;
    m := factor[1] ^ factor[2];
    return rec(m := m, start := [0, 1 mod m], size := m, number := j -> j,
               action := g -> (j -> (j * g[1][2] + g[2][2]) mod m));
  end), List(flag.tops, function(top)
    local m, n, y, reduce;
    m := top.p ^ PValuation(x.m, top.p);
    m := m / GcdInt(m, Product(flag.affine, z -> z[1] ^ z[2]));
    n := top.p ^ PValuation(x.n, top.p);
    y := Base@.Parameters(m, n, x.s / (x.n / n) mod m, x.t mod m);
    reduce := g -> NormalForm@.Pair(y, g[1], g[2]);
    return rec(y := y, start := NormalForm@.StandardPairs(y), top := top,
      size := y.m * y.n, number := g -> g[1] * y.m + g[2],
      action := g -> Automorphisms@.OnPairs(y, List(g, reduce)));
  end));
end;

Automorphisms@.FullDegree := function(flag)
  if not IsBound(flag.degree) then
    flag.degree := Sum(Automorphisms@.Pieces(flag), piece -> piece.size);
  fi;
  return flag.degree;
end;

# An upper bound for the points that the <chain> reaches in a <piece>.
Automorphisms@.PieceDegree := function(chain, piece)
  local flag, x, lengths;
  flag := chain.flag;
  x := flag.x;
  if piece.size < 2 ^ 16 then
    return piece.size;
  elif IsBound(piece.m) then
    return Minimum(piece.m, 2 * Automorphisms@.Order(chain));
  fi;
  lengths := List(flag.box.one, function(g)
    local part;
    part := Base@.CoprimePart(x.m * x.n, piece.top.p);
    return Automorphisms@.OrbitLength(fail, chain,
      Automorphisms@.ElementTarget(flag)(NormalForm@.PairPower(x, g, part)));
  end);
  return Minimum(piece.size, Sum(lengths));
end;

# Gives the <piece> its points under these <generators>, and their places.
Automorphisms@.FillPiece := function(piece, generators)
  local note, point, g;
  piece.points := [];
  piece.places := [];
  if piece.size > 2 ^ 24 then
    piece.places := NewDictionary(0, true);
  fi;
  note := function(y)
    if Automorphisms@.PlaceIn(piece, y) = fail then
      Add(piece.points, y);
      if IsList(piece.places) then
        piece.places[piece.number(y) + 1] := Length(piece.points);
      else
        AddDictionary(piece.places, piece.number(y), Length(piece.points));
      fi;
    fi;
  end;
  Perform(piece.start, note);
  generators := List(generators, piece.action);
  for point in piece.points do
    for g in generators do
      note(g(point));
    od;
  od;
end;

Automorphisms@.PlaceIn := function(piece, point)
  if not IsList(piece.places) then
    return LookupDictionary(piece.places, piece.number(point));
  fi;
  return GetWithDefault(piece.places, piece.number(point) + 1, fail);
end;

# The automorphism that takes the two points of each of the <pieces> to these
# <images>. First the exponents of b are joined, whose carries then correct
# those of a.
Automorphisms@.FromImages := {x, pieces, images} -> List([1, 2], function(k)
  local tops, i, moduli, residues;
  tops := PositionsProperty(pieces, piece -> IsBound(piece.y));
  i := ChineseRem(Concatenation([1], List(tops, j -> pieces[j].y.n)),
                  Concatenation([0], List(tops, j -> images[j][k][1])));
  moduli := [1];
  residues := [0];
  ListN(pieces, images, function(piece, two)
    if IsBound(piece.m) then
      Add(moduli, piece.m);
      Add(residues, [two[2] - two[1], two[1]][k]);
    else
      Add(moduli, piece.y.m);
      Add(residues, two[k][2] - piece.y.s * QuoInt(i, piece.y.n));
    fi;
    return true;
  end);
  return [i, ChineseRem(moduli, residues) mod x.m];
end);

# Refuses a <chain> whose permutations could not be held. A point may be a pair,
# as its image is, and a piece may list the places of all its points.
Automorphisms@.CheckDegree := function(chain)
  local degree, bytes, piece, count;
  degree := 0;
  bytes := 0;
  for piece in Automorphisms@.Pieces(chain.flag) do
    count := Automorphisms@.PieceDegree(chain, piece);
    degree := degree + count;
    if IsBound(piece.y) or piece.size > 2 ^ 24 then
      bytes := bytes + 128 * count;
    fi;
    if piece.size <= 2 ^ 24 then
      bytes := bytes + 18 * piece.size;
    fi;
  od;
  degree := Construct@.CheckDegree(degree,
    4 * Length(chain.generators) + QuoInt(bytes, degree + 1));
  if Base@.IsRefusal(degree) then
    Base@.Firmly(chain.flag.name, Base@.Advise(degree,
      "the manual lists the commands that need no permutations"));
  fi;
end;

# A record with the functions there and back, between the group of these
# <generators> and permutations.
Automorphisms@.AsPermutations := function(flag, generators)
  local pieces, degree, piece;
  pieces := Automorphisms@.Pieces(flag);
  degree := 0;
  for piece in pieces do
    Automorphisms@.FillPiece(piece, generators);
    piece.shift := degree;
    degree := degree + Length(piece.points);
  od;
  return rec(
    there := g -> PermList(Concatenation(List(pieces, y -> y.shift + List(
      List(y.points, y.action(g)),
        point -> Automorphisms@.PlaceIn(y, point))))),
    back := g -> Automorphisms@.FromImages(flag.x, pieces,
      List(pieces, y -> List(y.start, point -> y.points[
        (y.shift + Automorphisms@.PlaceIn(y, point)) ^ g - y.shift]))));
end;

# The same for an abelian quotient, with one cycle for each invariant; or fail
# if it is not abelian, or those cycles are not the fewer points.
Automorphisms@.AsCycles := function(chain, N)
  local box, orders, pc, basis, starts;
  box := chain.flag.box;
  if not ForAll(ListX(chain.generators, chain.generators, box.comm),
                g -> Automorphisms@.Holds(N, g)) then
    return fail;
  fi;
  orders := Automorphisms@.AbelianInvariants(chain, N);
  if IsEmpty(orders) or Sum(orders) > Automorphisms@.FullDegree(chain.flag)
      or Sum(orders) > 2 ^ 24 or Base@.IsRefusal(Construct@.CheckDegree(
        Sum(orders), 4 * Length(chain.generators) + 40)) then
    return fail;
  fi;
  pc := Automorphisms@.AsPcGroup(chain.flag, Automorphisms@.Sequence(chain, N));
  basis := IndependentGeneratorsOfAbelianGroup(pc.group);
  orders := List(basis, Order);
  starts := List([1 .. Length(orders)], k -> 1 + Sum(orders{[1 .. k - 1]}));
  return rec(
    there := g -> PermList(Concatenation(ListN(starts, orders,
      IndependentGeneratorExponents(pc.group, pc.there(g)),
      {start, order, e} -> start + ([0 .. order - 1] + e) mod order))),
    back := g -> pc.back(Product(ListN(basis, starts,
                                       {h, start} ->
                                         h ^ (start ^ g - start)))));
end;

# The same for any quotient.
Automorphisms@.QuotientPermutations := function(chain, N)
  local ways, P, map;
  ways := Automorphisms@.AsCycles(chain, N);
  if ways <> fail then
    return ways;
  fi;
  Automorphisms@.CheckDegree(chain);
  ways := Automorphisms@.AsPermutations(chain.flag, chain.generators);
  if Automorphisms@.Order(N) = 1 then
    return ways;
  fi;
  P := GroupWithGenerators(List(chain.generators, ways.there), ());
  SetSize(P, Automorphisms@.Order(chain));
  map := NaturalHomomorphismByNormalSubgroupNC(P,
    SubgroupNC(P, List(N.generators, ways.there)));
  map := map * IsomorphismPermGroup(ImagesSource(map));
  return rec(there := g -> ImagesRepresentative(map, ways.there(g)),
             back := g -> ways.back(PreImagesRepresentative(map, g)));
end;

# The isomorphism from <H> to <P> along such <ways>. Outside H it gives fail.
Automorphisms@.Isomorphism := function(carrier, H, P, ways)
  local map;
  map := GroupHomomorphismByFunction(H, P,
    Automorphisms@.OnMembers(carrier, H, ways.there),
    g -> carrier.up(ways.back(g)));
  SetImagesSource(map, P);
  return map;
end;

Automorphisms@.ToPermutations := function(carrier, H, ways)
  local P;
  P := GroupWithGenerators(
    List(GeneratorsOfGroup(H), g -> ways.there(carrier.down(g))), ());
  SetSize(P, Size(H));
  return Automorphisms@.Isomorphism(carrier, H, P, ways);
end;

Automorphisms@.Install(IsomorphismPermGroup, ReturnTrue, [],
  {carrier, H, chain} -> Automorphisms@.ToPermutations(carrier, H,
    Automorphisms@.QuotientPermutations(chain, carrier.N)));

Automorphisms@.Install(NiceMonomorphism, ReturnTrue, [],
                       {_, H, chain} -> IsomorphismPermGroup(H));

# Where GAP does the work, all subgroups share one map, which needs no chain.
Automorphisms@.InstallOnMaps(NiceMonomorphism, ReturnTrue, [],
function(carrier, H)
  if not Automorphisms@.IsPermuted(carrier, H)
      or fail in List(GeneratorsOfGroup(H), carrier.down) then
    return TRY_NEXT_METHOD;
  elif not IsBound(carrier.shared) then
    carrier.shared := Automorphisms@.ToPermutations(carrier,
      AutomorphismGroup(carrier.view.group),
      Automorphisms@.AsPermutations(carrier.flag, carrier.flag.generators));
  fi;
  return carrier.shared;
end);
