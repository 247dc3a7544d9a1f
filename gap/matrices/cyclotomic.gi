# Matrices over the cyclotomics, through their reduction modulo a prime. An odd
# prime that does not ramify is faithful on a finite group, so relations that
# hold there but not in the given matrices show the group to be infinite.

# A record with a prime field, and the function reduce into the integers modulo
# its prime, which gives fail for a matrix that no product of the <generators>
# could be.
Matrices@.Reduction := function(generators)
  local entries, conductor, denominator, r, root, powers, residue;
  entries := Set(Flat(generators));
  conductor := Conductor(entries);
  denominator := Lcm(List(entries, DenominatorCyc));
  r := 1;
  repeat
    r := r + conductor;
  until r > 2 and denominator mod r <> 0 and IsPrimeInt(r);
  root := PowerModInt(PrimitiveRootMod(r), (r - 1) / conductor, r);
  powers := List([0 .. conductor - 1], k -> PowerModInt(root, k, r));
  residue := z -> CoeffsCyc(z, Conductor(z))
    * powers{1 + conductor / Conductor(z) * [0 .. Conductor(z) - 1]} mod r;
  return rec(field := BlackBox@.PrimeField(r), reduce := function(g)
    if ForAll(g, row -> ForAll(row, z -> IsCyc(z)
        and conductor mod Conductor(z) = 0 and DenominatorCyc(z) mod r <> 0))
        then
      return BlackBox@.ModuloPrime(List(g, row -> List(row, residue)), r);
    fi;
    return fail;
  end);
end;

# In GAP's basis, a root of unity has the coefficients 0, 1 and -1.
Matrices@.HasBoundedTrace := function(g)
  local trace;
  trace := TraceMat(g);
  return IsIntegralCyclotomic(trace)
    and ForAll(CoeffsCyc(trace, Conductor(trace)), c -> AbsInt(c) <= Length(g));
end;

# Integers spare each product of two entries its gcds.
Matrices@.Product := function(g, h)
  local scales;
  if ForAll(Concatenation(g, h), row -> ForAll(row, IsIntegralCyclotomic)) then
    return g * h;
  fi;
  scales := List([g, h], x -> Lcm(Set(Concatenation(x), DenominatorCyc)));
  return (scales[1] * g) * (scales[2] * h) / Product(scales);
end;

# The box of a group whose order, if it is finite, divides <size>. A product
# that shows it to be infinite sets isInfinite, before the entries can explode,
# and from then on all products are one.
Matrices@.GuardedBox := function(one, size)
  local box;
  box := BlackBox@.FiniteBox(one, size);
  box.isInfinite := false;
  box.mul := function(g, h)
    if not box.isInfinite then
      g := Matrices@.Product(g, h);
      box.isInfinite := not Matrices@.HasBoundedTrace(g);
    fi;
    if box.isInfinite then
      return one;
    fi;
    return g;
  end;
  return box;
end;

# Whether the <generators> have the <pairs> as their normal forms, in elements
# that satisfy the parameters which were <found> modulo the prime.
Matrices@.LiftsBack := function(found, generators, pairs)
  local x, box, ab;
  x := found.parameters;
  box := Matrices@.GuardedBox(generators[1] ^ 0, x.m * x.n);
  ab := found.replay(box, generators);
  return BlackBox@.Power(box, ab[1], x.m) = box.one
    and BlackBox@.Power(box, ab[2], x.n) = box.pow(ab[1], x.s)
    and box.mul(ab[1], ab[2]) = box.mul(ab[2], box.pow(ab[1], x.t))
    and generators = List(pairs, g -> BlackBox@.Word(box, Reversed(ab), g))
    and not box.isInfinite;
end;

Matrices@.ExamineCyclotomic := function(generators, isFinite)
  local reduction, images, found, pairs;
  found := Base@.CheckConductor(Conductor(Flat(generators)),
                                "work modulo a prime");
  if Base@.IsRefusal(found) then
    return found;
  fi;
  reduction := Matrices@.Reduction(generators);
  images := List(generators, reduction.reduce);
  # The determinant and the trace of a matrix of finite order are a unit and a
  # sum of roots of unity.
  if ForAny(images, g -> RankMat(g) < Length(g))
      or not ForAll(generators, Matrices@.HasBoundedTrace) then
    return infinity;
  fi;
  reduction.box := BlackBox@.FieldBox(reduction.field, Length(images[1]));
  found := Layers@.ExamineBox(reduction.box, images);
  if found = false and not isFinite then
    # A quotient is not metacyclic.
    return Layers@.Refutation(
      {} -> Matrices@.DecideCyclotomic(generators, reduction));
  elif not Base@.IsResult(found) then
    return found;
  fi;
  pairs := List(images, found.exponents);
  if not ForAll(pairs, IsList) then
    return First(pairs, Base@.IsRefusal);
  elif not Matrices@.LiftsBack(found, generators, pairs) then
    # A finite group would be isomorphic to its reduction.
    return infinity;
  fi;
  return Layers@.Through(found, reduction.reduce);
end;
