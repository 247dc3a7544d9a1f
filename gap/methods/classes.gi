# What one class of a known group tells without its members.

# For the classes of this <kind>. <f> gets the view and the pair of the
# representative.
Methods@.InstallOnClass := function(operation, kind, work, f)
  Known@.InstallAbout(rec(operation := operation, filters := [kind],
    work := work, isInside := true, group := ActingDomain,
    run := function(view, class)
      local g;
      g := Known@.PairIn(view, Representative(class));
      if g = fail then
        TryNextMethod();
      fi;
      return f(view, g, class);
    end));
end;

# The normaliser and the centraliser of the group of <g>, as triples.
Methods@.CyclicStabilizers := function(view, g)
  local C;
  C := NormalForm@.Triple(view.rootParameters, [g]);
  return List([[C{[2, 3]}, C[1]], [g, view.rootParameters.m]],
    y -> Known@.Must(view,
    NormalForm@.Stabilizer(view.rootParameters, view.triple, [y[1]], y[2])));
end;

Methods@.Totient := {view, k} -> Product(Known@.Must(view, Base@.Factors(k)),
  factor -> (factor[1] - 1) * factor[1] ^ (factor[2] - 1));

Methods@.InstallOnClass(Size, IsRationalClassGroupRep, "search",
  {view, g, _} -> Methods@.Totient(view,
    NormalForm@.PairOrder(view.rootParameters, g))
    * Known@.SizeOf(view) /
    NormalForm@.TripleSize(view.rootParameters,
      Methods@.CyclicStabilizers(view, g)[1]));

# The powers to which the normaliser raises <g>. GAP's group of units needs the
# primes of its order.
Methods@.InstallOnClass(GaloisGroup, IsRationalClassGroupRep, "walking",
function(view, g, _)
  local x, order, triples, primes, units;
  x := view.rootParameters;
  order := NormalForm@.PairOrder(x, g);
  if order = 1 then
    TryNextMethod();
  fi;
  triples := Methods@.CyclicStabilizers(view, g);
  primes := Union(List([order, Methods@.Totient(view, order)],
                       k -> Known@.Must(view, Base@.PrimesIn(k))));
  units := Base@.WithPrimes(primes, GroupByPrimeResidues,
    List(NormalForm@.TriplePairs(x, triples[1]), h ->
         NormalForm@.PairLogarithm(x, g, NormalForm@.PairConjugate(x, g, h))),
    order);
  SetSize(Parent(units), Methods@.Totient(view, order));
  SetSize(units, NormalForm@.TripleSize(x, triples[1]) /
                 NormalForm@.TripleSize(x, triples[2]));
  return units;
end);

# With no pc sequence to go by, GAP takes the least member. The powers of a add
# the multiples of one number to its exponent, so only those of b are tried.
Methods@.InstallOnClass(CanonicalRepresentativeOfExternalSet,
                        IsConjugacyClassGroupRep, "support",
function(view, g, _)
  local x, ab, step, least, h, isSpent, count;
  if not IsMCGroup(view.group) or Known@.IsRefined(view.group) then
    TryNextMethod();
  fi;
  x := view.rootParameters;
  ab := NormalForm@.TriplePairs(x, view.triple);
  step := GcdInt(x.m, NormalForm@.PairCommutator(x, g, ab[1]));
  least := g[2] mod step;
  h := NormalForm@.PairConjugate(x, g, ab[2]);
  isSpent := Base@.Budget();
  count := 0;
  while (h[2] - g[2]) mod step <> 0 do
    least := Minimum(least, h[2] mod step);
    h := NormalForm@.PairConjugate(x, h, ab[2]);
    count := count + 1;
    if count mod 1024 = 0 and isSpent() then
      return Base@.Advise(Base@.Refusal("steps", "a search of more than ",
        count, " conjugates is too long"), "IsConjugate compares two classes");
    fi;
  od;
  return Known@.ElementIn(view, [g[1], least]);
end);
