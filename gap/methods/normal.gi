# Minimal normal subgroups, and systems of Hall subgroups, of a known group.

# A minimal normal subgroup has a prime order p. It is <a^(m/p)>, or it meets
# <a> trivially and so is central. For each prime, a record with p, a basis of
# the central elements of that order, and whether <a^(m/p)> is one more.
Methods@.SoclePieces := function(view)
  local x, Z;
  x := view.parameters;
  Z := Known@.Must(view, NormalForm@.CentreTriple(x));
  return List(Known@.OwnPrimes(view), p -> rec(p := p,
    basis := NormalForm@.CentralBasis(x, Z, p),
    isMoved := x.m mod p = 0 and (x.t - 1) mod p <> 0));
end;

Methods@.SoclePairs := {x, piece} -> Concatenation(piece.basis,
  List(Filtered([piece.p], _ -> piece.isMoved), p -> [0, x.m / p]));

Known@.InstallUnary(Socle, "search", view -> Known@.OwnSubgroup(view,
  NormalForm@.Triple(view.parameters,
    Concatenation(List(Methods@.SoclePieces(view),
    piece -> Methods@.SoclePairs(view.parameters, piece))))));

Known@.InstallUnary(MinimalNormalSubgroups, "search", function(view)
  local x, pieces, planes, pairs, piece;
  x := view.parameters;
  pieces := Methods@.SoclePieces(view);
  planes := Filtered(pieces, piece -> Length(piece.basis) = 2);
  Methods@.CheckSubgroups(view, Sum(planes, piece -> piece.p + 1),
                          "minimal normal subgroups");
  pairs := [];
  for piece in pieces do
    Append(pairs, Methods@.SoclePairs(x, piece));
    if Length(piece.basis) = 2 then
      Append(pairs, List([1 .. piece.p - 1],
                         k -> NormalForm@.PairWord(x, piece.basis, [k, 1])));
    fi;
  od;
  return Methods@.SubgroupsOf(view,
                              List(pairs, g -> NormalForm@.Triple(x, [g])));
end);

# The normal closure of a Sylow subgroup adds whole Sylow subgroups of <a>, or
# lies in it. So the normal Hall subgroups are the products of such closures.
Known@.InstallUnary(NormalHallSubgroups, "search parity", function(view)
  local x, primes, sets, p, step, closure, list;
  x := view.parameters;
  primes := Known@.OwnPrimes(view);
  sets := [[]];
  # A prime moves only larger ones.
  for p in Reversed(primes) do
    step := NormalForm@.CommutatorStep(x, [1, 1, 0],
                                       Methods@.HallTriple(x, [p]));
    closure := Filtered(primes, q -> q <> p and x.m / step mod q = 0);
    list := Filtered(sets, set -> IsSubset(set, closure));
    Methods@.CheckSubgroups(view, Length(sets) + Length(list),
                            "normal Hall subgroups or more");
    Append(sets, List(list, set -> Union(set, [p])));
  od;
  list := List(sets, set -> Methods@.Hall(view, set));
  SortBy(list, Size);
  # GAP gives a set, but only some groups can be compared without their
  # elements.
  if view.root.form in ["mc", "pc", "perm"]
      or Known@.SizeOf(view) <= Known@.listable then
    return Set(list);
  fi;
  return list;
end);

# All these Hall subgroups are made of the parts of a and b, so they permute.
Known@.InstallUnary(SylowSystem, "sifting",
  view -> List(Known@.OwnPrimes(view), p -> Methods@.Hall(view, [p])));

Known@.InstallUnary(ComplementSystem, "sifting", function(view)
  local primes;
  primes := Known@.OwnPrimes(view);
  return List(primes, p -> Methods@.Hall(view, Difference(primes, [p])));
end);

Known@.InstallUnary(HallSystem, "sifting", function(view)
  local primes;
  primes := Known@.OwnPrimes(view);
  Methods@.CheckSubgroups(view, 2 ^ Length(primes), "Hall subgroups");
  return List(Combinations(primes), set -> Methods@.Hall(view, set));
end);
