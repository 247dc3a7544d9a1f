# A *chain* is a stabiliser chain for a group H of automorphisms. It has one
# orbit, that of the lines M of series.gi. Their stabiliser is the intersection
# of H and B, and is given by a pcgs that is induced along the normal series.
# The record has
#   series           the normal series
#   generators       those of H
#   orbit            the images of the list of the lines M
#   positions        a dictionary of the positions in the orbit
#   transversal      for each point, an entry whose element takes the lines M
#                    there
#   pcgs             at each depth that the stabiliser has, an entry with an
#                    element of that depth, and its value
#   stabGenerators   entries whose elements generate the stabiliser
#   stabOrder        the order of the stabiliser
# An *entry* is a record with an element, which may keep its inverse too. A
# chain is changed only while it is being made.

Automorphisms@.TrivialChain := function(series)
  local chain;
  chain := rec(series := series, generators := [], pcgs := [],
               stabGenerators := [], stabOrder := 1,
               orbit := [List(series.moving, section -> section.p)],
               transversal := [rec(element := series.box.one)]);
  chain.positions := NewDictionary([1], true);
  AddDictionary(chain.positions, chain.orbit[1], 1);
  return chain;
end;

Automorphisms@.CopyChain := function(chain)
  local name;
  chain := ShallowCopy(chain);
  for name in ["generators", "pcgs", "stabGenerators", "orbit", "transversal",
               "positions"] do
    chain.(name) := ShallowCopy(chain.(name));
  od;
  return chain;
end;

Automorphisms@.Order := chain -> chain.stabOrder * Length(chain.orbit);

# The relative order of an <entry> of a pcgs.
Automorphisms@.RelativeOrder := {series, entry} -> series.levels[entry.depth].p;

# The inverse of the element of an <entry>, which keeps it.
Automorphisms@.InverseOf := function(series, entry)
  if not IsBound(entry.inverse) then
    entry.inverse := series.box.inverse(entry.element);
  fi;
  return entry.inverse;
end;

# Sifts <g> through the pcgs of the <chain>, and returns what is left as in
# WithDepth. The element must lie in B, and have at least the depth <start>.
Automorphisms@.Sift := function(chain, g, start)
  local series, rest, entry, level, e;
  series := chain.series;
  rest := Automorphisms@.WithDepth(series, g, start);
  while rest.depth < infinity and IsBound(chain.pcgs[rest.depth]) do
    entry := chain.pcgs[rest.depth];
    level := series.levels[rest.depth];
    e := level.p - Automorphisms@.Ratio(series, level, rest.value, entry.value);
    rest := Automorphisms@.WithDepth(series,
      series.box.mul(rest.element, series.box.pow(entry.element, e)),
      rest.depth + 1);
  od;
  return rest;
end;

# The position in the orbit of the image of the lines M under <g>, or fail.
Automorphisms@.OrbitPosition := function(chain, g)
  if IsEmpty(chain.series.moving) then
    return 1;
  fi;
  return LookupDictionary(chain.positions,
    Automorphisms@.OnLines(chain.series, g)(chain.orbit[1]));
end;

# The element of B that is <g> divided by the transversal element at its
# <position> in the orbit.
Automorphisms@.Stripped := function(chain, g, position)
  if position = 1 then
    return g;
  fi;
  return chain.series.box.mul(g,
    Automorphisms@.InverseOf(chain.series, chain.transversal[position]));
end;

Automorphisms@.Contains := function(chain, g)
  local position;
  position := Automorphisms@.OrbitPosition(chain, g);
  if position = fail then
    return false;
  fi;
  g := Automorphisms@.Stripped(chain, g, position);
  return Automorphisms@.Sift(chain, g, 1).depth = infinity;
end;

Automorphisms@.ContainsAll := {chain, elements} ->
  ForAll(elements, g -> Automorphisms@.Contains(chain, g));

# What is left when the <chain> sifts a <relation>. That is a list of one entry
# of the pcgs, which stands for its power by its relative order, or of such an
# entry and another, which stands for their commutator.
Automorphisms@.SiftRelation := function(chain, relation)
  local series, entry;
  series := chain.series;
  entry := relation[1];
  if Length(relation) = 1 then
    return Automorphisms@.Sift(chain, series.box.pow(entry.element,
      Automorphisms@.RelativeOrder(series, entry)), entry.depth + 1);
  fi;
  return Automorphisms@.Sift(chain,
    series.box.comm(entry.element, relation[2].element), entry.depth);
