# The box of integer matrices modulo n. It also serves large prime fields, where
# integers are much faster than GAP's elements, and units, as 1 x 1 matrices.

# Returns GF(<r>), without a new proof that <r> is a prime.
BlackBox@.PrimeField := r -> Base@.WithPrimes([r], GF, r);

# Returns the integer matrix <g> as a matrix over GF(<r>).
BlackBox@.ModuloPrime := function(g, r)
  local F;
  F := BlackBox@.PrimeField(r);
  return ImmutableMatrix(F, g * One(F));
end;

# Returns integers whose product is a multiple of the order of <g> modulo the
# number n with these <factors>. A matrix that is trivial modulo each prime of n
# has an order that divides n over the product of those primes.
BlackBox@.ResidueMultiple := function(factors, g)
  local pieces, factor, r;
  pieces := [];
  for factor in factors do
    r := factor[1];
    Append(pieces, ListWithIdenticalEntries(factor[2] - 1, r));
    if Length(g) = 1 then
      Add(pieces, r - 1);
    else
      Append(pieces, BlackBox@.FieldMultiple(BlackBox@.PrimeField(r),
                                             BlackBox@.ModuloPrime(g, r)));
    fi;
  od;
  return pieces;
end;

# Returns the character that box.gi describes, for <elements> of order <p>
# modulo <n>, or a refusal. It is taken modulo a prime among the <factors> of
# <n>. If the elements are trivial modulo all those primes, they are unipotent.
BlackBox@.ResidueCharacter := function(box, n, factors, elements, p)
  local factor, r, moved, F, character;
  for factor in factors do
    r := factor[1];
    moved := Filtered(elements, g -> g mod r <> box.one);
    if not IsEmpty(moved) then
      if Length(box.one) = 1 then
        character := BlackBox@.ResidueLogger(r, moved[1][1][1] mod r, p);
        return g -> character(g[1][1]);
      fi;
      F := BlackBox@.PrimeField(r);
      character := BlackBox@.FieldBox(F, Length(box.one)).character(
        List(moved, g -> BlackBox@.ModuloPrime(g, r)), p);
      if Base@.IsRefusal(character) then
        return character;
      fi;
      return g -> character(BlackBox@.ModuloPrime(g, r));
    fi;
  od;
  return BlackBox@.UnipotentCharacter(box.one, elements, v -> v mod n,
                                      _ -> (z -> QuoInt(z * p, n)));
end;

# Returns the box of the invertible matrices of this <dimension> modulo <n>, or
# a refusal if <n> cannot be factored.
BlackBox@.ResidueBox := function(n, dimension)
  local factors, box;
  factors := Base@.Factors(n);
  if Base@.IsRefusal(factors) then
    return factors;
  fi;
  box := rec(one := IdentityMat(dimension) mod n, mul := {g, h} -> g * h mod n,
             inverse := g -> Inverse(g) mod n,
             multiple := g -> BlackBox@.ResidueMultiple(factors, g));
  if dimension = 1 then
    box.pow := {g, e} -> [[PowerModInt(g[1][1] + n, e, n)]];
  fi;
  box.character := {elements, p} ->
    BlackBox@.ResidueCharacter(box, n, factors, elements, p);
  return BlackBox@.Box(box);
end;
