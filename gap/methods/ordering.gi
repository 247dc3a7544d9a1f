# Comparing subgroups and cosets without listing them. GAP orders cosets by
# their sorted lists of elements, and most groups by their least generators. We
# keep both orders, since a user's sets rest on them.
#
# Most elements compare by their first coordinate that differs: an exponent, or
# the image of a point. A coset Hg then splits into *branches*: the cosets of a
# smaller subgroup, each of which is an interval of the sorted list. The form
# gives them as a record with
#   triple   that smaller subgroup
#   count    the number of branches
#   pair(k)  an element of the k-th
# All pairs and triples here are those of the root.

# The branches where elements compare by their pairs.
Methods@.BranchesByPairs := function(view, H, g)
  local x, top;
  x := view.rootParameters;
  if H[2] = x.n then
    return rec(triple := NormalForm@.TrivialTriple(x), count := x.m / H[1],
               pair := k -> [g[1], g[2] mod H[1] + (k - 1) * H[1]]);
  fi;
  top := NormalForm@.Pair(x, H[2], H[3]);
  return rec(triple := [H[1], x.n, -x.s mod H[1]], count := x.n / H[2],
    pair := k ->
      NormalForm@.PairLeftQuotient(x, top, QuoInt(g[1], H[2]) - k + 1, g));
end;

# The pair of the element of the coset of <H> by <g> that is reached by taking,
# among so many branches, the one that the function <choose> names. It is fail
# if the form has no branches.
Methods@.Descent := function(view, H, g, choose)
  local branches;
  while H <> NormalForm@.TrivialTriple(view.rootParameters) do
    branches := view.root.form.branches(view, H, g);
    if branches = fail then
      return fail;
    fi;
    g := branches.pair(choose(branches));
    H := branches.triple;
  od;
  return g;
end;

Methods@.LeastByBranches := {view, H, g} -> Methods@.Descent(view, H, g,
  _ -> 1);

Methods@.GreatestByBranches := {view, H, g} ->
  Methods@.Descent(view, H, g, branches -> branches.count);

# The pair of the least element of Hg that lies outside Kg, or fail if the form
# has no branches. The triple <K> must not contain <H>.
Methods@.LeastOutside := function(view, H, K, g)
  local x, inverse, isInside;
  x := view.rootParameters;
  inverse := NormalForm@.PairPower(x, g, -1);
  isInside := h ->
    NormalForm@.PairWithin(x, K,
      NormalForm@.PairProduct(x, h, inverse)) <> fail;
  return Methods@.Descent(view, H, g, function(branches)
    local k;
    k := 1;
    if NormalForm@.IsSubTriple(x, K, branches.triple) then
      while isInside(branches.pair(k)) do
        k := k + 1;
      od;
    fi;
    return k;
  end);
end;

# The element with this <pair> as the answer of a method, which gives way if the
# pair is fail.
Methods@.ElementOrPass := function(view, pair)
  if pair = fail then
    return TRY_NEXT_METHOD;
  fi;
  return Known@.ElementIn(view, pair);
end;

# Each is the least element that those before it do not generate.
InstallOtherMethod(GeneratorsSmallest,
  "for a costly known group, by a descent through branches", [Known@.IsCostly],
  Known@.rank,
G -> Known@.Answer("GeneratorsSmallest", G, function(view)
  local K, pairs;
  K := NormalForm@.TrivialTriple(view.rootParameters);
  pairs := [];
  while K <> view.triple do
    Add(pairs, Methods@.LeastOutside(view, view.triple, K, [0, 0]));
    if Last(pairs) = fail then
      TryNextMethod();
    fi;
    K := NormalForm@.TripleClosure(view.rootParameters, K, [Last(pairs)]);
  od;
  return List(pairs, pair -> Known@.ElementIn(view, pair));
end));

InstallOtherMethod(LargestElementGroup,
  "for a costly known group, in its last branches", [Known@.IsCostly],
  Known@.rank,
G -> Known@.Answer("LargestElementGroup", G,
  view -> Methods@.ElementOrPass(view,
  Methods@.GreatestByBranches(view, view.triple, [0, 0]))));

