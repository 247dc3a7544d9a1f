# A normal series, with factors of prime order, for the automorphisms of the
# group G with given parameters. An automorphism is the list of the pairs of its
# images of a and b.
#
# Let A be the part of <a> at the primes modulo which t is not 1. Then G/A is
# nilpotent, and each of its Sylow subgroups P has a plane or a line P/Phi(P).
# We choose a line M/Phi(P) in each plane, and one that Aut(G) keeps if we find
# it. The other primes are *moving*. Let B be the group that keeps all the
# lines. The normal series is one of B.
#
# B keeps a chief series of G. In each P it goes through the Frattini series of
# P and of M in turn, and then down A. Its steps have prime order: Phi^k(M) lies
# between Phi^k(P) and the next term, and equals either only where Phi^k(P) is
# cyclic, as no Frattini quotient is larger than p^2.
#
# An automorphism is trivial if it is so on each P, and if its a -> b^v a^u,
# b -> b^w a^z has u = 1 and z = 0 modulo |A|. Modulo |A|, the maps j -> uj + z
# compose as the automorphisms do. A *level* is a homomorphism to a group of
# prime order, defined on the automorphisms in B that all earlier levels kill.
# The levels are of three kinds, in this order:
#   lines       the action on the lines of the moving primes
#   diagonal    the eigenvalues on each P/Phi(P), and u modulo each prime of A
#   unipotent   the digits of u and z, and where a generator of P goes modulo
#               the next step, once P is fixed modulo the one before. That is a
#               homomorphism from P to a central section, and so is known from
#               its values in and outside M.
# Each kernel is normal in B. Those of the last kind make a nilpotent group.
#
# In the code, a level is a record with its prime p and a function read. That
# takes an automorphism, and a list in which to cache what it works out, to a
# residue modulo p. A level that has a field gives a root of unity in that prime
# field instead. In both cases the identity has the value 0.

# The index in G of the subgroup with this <triple>.
Automorphisms@.TripleIndex := triple -> triple[1] * triple[2];

# The triple between <N> and the pair <bottom>, in <a>, that is the Frattini
# subgroup at <p>.
Automorphisms@.Frattini := function(x, N, p, bottom)
  local d;
  d := Gcd(x.m, p * N[1], NormalForm@.CommutatorStep(x, N, N), bottom[2]);
  return NormalForm@.TripleClosure(x, [d, x.n, -x.s mod d],
    [NormalForm@.PairPower(x, NormalForm@.TriplePairs(x, N)[2], p)]);
end;

Automorphisms@.ImageTriple := {x, H, g} -> NormalForm@.Triple(x,
  Automorphisms@.Product(x, NormalForm@.TriplePairs(x, H), g));

# The image under <g> of a <point> that is a pair or a triple.
Automorphisms@.ImageOf := function(x, point, g)
  if Length(point) = 2 then
    return Automorphisms@.Product(x, [point], g)[1];
  fi;
  return Automorphisms@.ImageTriple(x, point, g);
end;

# Whether each of the automorphisms <generators> keeps the triple <H>.
Automorphisms@.IsInvariant := {x, generators, H} -> ForAll(generators,
  g -> ForAll(Automorphisms@.Product(x, NormalForm@.TriplePairs(x, H), g),
              h -> NormalForm@.PairWithin(x, H, h) <> fail));

# A pair of <H> outside its subgroup <K>, or fail if the two are equal.
Automorphisms@.Outside := {x, H, K} -> First(NormalForm@.TriplePairs(x, H),
  g -> NormalForm@.PairWithin(x, K, g) = fail);

# The triples of the three lines in the plane <N>/<F> that Aut(G) may keep:
# those of the kernel's own a and b, and of their product.
Automorphisms@.CandidateLines := function(series, N, F)
  local x, lines, vector, pair;
  x := series.parameters;
  lines := [];
  for vector in [[1, 0], [0, 1], [1, 1]] do
    pair := NormalForm@.PairPower(x,
      NormalForm@.PairWord(x, series.axes, vector),
      Automorphisms@.TripleIndex(N));
    Add(lines, NormalForm@.TripleClosure(x, F, [pair]));
  od;
  return lines;
