# Uniform elements of the group of all automorphisms, with no chain.
#
# In the kernel's own a and b, each automorphism is in one way a product of one
# that keeps <a>, and of powers of the generators that move <a>. The kernel
# lists those as *runs*, each with a prime and a bound on the exponent. A run is
# trivial at the other primes, so its power is taken in a Sylow subgroup.

# A uniform unit modulo <modulus> that is <residue> modulo the divisor <level>.
Automorphisms@.RandomUnit := function(source, modulus, level, residue)
  local unit;
  repeat
    unit := residue + level * Random(source, 0, modulus / level - 1);
  until GcdInt(unit, modulus) = 1;
  return unit;
end;

# A uniform automorphism a -> a^u, b -> b^y a^z, where t has the order <o>. The
# relations ask that t^y = t and su = sy + z S(t|n).
Automorphisms@.RandomKeeping := function(source, x, o)
  local sum, shifts, y, u, z;
  sum := Base@.GeometricSum(x.t, x.n, x.m);
  shifts := GcdInt(sum, x.m);
  y := Automorphisms@.RandomUnit(source, x.n, o, 1);
  u := Automorphisms@.RandomUnit(source, x.m, shifts / GcdInt(shifts, x.s), y);
  z := Base@.Solve(sum, x.s * (u - y), x.m)
       + x.m / shifts * Random(source, 0, shifts - 1);
  return [NormalForm@.Pair(x, 0, u), NormalForm@.Pair(x, y, z)];
end;

# A uniform pair of generators for a point <set> of elements that is not cyclic.
Automorphisms@.RandomBasis := function(source, set)
  local y, basis;
  y := set.parameters;
  repeat
    basis := List([1, 2],
      _ -> [Random(source, 0, y.n - 1), Random(source, 0, y.m - 1)]);
  until DeterminantIntMat(basis) mod set.p <> 0;
  return basis;
end;

# The parts in the point <set> of the images of a and b, under a product of
# random powers of the <runs>. If all lines make one orbit, the Sylow subgroup
# is a direct factor that is homocyclic or Q8, and any generators are images.
Automorphisms@.RandomParts := function(source, set, runs)
  local y, box, g, run;
  if IsBound(set.modulus) then
    return [1, 0];
  fi;
  runs := Filtered(runs, run -> run.p = set.p);
  if ForAny(runs, run -> run.hasAllLines) then
    return Automorphisms@.RandomBasis(source, set);
  fi;
  y := set.parameters;
  box := Automorphisms@.Box(y);
  g := box.one;
  for run in Reversed(runs) do
    g := box.mul(g, box.pow(
      List(run.generator, pair -> NormalForm@.Pair(y, pair[1], pair[2])),
      Random(source, 0, run.length - 1)));
  od;
  return g;
end;

# The function that takes a random source to a uniform automorphism of the group
# of the <view>.
Automorphisms@.Sampler := function(view)
  local x, found, y, o, sets;
  x := view.parameters;
  found := Known@.Must(view, Maps@.OwnAutomorphisms(view));
  y := found.frame.parameters;
  o := Known@.Must(view, NormalForm@.OrderOfT(y));
  sets := Automorphisms@.PointSets(Automorphisms@.PrimeParts(view.name, y));
  return function(source)
    local g, parts;
    g := Automorphisms@.RandomKeeping(source, y, o);
    if not IsEmpty(found.runs) then
      parts := TransposedMat(List(sets,
        set -> Automorphisms@.RandomParts(source, set, found.runs)));
      g := Automorphisms@.Product(y, g,
        List(parts, list -> Automorphisms@.JoinParts(y, sets, list)));
    fi;
    return Maps@.OutOfFrame(x, found, g);
  end;
end;
