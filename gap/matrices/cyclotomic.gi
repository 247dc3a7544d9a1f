# Matrices over the cyclotomics, through their reduction modulo a prime. An odd
# prime that does not ramify is faithful on a finite group, so relations that
# hold there but not in the given matrices show the group to be infinite.

# Returns the *reduction* for the <generators>: a record with a prime field that
# has their roots of unity, and the function reduce, which takes a matrix to its
# image over that field. It gives fail for a matrix whose entries no product of
# the <generators> could have.
Matrices@.Reduction := function(generators)
  local entries, conductor, denominator, r, zeta, powers, residue, hasResidue,
        reduce;
  entries := Set(Flat(generators));
  conductor := Conductor(entries);
  denominator := Lcm(List(entries, DenominatorCyc));
  r := 1;
  repeat
    r := r + conductor;
  until r > 2 and denominator mod r <> 0 and IsPrimeInt(r);
  # This is the image of E(conductor).
  zeta := PowerModInt(PrimitiveRootMod(r), (r - 1) / conductor, r);
  powers := List([0 .. conductor - 1], k -> PowerModInt(zeta, k, r));
  residue := z -> CoeffsCyc(z, Conductor(z))
    * powers{1 + conductor / Conductor(z) * [0 .. Conductor(z) - 1]} mod r;
  hasResidue := z -> IsCyc(z) and conductor mod Conductor(z) = 0
    and DenominatorCyc(z) mod r <> 0;
  reduce := function(g)
    if not ForAll(g, row -> ForAll(row, hasResidue)) then
      return fail;
    fi;
    return BlackBox@.ModuloPrime(List(g, row -> List(row, residue)), r);
  end;
  return rec(field := BlackBox@.PrimeField(r), reduce := reduce);
end;

# Whether the trace of <g> may be a sum of Length(<g>) roots of unity, as it is
# if <g> has finite order. In GAP's basis, a root of unity has the coefficients
# 0, 1 and -1.
Matrices@.HasBoundedTrace := function(g)
  local trace;
  trace := TraceMat(g);
  return IsIntegralCyclotomic(trace)
    and ForAll(CoeffsCyc(trace, Conductor(trace)), c -> AbsInt(c) <= Length(g));
end;

# Returns <g> * <h>. Denominators are cleared first, which spares each product
# of two entries its gcds.
Matrices@.Product := function(g, h)
  local scales;
  if ForAll(Concatenation(g, h), row -> ForAll(row, IsIntegralCyclotomic)) then
    return g * h;
  fi;
  scales := List([g, h],
    matrix -> Lcm(Set(Concatenation(matrix), DenominatorCyc)));
  return (scales[1] * g) * (scales[2] * h) / Product(scales);
end;

# Returns a box for matrices with the identity <one>, in a group whose order
# divides <size> if it is finite. A product whose trace shows the group to be
# infinite sets the component isInfinite. From then on all products are <one>,
# so that the entries cannot explode.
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

# Whether the factorization that was <found> for the reduction holds for the
# <generators> themselves: their a and b satisfy its parameters, and they have
# the <pairs> as their normal forms.
Matrices@.LiftsBack := function(found, generators, pairs)
  local x, box, ab, a, b;
  x := found.parameters;
  box := Matrices@.GuardedBox(generators[1] ^ 0, x.m * x.n);
  ab := found.replay(box, generators);
  a := ab[1];
  b := ab[2];
  return BlackBox@.Power(box, a, x.m) = box.one
    and BlackBox@.Power(box, b, x.n) = box.pow(a, x.s)
    and box.mul(a, b) = box.mul(b, box.pow(a, x.t))
    and generators = List(pairs, pair -> BlackBox@.Word(box, [b, a], pair))
    and not box.isInfinite;
end;

# Returns the verdict, as in layers/examine.gi, on the group of the cyclotomic
# matrices <generators>. <isFinite> says whether it is known to be finite.
Matrices@.ExamineCyclotomic := function(generators, isFinite)
  local conductor, reduction, images, found, pairs;
  conductor := Base@.CheckConductor(Conductor(Flat(generators)),
                                    "work modulo a prime");
  if Base@.IsRefusal(conductor) then
    return conductor;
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
    # The reduction is a quotient that is not metacyclic, so the group is not.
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
  return Layers@.PulledBack(found, reduction.reduce);
end;
