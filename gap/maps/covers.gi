# A Schur cover of a known group, which is metacyclic again.
#
# With r = gcd(m, t-1), the multiplier has the order q = r gcd(m, s, S(t|n))/m:
# see F. R. Beyl, Proc. Amer. Math. Soc. 40 (1973). Lift t to t' with
# gcd(mq, t'-1) = r. Then mq divides s(t'-1) and t'^n - 1, so [mq,n,s,t'] are
# parameters. In their group <a^m> has the order q. It is central, as q divides
# r, and lies in the derived subgroup <a^r>.

Maps@.MultiplierOrder := x -> GcdInt(x.m, x.t - 1) / x.m
  * Gcd(x.m, x.s, Base@.GeometricSum(x.t, x.n, x.m));

# The same holds for any divisor <q> of that order.
Maps@.CoverParameters := function(x, q)
  local r, unit;
  r := GcdInt(x.m, x.t - 1);
  unit := (x.t - 1) / r;
  unit := unit + x.m / r * Base@.CoprimePart(q, unit + x.m * q);
  return Base@.Parameters(x.m * q, x.n, x.s, (1 + r * unit) mod (x.m * q));
end;

# The map from the cover whose kernel has the order <q>. As in GAP, the cover is
# an fp group.
Maps@.CoverMap := function(view, q)
  local cover, map;
  cover := Construct@.FpGroup(Maps@.CoverParameters(view.parameters, q));
  map := Maps@.Map(cover, view.group, GeneratorsOfGroup(cover),
                   Known@.OwnGenerators(view));
  SetIsMapping(map, true);
  SetIsSurjective(map, true);
  SetKernelOfMultiplicativeGeneralMapping(map,
    SubgroupNC(cover, [Known@.Root(cover).element([0, view.parameters.m])]));
  return map;
end;

Known@.InstallUnary(EpimorphismSchurCover, "walking",
  view -> Maps@.CoverMap(view, Maps@.MultiplierOrder(view.parameters)));

# The part of the multiplier at some primes. GAP has no method for a p-group.
Known@.InstallInside(EpimorphismSchurCover, ReturnTrue, [IsList], "formula",
function(view, primes)
  local order;
  if not ForAll(primes, p -> IsPosInt(p) and IsProbablyPrimeInt(p)) then
    Base@.Reject(view.name, "<pl> must be a list of primes");
  fi;
  order := Maps@.MultiplierOrder(view.parameters);
  return Maps@.CoverMap(view,
                        order / Base@.CoprimePart(order, Product(primes)));
end);

# GAP's method for fp groups goes its own way.
Known@.InstallUnary(SchurCover, "walking",
                    view -> Source(EpimorphismSchurCover(view.group)));
