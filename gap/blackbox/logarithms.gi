# Logarithms in abelian p-groups of a box. Each function that finds one returns
# a list of exponents, fail if the element lies outside, or a refusal.

# The logarithm to a <basis> of elements of order <p>: a character gives one
# exponent, and leaves a smaller basis for the rest.
BlackBox@.ElementaryLogger := function(box, basis, p)
  local character, values, pivot, others, rest, inner;
  if IsEmpty(basis) then
    return g -> First([[]], _ -> g = box.one);
  fi;
  character := box.character(basis, p);
  if Base@.IsRefusal(character) then
    return character;
  fi;
  values := List(basis, character);
  if not ForAll(values, IsInt) then
    return First(values, Base@.IsRefusal);
  fi;
  pivot := PositionNonZero(values);
  others := Difference([1 .. Length(basis)], [pivot]);
  rest := {g, value} -> box.mul(g,
    box.pow(basis[pivot], -value / values[pivot] mod p));
  inner := BlackBox@.ElementaryLogger(box,
    List(others, k -> rest(basis[k], values[k])), p);
  if Base@.IsRefusal(inner) then
    return inner;
  fi;
  return function(g)
    local value, exponents;
    value := character(g);
    if not IsInt(value) then
      return value;
    fi;
    exponents := inner(rest(g, value));
    if IsList(exponents) then
      value := value - Sum(ListN(exponents, values{others}, \*));
      Add(exponents, value / values[pivot] mod p, pivot);
    fi;
    return exponents;
  end;
end;

# The logarithm to a <base> of order <p>, if it is a fraction whose two terms
# are at most <bound>, as it often is for the generators that people write.
BlackBox@.SmallLogarithm := function(box, base, p, bound, g)
  local powers, power, k, at;
  powers := [box.pow(base, -bound)];
  for k in [1 .. 2 * bound] do
    Add(powers, box.mul(powers[k], base));
  od;
  power := g;
  for k in [1 .. bound] do
    at := Position(powers, power);
    if at <> fail then
      return (at - 1 - bound) / k mod p;
    fi;
    power := box.mul(power, g);
  od;
  return fail;
end;

# The logarithm to a <basis> of elements of order <p>, which makes its tables
# only when an element needs them.
BlackBox@.SocleLogger := function(box, basis, p)
  local logger, isMade;
  logger := Base@.Lazy({} -> BlackBox@.ElementaryLogger(box, basis, p));
  isMade := false;
  return function(g)
    local k;
    if not isMade then
      if box.pow(g, p) <> box.one
          or not ForAll(basis, h -> BlackBox@.Commute(box, g, h)) then
        return fail;
      fi;
      k := BlackBox@.SmallLogarithm(box, basis[1], p,
                                    Minimum(64, 1 + QuoInt(p, 2 ^ 18)), g);
      if k <> fail then
        return Concatenation([k], 0 * [2 .. Length(basis)]);
      elif Base@.IsRefusal(logger()) then
        return logger();
      fi;
      isMade := true;
    fi;
    return logger()(g);
  end;
end;

# The logarithm to a <basis> with the orders p^<heights>, in decreasing order:
# Pohlig and Hellman's method, by halves.
BlackBox@.PrimeLogger := function(box, basis, heights, p)
  local socles, log;
  socles := [];
  log := function(basis, heights, g)
    local half, tall, low, high, steps;
    if g = box.one then
      return 0 * heights;
    elif IsEmpty(basis) then
      return fail;
    elif heights[1] = 1 then
      if not IsBound(socles[Length(basis)]) then
        socles[Length(basis)] := BlackBox@.SocleLogger(box, basis, p);
      fi;
      return socles[Length(basis)](g);
    fi;
    half := QuoInt(heights[1], 2);
    tall := [1 .. Number(heights, h -> h > half)];
    low := log(List(basis{tall}, x -> box.pow(x, p ^ half)),
               heights{tall} - half, box.pow(g, p ^ half));
    if not IsList(low) then
      return low;
    fi;
    steps := List(heights, h -> p ^ Maximum(h - half, 0));
    high := log(ListN(basis, steps, box.pow),
                List(heights, h -> Minimum(h, half)),
                BlackBox@.WithoutWord(box, basis, low, g));
    if not IsList(high) then
      return high;
    fi;
    return ListN(high, steps, \*) + low;
  end;
  return g -> log(basis, heights, g);
end;
