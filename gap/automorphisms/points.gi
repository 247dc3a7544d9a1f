# A faithful action of small degree for the automorphisms. In the terms of
# series.gi, they act on the residues modulo each prime power in A, and on the
# elements of each P. It takes only the orbits of 0 and 1, and of a and b.
#
# Each of these is a *point set*, which is a record with
#   size           the number of its points
#   start          the two points whose orbits are taken
#   action(g)      the function that an automorphism is on the points
#   number(point)  the number of a point, from 0
#   modulus        the prime power, for a set of residues
#   p, parameters  the prime and the parameters of P, for a set of elements

# The longest list that is indexed by exponents or by points, most of which may
# never be used.
Automorphisms@.longestSparseList := 2 ^ 24;

# The function that the automorphism <g> is on the pairs for the parameters <x>.
# It keeps the powers of the images of a and b that it needs.
Automorphisms@.OnPairs := function(x, g)
  local powers, power;
  if x.m + x.n > Automorphisms@.longestSparseList then
    return pair -> NormalForm@.PairImage(x, g, pair);
  fi;
  powers := [[], []];
  power := function(k, e)
    if not IsBound(powers[k][e + 1]) then
      powers[k][e + 1] := NormalForm@.PairPower(x, g[k], e);
    fi;
    return powers[k][e + 1];
  end;
  return pair ->
    NormalForm@.PairProduct(x, power(2, pair[1]), power(1, pair[2]));
end;

# The point set of the residues for a <part> of A.
Automorphisms@.ResidueSet := function(part)
  local modulus, action;
  modulus := part.p ^ part.e;
  action := function(g)
    local u, z;
    u := g[1][2];
    z := g[2][2];
    return j -> (j * u + z) mod modulus;
  end;
  return rec(modulus := modulus, size := modulus, start := [0, 1],
             number := IdFunc, action := action);
end;

# The point set of the elements of the Sylow subgroup of G/A at <p>.
Automorphisms@.ElementSet := function(series, p)
  local x, m, n, y, reduce;
  x := series.parameters;
  m := p ^ PValuation(x.m, p);
  if ForAny(series.affine, part -> part.p = p) then
    m := 1;
  fi;
  n := p ^ PValuation(x.n, p);
  y := Base@.Parameters(m, n, x.s / (x.n / n) mod m, x.t mod m);
  reduce := pair -> NormalForm@.Pair(y, pair[1], pair[2]);
  return rec(p := p, parameters := y, size := m * n,
    start := NormalForm@.StandardPairs(y),
    number := pair -> pair[1] * m + pair[2],
    action := g -> Automorphisms@.OnPairs(y, List(g, reduce)));
end;

# The point sets of a <series>, or of a record from PrimeParts.
Automorphisms@.PointSets := series -> Concatenation(
  List(series.affine, Automorphisms@.ResidueSet),
  List(series.primes, p -> Automorphisms@.ElementSet(series, p)));

# The number of points in all the point sets, which the <series> keeps.
Automorphisms@.FullDegree := function(series)
  if not IsBound(series.degree) then
    series.degree := Sum(Automorphisms@.PointSets(series), set -> set.size);
  fi;
  return series.degree;
end;

# A point set below this size is counted in full, since finding the lengths of
# its orbits could save little memory.
Automorphisms@.smallSet := 2 ^ 16;

# An upper bound for the points that the <chain> reaches in a point <set>.
Automorphisms@.DegreeOn := function(chain, set)
  local x, coprime, degree, pair, target;
  if set.size < Automorphisms@.smallSet then
    return set.size;
  elif IsBound(set.modulus) then
    return Minimum(set.size, Length(set.start) * Automorphisms@.Order(chain));
  fi;
  x := chain.series.parameters;
  coprime := Base@.CoprimePart(x.m * x.n, set.p);
  degree := 0;
  for pair in NormalForm@.StandardPairs(x) do
    target := Automorphisms@.ElementTarget(chain.series,
                                           NormalForm@.PairPower(x, pair,
                                             coprime));
    degree := degree + Automorphisms@.OrbitLength(chain, target);
  od;
  return Minimum(set.size, degree);
