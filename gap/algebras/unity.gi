# A root of unity zeta of order N over a finite field of q elements. Its minimal
# polynomial has the degree r, the order of q modulo N. It is a record with
#   N        its order
#   traces   a function that returns the traces of zeta^0, ..., zeta^(N-1)
#   ring     a function that returns the residue ring of its minimal polynomial,
#            as polynomials.gi makes it, in which x is zeta
#
# The traces and the polynomial determine each other, so the cheaper is found
# first.

# Random choices have a source of their own, which always starts alike. So an
# answer is the same each time, whatever else was asked before.
Algebras@.NewRandomSource := {} -> RandomSource(IsMersenneTwister, 1);

# The traces to the rationals of the powers 0, ..., N-1 of a complex root of
# unity of order <N>.
Algebras@.RamanujanSums := function(N)
  local sums, d;
  sums := [];
  for d in DivisorsInt(N) do
    sums{[1, d + 1 .. N - d + 1]} := ListWithIdenticalEntries(N / d,
      MoebiusMu(N / d) * Phi(N) / Phi(N / d));
  od;
  return sums;
end;

# The minimal polynomial of a root of unity of order <N>, which is found in an
# extension of degree <r>. This takes about r^3 steps.
Algebras@.PolynomialByExtension := function(field, N, r, source)
  local ring, z, powers;
  ring := Algebras@.Extension(field, r, source);
  repeat
    z := ring.pow(ring.random(source), (Size(field) ^ r - 1) / N);
  until not IsZero(z)
    and ForAll(PrimeDivisors(N), p -> ring.pow(z, N / p) <> ring.one);
  powers := [ring.one];
  while Length(powers) <= r do
    Add(powers, ring.mul(Last(powers), z));
  od;
  return Concatenation(-SolutionMat(powers{[1 .. r]}, Last(powers)),
                       [One(field)]);
end;

# The sums of the powers 0, ..., N-1 of the zeros of a monic <polynomial>, by
# Newton's identities.
Algebras@.PowerSums := function(polynomial, N)
  local r, sums, k, recurrence;
  r := Length(polynomial) - 1;
  sums := [r * Last(polynomial)];
  for k in [1 .. Minimum(r, N - 1)] do
    sums[k + 1] := (r - k) * polynomial[r - k + 1] -
                   polynomial{[r - k + 1 .. r]} * sums;
  od;
  recurrence := -polynomial{[1 .. r]};
  for k in [r + 1 .. N - 1] do
    sums[k + 1] := recurrence * sums{[k - r + 1 .. k]};
  od;
  return sums;
end;

# The subalgebra that the q-th power fixes in the group algebra of a cyclic
# group of order <N>. Its elements take a value in the <field> at each root of
# unity, and each is given by one coefficient for each orbit of q modulo N. The
# record has
#   least    the least residue of each orbit
#   numbers  the number of the orbit of each residue
#   spread   a function that takes an element to all its N coefficients
#   mul      a function that multiplies two elements
Algebras@.FixedAlgebra := function(field, N)
  local algebra, residues;
  algebra := Characters@.ResidueOrbits(Size(field), N);
  residues := [0 .. N - 1];
  algebra.spread := u -> u{algebra.numbers};
  algebra.mul := function(u, v)
    u := Algebras@.Vector(field, algebra.spread(u));
    v := algebra.spread(v){(N - residues) mod N + 1};
    v := Algebras@.Vector(field, Concatenation(v, v));
    return List(algebra.least, k -> u * v{[N - k + 1 .. 2 * N - k]});
  end;
  return algebra;
end;

# An idempotent of that <algebra> that is 1 at about half of the values of <u>,
# which is a multiple of the idempotent <e>. As in Cantor and Zassenhaus's
# method, it tells squares from the rest, or in characteristic 2 is a trace.
Algebras@.RandomHalf := function(field, algebra, e, u, source)
  local sum, _;
  if Characteristic(field) > 2 then
    u := BlackBox@.Power(rec(mul := algebra.mul, one := e),
      u + Random(source, field) * e, (Size(field) - 1) / 2);
    return (algebra.mul(u, u) + u) / (2 * One(field));
  fi;
  u := Random(source, field) * u;
  sum := u;
  for _ in [2 .. LogInt(Size(field), 2)] do
    u := algebra.mul(u, u);
    sum := sum + u;
  od;
  return sum;
end;

# The traces of the powers of a root of unity of order <N>. They are N times the
# coefficients of a primitive idempotent. The idempotent of all the roots of
# unity of that order is split until the sum of each orbit acts on it as a
# scalar, and then it is primitive. This takes about N^2/r steps.
Algebras@.TracesBySplitting := function(field, N, source)
  local algebra, e, orbits, k, orbit, u, lead, half;
  algebra := Algebras@.FixedAlgebra(field, N);
  e := Algebras@.RamanujanSums(N){algebra.least + 1} * (N * One(field)) ^ -1;
  orbits := List(algebra.least, _ -> []);
  for k in [0 .. N - 1] do
    Add(orbits[algebra.numbers[k + 1]], k);
  od;
  for orbit in orbits do
    # The element u is the product of e with the sum of the orbit.
    u := List(algebra.least,
              j -> Sum(e{algebra.numbers{(j - orbit) mod N + 1}}));
    lead := PositionNonZero(e);
    while u * e[lead] <> e * u[lead] do
      half := Algebras@.RandomHalf(field, algebra, e, u, source);
      if not IsZero(half) and half <> e then
        e := half;
        u := algebra.mul(u, e);
        lead := PositionNonZero(e);
      fi;
    od;
  od;
  return N * algebra.spread(e){-[0 .. N - 1] mod N + 1};
end;

# The minimal polynomial of the root of unity whose powers have these <traces>.
# Its idempotent vanishes at all the other zeros of x^N - 1.
Algebras@.PolynomialOfTraces := function(field, traces)
  local N, whole, others, own;
  N := Length(traces);
  whole := ListWithIdenticalEntries(N + 1, Zero(field));
  whole{[1, N + 1]} := [-One(field), One(field)];
  others := Algebras@.CommonFactor(field, whole,
                                   traces{-[0 .. N - 1] mod N + 1});
  own := CoefficientsOfUnivariatePolynomial(
    Quotient(Algebras@.Polynomial(field, whole), others));
  return own / Last(own);
end;

# A root of unity of order <N> and degree <r> over the <field>. The r^3 steps in
# an extension are fewer than the N^2/r of splitting just when r^2 < N.
Algebras@.RootOfUnity := function(field, N, r)
  local zeta, source, polynomial, traces;
  zeta := rec(N := N);
  source := Algebras@.NewRandomSource();
  if r ^ 2 <= N then
    polynomial := Algebras@.PolynomialByExtension(field, N, r, source);
    zeta.traces := Base@.Lazy({} -> Algebras@.PowerSums(polynomial, N));
    zeta.ring := Base@.Lazy({} -> Algebras@.ResidueRing(field, polynomial));
  else
    traces := Algebras@.TracesBySplitting(field, N, source);
    zeta.traces := {} -> traces;
    zeta.ring := Base@.Lazy({} -> Algebras@.ResidueRing(field,
      Algebras@.PolynomialOfTraces(field, traces)));
  fi;
  return zeta;
end;

# A function that takes N and r to that root of unity, and keeps it.
Algebras@.RootsOfUnity := function(field)
  local known;
  known := rec();
  return function(N, r)
    if not IsBound(known.(String(N))) then
      known.(String(N)) := Algebras@.RootOfUnity(field, N, r);
    fi;
    return known.(String(N));
  end;
end;
