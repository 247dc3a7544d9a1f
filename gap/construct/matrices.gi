# The group with given parameters, as monomial matrices of small degree.
#
# The matrices are sums of *blocks*, which the kernel's group/monomial.rs
# chooses so that the sum is faithful. A block is a record with d, o, w and e.
# It has the degree o, and is induced from the linear character of <a, b^o> that
# takes a to a root of unity of order d, and b^o to the e-th power of one of
# order w. This file finds those roots of unity in the chosen field.

# GAP has tables for the finite fields up to this size. It makes a larger field
# quickly only if that is a prime field, and must search for a generator of it.
Construct@.tabulatedFieldSize := 2 ^ 16;

# Arithmetic with cyclotomics takes time in proportion to their conductor, so
# two blocks become one only if the conductor then stays within this.
Construct@.joinedConductor := 2 ^ 14;

# The advice to take a larger field names none of a higher degree than this over
# the user's field.
Construct@.advisedFieldDegree := 64;

# The bytes for each place in a matrix. Both generators are held as blocks, as
# their sums and as immutable copies, beside an identity and their inverses.
Construct@.matrixEntryBytes := 128;

# The option field as a field, or a refusal.
Construct@.ChosenField := function()
  local F;
  F := ValueOption("field");
  if F = fail then
    return Cyclotomics;
  elif IsField(F) and (IsFFECollection(F) or IsCyclotomicCollection(F)) then
    return F;
  elif Base@.IsPrimePower(F) then
    if IsProbablyPrimeInt(F) then
      return Base@.WithPrimes([F], GF, F);
    elif F <= Construct@.tabulatedFieldSize then
      return GF(F);
    fi;
  fi;
  return Base@.Refusal("invalid",
    "the option field must be a finite field or a field of cyclotomics");
end;

# The blocks for the parameters <x> over the field <F>, or a refusal.
Construct@.MonomialBlocks := function(x, F)
  local primes, k, found, limit;
  # Base@.PrimesIn remembers large primes, whose products are factored later.
  primes := [];
  for k in [x.n, x.m] do
    found := Base@.PrimesIn(k);
    if Base@.IsRefusal(found) then
      return found;
    fi;
    UniteSet(primes, found);
  od;
  if Characteristic(F) = 0 then
    limit := Minimum(Construct@.joinedConductor, GetCyclotomicsLimit());
  else
    # The kernel takes 0 for no limit.
    limit := 0;
  fi;
  return Base@.AskAbout("group.monomial", x, [limit], primes);
end;

# The refusal of the field <F>, which has no root of unity of this <order>. Its
# advice names a field that has.
Construct@.RefuseField := function(F, order)
  local refusal, p, advice, degree;
  refusal := Base@.Refusal("invalid",
    "the field lacks the roots of unity of order ", order);
  if Characteristic(F) = 0 then
    return Base@.Advise(refusal, Concatenation("use CF(", String(order), ")"));
  fi;
  advice := "use ";
  degree := First([2 .. Construct@.advisedFieldDegree],
                  k -> PowerModInt(Size(F), k, order) = 1);
  if degree <> fail then
    advice := Concatenation(advice, "GF(", String(Characteristic(F)), "^",
                            String(degree * DegreeOverPrimeField(F)), ") or ");
  fi;
  p := order + 1;
  while not IsProbablyPrimeInt(p) do
    p := p + order;
  od;
  return Base@.Advise(refusal, Concatenation(advice, "GF(", String(p), ")"));
end;

# A root of unity of this <order> in the finite field <F>, or a refusal.
Construct@.FiniteRootOfUnity := function(F, order)
  local primes, base, z;
  if (Size(F) - 1) mod order <> 0 then
    return Construct@.RefuseField(F, order);
  elif DegreeOverPrimeField(F) > 1
      or Size(F) <= Construct@.tabulatedFieldSize then
    return PrimitiveRoot(F) ^ ((Size(F) - 1) / order);
  fi;
  primes := Base@.PrimesIn(order);
  if Base@.IsRefusal(primes) then
    return primes;
  fi;
  # The search stays here, since GAP's powers in a large prime field are several
  # times as quick as the kernel's.
  base := One(F);
  repeat
    base := base + One(F);
    z := base ^ ((Size(F) - 1) / order);
  until ForAll(primes, p -> not IsOne(z ^ (order / p)));
  return z;
end;

# A function that takes d and k to the k-th power of a root of unity of order d
# in <F>, for each order d that the <blocks> need; or a refusal.
Construct@.RootsOfUnity := function(F, blocks)
  local conductors, order, refusal, z;
  conductors := List(blocks, block -> LcmInt(block.d, block.w));
  order := Lcm(conductors);
  if Characteristic(F) > 0 then
    z := Construct@.FiniteRootOfUnity(F, order);
    if Base@.IsRefusal(z) then
      return z;
    fi;
    return {d, k} -> z ^ (order / d * k);
  fi;
  refusal := Base@.CheckConductor(Maximum(conductors),
                                  "name a finite field in the option field");
  if Base@.IsRefusal(refusal) then
    return refusal;
  elif not IsIdenticalObj(F, Cyclotomics)
      and not ForAll(conductors, k -> E(k) in F) then
    return Construct@.RefuseField(F, order);
  fi;
  return Base@.RootOfUnity;
end;

# The matrices of a and b in one <block>. The function <rootOfUnity> is a result
# of Construct@.RootsOfUnity.
Construct@.BlockMatrices := {x, block, rootOfUnity} ->
  NormalForm@.InducedMatrices(x.t, block.d, block.o,
    k -> rootOfUnity(block.d, k), rootOfUnity(block.w, block.e));

# The matrix group with the parameters <x> over the option field, or a refusal.
Construct@.MatrixGroup := function(x)
  local F, blocks, degree, rootOfUnity, matrices, a, b;
  F := Construct@.ChosenField();
  if Base@.IsRefusal(F) then
    return F;
  fi;
  blocks := Construct@.MonomialBlocks(x, F);
  if Base@.IsRefusal(blocks) then
    return blocks;
  fi;
  degree := Sum(blocks, block -> block.o);
  if not Base@.Fits(Construct@.matrixEntryBytes * degree ^ 2) then
    return Base@.Advise(Base@.Refusal("memory", "matrices of degree ",
      degree, " are too large"), "use IsMCGroup or the parameters themselves");
  fi;
  rootOfUnity := Construct@.RootsOfUnity(F, blocks);
  if Base@.IsRefusal(rootOfUnity) then
    return rootOfUnity;
  fi;
  matrices := List(blocks,
                   block -> Construct@.BlockMatrices(x, block, rootOfUnity));
  a := Compat@.BlockDiagonal(List(matrices, pair -> pair[1]));
  b := Compat@.BlockDiagonal(List(matrices, pair -> pair[2]));
  if Characteristic(F) > 0 then
    a := ImmutableMatrix(F, a);
    b := ImmutableMatrix(F, b);
  fi;
  return Construct@.FinishElements(x, [a, b]);
end;
