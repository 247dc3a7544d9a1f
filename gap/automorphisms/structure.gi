# The structure of a chain H, modulo a normal chain N that moves no line.

# The commutators of the <elements> with the <others>. If the two lists are one,
# each commutator stands for its inverse too.
Automorphisms@.CommutatorList := function(box, elements, others)
  if IsIdenticalObj(elements, others) then
    return ListX([1 .. Length(elements)], k -> [1 .. k - 1],
                 {k, j} -> box.comm(elements[j], elements[k]));
  fi;
  return ListX(elements, others, box.comm);
end;

# The chain of [H,K]N.
Automorphisms@.Commutators := {H, K, N} -> Automorphisms@.NormalClosure(N,
  Automorphisms@.CommutatorList(H.series.box, H.generators, K.generators),
  Union(H.generators, K.generators));

# Whether each of the <elements> commutes with each of the <others> modulo <N>.
Automorphisms@.Commute := {elements, others, N} -> Automorphisms@.ContainsAll(N,
  Automorphisms@.CommutatorList(N.series.box, elements, others));

Automorphisms@.IsAbelian := {H, N} ->
  Automorphisms@.Commute(H.generators, H.generators, N);

Automorphisms@.Normalises := {H, K} -> Automorphisms@.ContainsAll(K,
  ListX(K.generators, H.generators, H.series.box.conj));

Automorphisms@.Index := {H, K} ->
  Automorphisms@.Order(H) / Automorphisms@.Order(K);

Automorphisms@.Primes := H -> Union(PrimeDivisors(Length(H.orbit)),
  List(Compacted(H.pcgs),
       entry -> Automorphisms@.RelativeOrder(H.series, entry)));

# The part of <g> at the prime <p>, in the chain <H>.
Automorphisms@.PartAt := function(H, g, p)
  local order, rest;
  order := Automorphisms@.Order(H);
  rest := Base@.CoprimePart(order, p);
  return H.series.box.pow(g, rest * Base@.Solve(rest, 1, order / rest));
end;

Automorphisms@.PartsAt := {H, elements, p} ->
  List(elements, g -> Automorphisms@.PartAt(H, g, p));

# The abelian invariants of <H> modulo a chain <D> that holds the derived
# subgroup. The groups of the p^k-th powers modulo D give the ranks.
Automorphisms@.AbelianInvariants := function(H, D)
  local invariants, p, powers, K, next, rank, previous, k;
  invariants := [];
  for p in Automorphisms@.Primes(H) do
    if Automorphisms@.Index(H, D) mod p <> 0 then
      continue;
    fi;
    powers := [Automorphisms@.PartsAt(H, H.generators, p)];
    while not IsEmpty(Last(powers)) do
      Add(powers, Filtered(List(Last(powers), g -> H.series.box.pow(g, p)),
                           g -> not Automorphisms@.Contains(D, g)));
    od;
    K := D;
    previous := 0;
    for k in Reversed([1 .. Length(powers) - 1]) do
      next := Automorphisms@.Extension(K, powers[k]);
      rank := PValuation(Automorphisms@.Index(next, K), p);
      Append(invariants, ListWithIdenticalEntries(rank - previous, p ^ k));
      K := next;
      previous := rank;
    od;
  od;
  return SortedList(invariants);
end;

# The quotient is nilpotent if the parts of the generators at different primes
# commute, and those at each prime p generate a p-group.
Automorphisms@.IsNilpotent := function(H, N)
  local primes, parts, k, j, order;
  primes := Automorphisms@.Primes(H);
  parts := List(primes, p -> Automorphisms@.PartsAt(H, H.generators, p));
  for k in [1 .. Length(primes)] do
    for j in [k + 1 .. Length(primes)] do
      if not Automorphisms@.Commute(parts[k], parts[j], N) then
        return false;
      fi;
    od;
  od;
  for k in [1 .. Length(primes)] do
    order := Automorphisms@.Index(Automorphisms@.Closure(N, parts[k]), N);
    if Base@.CoprimePart(order, primes[k]) > 1 then
      return false;
    fi;
  od;
  return true;
end;

# A record with the elements of the pcgs of <H> from this <depth> on, and the
# order of their group.
Automorphisms@.Tail := function(H, depth)
  local entries;
  entries := Filtered(Compacted(H.pcgs), entry -> entry.depth >= depth);
  return rec(elements := List(entries, entry -> entry.element),
    order := Product(entries,
                     entry -> Automorphisms@.RelativeOrder(H.series, entry)));
end;

Automorphisms@.MovesLines := H -> Automorphisms@.Order(H) >
  Automorphisms@.Tail(H, H.series.firstDiagonal).order;