end;

# The position of a <point> among those that have been listed in the <set>, or
# fail.
Automorphisms@.PositionIn := function(set, point)
  if not IsList(set.positions) then
    return LookupDictionary(set.positions, set.number(point));
  fi;
  return GetWithDefault(set.positions, set.number(point) + 1, fail);
end;

# Lists the <point> in the <set>, unless it is there.
Automorphisms@.AddPoint := function(set, point)
  if Automorphisms@.PositionIn(set, point) <> fail then
    return;
  fi;
  Add(set.points, point);
  if IsList(set.positions) then
    set.positions[set.number(point) + 1] := Length(set.points);
  else
    AddDictionary(set.positions, set.number(point), Length(set.points));
  fi;
end;

# Gives the <set> the points of its orbits under these <generators>, and their
# positions.
Automorphisms@.ListPoints := function(set, generators)
  local actions, point, action;
  set.points := [];
  set.positions := [];
  if set.size > Automorphisms@.longestSparseList then
    set.positions := NewDictionary(0, true);
  fi;
  for point in set.start do
    Automorphisms@.AddPoint(set, point);
  od;
  actions := List(generators, set.action);
  for point in set.points do
    for action in actions do
      Automorphisms@.AddPoint(set, action(point));
    od;
  od;
end;

# The pair with these <parts>, one for each of the <sets>. In a set of elements
# the part is a pair, and in a set of residues it is the exponent of a. First
# the exponents of b are joined, whose carries then correct those of a.
Automorphisms@.JoinParts := function(x, sets, parts)
  local moduli, residues, k, i, y;
  moduli := [1];
  residues := [0];
  for k in [1 .. Length(sets)] do
    if IsBound(sets[k].parameters) then
      Add(moduli, sets[k].parameters.n);
      Add(residues, parts[k][1]);
    fi;
  od;
  i := ChineseRem(moduli, residues);
  moduli := [1];
  residues := [0];
  for k in [1 .. Length(sets)] do
    if IsBound(sets[k].parameters) then
      y := sets[k].parameters;
      Add(moduli, y.m);
      Add(residues, parts[k][2] - y.s * QuoInt(i, y.n));
    else
      Add(moduli, sets[k].modulus);
      Add(residues, parts[k]);
    fi;
  od;
  return [i, ChineseRem(moduli, residues) mod x.m];
end;

# The automorphism that induces the permutation <perm> on the listed <sets>.
Automorphisms@.FromPermutation := function(x, sets, perm)
  local ofA, ofB, set, images;
  ofA := [];
  ofB := [];
  for set in sets do
    images := List(set.start, point -> set.points[
      (set.shift + Automorphisms@.PositionIn(set, point)) ^ perm - set.shift]);
    if IsBound(set.modulus) then
      # The map j -> uj + z takes 0 to z, and 1 to u + z.
      Add(ofA, images[2] - images[1]);
      Add(ofB, images[1]);
    else
      Add(ofA, images[1]);
      Add(ofB, images[2]);
    fi;
  od;
  return [Automorphisms@.JoinParts(x, sets, ofA),
          Automorphisms@.JoinParts(x, sets, ofB)];
end;

# The permutation that the automorphism <g> induces on the listed <sets>.
Automorphisms@.ToPermutation := function(sets, g)
  local images, set, action;
  images := [];
  for set in sets do
    action := set.action(g);
    Append(images, set.shift + List(set.points,
      point -> Automorphisms@.PositionIn(set, action(point))));
  od;
  return PermList(images);
end;

# A record with the functions image and preimage, between the group of these
# <generators> and permutations.
Automorphisms@.AsPermutations := function(series, generators)
  local sets, degree, set;
  sets := Automorphisms@.PointSets(series);
  degree := 0;
  for set in sets do
    Automorphisms@.ListPoints(set, generators);
    set.shift := degree;
    degree := degree + Length(set.points);
  od;
  return rec(image := g -> Automorphisms@.ToPermutation(sets, g),
    preimage := perm ->
      Automorphisms@.FromPermutation(series.parameters, sets, perm));
end;
