# The group with given parameters, as monomial matrices of small degree.
#
# It is a sum of blocks, each induced from <a, b^o>, where a goes to a root of
# unity of order d and b^o to one of order w. The d are coprime and their
# product is m, so the kernel meets <a> trivially, and is central and cyclic. It
# has an element of order p unless some block tells b^(n/p) from every power of
# a.

# The blocks [d, o] for the primes of m. Two become one where that lowers the
# degree, and the product of their roots of unity stays within <limit>.
Construct@.KernelBlocks := function(x, limit)
  local factors, blocks, factor, d, o, at;
  factors := Base@.Factors(x.m);
  if Base@.IsRefusal(factors) then
    return factors;
  fi;
  blocks := List(factors, factor -> factor[1] ^ factor[2]);
  factors := List(blocks, d -> rec(d := d,
                                   o := NormalForm@.UnitOrder(x.t, d, x.n)));
  at := First(factors, block -> Base@.IsRefusal(block.o));
  if at <> fail then
    return at.o;
  fi;
  SortBy(factors, block -> [-block.o, block.d]);
  blocks := [];
  for factor in factors do
    at := First(blocks, block -> block.o mod factor.o = 0
                                 and block.d * factor.d <= limit);
    if at = fail then
      Add(blocks, factor);
    else
      at.d := at.d * factor.d;
    fi;
  od;
  return blocks;
end;

# All the blocks, with their w, or a refusal.
Construct@.MonomialBlocks := function(x, limit)
  local primes, blocks, block, rest, p, free, part;
  primes := Base@.PrimesIn(x.n);
  if Base@.IsRefusal(primes) then
    return primes;
  fi;
  blocks := Construct@.KernelBlocks(x, limit);
  if Base@.IsRefusal(blocks) then
    return blocks;
  fi;
  for block in blocks do
    block.reduced := block.d / GcdInt(block.d, x.s);
    block.scalars := GcdInt(block.d, x.t - 1);
    rest := x.n / block.o;
    block.w := block.reduced * rest /
               Base@.CoprimePart(rest, block.reduced);
  od;
  for p in primes do
    if ForAll(blocks, y -> x.n / y.o mod p = 0 and (y.reduced mod p <> 0
                           or y.scalars / y.reduced mod p = 0)) then
      part := y -> p ^ PValuation(x.n / y.o, p);
      free := Filtered(blocks, y -> y.scalars mod p <> 0
                                    and Lcm(y.d, y.w, part(y)) <= limit);
      if IsEmpty(free) then
        free := [rec(d := 1, o := 1, w := 1, reduced := 1, scalars := 1)];
        Append(blocks, free);
      fi;
      SortBy(free, part);
      free[1].w := free[1].w * part(free[1]);
    fi;
  od;
  if IsEmpty(blocks) then
    return [rec(d := 1, o := 1, w := 1, reduced := 1)];
  fi;
  return blocks;
end;

# An element of this <order> in the finite field <F>, or a refusal.
Construct@.FiniteRoot := function(F, order)
  local primes, k, root;
  if DegreeOverPrimeField(F) > 1 or Size(F) <= 2 ^ 16 then
    return PrimitiveRoot(F) ^ ((Size(F) - 1) / order);
  fi;
  primes := Base@.PrimesIn(order);
  if Base@.IsRefusal(primes) then
    return primes;
  fi;
  k := 1;
  repeat
    k := k + 1;
    root := (k * One(F)) ^ ((Size(F) - 1) / order);
  until ForAll(primes, p -> not IsOne(root ^ (order / p)));
  return root;
end;

