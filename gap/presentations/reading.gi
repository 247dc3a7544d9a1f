# Reading a presentation that shows a cyclic normal subgroup <a> of finite order
# with an abelian quotient. The group is then an extension as in extension.gi.
# Nothing is enumerated, so exponents may be long. Generators, rules and
# <orders> are as in orders.gi.

# A relator is searched for a commutator only up to so many syllables, and two
# more for each generator. That allows for a power of each generator beside the
# commutator, and spares the search in long relators.
Presentations@.commutatorSyllables := 8;

# Returns fail unless the <rules> for the generator <v> show that it generates a
# finite normal subgroup, and otherwise a record with
#   v        that generator
#   m        a multiple of its order
#   t        for each generator, the power to which it conjugates v
#   isMoved  whether any of those is not 1 modulo m
Presentations@.NormalGenerator := function(P, orders, rules, v)
  local others, m, chosen, u, basis, rule, t, p;
  others := Difference([1 .. P.rank], [v]);
  if ForAny(others, u -> IsEmpty(rules[u])) then
    return fail;
  fi;
  m := Presentations@.ShownOrder(P, orders, rules, v);
  if m = 0 then
    return fail;
  fi;
  chosen := [];
  for u in others do
    # In a rule [e,p,f] that gives v^u, v^e generates <v> and u^p generates <u>.
    basis := Presentations@.RuleBasis(rules[u], m);
    rule := First(Concatenation(rules[u], [[basis.e, 1, basis.f]]),
      r -> GcdInt(r[1], m) = 1
           and (AbsInt(r[2]) = 1 or GcdInt(r[2], orders[u]) = 1));
    if rule = fail then
      return fail;
    fi;
    chosen[u] := rec(e := rule[1], p := rule[2], f := rule[3]);
    # A conjugate of v has the order of v.
    m := Base@.CoprimePart(m, chosen[u].f);
  od;
  t := ListWithIdenticalEntries(P.rank, 1);
  for u in others do
    p := chosen[u].p;
    if AbsInt(p) > 1 then
      p := 1 / p mod orders[u];
    fi;
    t[u] := PowerModInt(chosen[u].f / chosen[u].e mod m + m, p, m);
  od;
  return rec(v := v, m := m, t := t,
             isMoved := ForAny(t, unit -> (unit - 1) mod m > 0));
end;

# Whether the syllables of <word> that start at the positions <at> make a
# commutator: they are u^i v^j u^-i v^-j with i and j each 1 or -1, where the
# last two exponents count modulo the <orders>.
Presentations@.IsCommutatorAt := function(word, at, orders)
  local k, order, exponent;
  if Length(at) <> 4 or word{at{[1, 2]}} <> word{at{[3, 4]}}
      or word[at[1]] = word[at[2]] then
    return false;
  fi;
  for k in [1, 2] do
    order := orders[word[at[k]]];
    exponent := word[at[k] + 1];
    if AbsInt(exponent) <> 1
        or GcdInt(exponent + word[at[k + 2] + 1], order) <> order then
      return false;
    fi;
  od;
  return true;
end;

# Returns the table whose entry [j][i], for i < j, is a relator of <P> that is
# the commutator of <tops>[i] and <tops>[j], apart from powers of generators
# outside <tops>. It returns fail if one is missing.
Presentations@.CommutatorRelators := function(P, orders, tops)
  local table, lengths, word, at, ij;
  table := List(tops, _ -> []);
  lengths := [8 .. 2 * (Presentations@.commutatorSyllables + 2 * P.rank)];
  for word in Filtered(P.relators, w -> Length(w) in lengths) do
    at := Filtered([1, 3 .. Length(word) - 1], k -> word[k] in tops);
    if Presentations@.IsCommutatorAt(word, at, orders) then
      word := ShallowCopy(word);
      word{at{[3, 4]} + 1} := -word{at{[1, 2]} + 1};
      ij := Set(at, k -> Position(tops, word[k]));
      table[ij[2]][ij[1]] := word;
    fi;
  od;
  if ForAny([1 .. Length(tops)], j -> Number(table[j]) <> j - 1) then
    return fail;
  fi;
  return table;
end;

# Returns the model of <P> in which <a> is the product of the subgroups in
# <bottom>, which NormalGenerator gives and which have coprime orders. It
# returns infinity if the group is infinite, and fail if the other generators
# are not seen to commute modulo <a>.
Presentations@.ReadOver := function(P, orders, bottom)
  local tops, table, moduli, glue, E, generators, k, residues, free, j, i, c,
        values;
  tops := Difference([1 .. P.rank], List(bottom, normal -> normal.v));
  table := Presentations@.CommutatorRelators(P, orders, tops);
  if table = fail then
    return fail;
  fi;
  # The last modulus lets ChineseRem work when <bottom> is empty.
  moduli := Concatenation(List(bottom, normal -> normal.m), [1]);
  glue := list -> ChineseRem(moduli, Concatenation(list, [0]));
  E := rec(m := Product(moduli), c := List(table, row -> List(row, _ -> 0)));
  E.t := List(tops, u -> E.m + glue(List(bottom, normal -> normal.t[u])));
  generators := [];
  generators{tops} := IdentityMat(Length(tops) + 1){[1 .. Length(tops)]};
  for k in [1 .. Length(bottom)] do
    residues := ListWithIdenticalEntries(Length(bottom), 0);
    residues[k] := 1;
    generators[bottom[k].v] := Concatenation(0 * tops, [glue(residues)]);
  od;
  # A commutator relator is a power of a whose exponent is linear in c[j][i],
  # with a unit as its slope. So its values at 0 and 1 show where it is trivial.
  free := Presentations@.FreeExtension(E);
  for j in [1 .. Length(tops)] do
    for i in [1 .. j - 1] do
      values := [];
      for c in [0, 1] do
        E.c[j][i] := c;
        Add(values,
            Last(Presentations@.Evaluate(free, generators, table[j][i])));
      od;
      E.c[j][i] := Base@.Solve(values[1] - values[2], values[1], E.m);
    od;
  od;
  return Presentations@.ExtensionModel(E, generators, P.relators);
end;

# Returns a model of <P> as such an extension, infinity if the group is seen to
# be infinite, or fail.
Presentations@.ReadRelators := function(P)
  local orders, rules, normals, first, bottom, other, model;
  if Length(P.relators) < Binomial(P.rank, 2) then
    return fail;
  fi;
  orders := Presentations@.VisibleOrders(P);
  rules := Presentations@.Conjugations(P, orders);
  normals := List([1 .. P.rank],
    v -> Presentations@.NormalGenerator(P, orders, rules[v], v));
  normals := Filtered(normals, normal -> normal <> fail);
  # A generator that is not central is the likelier a, so those come first.
  normals := Concatenation(Filtered(normals, normal -> normal.isMoved),
                           Filtered(normals, normal -> not normal.isMoved));
  for first in normals do
    bottom := [first];
    for other in normals do
      if other.v <> first.v
          and ForAll(bottom, normal -> GcdInt(normal.m, other.m) = 1) then
        Add(bottom, other);
      fi;
    od;
    model := Presentations@.ReadOver(P, orders, bottom);
    if model <> fail then
      return model;
    fi;
  od;
  return Presentations@.ReadOver(P, orders, []);
end;
