# Small tools that know nothing of groups.

# Whether a private function gave a result: a list, a record or a function.
# Anything else is a verdict or a refusal, which its caller passes on.
Base@.IsResult := x -> IsList(x) or IsFunction(x)
  or (IsRecord(x) and not IsBound(x.refusal));

# A function that calls <f> once, when it is first needed. A refusal is not
# kept, since the user may raise a limit.
Base@.Lazy := function(f)
  local value;
  return function()
    if not IsBound(value) or Base@.IsRefusal(value) then
      value := f();
    fi;
    return value;
  end;
end;

# The function g -> second(g, first(g)), which passes on a fail or a refusal.
Base@.Chained := {first, second} -> function(g)
  local value;
  value := first(g);
  if not Base@.IsResult(value) then
    return value;
  fi;
  return second(g, value);
end;

# <record>, with each component that it lacks taken from <defaults>.
Base@.WithDefaults := function(record, defaults)
  local name;
  for name in RecNames(defaults) do
    if not IsBound(record.(name)) then
      record.(name) := defaults.(name);
    fi;
  od;
  return record;
end;

# Calls <f>, and puts GAP's global random sources back as they were.
Base@.KeepingRandom := function(f, arguments...)
  local sources, states, result;
  sources := [GlobalMersenneTwister, GlobalRandomSource];
  states := List(sources, State);
  result := CallFuncList(f, arguments);
  ListN(sources, states, Reset);
  return result;
end;

# A function that tells whether the limit on steps is used up. Work on the
# user's objects has no known cost, so a step is 6 ns of processor time, or 2
# bytes.
Base@.Budget := function()
  local time, bytes;
  time := Runtime();
  bytes := TotalMemoryAllocated();
  return {} -> Base@.limits.steps < Maximum(
    (Runtime() - time) * 160000, QuoInt(TotalMemoryAllocated() - bytes, 2));
end;

# The integer of least absolute value that is <x> modulo <m>.
Base@.Shortest := {x, m} ->
  (x + QuoInt(m - 1, 2)) mod m - QuoInt(m - 1, 2);

# The greatest divisor of <n> that is prime to <other>.
Base@.CoprimePart := function(n, other)
  other := GcdInt(n, other);
  while other > 1 do
    n := n / other;
    other := GcdInt(n, other ^ 2);
  od;
  return n;
end;

# The least <x> with factor * x = product modulo <m>, or fail.
Base@.Solve := function(factor, product, m)
  local common;
  common := GcdInt(factor, m);
  if product mod common <> 0 then
    return fail;
  fi;
  m := m / common;
  return product / common * PowerModInt(factor / common mod m + m, -1, m) mod m;
end;

# S(x|k) = 1 + x + ... + x^(k-1) modulo <m>, for a reduced unit <x> and any <k>.
Base@.GeometricSum := function(x, k, m)
  if x < 2 then
    return k mod m;
  fi;
  return (PowerModInt(x, k, m * (x - 1)) - 1) / (x - 1) mod m;
end;

# The Hermite normal form of the lattice of full rank that the <rows> span.
Base@.Lattice := rows ->
  HermiteNormalFormIntegerMat(rows){[1 .. Length(rows[1])]};
