# The order of an element of a box, from a multiple of it. The multiple is
# factored, and powers of the element show which primes can be dropped. A list
# of *factors* has the entries [prime, exponent].

# The kernel factors any number below this, which is one machine word, at once.
BlackBox@.easyToFactor := 2 ^ 64;

# Returns the number with these <factors>.
BlackBox@.PowerProduct := factors ->
  Product(factors, factor -> factor[1] ^ factor[2]);

# The order of <g>, which divides the number with these <factors>.
BlackBox@.OrderDividing := function(box, g, factors)
  local order, half, halves;
  if g = box.one then
    return 1;
  elif Length(factors) = 1 then
    order := factors[1][1];
    while order < BlackBox@.PowerProduct(factors) do
      g := box.pow(g, factors[1][1]);
      if g = box.one then
        break;
      fi;
      order := order * factors[1][1];
    od;
    return order;
  fi;
  half := QuoInt(Length(factors), 2);
  halves := [factors{[1 .. half]}, factors{[half + 1 .. Length(factors)]}];
  return Product([1, 2], k -> BlackBox@.OrderDividing(box,
    box.pow(g, BlackBox@.PowerProduct(halves[3 - k])), halves[k]));
end;

# Returns the factors of a multiple of the order of <g>, or a refusal. The
# product of the <pieces> is such a multiple. The part of a long piece that has
# no small prime is factored only if the order needs it.
BlackBox@.NeededFactors := function(box, g, pieces)
  local total, primes, piece, hard, factors;
  total := Product(pieces);
  primes := [];
  for piece in Set(pieces) do
    if piece >= BlackBox@.easyToFactor then
      hard := Base@.CoprimePart(GcdInt(piece, total),
                                Base@.SmallPrimes());
      if box.pow(g, Base@.CoprimePart(total, hard)) = box.one then
        total := Base@.CoprimePart(total, hard);
      fi;
    fi;
    factors := Base@.Factors(GcdInt(piece, total));
    if Base@.IsRefusal(factors) then
      return factors;
    fi;
    UniteSet(primes, List(factors, factor -> factor[1]));
  od;
  return Filtered(List(primes, p -> [p, PValuation(total, p)]),
    factor -> factor[2] > 0);
end;

# Returns the order of <g>, or a refusal. The box keeps the least common
# multiple of the orders so far as its component exponent, which often serves
# the next element too.
BlackBox@.OrderIn := function(box, g)
  local factors, order;
  if box.pow(g, box.exponent) = box.one then
    factors := Base@.Factors(box.exponent);
  else
    factors := box.multiple(g);
    if IsList(factors) then
      factors := BlackBox@.NeededFactors(box, g, factors);
    fi;
  fi;
  if Base@.IsRefusal(factors) then
    return factors;
  fi;
  order := BlackBox@.OrderDividing(box, g, factors);
  box.exponent := LcmInt(box.exponent, order);
  return order;
end;