end;

# Adds <g>, in B, to the stabiliser in the <chain>. The <goal> is a record with
# the order at which the chain is complete, or fail, and with isNormal, which
# says that g is known to normalise the chain.
#
# The kernel of each level is normal. So from the bottom up, the products of the
# pcgs make a group that the generators normalise, if the power of each member
# sifts, and so does its commutator with each generator.
Automorphisms@.ExtendPcgs := function(chain, g, goal)
  local new, relations, done, entry;
  new := Automorphisms@.Sift(chain, g, 1);
  if new.depth = infinity then
    return;
  fi;
  relations := [];
  if not goal.isNormal then
    relations := List(Compacted(chain.pcgs), old -> [old, new]);
  fi;
  Add(chain.stabGenerators, new);
  entry := new;
  done := 0;
  while true do
    if entry.depth < infinity then
      chain.pcgs[entry.depth] := entry;
      chain.stabOrder := chain.stabOrder
                         * Automorphisms@.RelativeOrder(chain.series, entry);
      Add(relations, [entry]);
      if not goal.isNormal then
        Append(relations, List(chain.stabGenerators, other -> [entry, other]));
      fi;
    fi;
    if done = Length(relations) or Automorphisms@.Order(chain) = goal.order then
      return;
    fi;
    done := done + 1;
    entry := Automorphisms@.SiftRelation(chain, relations[done]);
  od;
end;

# Extends the orbit of the <chain> by its last generator. Returns the new
# Schreier generators unevaluated, since few of them may be needed: each is a
# record with a generator, and the positions from and to which it leads.
Automorphisms@.ExtendOrbit := function(chain)
  local series, actions, old, edges, from, first, j, point, to;
  series := chain.series;
  actions := List(chain.generators, g -> Automorphisms@.OnLines(series, g));
  old := Length(chain.orbit);
  edges := [];
  from := 0;
  while from < Length(chain.orbit) do
    from := from + 1;
    first := 1;
    if from <= old then
      first := Length(actions);
    fi;
    for j in [first .. Length(actions)] do
      point := actions[j](chain.orbit[from]);
      to := LookupDictionary(chain.positions, point);
      if to <> fail then
        Add(edges,
            rec(from := from, generator := chain.generators[j], to := to));
      elif Length(chain.orbit) = Automorphisms@.longestOrbit then
        Automorphisms@.RefuseLines(series);
      else
        Add(chain.orbit, point);
        AddDictionary(chain.positions, point, Length(chain.orbit));
        Add(chain.transversal, rec(element := series.box.mul(
          chain.transversal[from].element, chain.generators[j])));
      fi;
    od;
  od;
  return edges;
end;

# Adds <g>, which it does not contain yet, to the <chain>. The <goal> is as for
# ExtendPcgs.
Automorphisms@.AddGenerator := function(chain, g, goal)
  local edge, product;
  Add(chain.generators, g);
  if goal.isNormal and Automorphisms@.OrbitPosition(chain, g) = 1 then
    Automorphisms@.ExtendPcgs(chain, g, goal);
    return;
  fi;
  goal := rec(order := goal.order, isNormal := false);
  for edge in Automorphisms@.ExtendOrbit(chain) do
    if Automorphisms@.Order(chain) = goal.order then
      return;
    fi;
    product := chain.series.box.mul(chain.transversal[edge.from].element,
                                    edge.generator);
    Automorphisms@.ExtendPcgs(chain,
      Automorphisms@.Stripped(chain, product, edge.to), goal);
  od;
end;

# A new chain for the group that the <chain> and the <elements> generate. The
# <goal> is as for ExtendPcgs.
Automorphisms@.ClosureTo := function(chain, elements, goal)
  local g;
  chain := Automorphisms@.CopyChain(chain);
  for g in elements do
    if Automorphisms@.Order(chain) <> goal.order
        and not Automorphisms@.Contains(chain, g) then
      Automorphisms@.AddGenerator(chain, g, goal);
    fi;
  od;
  return chain;
end;

