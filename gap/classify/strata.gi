# The quotients and the subgroups of a known group, by their types.
#
# For fixed d and e, the triples [d,e,f] of either kind have their f in one
# progression. The parameters differ only in s, which is affine in f, and their
# type depends only on a greatest common divisor of s. A *stratum* is the
# triples with one such divisor: a record with d, e, the first f and the step of
# a progression that holds them, a test for its members, their count, and the
# parameters of the first.

# The strata for the f from <start> by <step>, where the function <value> is
# affine and counts modulo <modulus>. The function <type> gives the parameters.
Classify@.Strata := function(view, d, e, start, step, value, modulus, type)
  local slope, least, free, list, g, k, stratum, primes;
  slope := value(start + step) - value(start);
  list := [];
  # The divisor varies only at the primes where the slope has the least power.
  least := Gcd(slope, value(start), modulus);
  free := Base@.CoprimePart(modulus / least, slope / least);
  for g in least * Methods@.DivisorsUpTo(view, free, free) do
    k := Base@.Solve(slope, -value(start), g);
    stratum := rec(d := d, e := e, start := start + k * step,
      step := step * g / GcdInt(g, slope),
      test := Classify@.HasDivisor(value, modulus, g));
    primes := Known@.Must(view, Base@.PrimesIn(modulus / g));
    k := slope / GcdInt(g, slope);
    stratum.count := d / stratum.step
      * Product(Filtered(primes, p -> k mod p <> 0), p -> 1 - 1 / p);
    stratum.first := stratum.start;
    while not stratum.test(stratum.first) do
      stratum.first := stratum.first + stratum.step;
    od;
    stratum.type := type([d, e, stratum.first]);
    Add(list, stratum);
  od;
  return list;
end;

Classify@.HasDivisor := {value, modulus, g} ->
  (f -> GcdInt(value(f), modulus) = g);

Classify@.QuotientParameters := {x, N} ->
  Base@.Parameters(N[1], N[2], -N[3] mod N[1], x.t mod N[1]);

# Those of the normal subgroups. A power of a may take its place in the
# quotient.
Classify@.QuotientStrata := function(view, d, e)
  local x, f, normal, k;
  x := view.parameters;
  f := NormalForm@.TripleSolutions(x, d, e);
  if f = fail or (NormalForm@.Twist(x, e) - 1) mod d <> 0 then
    return [];
  fi;
  normal := d / GcdInt(d, x.t - 1);
  k := Base@.Solve(f[2], -f[1], normal);
  if k = fail then
    return [];
  fi;
  return Classify@.Strata(view, d, e, f[1] + k * f[2], LcmInt(f[2], normal),
                          IdFunc, d, N -> Classify@.QuotientParameters(x, N));
end;

# Those of all subgroups. Adding d to f adds the sum to s.
Classify@.SubgroupStrata := function(view, d, e)
  local x, f, sum;
  x := view.parameters;
  f := NormalForm@.TripleSolutions(x, d, e);
  if f = fail then
    return [];
  fi;
  sum := Base@.GeometricSum(NormalForm@.Twist(x, e), x.n / e, x.m);
  return Classify@.Strata(view, d, e, f[1], f[2], j -> (x.s + j * sum) / d,
    GcdInt(x.m / d, sum), H -> NormalForm@.TripleParameters(x, H));
end;

# The <strata> of this <index>.
Classify@.OfIndex := function(view, strata, index)
  local x, least;
  x := view.parameters;
  if x.m * x.n mod index <> 0 then
    return [];
  fi;
  least := index / GcdInt(index, x.n);
  index := [index, GcdInt(index, x.m) / least];
  return Concatenation(
    List(least * Methods@.DivisorsUpTo(view, index[2], index[2]),
                            d -> strata(view, d, index[1] / d)));
end;

# Those of the <strata> that have the type of the parameters <y>.
Classify@.OfType := {view, strata, y} -> Filtered(strata, stratum ->
  Known@.Must(view,
    Base@.AskAbout("isomorphic", stratum.type, Base@.ParameterList(y))));

Classify@.TriplesIn := stratum -> List(Filtered(
  stratum.start + stratum.step * [0 .. stratum.d / stratum.step - 1],
  stratum.test), f -> [stratum.d, stratum.e, f]);

# A lower bound for the number of classes in a <stratum> of subgroups.
# Conjugation by a leaves f modulo h, on which <t> acts.
Classify@.FewestClasses := function(view, stratum)
  local x, h;
  x := view.parameters;
  h := GcdInt(stratum.d, NormalForm@.Twist(x, stratum.e) - 1);
  return Maximum(1, QuoInt(stratum.count * h / stratum.d,
    Known@.Must(view, NormalForm@.UnitOrder(x.t, h, x.n))));
end;

# A triple from each of those classes.
Classify@.ClassesIn := {view, stratum} -> Filtered(Methods@.ClassesAmong(view,
  stratum.d, stratum.e, [stratum.start, stratum.step]),
    H -> stratum.test(H[3]));
