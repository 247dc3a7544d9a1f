# What relators show of conjugates and orders of generators, with no search.
# Generators u and v are given by their numbers, and a list <orders> has a
# multiple of the order of each, or 0 where none is known.
#
# A *rule* [e,p,f] for v and u says that (v^e)^(u^p) = v^f. A *plain* rule [e,f]
# says that (v^e)^u = v^f. Conjugates have the same order, and a relator acts
# trivially, so rules bound the order of v.

# Returns the table whose entry [v][u] lists the rules for v and u that a
# relator of <P> shows. One of four syllables may be a conjugation. One of two
# says that a power of v is a power of u, which so commutes with u.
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

# Returns the plain rules among the <rules>. The plain rules that hold in a
# group form a lattice.
Presentations@.PlainRules := rules -> Concatenation(
  List(Filtered(rules, rule -> rule[2] = 1), rule -> rule{[1, 3]}),
  List(Filtered(rules, rule -> rule[2] = -1), rule -> rule{[3, 1]}));

# Returns the plain rule [e,f] with the least |ef| among the <rules>, or fail.
Presentations@.SimplestRule := function(rules)
  local plain;
  plain := Presentations@.PlainRules(rules);
  if IsEmpty(plain) then
    return fail;
  fi;
  StableSortBy(plain, rule -> AbsInt(rule[1] * rule[2]));
  return plain[1];
end;

# Returns a record with e, f and m for which [e,f] and [0,m] are a basis of the
# lattice of the plain <rules>, given that v^<order> = 1. So v^m = 1 too.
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
  return rec(e := e, f := f, m := m);
end;

# Returns a multiple of the order of <v>, or 0, from a relator <word> in v and a
# generator u with v^(u^<sign>) = v^<t>. The relator collects to u^i v^k. So v^k
# commutes with u, and u^i with v.
Presentations@.OrderShownBy := function(word, v, sign, t)
  local heights, exponents, i, at, isShort, k;
  heights := [];
  exponents := [];
  i := 0;
  for at in [2, 4 .. Length(word)] do
    if word[at - 1] = v then
      Add(heights, i);
      Add(exponents, word[at]);
    else
      i := i + sign * word[at];
    fi;
  od;
  isShort := e -> e * Compat@.Log2(AbsInt(t)) <= Base@.limits.bits;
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

# Returns a multiple of the order of v, or 0, if (v^<e>)^u = v^<f> and u has the
# exponent sum <i> in a relator on the two. Conjugation by that relator is
# trivial, and multiplies the exponent of v^((ef)^<depth> e^i) by (f/e)^i.
Presentations@.OrderByDepth := function(e, f, i, depth)
  if (AbsInt(i) + depth) * Compat@.Log2(AbsInt(e * f)) > Base@.limits.bits then
    return 0;
  fi;
  return (e * f) ^ depth * (e ^ AbsInt(i) - f ^ AbsInt(i));
end;

# Returns a multiple of the order of <v>, or 0, from the relator <word> on <v>
# and <u>, and a plain <rule> for them.
Presentations@.OrderFromRelator := function(word, v, u, rule)
  local exponents, i;
  if AbsInt(rule[1]) = 1 then
    return Presentations@.OrderShownBy(word, v, 1, rule[1] * rule[2]);
  elif AbsInt(rule[2]) = 1 then
    return Presentations@.OrderShownBy(word, v, -1, rule[1] * rule[2]);
  fi;
  exponents := Presentations@.ExponentsIn(word){
    Positions(Presentations@.GeneratorsIn(word), u)};
  i := Sum(exponents);
  # No depth is needed in two cases. If u^i is a power of v, it commutes with v
  # itself. If e is prime to f, then both are prime to the order of v, since v^e
  # and v^f have the same order.
  if Length(word) <= 4 or GcdInt(rule[1], rule[2]) = 1 then
    return Presentations@.OrderByDepth(rule[1], rule[2], i, 0);
  fi;
  return Presentations@.OrderByDepth(rule[1], rule[2], i,
                                     Sum(exponents, AbsInt));
end;

# Returns a multiple of the order of the generator <v> of <P>, or 0. For each
# generator u, <rules>[u] lists the rules for v and u.
Presentations@.ShownOrder := function(P, orders, rules, v)
  local m, others, u, rule, word, common;
  m := orders[v];
  others := Filtered([1 .. P.rank], u -> not IsEmpty(rules[u]));
  for u in others do
    m := Presentations@.RuleBasis(rules[u], m).m;
  od;
  if orders[v] = 0 then
    for u in others do
      rule := Presentations@.SimplestRule(rules[u]);
      for word in P.relators do
        if rule <> fail and word[1] in [u, v]
            and IsSubset([u, v], Presentations@.GeneratorsIn(word)) then
          m := GcdInt(m, Presentations@.OrderFromRelator(word, v, u, rule));
        fi;
      od;
    od;
  fi;
  if m = 0 then
    return 0;
  fi;
  # The conjugates v^e and v^f have the same order. So at a prime where e and f
  # differ, the order of v divides both.
  for rule in Concatenation(rules{others}) do
    common := GcdInt(rule[1], rule[3]);
    m := GcdInt(m,
      common * Base@.CoprimePart(m, rule[1] * rule[3] / common ^ 2));
  od;
  return m;
end;

# Returns, for each generator of <P>, a multiple of its order or 0.
Presentations@.ShownOrders := function(P)
  local orders, rules;
  orders := Presentations@.VisibleOrders(P);
  rules := Presentations@.Conjugations(P, orders);
  return List([1 .. P.rank],
              v -> Presentations@.ShownOrder(P, orders, rules[v], v));
end;
