# Who serves: GAP's method, or ours.
#
# We give final answers: a size, a subgroup, a list of classes, a table. What
# GAP builds further work on stays GAP's, unless GAP cannot cope with the group,
# and ours then keeps every convention that GAP's library relies on. The choice
# follows the cost of the work, which is read off the form of the root, its
# degree and the order. It never follows labels, or what is stored.
#
# Each of our methods names its kind of work in the table below, and is
# installed by install.gi, which asks nothing else.

# The tests set this to "ours", which takes every group for a large one, or to
# "GAP", which takes it for a small one and leaves out the formulas too.
Known@.switch := "cost";

# The greatest order at which GAP may list a group, or search in it.
Known@.listable := 2 ^ 11;

# The greatest order at which it may walk through an orbit, point by point.
Known@.walkable := 2 ^ 16;

# Up to this degree or order, a stabiliser chain is cheap.
Known@.siftable := 1000;

# Whether GAP sifts in a group of this <size> in the <root> as fast as we do. A
# stabiliser chain costs about the square of its longest orbit. In a refined pcp
# group, GAP's general methods for pc sequences would outrank Polycyclic's.
# Where collection is slow, so are the new collectors that GAP makes, and its
# tables of the powers of a generator.
Known@.Sifts := {root, size} -> (root.form = "pc" and not root.isQuick)
  or (root.form = "pcp" and not root.isRefined)
  or (root.form = "perm" and Minimum(root.degree, size) <= Known@.siftable);

# Whether GAP copes: it sifts, or can list the group. The degree of a matrix
# group is the weight of one element. GAP knows nothing of mc groups but what we
# tell it.
Known@.Copes := {root, size} -> Known@.Sifts(root, size)
  or root.form = "pcp" or (size <= Known@.listable and root.form <> "mc"
    and (root.form <> "matrix" or size * root.degree <= 4 * Known@.listable));

# Whether normal forms beat collection in the pc group with the parameters <x>
# and these relative <orders>, of which so many are at the <top>. Collection
# conjugates one factor at a time. With small primes it is the quicker on the
# short words that GAP's algorithms mostly multiply.
Known@.CollectsSlowly := {x, orders, top} -> (x.t - 1) mod x.m <> 0
  and (Known@.switch = "ours" or (Maximum(orders) > 64 and 2 ^ 12
       < Sum(orders{[1 .. top]}) * Sum(orders{[top + 1 .. Length(orders)]})));

# Roughly the steps of one product by collection, in a pc group with the
# parameters <x>, whose order has these <primes>: the largest prime that moves,
# times the largest that is moved.
Known@.CollectionSteps := {x, primes} -> Product([
  p -> PowerModInt(x.t, Base@.CoprimePart(x.n, p), x.m) <> 1 mod x.m,
  p -> (x.t - 1) mod (x.m / Base@.CoprimePart(x.m, p)) <> 0],
  test -> Maximum(Concatenation([1], Filtered(primes, test))));

# Past so many, no algorithm for pc groups ends.
Known@.collectable := 2 ^ 36;

# For each kind of work, whether it is ours. If so, it is at any greater size.
Known@.rule := rec(
  # A final answer that the parameters give sooner at every size.
  formula := ReturnTrue,

  # A final answer that GAP finds by orbits or by a search. Polycyclic's
  # searches fail even on some small groups.
  search := {root, size} -> size > Known@.listable or root.form = "pcp"
                            or not Known@.Sifts(root, size),

  # A final answer that GAP finds by sifting.
  sifting := {root, size} -> not Known@.Sifts(root, size),

  # What GAP builds on.
  support := {root, size} -> not Known@.Copes(root, size),

  # The same, where GAP would enumerate cosets. That can stall at any order.
  enumeration := {root, size} -> root.form = "fp"
                                 or not Known@.Copes(root, size),

  # The same, where it would search for a faithful orbit of vectors. Once it is
  # told the size, it leaves its cheaper ways and does so at every order.
  vectors := {root, _} -> root.form = "matrix",

  # Either, where it would walk through an orbit or a relator. It has better
  # ways among permutations, and Polycyclic relies on its own.
  walking := {root, size} -> size > Known@.walkable
                             and not root.form in ["perm", "pcp"],

  # An orbit in a pcp group that may be too long for Polycyclic.
  orbits := {root, size} -> root.form = "pcp" and size > 16 * Known@.walkable,

  # Either, where GAP would keep every power of a generator of a pc group.
  powers := {root, _} -> root.form = "pc" and root.size > Known@.walkable
    and Base@.CoprimePart(root.size, Base@.SmallPrimes()) > Known@.walkable,

  # All work in a group of automorphisms. GAP lets it act on many elements, and
  # has short cuts for a cyclic group.
  automorphisms := {root, size} -> size > Known@.listable
    or (size > 2 ^ 7 and NormalForm@.CyclicPair(root.parameters) = fail),

  # What GAP answers for a pc group, but not for an mc or pcp group.
  parity := {root, _} -> root.form = "mc" or root.isRefined);

# The test for work of any of the <kinds>.
Known@.Serves := function(kinds)
  local tests, isOurs;
  tests := List(SplitString(kinds, " "), kind -> Known@.rule.(kind));
  isOurs := tests[1];
  if Length(tests) > 1 then
    isOurs := {root, size} -> ForAny(tests, test -> test(root, size));
  fi;
  return function(root, size)
    if Known@.switch = "cost" then
      return isOurs(root, size);
    fi;
    root := ShallowCopy(root);
    root.degree := rec(ours := infinity, GAP := 1).(Known@.switch);
    return isOurs(root, root.degree)
      and (Known@.switch = "ours" or kinds <> "formula");
  end;
end;

# The test whether GAP copes with work of these <kinds>. It does not where we
# serve because its own method is lacking, or may stall.
Known@.CopesWith := function(kinds)
  local gaps;
  gaps := List(Intersection(SplitString(kinds, " "), ["enumeration", "parity"]),
               kind -> Known@.rule.(kind));
  if IsEmpty(gaps) then
    return Known@.Copes;
  fi;
  return {root, size} -> Known@.Copes(root, size)
    and not ForAny(gaps, test -> test(root, size));
end;
