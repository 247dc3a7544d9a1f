# A *box* is a black-box group: a record of the operations through which
# recognition handles one kind of element. Elements are compared by =. It has
#   one, mul(g,h)      the identity and the product
#   inverse(g)         or pow(g,e) for all integers e
#   multiple(g)        integers whose product is a multiple of the order of g,
#                      or a refusal; or else order(g)
#   character(list,p)  for commuting elements of the prime order p: a function
#                      that is a nonzero homomorphism from their span to the
#                      integers modulo p, or a refusal. Elsewhere it may give
#                      anything, or fail.
# It may also have conj(g,h), comm(g,h) and logger(d). The last returns a
# *logger*: a function that takes an element to its logarithm to base d, to fail
# if it has none, or to a refusal.

# Returns <g> ^ <e> in the <box>, for <e> >= 0, by repeated squaring.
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

# Returns <box>, after adding the operations that it lacks, made from those that
# it has.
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

# Returns the box of GAP's own arithmetic on elements with the identity <one>.
# Matrices are powered by squaring: GAP's high powers divide in the field, which
# among large cyclotomics is far slower.
BlackBox@.NativeBox := function(one)
  if IsMatrix(one) then
    return BlackBox@.Box(rec(one := one, mul := \*, inverse := Inverse));
  fi;
  return BlackBox@.Box(
    rec(one := one, mul := \*, pow := \^, conj := \^, comm := Comm));
end;

# Returns a box of GAP's own products for a group with the identity <one>, whose
# order divides <size>. It inverts by a positive power, and so never divides.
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

# Returns w^-1 <g>, where w is the product of the <elements> to their
# <exponents>.
BlackBox@.WithoutWord := function(box, elements, exponents, g)
  local k;
  for k in PositionsProperty(exponents, e -> e <> 0) do
    g := box.mul(box.pow(elements[k], -exponents[k]), g);
  od;
  return g;
end;

# Returns the function that takes a pair [i,j] to b^i a^j in the <box>, where
# <find>() gives [a,b]. Few callers need elements, so a and b are made at the
# first call.
BlackBox@.Speller := function(box, find)
  find := Base@.Lazy(find);
  return pair -> BlackBox@.Word(box, Reversed(find()), pair);
end;
