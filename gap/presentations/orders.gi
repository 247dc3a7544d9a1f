# What relators show of conjugates and orders of generators, with no search.
#
# A *rule* [e,p,f] for the generators y and x says that (y^e)^(x^p) = y^f.

# For each y and x, the rules that a relator shows. A power of y that is a power
# of x commutes with x.
Presentations@.Conjugations := function(P, orders)
  local table, word, k, w;
  table := List([1 .. P.rank], _ -> List([1 .. P.rank], _ -> []));
  for word in Filtered(P.relators,
                       w -> Length(w) = 8 and w{[1, 3]} = w{[5, 7]}) do
    for k in [1 .. 4] do
      w := Presentations@.Rotated(word, k);
      if GcdInt(w[2] + w[6], orders[w[1]]) = orders[w[1]] then
        Add(table[w[3]][w[1]], [w[4], w[6], -w[8]]);
      fi;
    od;
  od;
  for w in Filtered(P.relators, w -> Length(w) = 4) do
    Add(table[w[1]][w[3]], [w[2], 1, w[2]]);
    Add(table[w[3]][w[1]], [w[4], 1, w[4]]);
  od;
  return table;
end;

# The pairs [e,f] with (y^e)^x = y^f, among the <rules>. They span a lattice.
Presentations@.PlainRules := rules -> Concatenation(
  List(Filtered(rules, rule -> rule[2] = 1), rule -> rule{[1, 3]}),
  List(Filtered(rules, rule -> rule[2] = -1), rule -> rule{[3, 1]}));

# That one which is shortest, or fail.
Presentations@.SimplestRule := function(rules)
  rules := Presentations@.PlainRules(rules);
  StableSortBy(rules, rule -> AbsInt(rule[1] * rule[2]));
  return First(rules, ReturnTrue);
end;

# The basis [e,f], [0,m] of that lattice, as [e,f,m], if y has an order that
# divides <order>.
Presentations@.RuleBasis := function(rules, order)
  local e, f, m, rule, common;
  e := order;
  f := 0;
  m := order;
  for rule in Presentations@.PlainRules(rules) do
    common := Gcdex(e, rule[1]);
    m := GcdInt(m, common.coeff3 * f + common.coeff4 * rule[2]);
    f := common.coeff1 * f + common.coeff2 * rule[2];
    e := common.gcd;
  od;
  return [e, f, m];
end;

# A multiple of the order of y, or 0, from a <word> in y and an x with y^x =
# y^t, or y^(x^-1) = y^t if the <sign> is -1. It says x^i y^k = 1. So y^k
# commutes with x, and x^i with y.
Presentations@.OrderShownBy := function(word, y, sign, t)
  local heights, exponents, i, at, isShort, k;
  heights := [];
  exponents := [];
  i := 0;
  for at in [2, 4 .. Length(word)] do
    if word[at - 1] = y then
      Add(heights, i);
      Add(exponents, word[at]);
    else
      i := i + sign * word[at];
    fi;
  od;
  isShort := e -> e * Log2Int(AbsInt(t)) <= Base@.limits.bits;
  k := 0;
  if not IsEmpty(heights) and isShort(Maximum(heights) - Minimum(heights)) then
    k := exponents * List(Maximum(heights) - heights, e -> t ^ e);
  fi;
  if i = 0 then
    return k;
  elif isShort(AbsInt(i)) then
    return GcdInt(k * (t - 1), t ^ AbsInt(i) - 1);
  fi;
  return k * (t - 1);
end;

# The same if (y^e)^x = y^f, and x has the exponent sum <i> in a relator on the
# two. That relator multiplies the exponent of a high enough power of y by
# (f/e)^i, and is trivial.
Presentations@.OrderByDepth := function(e, f, i, depth)
  if (AbsInt(i) + depth) * Log2Int(AbsInt(e * f)) > Base@.limits.bits then
    return 0;
  fi;
  return (e * f) ^ depth * (e ^ AbsInt(i) - f ^ AbsInt(i));
end;

# A multiple of the order of y, or 0, from the relator <word> on y and <x>.
Presentations@.OrderFromRelator := function(word, y, x, rule)
  local exponents, i;
  if AbsInt(rule[1]) = 1 then
    return Presentations@.OrderShownBy(word, y, 1, rule[1] * rule[2]);
  elif AbsInt(rule[2]) = 1 then
    return Presentations@.OrderShownBy(word, y, -1, rule[1] * rule[2]);
  fi;
  exponents := Presentations@.ExponentsIn(word){
    Positions(Presentations@.GeneratorsIn(word), x)};
  i := Sum(exponents);
  # If x^i is a power of y, it commutes with y itself. Otherwise the factor for
  # the depth is prime to the order if e is prime to f, as y^e and y^f have one.
  if Length(word) <= 4 or GcdInt(rule[1], rule[2]) = 1 then
    return Presentations@.OrderByDepth(rule[1], rule[2], i, 0);
  fi;
  return Presentations@.OrderByDepth(rule[1], rule[2], i,
                                     Sum(exponents, AbsInt));
end;

# A multiple of the order of the generator <y>, or 0.
Presentations@.ShownOrder := function(P, orders, rules, y)
  local m, others, x, rule, word, common;
  m := orders[y];
  others := Filtered([1 .. P.rank], x -> not IsEmpty(rules[x]));
  for x in others do
    m := Presentations@.RuleBasis(rules[x], m)[3];
  od;
  for x in Filtered(others, _ -> orders[y] = 0) do
    rule := Presentations@.SimplestRule(rules[x]);
    for word in Filtered(P.relators, w -> rule <> fail and w[1] in [x, y]
        and IsSubset([x, y], Presentations@.GeneratorsIn(w))) do
      m := GcdInt(m, Presentations@.OrderFromRelator(word, y, x, rule));
    od;
  od;
  # The conjugates y^e and y^f have one order. So at a prime where e and f
  # differ, that of y divides both.
  for rule in Concatenation(rules{Filtered(others, _ -> m > 0)}) do
    common := GcdInt(rule[1], rule[3]);
    m := GcdInt(m,
      common * Base@.CoprimePart(m, rule[1] * rule[3] / common ^ 2));
  od;
  return m;
end;

Presentations@.ShownOrders := function(P)
  local orders, rules;
  orders := Presentations@.VisibleOrders(P);
  rules := Presentations@.Conjugations(P, orders);
  return List([1 .. P.rank],
              y -> Presentations@.ShownOrder(P, orders, rules[y], y));
end;