end;

# The Sylow subgroup P of G/A at <p>, as a *section* below the triple <N>.
# That is a record with
#   p          its prime
#   triples    the chief series through it, from N down
#   basis      one or two pairs that give a basis of P/Phi(P)
#   isMoving   whether the prime is moving
#   projection the matrix that takes a pair to its coordinates for that basis
#   matrix(g)  the matrix of an automorphism for that basis
Automorphisms@.Section := function(series, N, p)
  local x, frattini, F, M, section, lines;
  x := series.parameters;
  frattini := H -> Automorphisms@.Frattini(x, H, p, series.bottom);
  F := frattini(N);
  section := rec(p := p, triples := [N], isMoving := false);
  M := F;
  if Automorphisms@.TripleIndex(F) > p * Automorphisms@.TripleIndex(N) then
    lines := Automorphisms@.CandidateLines(series, N, F);
    M := First(lines, H -> Automorphisms@.IsInvariant(x, series.generators, H));
    if M = fail then
      section.isMoving := true;
      M := lines[1];
    fi;
  fi;
  section.basis := [Automorphisms@.Outside(x, N, M)];
  if M <> F then
    Add(section.basis, Automorphisms@.Outside(x, M, F));
  fi;
  while F <> Last(section.triples) do
    if M <> Last(section.triples) and M <> F then
      Add(section.triples, M);
    fi;
    Add(section.triples, F);
    M := frattini(M);
    F := frattini(F);
  od;
  section.projection := Automorphisms@.Projection(x, section);
  section.matrix := g ->
    section.basis * [g[2], g[1]] * section.projection mod p;
  return section;
end;

# The coordinates of the pair <g> for the basis of the <section>.
Automorphisms@.Coordinates := function(x, section, g)
  local coordinates, k, upper, lower;
  coordinates := [];
  for k in [1 .. Length(section.basis)] do
    upper := section.triples[k];
    lower := section.triples[k + 1];
    coordinates[k] := NormalForm@.Residue(x, upper, lower, g) /
      NormalForm@.Residue(x, upper, lower, section.basis[k]) mod section.p;
    g := NormalForm@.PairLeftQuotient(x, section.basis[k], coordinates[k], g);
  od;
  return coordinates;
end;

# The matrix of the automorphism <g> on the Frattini quotient of the <section>.
Automorphisms@.FrattiniMatrix := {x, section, g} -> List(section.basis,
  h -> Automorphisms@.Coordinates(x, section, NormalForm@.PairImage(x, g, h)));

# The coordinates of a <section> of the series extend to a homomorphism on G.
# Returns the matrix that takes a pair to its coordinates.
Automorphisms@.Projection := function(x, section)
  local index, rows;
  index := Automorphisms@.TripleIndex(section.triples[1]);
  rows := List(Reversed(NormalForm@.StandardPairs(x)), h ->
    Automorphisms@.Coordinates(x, section, NormalForm@.PairPower(x, h, index)));
  return rows / index mod section.p;
end;

# The function <f> of an automorphism, with a position of its own in the cache
# that the levels of the <series> share.
Automorphisms@.Cached := function(series, f)
  local position;
  series.cacheLength := series.cacheLength + 1;
  position := series.cacheLength;
  return function(g, cache)
    if not IsBound(cache[position]) then
      cache[position] := f(g);
    fi;
    return cache[position];
  end;
end;

# The level of prime order <q> that is this <power> of the function <unit>,
# whose values are units modulo <p>.
Automorphisms@.UnitLevel := {p, unit, q, power} -> rec(p := q, field := p,
  read := function(g, cache)
    local value;
    value := PowerModInt(unit(g, cache), power, p);
    if value = 1 then
      return 0;
    fi;
    return value;
  end);

