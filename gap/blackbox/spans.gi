# The *span* of some commuting elements of a box: the abelian group that they
# generate, with its relations and logarithms. It is built one prime at a time.
# An abelian section of a metacyclic group has two generators, so the work stops
# with false as soon as the rank is above 2.

# Returns a record with the least j for which g^(p^j) lies in the <span>, and
# the exponents of that power, or a refusal. The element <g> has the order
# p^<height>.
BlackBox@.FirstPowerIn := function(box, span, g, height, p)
  local found, low, middle, exponents;
  found := rec(j := height, exponents := 0 * span.heights);
  low := 0;
  while low < found.j and not IsEmpty(span.basis) do
    middle := QuoInt(low + found.j, 2);
    exponents := span.log(box.pow(g, p ^ middle));
    if Base@.IsRefusal(exponents) then
      return exponents;
    elif exponents = fail then
      low := middle + 1;
    else
      found := rec(j := middle, exponents := exponents);
    fi;
  od;
  return found;
end;

# Returns the span of <elements> of the orders p^<heights>, false, or a refusal.
# The span is a record with
#   basis, heights  independent generators, whose orders are p^heights
#   log             the logger for that basis
#   vectors         the exponents that give the basis in the <elements>
#   relations       rows that span the relations among the <elements>
BlackBox@.PrimeSpan := function(box, elements, heights, p)
  local units, span, k, found, rows, group, order;
  units := IdentityMat(Length(elements));
  span := rec(basis := [], heights := [], vectors := [], relations := []);
  span.log := BlackBox@.PrimeLogger(box, [], [], p);
  order := [1 .. Length(elements)];
  SortBy(order, k -> -heights[k]);
  for k in order do
    found := BlackBox@.FirstPowerIn(box, span, elements[k], heights[k], p);
    if Base@.IsRefusal(found) then
      return found;
    fi;
    Add(span.vectors, units[k]);
    Add(found.exponents, -p ^ found.j);
    Add(span.relations, found.exponents * span.vectors);
    if found.j = 0 then
      Remove(span.vectors);
      continue;
    fi;
    rows := DiagonalMat(Concatenation(List(span.heights, h -> p ^ h), [0]));
    group := Base@.AbelianGroup(Concatenation(rows, [found.exponents]));
    if Base@.IsRefusal(group) then
      return group;
    elif Length(group.orders) > 2 then
      # An abelian section of a metacyclic group has two generators.
      return false;
    fi;
    Add(span.basis, elements[k]);
    rows := Reversed(group.basis);
    span.basis := List(rows, row -> BlackBox@.Word(box, span.basis, row));
    span.vectors := rows * span.vectors;
    span.heights := List(Reversed(group.orders), q -> PValuation(q, p));
    span.log := BlackBox@.PrimeLogger(box, span.basis, span.heights, p);
  od;
  return span;
end;

# Returns the logger of a span from its <parts>, which PrimeSpan gives for the
# primes of its <exponent>. The vector <zero> holds the exponents of the
# identity.
BlackBox@.SpanLogger := {box, parts, exponent, zero} -> function(g)
  local vector, part, digits;
  vector := zero;
  if IsEmpty(parts) and g <> box.one then
    return fail;
  fi;
  for part in parts do
    digits := part.log(box.pow(g, part.cofactor));
    if not IsList(digits) then
      return digits;
    fi;
    vector := vector + part.idempotent * digits * part.vectors;
  od;
  return vector mod exponent;
end;

# Returns the span of the commuting <elements>, false, or a refusal. The span is
# a record with the lattice of their relations, and a function log that takes an
# element to its exponents in them, to fail or to a refusal.
BlackBox@.Span := function(box, elements)
  local orders, exponent, factors, rows, parts, factor, p, cofactor, part;
  orders := List(elements, box.order);
  if not ForAll(orders, IsInt) then
    return First(orders, Base@.IsRefusal);
  fi;
  exponent := Lcm(orders);
  factors := Base@.Factors(exponent);
  if Base@.IsRefusal(factors) then
    return factors;
  fi;
  rows := DiagonalMat(orders);
  parts := [];
  for factor in factors do
    p := factor[1];
    cofactor := exponent / p ^ factor[2];
    part := BlackBox@.PrimeSpan(box,
      ListN(elements, orders, {g, order} -> box.pow(g, cofactor mod order)),
      List(orders, order -> PValuation(order, p)), p);
    if not Base@.IsResult(part) then
      return part;
    fi;
    part.cofactor := cofactor;
    part.idempotent := cofactor * (1 / cofactor mod p ^ factor[2]);
    Add(parts, part);
    Append(rows, cofactor * part.relations);
  od;
  return rec(relations := Base@.HermiteBasis(rows),
             log := BlackBox@.SpanLogger(box, parts, exponent, 0 * orders));
end;

# Returns the logger to base <d> for any <box>. The span of <d> is built when an
# element first needs it.
BlackBox@.CyclicLogger := function(box, d)
  local span;
  span := Base@.Lazy({} -> BlackBox@.Span(box, [d]));
  return function(g)
    local exponents;
    if g = box.one then
      return 0;
    elif g = d then
      return 1;
    elif Base@.IsRefusal(span()) then
      return span();
    fi;
    exponents := span().log(g);
    if IsList(exponents) then
      return exponents[1];
    fi;
    return exponents;
  end;
end;