# The least element of the coset by <g> of the group of the <view>; fail if <g>
# lies outside the root, or if the form has no branches.
Methods@.LeastInCoset := function(view, g)
  local pair;
  pair := Known@.PairIn(view, g);
  if pair <> fail then
    pair := Methods@.LeastByBranches(view, view.triple, pair);
  fi;
  if pair = fail then
    return fail;
  fi;
  return Known@.ElementIn(view, pair);
end;

# In each form that has branches, GAP too takes the least element.
InstallOtherMethod(CanonicalRightCosetElement,
  "for a costly known group, in the first branches of the coset", IsCollsElms,
  [Known@.IsCostly, IsMultiplicativeElementWithInverse], Known@.rank,
{U, g} -> Known@.Answer("CanonicalRightCosetElement", U, function(view)
  local least;
  least := Methods@.LeastInCoset(view, g);
  if IsIdenticalObj(least, fail) then
    TryNextMethod();
  fi;
  return least;
end));

# The least element of the right <coset>, which keeps it.
Methods@.LeastOfCoset := function(coset)
  local view, least;
  if not IsBound(coset!.metacyclicLeast) then
    view := Known@.View("<", ActingDomain(coset));
    least := fail;
    if view <> fail then
      least := Known@.Must(view,
        view.root.form.leastInCoset(view, Representative(coset)));
    fi;
    if IsIdenticalObj(least, fail) then
      least := AsSSortedList(coset)[1];
    fi;
    coset!.metacyclicLeast := least;
  fi;
  return coset!.metacyclicLeast;
end;

# Whether the sorted list of Hg comes before that of Kg, for different triples
# <H> and <K>; or fail. The least element that only one of them has decides,
# unless the other list has ended by then.
Methods@.PrecedesThrough := function(view, H, K, g)
  local x, pairs;
  x := view.rootParameters;
  if NormalForm@.IsSubTriple(x, K, H) then
    pairs := [Methods@.GreatestByBranches(view, H, g),
              Methods@.LeastOutside(view, K, H, g)];
  elif NormalForm@.IsSubTriple(x, H, K) then
    pairs := [Methods@.LeastOutside(view, H, K, g),
              Methods@.GreatestByBranches(view, K, g)];
  else
    pairs := [Methods@.LeastOutside(view, H, K, g),
              Methods@.LeastOutside(view, K, H, g)];
  fi;
  if fail in pairs then
    return fail;
  fi;
  return Known@.ElementIn(view, pairs[1]) < Known@.ElementIn(view, pairs[2]);
end;

# Whether the coset <first> of the group of the <view> comes before the coset
# <second>. Two different cosets with one least element are listed, unless the
# form has branches.
Methods@.CosetPrecedes := function(view, first, second)
  local least, K, pair, answer;
  least := List([first, second], Methods@.LeastOfCoset);
  if least[1] <> least[2] then
    return least[1] < least[2];
  fi;
  K := Known@.TripleIn(view, ActingDomain(second));
  if K = view.triple then
    return false;
  fi;
  pair := Known@.PairIn(view, least[1]);
  answer := fail;
  if K <> fail and pair <> fail then
    answer := Methods@.PrecedesThrough(view, view.triple, K, pair);
  fi;
  if answer = fail then
    return AsSSortedList(first) < AsSSortedList(second);
  fi;
  return answer;
end;

# GAP has an order of its own for cosets of permutations, which needs no list,
# and none for other cosets of two subgroups. Sorting asks often, so the
# elements that are kept come first.
InstallOtherMethod(\<,
  "for right cosets of known groups, by their least elements", IsIdenticalObj,
  [IsRightCoset, IsRightCoset], Known@.rank,
function(first, second)
  if IsBound(first!.metacyclicLeast) and IsBound(second!.metacyclicLeast)
      and first!.metacyclicLeast <> second!.metacyclicLeast then
    return first!.metacyclicLeast < second!.metacyclicLeast;
  elif IsPermCollection(first)
      or not Known@.IsClaimed(ActingDomain(second)) then
    TryNextMethod();
  fi;
  return Known@.Answer("<", ActingDomain(first),
    view -> Methods@.CosetPrecedes(view, first, second));
end);