# The levels of a function <unit> to the units modulo <p>. Large primes come
# first, so that an element of small order needs no long logarithm.
Automorphisms@.UnitLevels := function(series, p, unit)
  local levels, power, factor, q, _;
  levels := [];
  power := p - 1;
  for factor in Reversed(Base@.Firmly(series.name, Base@.Factors(p - 1))) do
    q := factor[1];
    for _ in [1 .. factor[2]] do
      power := power / q;
      Add(levels, Automorphisms@.UnitLevel(p, unit, q, power));
    od;
  od;
  return levels;
end;

# The level that reads the pair <change>(g) in the step of the <section> that
# ends at its triple number <k>.
Automorphisms@.StepLevel := function(x, section, k, change)
  local p, upper, lower, read;
  p := section.p;
  upper := section.triples[k - 1];
  lower := section.triples[k];
  # Sifting reads these levels most, so the first cases of Residue stand here.
  if lower[2] > upper[2] then
    read := {g, cache} -> change(g, cache)[1] / upper[2] mod p;
  elif lower[3] = 0 then
    read := {g, cache} -> change(g, cache)[2] / upper[1] mod p;
  else
    read := {g, cache} ->
      NormalForm@.Residue(x, upper, lower, change(g, cache)) mod p;
  fi;
  return rec(p := p, read := read);
end;

# The function that takes an automorphism g to h^-1 h^g, for the pair <h>.
Automorphisms@.ChangeOf := function(x, h)
  local inverse;
  inverse := NormalForm@.PairPower(x, h, -1);
  return g -> NormalForm@.PairProduct(x, inverse,
                                      Automorphisms@.Product(x, [h], g)[1]);
end;

# Adds the levels of a <section> to the record of the three <kinds>.
Automorphisms@.AddSectionLevels := function(series, section, kinds)
  local x, p, matrix, ratio, shear, changes, k, change;
  x := series.parameters;
  p := section.p;
  matrix := Automorphisms@.Cached(series, section.matrix);
  if Length(section.basis) = 2 then
    ratio := Automorphisms@.UnitLevels(series, p,
      {g, cache} -> matrix(g, cache)[2][2] / matrix(g, cache)[1][1] mod p);
    shear := rec(p := p, read :=
      {g, cache} -> matrix(g, cache)[1][2] / matrix(g, cache)[1][1] mod p);
    if section.isMoving then
      Append(kinds.lines, ratio);
      Add(kinds.lines, shear);
    else
      Append(kinds.diagonal, ratio);
      Add(kinds.unipotent, shear);
    fi;
  fi;
  Append(kinds.diagonal, Automorphisms@.UnitLevels(series, p,
    {g, cache} -> matrix(g, cache)[1][1]));
  changes := List(Reversed(section.basis),
    h -> Automorphisms@.Cached(series, Automorphisms@.ChangeOf(x, h)));
  for k in [Length(section.basis) + 2 .. Length(section.triples)] do
    for change in changes do
      Add(kinds.unipotent, Automorphisms@.StepLevel(x, section, k, change));
    od;
  od;
end;

# Adds the levels of the <part> of A, a record with p and its exponent e, to the
# record of the three <kinds>. They read the exponent of a in an image, which is
# u for the first image and z for the second.
Automorphisms@.AddAffineLevels := function(series, part, kinds)
  local p, digit;
  p := part.p;
  digit := {image, power} -> rec(p := p,
    read := {g, _} -> QuoInt(g[image][2], power) mod p);
  Append(kinds.diagonal,
         Automorphisms@.UnitLevels(series, p, digit(1, 1).read));
  Append(kinds.unipotent, List([1 .. part.e - 1], i -> digit(1, p ^ i)));
  Append(kinds.unipotent, List([0 .. part.e - 1], i -> digit(2, p ^ i)));
end;