Construct@.LacksRoots := function(F, order)
  local refusal, r, names;
  refusal := Base@.Refusal("invalid",
    "the field lacks the roots of unity of order ", order);
  r := order + 1;
  while not IsProbablyPrimeInt(r) do
    r := r + order;
  od;
  names := Concatenation("GF(", String(r), ")");
  if Characteristic(F) = 0 then
    names := Concatenation("CF(", String(order), ")");
  else
    r := First([2 .. 64], k -> PowerModInt(Size(F), k, order) = 1);
    if r <> fail then
      names := Concatenation("GF(", String(Characteristic(F)), "^",
        String(r * DegreeOverPrimeField(F)), ") or ", names);
    fi;
  fi;
  return Base@.Advise(refusal, Concatenation("use ", names));
end;

# The option field as a field, or a refusal.
Construct@.ChosenField := function()
  local F;
  F := ValueOption("field");
  if F = fail then
    return Cyclotomics;
  elif Base@.IsPrimePower(F)
      and (F <= 2 ^ 16 or IsProbablyPrimeInt(F)) then
    return Base@.WithPrimes(Filtered([F], IsProbablyPrimeInt), GF, F);
  elif IsField(F) and (IsFFECollection(F) or IsCyclotomicCollection(F)) then
    return F;
  fi;
  return Base@.Refusal("invalid",
    "the option field must be a finite field or a field of cyclotomics");
end;

# A function that takes an order and an exponent to that power of a root of
# unity of <F>, for all the <blocks>; or a refusal.
Construct@.RootsFor := function(F, blocks)
  local order, refusal, root;
  order := Lcm(List(blocks, y -> LcmInt(y.d, y.w)));
  if Characteristic(F) = 0 then
    refusal := Base@.CheckConductor(
      Maximum(List(blocks, y -> LcmInt(y.d, y.w))),
      "name a finite field in the option field");
    if Base@.IsRefusal(refusal) then
      return refusal;
    elif not IsIdenticalObj(F, Cyclotomics)
        and not ForAll(blocks, y -> E(LcmInt(y.d, y.w)) in F) then
      return Construct@.LacksRoots(F, order);
    fi;
    return Base@.RootOfUnity;
  elif (Size(F) - 1) mod order <> 0 then
    return Construct@.LacksRoots(F, order);
  fi;
  root := Construct@.FiniteRoot(F, order);
  if Base@.IsRefusal(root) then
    return root;
  fi;
  return {d, k} -> root ^ (order / d * k);
end;

Construct@.MatrixGroup := function(x)
  local F, limit, blocks, degree, root, pair, block, e, matrices;
  F := Construct@.ChosenField();
  if Base@.IsRefusal(F) then
    return F;
  fi;
  # GAP's arithmetic takes time in proportion to the conductor.
  limit := infinity;
  if Characteristic(F) = 0 then
    limit := Minimum(2 ^ 14, GetCyclotomicsLimit());
  fi;
  blocks := Construct@.MonomialBlocks(x, limit);
  if Base@.IsRefusal(blocks) then
    return blocks;
  fi;
  degree := Sum(blocks, y -> y.o);
  if not Base@.Fits(128 * degree ^ 2) then
    return Base@.Advise(Base@.Refusal("memory", "matrices of degree ",
      degree, " are too large"), "use IsMCGroup or the parameters themselves");
  fi;
  root := Construct@.RootsFor(F, blocks);
  if Base@.IsRefusal(root) then
    return root;
  fi;
  matrices := [];
  for block in blocks do
    # A unit e for which b^n = a^s.
    e := Base@.Solve(x.n / block.o * block.d, x.s * block.w,
                     block.d * block.w);
    while GcdInt(e, block.w) > 1 do
      e := e + block.reduced;
    od;
    Add(matrices, NormalForm@.InducedMatrices(x.t, block.d, block.o,
      k -> root(block.d, k), root(block.w, e)));
  od;
  pair := List([1, 2], k -> DirectSumMat(List(matrices, y -> y[k])));
  if Characteristic(F) > 0 then
    pair := List(pair, g -> ImmutableMatrix(F, g));
  fi;
  return Construct@.FinishElements(x, pair);
end;
