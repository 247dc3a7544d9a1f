# How a subgroup G, given as a triple, acts by conjugation on an element g
# modulo a normal subgroup <a^modulus>. Its a^d adds a constant to the exponent
# of a in g, and k steps of its h = b^e a^f add S(t^e|k) times [g,h].
#
# Orders and logarithms come from the kernel, whose refusals are passed on.

# The order of <t> modulo <m>, which divides <n>.
METACYCLIC.UnitOrder := {t, m, n} ->
  METACYCLIC.Ask("arith.order", [m, t mod m + m, n]);

METACYCLIC.OrderOfT := x -> METACYCLIC.UnitOrder(x[4], x[1], x[2]);

# The least k > 0 with S(tau|k) = 0 modulo <m>, given a <multiple> of it.
METACYCLIC.SumPeriod := function(tau, m, multiple)
  tau := tau mod m;
  if tau < 2 then
    return m;
  fi;
  return METACYCLIC.UnitOrder(tau, m * (tau - 1), multiple);
end;

# A k with S(tau|k) = <sum> modulo <m>, or fail.
METACYCLIC.SumLogarithm := function(tau, sum, m, multiple)
  tau := tau mod m;
  if tau < 2 or sum = 0 then
    return sum;
  fi;
  return METACYCLIC.Ask("arith.logarithm",
    [m * (tau - 1), tau, multiple, 1 + (tau - 1) * sum]);
end;

METACYCLIC.Motion := function(x, G, g, modulus)
  local motion;
  motion := rec(h := METACYCLIC.Pair(x, G[2], G[3]),
                tau := METACYCLIC.Twist(x, G[2]),
                shift := METACYCLIC.PairCommutator(x, g, [0, G[1]]));
  motion.step := METACYCLIC.PairCommutator(x, g, motion.h);
  # What the shifts leave of the modulus, and what the steps see of that.
  motion.left := GcdInt(modulus, motion.shift);
  motion.seen := motion.left / GcdInt(motion.left, motion.step);
  # h^k, times the power of a^d that makes it add <change>.
  motion.completed := function(k, change)
    local power, shifts;
    power := METACYCLIC.PairPower(x, motion.h, k);
    shifts := METACYCLIC.Solve(motion.shift,
      change - METACYCLIC.PairCommutator(x, g, power), modulus);
    return METACYCLIC.PairProduct(x, power, [0, G[1] * shifts]);
  end;
  return motion;
end;

# The elements of <G> that commute with all the <pairs> modulo <a^modulus>.
METACYCLIC.Stabilizer := function(x, G, pairs, modulus)
  local g, motion, k;
  for g in pairs do
    motion := METACYCLIC.Motion(x, G, g, modulus);
    k := METACYCLIC.SumPeriod(motion.tau, motion.seen, x[2] / G[2]);
    if not IsInt(k) then
      return k;
    fi;
    G := METACYCLIC.Triple(x, [[0, G[1] * modulus / motion.left mod x[1]],
                               motion.completed(k, 0)]);
  od;
  return G;
end;

# An element of <G> that adds <change> to the exponent of a in <g>, or fail.
METACYCLIC.Transporter := function(x, G, g, change, modulus)
  local motion, k;
  motion := METACYCLIC.Motion(x, G, g, modulus);
  k := METACYCLIC.Solve(motion.step, change, motion.left);
  if k <> fail then
    k := METACYCLIC.SumLogarithm(motion.tau, k, motion.seen, x[2] / G[2]);
  fi;
  if not IsInt(k) then
    return k;
  fi;
  return motion.completed(k, change);
end;

METACYCLIC.PairTransporter := function(x, G, g, h)
  if g[1] <> h[1] then
    return fail;
  fi;
  return METACYCLIC.Transporter(x, G, g, h[2] - g[2], x[1]);
end;

METACYCLIC.TripleTransporter := function(x, G, H, K)
  if H{[1, 2]} <> K{[1, 2]} then
    return fail;
  fi;
  return METACYCLIC.Transporter(x, G, H{[2, 3]}, K[3] - H[3], H[1]);
end;

# The common elements lie in the cosets of <a> where the exponents of a agree.
METACYCLIC.TripleIntersection := function(x, H, K)
  local e, sides, common, k, d;
  e := LcmInt(H[2], K[2]);
  sides := e -> List([H, K], L -> L[3] * METACYCLIC.GeometricSum(
    METACYCLIC.Twist(x, L[2]), e / L[2], x[1]));
  common := GcdInt(H[1], K[1]);
  k := METACYCLIC.SumPeriod(METACYCLIC.Twist(x, e),
    common / GcdInt(common, sides(e) * [1, -1]), x[2] / e);
  if not IsInt(k) then
    return k;
  fi;
  sides := sides(e * k);
  d := LcmInt(H[1], K[1]);
  return [d, e * k, (sides[1]
    + H[1] * METACYCLIC.Solve(H[1], sides[2] - sides[1], K[1])) mod d];
end;

# The d with [H,K] = <a^d>.
METACYCLIC.CommutatorStep := {x, H, K} -> Gcd(Concatenation([x[1]],
  ListX(METACYCLIC.TriplePairs(x, H), METACYCLIC.TriplePairs(x, K),
        {g, h} -> METACYCLIC.PairCommutator(x, g, h))));

METACYCLIC.TripleCommutator := function(x, H, K)
  local d;
  d := METACYCLIC.CommutatorStep(x, H, K);
  return [d, x[2], -x[3] mod d];
end;
