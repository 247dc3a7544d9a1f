# Discrete logarithms in an abelian p-group of a box, with respect to a basis.
# Pohlig and Hellman's method reduces them to elements of order p, where the
# characters of the box give one exponent at a time. Each function ...Logger
# returns a function that takes an element to its list of exponents, to fail if
# it lies outside, or to a refusal.

# Before tables are made for a prime p, small fractions are tried as the
# logarithm. Their terms are at most 1 + p / BlackBox@.primePerTerm and at most
# BlackBox@.largestTerm, so that the trial stays cheap beside the tables.
BlackBox@.primePerTerm := 2 ^ 18;
BlackBox@.largestTerm := 64;

# Returns the logger for a <basis> of elements of order <p>, or a refusal. A
# character gives one exponent, and its kernel has a smaller basis for the rest.
BlackBox@.ElementaryLogger := function(box, basis, p)
  local character, values, pivot, others, rest, inner;
  if IsEmpty(basis) then
    return function(g)
      if g = box.one then
        return [];
      fi;
      return fail;
    end;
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

# Returns the logarithm of <g> to a <base> of order <p>, if that is a fraction
# whose two terms are at most <bound>, as it often is for the generators that
# people write. Otherwise it returns fail.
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

# Returns a logger for a <basis> of elements of order <p> that makes its tables
# only when an element needs them.
BlackBox@.SocleLogger := function(box, basis, p)
  local logger, isMade;
  logger := Base@.Lazy({} -> BlackBox@.ElementaryLogger(box, basis, p));
  isMade := false;
  return function(g)
    local bound, k;
    if not isMade then
      if box.pow(g, p) <> box.one
          or not ForAll(basis, h -> BlackBox@.Commute(box, g, h)) then
        return fail;
      fi;
      bound := Minimum(BlackBox@.largestTerm,
                       1 + QuoInt(p, BlackBox@.primePerTerm));
      k := BlackBox@.SmallLogarithm(box, basis[1], p, bound, g);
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

# Returns the logger for a <basis> with the orders p^<heights>, which decrease.
# It finds the low half of the digits of each exponent from a power of the
# element, and then the high half from what is left.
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
    low := log(List(basis{tall}, element -> box.pow(element, p ^ half)),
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