# The closure of the <chain> with any <elements>. It is complete at the latest
# when it has the order of the group of all automorphisms.
Automorphisms@.Closure := {chain, elements} -> Automorphisms@.ClosureTo(chain,
  elements, rec(order := chain.series.size, isNormal := false));

# The closure of the <chain> with <elements> of which each normalises the group
# that has been generated before it.
Automorphisms@.Extension := {chain, elements} -> Automorphisms@.ClosureTo(chain,
  elements, rec(order := fail, isNormal := true));

# The chain of the group with these <generators>, whose <order> is known.
Automorphisms@.ChainOfOrder := {series, generators, order} ->
  Automorphisms@.ClosureTo(Automorphisms@.TrivialChain(series), generators,
                           rec(order := order, isNormal := false));

# The chain of all automorphisms, which the <series> keeps.
Automorphisms@.WholeChain := function(series)
  if not IsBound(series.whole) then
    series.whole := Automorphisms@.ChainOfOrder(series, series.generators,
                                                series.size);
    Assert(0, Automorphisms@.Order(series.whole) = series.size);
  fi;
  return series.whole;
end;

# The least group that contains the <chain> and the <elements>, and that the
# <actors> normalise. They must normalise the chain.
Automorphisms@.NormalClosure := function(chain, elements, actors)
  local k;
  k := Length(chain.generators);
  chain := Automorphisms@.Closure(chain, elements);
  while k < Length(chain.generators) do
    k := k + 1;
    chain := Automorphisms@.Closure(chain,
      List(actors, g -> chain.series.box.comm(chain.generators[k], g)));
  od;
  return chain;
end;

# A uniform element of the <chain>. Each element is in one way a product of
# powers of the pcgs and a transversal element.
Automorphisms@.Random := function(chain, source)
  local series, entries, exponents, g;
  series := chain.series;
  entries := Compacted(chain.pcgs);
  exponents := List(entries, entry ->
    Random(source, 0, Automorphisms@.RelativeOrder(series, entry) - 1));
  g := BlackBox@.Word(series.box, List(entries, entry -> entry.element),
                      exponents);
  return series.box.mul(g, Random(source, chain.transversal).element);
end;

# The products of the powers of an <entry> of a pcgs with the <elements>.
Automorphisms@.TimesPowers := function(series, entry, elements)
  local products, _;
  products := ShallowCopy(elements);
  for _ in [2 .. Automorphisms@.RelativeOrder(series, entry)] do
    elements := List(elements, g -> series.box.mul(entry.element, g));
    Append(products, elements);
  od;
  return products;
end;

# An element g from each coset gK of the subgroup <K> in <H>. Those that lead to
# one point differ by B, where the depths that K lacks tell them apart.
Automorphisms@.LeftTransversal := function(H, K)
  local series, box, list, seen, first, inverse, conjugate, part, entry;
  series := H.series;
  box := series.box;
  list := [];
  seen := BlistList([1 .. Length(H.orbit)], []);
  while false in seen do
    first := H.transversal[Position(seen, false)];
    inverse := Automorphisms@.InverseOf(series, first);
    conjugate := Automorphisms@.ChainOfOrder(series,
      List(K.generators, g -> box.conj(g, inverse)), Automorphisms@.Order(K));
    for entry in conjugate.transversal do
      seen[Automorphisms@.OrbitPosition(H,
        box.mul(entry.element, first.element))] := true;
    od;
    part := [first.element];
    for entry in Reversed(Compacted(H.pcgs)) do
      if not IsBound(conjugate.pcgs[entry.depth]) then
        part := Automorphisms@.TimesPowers(series, entry, part);
      fi;
    od;
    Append(list, part);
  od;
  return list;
end;

# For the parameters <x>, a record with the count of the cosets gK of the group
# K of these <generators> among all automorphisms, and a function that lists one
# g from each.
Automorphisms@.Cosets := function(name, x, generators)
  local series, K, list;
  series := Automorphisms@.NormalSeries(name, x, Maps@.AutomorphismPairs(x));
  K := Automorphisms@.Closure(Automorphisms@.TrivialChain(series), generators);
  list := {} ->
    Automorphisms@.LeftTransversal(Automorphisms@.WholeChain(series), K);
  return rec(count := series.size / Automorphisms@.Order(K),
             list := Base@.Lazy(list));
end;
