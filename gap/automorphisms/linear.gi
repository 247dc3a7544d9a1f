# The factors GL(2, Z/p^k) of the group of all automorphisms. Their lines may be
# too many for a chain.

# The parts of a and b in the Hall subgroup of this <size>.
Automorphisms@.HallPairs := function(x, size)
  local rest;
  rest := x.m * x.n / size;
  return List(NormalForm@.StandardPairs(x),
    g -> NormalForm@.PairPower(x, g, rest * Base@.Solve(rest, 1, size)));
end;

# Whether the Sylow subgroup at <p> is central, so a direct factor, and has the
# parts of a and b as a basis of two elements of one order.
Automorphisms@.IsLinearPrime := function(x, p)
  local size, g, h;
  size := p ^ PValuation(x.m * x.n, p);
  for g in Automorphisms@.HallPairs(x, size) do
    if NormalForm@.PairOrder(x, g) ^ 2 <> size then
      return false;
    fi;
    for h in NormalForm@.StandardPairs(x) do
      if NormalForm@.PairCommutator(x, g, h) <> 0 then
        return false;
      fi;
    od;
  od;
  return true;
end;

Automorphisms@.LinearPrimes := series -> Filtered(
  List(series.moving, section -> section.p),
  p -> Automorphisms@.IsLinearPrime(series.parameters, p));
