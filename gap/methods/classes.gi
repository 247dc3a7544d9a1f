# What one rational class of a known group tells without its members.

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
