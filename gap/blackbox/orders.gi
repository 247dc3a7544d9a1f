# The order of an element, from a multiple of it.

METACYCLIC.PowerProduct := factors -> Product(factors, x -> x[1] ^ x[2]);

# The order of <g>, which divides the number with these <factors>.
METACYCLIC.OrderDividing := function(box, g, factors)
  local order, half, halves;
  if g = box.one then
    return 1;
  elif Length(factors) = 1 then
    order := factors[1][1];
    while order < METACYCLIC.PowerProduct(factors) do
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
  return Product([1, 2], k -> METACYCLIC.OrderDividing(box,
    box.pow(g, METACYCLIC.PowerProduct(halves[3 - k])), halves[k]));
end;

# Factors of a multiple of the order of <g>, given the <pieces> of one. The hard
# part of a long piece is factored only if the order needs it.
METACYCLIC.NeededFactors := function(box, g, pieces)
  local total, primes, piece, hard, factors;
  total := Product(pieces);
  primes := [];
  for piece in Set(pieces) do
    if piece >= 2 ^ 64 then
      hard := METACYCLIC.CoprimePart(GcdInt(piece, total),
                                     METACYCLIC.SmallPrimes());
      if box.pow(g, METACYCLIC.CoprimePart(total, hard)) = box.one then
        total := METACYCLIC.CoprimePart(total, hard);
      fi;
    fi;
    factors := METACYCLIC.Factors(GcdInt(piece, total));
    if METACYCLIC.IsRefusal(factors) then
      return factors;
    fi;
    UniteSet(primes, List(factors, x -> x[1]));
  od;
  return Filtered(List(primes, p -> [p, PValuation(total, p)]), x -> x[2] > 0);
end;

# The box keeps the least common multiple of the orders so far, which often
# serves the next element too.
METACYCLIC.OrderIn := function(box, g)
  local factors, order;
  if box.pow(g, box.exponent) = box.one then
    factors := METACYCLIC.Factors(box.exponent);
  else
    factors := box.multiple(g);
    if IsList(factors) then
      factors := METACYCLIC.NeededFactors(box, g, factors);
    fi;
  fi;
  if METACYCLIC.IsRefusal(factors) then
    return factors;
  fi;
  order := METACYCLIC.OrderDividing(box, g, factors);
  box.exponent := LcmInt(box.exponent, order);
  return order;
end;
