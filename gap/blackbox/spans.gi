# The abelian group that some commuting elements of a box generate.

# The least j with g^(p^j) in <span>, and the exponents of that power.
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

# For <elements> of the orders p^<heights>, a record with a basis, its heights
# and log, the vectors that give the basis in the elements, and the relations
# among those. It is false if the rank is above 2.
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

# The function that gives exponents of the elements with these <parts>, one for
# each prime of their <exponent>.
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

# A record with the lattice of relations among the commuting <elements>, and the
# function log that gives their exponents in another. It is false if the rank is
# above 2.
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
  return rec(relations := Base@.Lattice(rows),
             log := BlackBox@.SpanLogger(box, parts, exponent, 0 * orders));
end;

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
