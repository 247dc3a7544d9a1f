# Centralizers, normalizers and conjugating elements, by congruences.
#
# A subgroup G = <a^d, h> with h = b^e a^f, given as a triple, acts by
# conjugation on an element g modulo a normal subgroup <a^modulus>. Only the
# exponent of a in g changes: a^d adds a constant to it, and h^k adds S(t^e|k)
# times the exponent of [g,h].
#
# Throughout, <x> holds the parameters of the whole group. Orders and logarithms
# come from the kernel, so each function that needs one may return a refusal.

# Returns the order of the unit <t> modulo <m>, given a multiple <n> of it.
NormalForm@.UnitOrder := {t, m, n} ->
  Base@.Ask("arith.order", [m, t mod m + m, n]);

# Returns the order of t modulo m.
NormalForm@.OrderOfT := x -> NormalForm@.UnitOrder(x.t, x.m, x.n);

# The least k > 0 with S(tau|k) = 0 modulo <m>, given a <multiple> of it.
NormalForm@.SumPeriod := function(tau, m, multiple)
  tau := tau mod m;
  if tau < 2 then
    return m;
  fi;
  return NormalForm@.UnitOrder(tau, m * (tau - 1), multiple);
end;

# Returns a k with S(tau|k) = <sum> modulo <m>, or fail. The <multiple> is as
# for SumPeriod.
NormalForm@.SumLogarithm := function(tau, sum, m, multiple)
  tau := tau mod m;
  if tau < 2 or sum = 0 then
    return sum;
  fi;
  return Base@.Ask("arith.logarithm",
    [m * (tau - 1), tau, multiple, 1 + (tau - 1) * sum]);
end;

# Returns the action of the triple <G> on the pair <g>, as a record with
#   h, tau     the pair of b^e a^f, and t^e
#   shift      what a^d adds to the exponent of a in g
#   step       what h adds to it
#   left       the modulus of that exponent, once multiples of shift are ignored
#   seen       the additive order of step modulo left
#   completed  a function that extends h^k to an element with a given effect
NormalForm@.Motion := function(x, G, g, modulus)
  local motion;
  motion := rec(h := NormalForm@.Pair(x, G[2], G[3]),
                tau := NormalForm@.Twist(x, G[2]),
                shift := NormalForm@.PairCommutator(x, g, [0, G[1]]));
  motion.step := NormalForm@.PairCommutator(x, g, motion.h);
  motion.left := GcdInt(modulus, motion.shift);
  motion.seen := motion.left / GcdInt(motion.left, motion.step);
  # This returns h^k, times the power of a^d that makes it add <change>.
  motion.completed := function(k, change)
    local power, shifts;
    power := NormalForm@.PairPower(x, motion.h, k);
    shifts := Base@.Solve(motion.shift,
      change - NormalForm@.PairCommutator(x, g, power), modulus);
    return NormalForm@.PairProduct(x, power, [0, G[1] * shifts]);
  end;
  return motion;
end;

# Returns the triple of the elements of <G> that commute with all the <pairs>
# modulo <a^modulus>.
NormalForm@.Stabilizer := function(x, G, pairs, modulus)
  local g, motion, k;
  for g in pairs do
    motion := NormalForm@.Motion(x, G, g, modulus);
    k := NormalForm@.SumPeriod(motion.tau, motion.seen, x.n / G[2]);
    if not IsInt(k) then
      return k;
    fi;
    G := NormalForm@.Triple(x, [[0, G[1] * modulus / motion.left mod x.m],
                                motion.completed(k, 0)]);
  od;
  return G;
end;

# An element of <G> that adds <change> to the exponent of a in <g>, or fail.
NormalForm@.Transporter := function(x, G, g, change, modulus)
  local motion, k;
  motion := NormalForm@.Motion(x, G, g, modulus);
  k := Base@.Solve(motion.step, change, motion.left);
  if k <> fail then
    k := NormalForm@.SumLogarithm(motion.tau, k, motion.seen, x.n / G[2]);
  fi;
  if not IsInt(k) then
    return k;
  fi;
  return motion.completed(k, change);
end;

# Returns an element of the triple <G> that conjugates the pair <g> to the pair
# <h>, or fail.
NormalForm@.PairTransporter := function(x, G, g, h)
  if g[1] <> h[1] then
    return fail;
  fi;
  return NormalForm@.Transporter(x, G, g, h[2] - g[2], x.m);