# The action of <H> on the lines, as a record with the permutation group, the
# chain of the kernel, and a function that lifts a permutation.
Automorphisms@.LineAction := function(H)
  local series, tail, group, free, map;
  series := H.series;
  if not Automorphisms@.MovesLines(H) then
    return rec(group := Group(()), kernel := H, lift := _ -> series.box.one);
  fi;
  tail := Automorphisms@.Tail(H, series.firstDiagonal);
  group := GroupWithGenerators(
    List(H.generators, g -> Automorphisms@.LinePermutation(series, g)));
  SetSize(group, Automorphisms@.Order(H) / tail.order);
  free := FreeGroup(Length(H.generators));
  map := GroupHomomorphismByImagesNC(free, group, GeneratorsOfGroup(free),
                                     GeneratorsOfGroup(group));
  return rec(group := group,
    kernel := Automorphisms@.ChainOfOrder(series, tail.elements, tail.order),
    lift := g -> Presentations@.Evaluate(series.box, H.generators,
      ExtRepOfObj(PreImagesRepresentative(map, g))));
end;

# The chain of the elements of <H> that commute with these <elements> modulo
# <N>.
Automorphisms@.Centralizer := function(H, elements, N)
  local action, perms, C;
  if Automorphisms@.MovesLines(H) then
    action := Automorphisms@.LineAction(H);
    perms := List(elements, g -> Automorphisms@.LinePermutation(H.series, g));
    C := Centralizer(action.group, GroupWithGenerators(perms, ()));
    H := Automorphisms@.Closure(action.kernel,
                                List(GeneratorsOfGroup(C), action.lift));
  fi;
  return Automorphisms@.Stabilizer(H,
    Automorphisms@.ConjugatesTarget(N, elements));
end;

# A Sylow subgroup of a chain <K> that moves no line. The unipotent levels give
# K a nilpotent normal subgroup, whose quotient is central. Work modulo its
# Sylow subgroup N; the rest O has an order prime to p. So a p-element of K has
# a centraliser that covers K/O, and we take the next generator from there.
#
# The record has the chain N as normal, the p-elements, the chain of the Sylow
# subgroup, and the centraliser of those elements in K modulo N.
Automorphisms@.KernelSylow := function(K, p)
  local tail, N, S, elements, g;
  tail := Automorphisms@.Tail(K, K.series.firstUnipotent);
  N := Automorphisms@.ChainOfOrder(K.series,
    Automorphisms@.PartsAt(K, tail.elements, p), p ^ PValuation(tail.order, p));
  S := N;
  elements := [];
  while Automorphisms@.Index(K, S) mod p = 0 do
    g := First(Automorphisms@.PartsAt(K, K.generators, p),
               h -> not Automorphisms@.Contains(S, h));
    Add(elements, g);
    S := Automorphisms@.Extension(S, [g]);
    K := Automorphisms@.Centralizer(K, [g], N);
  od;
  return rec(normal := N, elements := elements, sylow := S, centralizer := K);
end;

# The product of <g> with an element of the chain <K> that conjugates the list
# <from> to the list <to> modulo <N>. There must be such a product.
Automorphisms@.Conjugating := function(g, K, from, to, N)
  local box, target;
  box := K.series.box;
  target := Automorphisms@.ConjugatesTarget(N, List(from, h -> box.conj(h, g)));
  return box.mul(g, Automorphisms@.Transporter(K, target, to));
end;

# A Sylow subgroup of any chain <H>. It starts from one of the kernel K of the
# action on lines, and climbs a pcgs of a Sylow subgroup of the permutations.
# The lift of the next member takes what we have to another complement to the O
# of KernelSylow. By the theorem of Schur and Zassenhaus an element of K takes
# that back, generator by generator.
Automorphisms@.Sylow := function(H, p)
  local box, action, found, pcgs, lifts, inComplement, k, g, later;
  box := H.series.box;
  action := Automorphisms@.LineAction(H);
  found := Automorphisms@.KernelSylow(action.kernel, p);
  pcgs := Pcgs(SylowSubgroup(action.group, p));
  lifts := List(pcgs, _ -> box.one);
  inComplement := function(h)
    local word;
    word := BlackBox@.Word(box, lifts,
      ExponentsOfPcElement(pcgs, Automorphisms@.LinePermutation(H.series, h)));
    return box.mul(word,
                   Automorphisms@.PartAt(H, box.mul(box.inverse(word), h), p));
  end;
  for k in Reversed([1 .. Length(pcgs)]) do
    later := lifts{[k + 1 .. Length(pcgs)]};
    g := Automorphisms@.Conjugating(action.lift(pcgs[k]), action.kernel,
      found.elements, found.elements, found.normal);
    g := Automorphisms@.Conjugating(g, found.centralizer, later,
      List(later, h -> inComplement(box.conj(h, g))), found.normal);
    lifts[k] := Automorphisms@.PartAt(H, g, p);
  od;
  return Automorphisms@.Closure(found.sylow, lifts);
end;
