# What one class or rational class of a known group tells without its members.

# A record with the triples of the normalizer and the centralizer of the cyclic
# group of the pair <g>.
Methods@.CyclicStabilizers := function(view, g)
  local x, C;
  x := view.rootParameters;
  C := NormalForm@.Triple(x, [g]);
  return rec(
    normalizer := Known@.Must(view,
      NormalForm@.Stabilizer(x, view.triple, [C{[2, 3]}], C[1])),
    centralizer := Known@.Must(view,
      NormalForm@.Stabilizer(x, view.triple, [g], x.m)));
end;

# The number of units modulo <k>.
Methods@.Totient := {view, k} -> Product(Known@.Must(view, Base@.Factors(k)),
  factor -> (factor[1] - 1) * factor[1] ^ (factor[2] - 1));

# The class is the generators of the conjugates of one cyclic group.
InstallOtherMethod(Size,
  "for a rational class of a known group, by a normaliser",
  [IsRationalClassGroupRep], Known@.rank,
class -> Known@.Answer("Size", ActingDomain(class), function(view)
  local x, g;
  x := view.rootParameters;
  g := Known@.PairIn(view, Representative(class));
  if g = fail then
    TryNextMethod();
  fi;
  return Methods@.Totient(view, NormalForm@.PairOrder(x, g))
    * Known@.SizeOf(view) /
    NormalForm@.TripleSize(x, Methods@.CyclicStabilizers(view, g).normalizer);
end));

# The powers to which the normaliser raises the representative. GAP's group of
# units needs the primes of its order.
InstallOtherMethod(GaloisGroup,
  "for a rational class of a known group, by logarithms",
  [IsRationalClassGroupRep], Known@.rank,
class -> Known@.Answer("GaloisGroup", ActingDomain(class), function(view)
  local x, g, order, stabilizers, primes, powers, units;
  x := view.rootParameters;
  g := Known@.PairIn(view, Representative(class));
  if g = fail or g = [0, 0] then
    TryNextMethod();
  fi;
  order := NormalForm@.PairOrder(x, g);
  stabilizers := Methods@.CyclicStabilizers(view, g);
  primes := Union(List([order, Methods@.Totient(view, order)],
                       k -> Known@.Must(view, Base@.PrimesIn(k))));
  powers := List(NormalForm@.TriplePairs(x, stabilizers.normalizer),
    h -> NormalForm@.PairLogarithm(x, g, NormalForm@.PairConjugate(x, g, h)));
  units := Base@.WithPrimes(primes, Compat@.GroupOfResidues, powers, order);
  SetSize(Parent(units), Methods@.Totient(view, order));
  SetSize(units, NormalForm@.TripleSize(x, stabilizers.normalizer) /
                 NormalForm@.TripleSize(x, stabilizers.centralizer));
  return units;
end));

# A search through conjugates looks at the limit on steps once in so many.
Methods@.conjugatesPerCheck := 1024;

# The least conjugate of the pair <g> under the group of the <view>, or a
# refusal. The powers of a add the multiples of one number to its exponent of a,
# so only the powers of b are tried.
Methods@.LeastConjugate := function(view, g)
  local x, ab, step, least, h, isSpent, count;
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
    if count mod Methods@.conjugatesPerCheck = 0 and isSpent() then
      return Base@.Advise(Base@.Refusal("steps", "a search of more than ",
        count, " conjugates is too long"), "IsConjugate compares two classes");
    fi;
  od;
  return Known@.ElementIn(view, [g[1], least]);
end;

# With no pcgs to go by, GAP takes the first member in the group's enumerator,
# and would list the class. Ours is in the order of the pairs.
InstallOtherMethod(CanonicalRepresentativeOfExternalSet,
  "for a class in a costly known group, as its least pair",
  [IsConjugacyClassGroupRep], Known@.rank,
class -> Known@.AnswerIfCostly("CanonicalRepresentativeOfExternalSet",
                               ActingDomain(class), function(view)
  local g;
  g := Known@.PairIn(view, Representative(class));
  if g = fail or CanEasilyComputePcgs(view.group) or IsExternalSetByPcgs(class)
      or HasCanonicalRepresentativeDeterminatorOfExternalSet(class)
      or not (IsMCGroup(view.group) or (view.root.form.listsClasses
              and Methods@.IsEnumerator(HomeEnumerator(class)))) then
    TryNextMethod();
  fi;
  return Methods@.LeastConjugate(view, g);
end));