end;

# Returns an element of the triple <G> that conjugates the triple <H> to the
# triple <K>, or fail.
NormalForm@.TripleTransporter := function(x, G, H, K)
  if H{[1, 2]} <> K{[1, 2]} then
    return fail;
  fi;
  return NormalForm@.Transporter(x, G, H{[2, 3]}, K[3] - H[3], H[1]);
end;

# Returns the triple of the intersection of the triples <H> and <K>. It meets
# those cosets of <a> in which the exponents of a in <H> and in <K> agree modulo
# the gcd of their d.
NormalForm@.TripleIntersection := function(x, H, K)
  local e, exponentsAt, common, k, exponents, d;
  e := LcmInt(H[2], K[2]);
  exponentsAt := i -> List([H, K], L -> L[3] * Base@.GeometricSum(
    NormalForm@.Twist(x, L[2]), i / L[2], x.m));
  common := GcdInt(H[1], K[1]);
  k := NormalForm@.SumPeriod(NormalForm@.Twist(x, e),
    common / GcdInt(common, exponentsAt(e) * [1, -1]), x.n / e);
  if not IsInt(k) then
    return k;
  fi;
  exponents := exponentsAt(e * k);
  d := LcmInt(H[1], K[1]);
  return [d, e * k, (exponents[1]
    + H[1] * Base@.Solve(H[1], exponents[2] - exponents[1], K[1])) mod d];
end;

# The d with [H,K] = <a^d>.
NormalForm@.CommutatorStep := {x, H, K} -> Gcd(Concatenation([x.m],
  ListX(NormalForm@.TriplePairs(x, H), NormalForm@.TriplePairs(x, K),
        {g, h} -> NormalForm@.PairCommutator(x, g, h))));

# Returns the triple of the commutator subgroup of the triples <H> and <K>.
NormalForm@.TripleCommutator := function(x, H, K)
  local d;
  d := NormalForm@.CommutatorStep(x, H, K);
  return [d, x.n, -x.s mod d];
end;

# Returns the exponents of a in the conjugates of the pair <g> by the coset
# representatives of a triple <H>, in the order of their numbers. <H> is a
# triple of a subgroup whose own generators a and b have the pairs <ab>.
NormalForm@.ConjugateColumns := function(x, ab, H, g)
  local steps, twist, shift, j, list, _;
  steps := [0 .. H[1] - 1] * NormalForm@.PairCommutator(x, g, ab[1]);
  twist := NormalForm@.Twist(x, ab[2][1]);
  shift := NormalForm@.PairCommutator(x, [g[1], 0], ab[2]);
  j := g[2];
  list := [];
  for _ in [1 .. H[2]] do
    Append(list, (steps + j) mod x.m);
    j := (j * twist + shift) mod x.m;
  od;
  return list;
end;

# For each way in which <G> can conjugate all the <pairs> into the set
# <targets>, one element that does; or a refusal.
NormalForm@.ConjugatorsInto := function(x, G, pairs, targets)
  local ways, g, next, way, image, H, h, step;
  ways := [rec(element := [0, 0], group := G)];
  for g in pairs do
    next := [];
    for way in ways do
      image := NormalForm@.PairConjugate(x, g, way.element);
      H := NormalForm@.Stabilizer(x, way.group, [image], x.m);
      if H = way.group then
        if image in targets then
          Add(next, way);
        fi;
        continue;
      fi;
      for h in targets do
        step := NormalForm@.PairTransporter(x, way.group, image, h);
        if IsList(step) then
          H := NormalForm@.Stabilizer(x, way.group, [h], x.m);
          Add(next, rec(group := H,
            element := NormalForm@.PairProduct(x, way.element, step)));
        fi;
        if Base@.IsRefusal(step) then
          return step;
        elif Base@.IsRefusal(H) then
          return H;
        fi;
      od;
    od;
    ways := next;
  od;
  return List(ways, way -> way.element);
end;

# Whether the triple <U> normalises the triple <V>.
NormalForm@.Normalises := {x, U, V} ->
  NormalForm@.CommutatorStep(x, U, V) mod V[1] = 0;

# The least triple that holds <V> and that <U> normalises. It is generated by V
# and the commutators of the two, which are powers of a.
NormalForm@.NormalClosure := {x, U, V} -> NormalForm@.TripleClosure(x, V,
  [[0, NormalForm@.CommutatorStep(x, U, V) mod x.m]]);
