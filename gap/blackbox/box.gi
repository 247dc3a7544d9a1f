# A box is all that recognition knows of some elements, which = compares:
#   one, mul(g,h)      the identity and the product
#   inverse(g)         or pow(g,e) for all integers e
#   multiple(g)        integers whose product is a multiple of the order of g,
#                      or a refusal; or else order(g)
#   character(list,p)  for commuting elements of the prime order p: a function
#                      that is a nonzero homomorphism from their span to the
#                      integers modulo p, or a refusal. Elsewhere it may give
#                      anything, or fail.
# It may also have conj(g,h), comm(g,h), and logger(d), which gives a function
# that finds the logarithm to base d, or fail, or a refusal.

# <g> to a power that is not negative.
BlackBox@.Power := function(box, g, e)
  local result;
  result := fail;
  while e > 0 do
    if IsOddInt(e) and result = fail then
      result := g;
    elif IsOddInt(e) then
      result := box.mul(result, g);
    fi;
    e := QuoInt(e, 2);
    if e > 0 then
      g := box.mul(g, g);
    fi;
  od;
  if result = fail then
    return box.one;
  fi;
  return result;
end;

# <box>, with what it leaves out made from the rest.
BlackBox@.Box := function(box)
  local defaults;
  defaults := rec(
    conj := {g, h} -> box.mul(box.mul(box.pow(h, -1), g), h),
    comm := {g, h} -> box.mul(box.pow(box.mul(h, g), -1), box.mul(g, h)),
    order := g -> BlackBox@.OrderIn(box, g),
    logger := d -> BlackBox@.CyclicLogger(box, d),
    exponent := 1);
  defaults.pow := function(g, e)
    if e < 0 then
      g := box.inverse(g);
    fi;
    return BlackBox@.Power(box, g, AbsInt(e));
  end;
  return Base@.WithDefaults(box, defaults);
end;

# The arithmetic of GAP's own elements. Its high powers of a matrix divide in
# the field, which among large cyclotomics is far slower than squaring.
BlackBox@.NativeBox := function(one)
  if IsMatrix(one) then
    return BlackBox@.Box(rec(one := one, mul := \*, inverse := Inverse));
  fi;
  return BlackBox@.Box(
    rec(one := one, mul := \*, pow := \^, conj := \^, comm := Comm));
end;

# The same with no division, in a group whose order divides <size>.
BlackBox@.FiniteBox := function(one, size)
  local box;
  box := rec(one := one, mul := \*);
  box.pow := {g, e} -> BlackBox@.Power(box, g, e mod size);
  return BlackBox@.Box(box);
end;

BlackBox@.Commute := {box, g, h} -> box.mul(g, h) = box.mul(h, g);

# The product of the <elements> to their <exponents>.
BlackBox@.Word := function(box, elements, exponents)
  local g, k;
  g := box.one;
  for k in PositionsProperty(exponents, e -> e <> 0) do
    g := box.mul(g, box.pow(elements[k], exponents[k]));
  od;
  return g;
end;

# The inverse of that product, times <g>.
BlackBox@.WithoutWord := function(box, elements, exponents, g)
  local k;
  for k in PositionsProperty(exponents, e -> e <> 0) do
    g := box.mul(box.pow(elements[k], -exponents[k]), g);
  od;
  return g;
end;

# The function element of a factorization, where <find> gives [a,b] in <box>.
# Few callers need the elements, so they are made at the first call.
BlackBox@.Speller := function(box, find)
  find := Base@.Lazy(find);
  return pair -> BlackBox@.Word(box, Reversed(find()), pair);
end;
