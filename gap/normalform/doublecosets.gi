# The double cosets U g V of two triples, as orbits of V on the right cosets of
# U.
#
# With c = gcd(e_U, e_V), each holds elements b^i a^j for one i < c. Among those
# the a^d of U and V leave j modulo D = gcd(d_U, d_V), and one element h of V
# still acts, by j -> j tau + shift.

NormalForm@.CosetAction := function(x, U, V)
  local action;
  action := rec(c := GcdInt(U[2], V[2]), D := GcdInt(U[1], V[1]),
                top := NormalForm@.Pair(x, V[2], V[3]));
  action.h := NormalForm@.PairPower(x, action.top, U[2] / action.c);
  action.tau := NormalForm@.Twist(x, action.h[1]) mod action.D;
  action.column := g -> (NormalForm@.CosetNumber(x, U, g) - 1) mod action.D;
  action.shift := i -> action.column(
    NormalForm@.PairProduct(x, [i, 0], action.h));
  return action;
end;

# Rows [j, length] for the cycles of j -> j tau + <shift>, from that of 0 on.
# Write tau - 1 = uw for a divisor u of D and a unit w. Then uj + shift/w is
# just multiplied by tau, modulo Du.
NormalForm@.AffineCycles := function(action, shift, multiple)
  local D, u, w, start, rows;
  D := action.D;
  u := GcdInt(action.tau - 1, D);
  if u = D then
    u := GcdInt(shift, D);
    return List([0 .. u - 1], j -> [j, D / u]);
  fi;
  w := (action.tau - 1) / u;
  w := w + D / u * Base@.CoprimePart(D, w);
  start := shift / w mod (D * u);
  rows := Base@.Ask("lattice.progression",
                    [D * u, multiple * u, 0, 1 + u * w, start, u]);
  if Base@.IsRefusal(rows) then
    return rows;
  fi;
  return Set(rows, row -> [(row[1] - start) / u mod D, row[2]]);
end;

# For each i in turn, the rows [j, size] of the double cosets of b^i a^j. Before
# it lists more, it gives <check> a lower bound for their number.
NormalForm@.DoubleCosets := function(x, U, V, check)
  local action, unit, order, list, count, known, i, shift, rows;
  action := NormalForm@.CosetAction(x, U, V);
  unit := NormalForm@.TripleSize(x, U) * U[2] / action.c * U[1] / action.D;
  order := NormalForm@.PairOrder(x, action.h);
  list := [];
  count := 0;
  known := NewDictionary(0, true);
  check(action.c * QuoInt(action.D + order - 1, order));
  for i in [0 .. action.c - 1] do
    shift := action.shift(i);
    rows := LookupDictionary(known, shift);
    if rows = fail then
      rows := NormalForm@.CycleLength(action, shift, order);
      if IsInt(rows) then
        check(count + QuoInt(action.D, rows));
        rows := NormalForm@.AffineCycles(action, shift, x.n);
      fi;
      if Base@.IsRefusal(rows) then
        return rows;
      fi;
      rows := List(rows, row -> [row[1], unit * row[2]]);
      AddDictionary(known, shift, rows);
    fi;
    count := count + Length(rows);
    check(count);
    Add(list, rows);
  od;
  return list;
end;

# The order of j -> j tau + <shift>, which no cycle exceeds; or a refusal.
NormalForm@.CycleLength := function(action, shift, multiple)
  return NormalForm@.SumPeriod(action.tau,
    action.D / Gcd(action.D, shift, action.tau - 1), multiple);
end;

# Whether the pairs <g> and <h> lie in one double coset; or a refusal.
NormalForm@.ShareDoubleCoset := function(x, U, V, g, h)
  local action, columns, step, k;
  action := NormalForm@.CosetAction(x, U, V);
  if (g[1] - h[1]) mod action.c <> 0 then
    return false;
  fi;
  columns := List([g, h], y -> action.column(NormalForm@.PairProduct(x, y,
    NormalForm@.PairPower(x, action.top,
      Base@.Solve(V[2], g[1] mod action.c - y[1], U[2])))));
  step := (action.tau - 1) * columns[1] + action.shift(g[1] mod action.c);
  k := Base@.Solve(step, columns[2] - columns[1], action.D);
  if k <> fail then
    k := NormalForm@.SumLogarithm(action.tau, k,
      action.D / GcdInt(action.D, step), NormalForm@.PairOrder(x, action.h));
  fi;
  if Base@.IsRefusal(k) then
    return k;
  fi;
  return k <> fail;
end;