# For the parameters <x>, a record with
#   parameters       those parameters
#   affine           the parts of A, as records with a prime p and an exponent e
#   primes           the primes of G/A
Automorphisms@.PrimeParts := function(name, x)
  local ofM, affine;
  ofM := List(Base@.Firmly(name, Base@.Factors(x.m)),
              factor -> rec(p := factor[1], e := factor[2]));
  affine := Filtered(ofM, part -> (x.t - 1) mod part.p <> 0);
  return rec(parameters := x, affine := affine,
    primes := Union(List(Difference(ofM, affine), part -> part.p),
                    Base@.Firmly(name, Base@.PrimesIn(x.n))));
end;

# The normal series for the parameters <x>, whose automorphisms were <found> by
# Maps@.AutomorphismPairs. It is that record, with also
#   box              the arithmetic of the automorphisms
#   generators, size those of the group of all automorphisms
#   axes             the pairs of the kernel's own a and b
#   sections, moving the sections, and those that are moving
#   bottom           a pair that generates A
#   chief            the chief series of G, as triples
#   levels           all the levels
#   firstDiagonal    the position of the first diagonal level
#   firstUnipotent   the position of the first unipotent level
#   name             the command that the user is in, for messages
Automorphisms@.NormalSeries := function(name, x, found)
  local series, kinds, p, section, part;
  Base@.Firmly(name, found);
  series := Base@.WithDefaults(Automorphisms@.PrimeParts(name, x),
    rec(name := name, box := Automorphisms@.Box(x),
        generators := found.generators, size := found.size, axes := found.axes,
        cacheLength := 0, sections := [], chief := [[1, 1, 0]]));
  series.bottom :=
    [0, x.m / Product(series.affine, part -> part.p ^ part.e) mod x.m];
  kinds := rec(lines := [], diagonal := [], unipotent := []);
  for p in series.primes do
    section := Automorphisms@.Section(series, Last(series.chief), p);
    Add(series.sections, section);
    Append(series.chief, section.triples{[2 .. Length(section.triples)]});
    Automorphisms@.AddSectionLevels(series, section, kinds);
  od;
  Append(series.chief, NormalForm@.PrimeChain(x, Last(series.chief),
    NormalForm@.TrivialTriple(x), List(series.affine, part -> part.p)));
  for part in series.affine do
    Automorphisms@.AddAffineLevels(series, part, kinds);
  od;
  series.moving := Filtered(series.sections, section -> section.isMoving);
  series.levels := Concatenation(kinds.lines, kinds.diagonal, kinds.unipotent);
  series.firstDiagonal := Length(kinds.lines) + 1;
  series.firstUnipotent := series.firstDiagonal + Length(kinds.diagonal);
  return series;
end;

# A record with the element <g>, its depth, and its value at the level of that
# number. The *depth* is the number of the first level that does not kill it, or
# infinity for the identity. The levels before <start> must kill it.
Automorphisms@.WithDepth := function(series, g, start)
  local cache, levels, k, value;
  if g <> series.box.one then
    cache := [];
    levels := series.levels;
    for k in [start .. Length(levels)] do
      value := levels[k].read(g, cache);
      if value <> 0 then
        return rec(element := g, depth := k, value := value);
      fi;
    od;
  fi;
  return rec(element := g, depth := infinity, value := 0);
end;

# The k for which the unit <value> is the k-th power of <base>, of this <order>
# modulo <p>.
Automorphisms@.Logarithm := function(series, p, base, order, value)
  if value = base then
    return 1;
  fi;
  return Base@.Firmly(series.name,
                      Base@.Ask("arith.logarithm", [p, base, order, value]));
end;

# The k for which a <value> of the <level> is the k-th multiple of its nonzero
# value <base>.
Automorphisms@.Ratio := function(series, level, value, base)
  if IsBound(level.field) then
    return Automorphisms@.Logarithm(series, level.field, base, level.p, value);
  fi;
  return value / base mod level.p;
end;
