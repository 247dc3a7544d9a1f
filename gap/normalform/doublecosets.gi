# The double cosets U g V of two triples, as orbits of V on the right cosets of
# U.
#
# With c = gcd(e_U, e_V), each double coset holds elements b^i a^j for exactly
# one i < c. The powers of a in U and V change j by any multiple of D = gcd(d_U,
# d_V). Modulo D, one element h of V still acts, by the affine map j -> j tau +
# shift, and its cycles are the double cosets.

# Returns a record with c, D, h and tau as above, and with
#   top        the pair of the generator b^e a^f of <V>
#   column(g)  the j modulo D of the coset of <U> that holds the pair g
#   shift(i)   the constant of the affine map for this i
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

# Returns a row [j, length] for each cycle of j -> j tau + <shift>, beginning
# with the cycle of 0, or a refusal. The order of tau divides <multiple>. Write
# tau - 1 = uw for a divisor u of D and a unit w. Then uj + shift/w is just
# multiplied by tau, modulo Du.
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

# Returns, for each i < c in turn, the rows [j, size] of the double cosets with
# the representatives b^i a^j, or a refusal. Before it lists more of them, it
# calls <check> with a lower bound for their number, so that the caller can
# refuse.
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

# Returns the order of the map j -> j tau + <shift>, which no cycle exceeds, or
# a refusal. That order divides <multiple>.
NormalForm@.CycleLength := function(action, shift, multiple)
  return NormalForm@.SumPeriod(action.tau,
    action.D / Gcd(action.D, shift, action.tau - 1), multiple);
end;

# Returns a pair v of <V> with Ugv = Uh, for the pairs <g> and <h>; fail if they
# lie in different double cosets, or a refusal.
NormalForm@.CosetTransporter := function(x, U, V, g, h)
  local action, i, powers, ends, columns, step, k, v, gap;
  action := NormalForm@.CosetAction(x, U, V);
  if (g[1] - h[1]) mod action.c <> 0 then
    return fail;
  fi;
  i := g[1] mod action.c;
  # These elements of V take both cosets to those of some b^i a^j.
  powers := List([g, h], pair -> NormalForm@.PairPower(x, action.top,
    Base@.Solve(V[2], i - pair[1], U[2])));
  ends := ListN([g, h], powers,
                {pair, power} -> NormalForm@.PairProduct(x, pair, power));
  columns := List(ends, action.column);
  step := (action.tau - 1) * columns[1] + action.shift(i);
  k := Base@.Solve(step, columns[2] - columns[1], action.D);
  if k <> fail then
    k := NormalForm@.SumLogarithm(action.tau, k,
      action.D / GcdInt(action.D, step), NormalForm@.PairOrder(x, action.h));
  fi;
  if not IsInt(k) then
    return k;
  fi;
  v := NormalForm@.PairWord(x, [powers[1], action.h], [1, k]);
  # What is left of j is a multiple of D, which a power of a in V makes up.
  gap := NormalForm@.CosetNumber(x, U, ends[2]) -
    NormalForm@.CosetNumber(x, U, NormalForm@.PairProduct(x, g, v));
  return NormalForm@.PairWord(x, [v, [0, V[1] mod x.m], powers[2]],
                              [1, Base@.Solve(V[1], gap, U[1]), -1]);
end;

# Returns whether the pairs <g> and <h> lie in one double coset of <U> and <V>,
# or a refusal.
NormalForm@.ShareDoubleCoset := function(x, U, V, g, h)
  local v;
  v := NormalForm@.CosetTransporter(x, U, V, g, h);
  if Base@.IsRefusal(v) then
    return v;
  fi;
  return v <> fail;
end;
