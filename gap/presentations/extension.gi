# A cyclic group <a> extended by an abelian group, and its quotients.
#
# The record E has the order m of a, the actions t with a^(x_i) = a^t[i], and
# the c with [x_j,x_i] = a^c[j][i] for i < j. An element is the list of the
# exponents of x_1, ..., x_r, a. Each formula follows from these relations, so
# it stays true when m is replaced by a divisor.

# <g> times x_i^f.
Presentations@.TimesGenerator := function(E, g, i, f)
  local r, shift, j;
  r := Length(E.t);
  g := ShallowCopy(g);
  shift := 0;
  for j in [i + 1 .. r] do
    if g[j] <> 0 and (shift <> 0 or E.c[j][i] <> 0) then
      shift := shift * PowerModInt(E.t[j], g[j], E.m) + E.c[j][i]
        * Base@.GeometricSum(E.t[i] mod E.m, f, E.m)
        * Base@.GeometricSum(E.t[j] mod E.m, g[j], E.m);
    fi;
  od;
  g[i] := g[i] + f;
  g[r + 1] := (g[r + 1] * PowerModInt(E.t[i], f, E.m) + shift) mod E.m;
  return g;
end;

# The group before any relator is imposed on the x_i.
Presentations@.FreeExtension := function(E)
  local r, box;
  r := Length(E.t);
  box := rec(one := ListWithIdenticalEntries(r + 1, 0));
  box.mul := function(g, h)
    local i;
    g := ShallowCopy(g);
    for i in [1 .. r] do
      if h[i] <> 0 then
        g := Presentations@.TimesGenerator(E, g, i, h[i]);
      fi;
    od;
    g[r + 1] := (g[r + 1] + h[r + 1]) mod E.m;
    return g;
  end;
  box.inverse := function(h)
    local g, i;
    g := ShallowCopy(box.one);
    g[r + 1] := -h[r + 1] mod E.m;
    for i in Reversed(PositionsProperty(h{[1 .. r]}, e -> e <> 0)) do
      g := Presentations@.TimesGenerator(E, g, i, -h[i]);
    od;
    return g;
  end;
  box.pow := function(g, e)
    local i;
    i := PositionNonZero(g);
    if i >= r and (i > r or g[r + 1] = 0) or Number(g, x -> x <> 0) = 1 then
      g := e * g;
      g[r + 1] := g[r + 1] mod E.m;
      return g;
    elif r = 1 then
      return [e * g[1], g[2] * Base@.GeometricSum(
        PowerModInt(E.t[1], g[1], E.m), e, E.m) mod E.m];
    elif e < 0 then
      g := box.inverse(g);
    fi;
    return BlackBox@.Power(box, g, AbsInt(e));
  end;
  return BlackBox@.Box(box);
end;

# Divides m until the product is associative and the <relators> are central.
Presentations@.Centralise := function(E, free, relators)
  local r, units, equate, at, x, g, y;
  r := Length(E.t);
  units := IdentityMat(r + 1);
  equate := function(g, h)
    E.m := GcdInt(E.m, Last(g) - Last(h));
  end;
  if ForAny(E.c, row -> ForAny(row, c -> c <> 0)) then
    for at in Combinations([1 .. r], 3) do
      x := units{Reversed(at)};
      equate(free.mul(free.mul(x[1], x[2]), x[3]),
             free.mul(x[1], free.mul(x[2], x[3])));
    od;
  fi;
  for g in relators do
    for y in units do
      equate(free.mul(g, y), free.mul(y, g));
    od;
  od;
end;

# <g> times powers of the central <pivots>, from number <first> on, that bring
# its exponents below theirs.
Presentations@.ReducedBy := function(free, pivots, first, g)
  local i;
  for i in [first .. Length(pivots)] do
    if IsBound(pivots[i]) and (g[i] < 0 or g[i] >= pivots[i][i]) then
      g := free.mul(g,
        free.pow(pivots[i], (g[i] mod pivots[i][i] - g[i]) / pivots[i][i]));
    fi;
  od;
  return g;
end;

# The central <relators> in echelon form; m takes what is left of them.
Presentations@.Pivots := function(E, free, relators)
  local pivots, g, i, common, old;
  pivots := [];
  for g in relators do
    for i in [1 .. Length(E.t)] do
      if g[i] <> 0 then
        old := free.one;
        if IsBound(pivots[i]) then
          old := pivots[i];
        fi;
        common := Gcdex(old[i], g[i]);
        pivots[i] := Presentations@.ReducedBy(free, pivots, i + 1,
          BlackBox@.Word(free, [old, g], [common.coeff1, common.coeff2]));
        g := Presentations@.ReducedBy(free, pivots, i + 1,
          BlackBox@.Word(free, [old, g], [common.coeff3, common.coeff4]));
      fi;
    od;
    E.m := GcdInt(E.m, Last(g));
  od;
  return pivots;
end;

# The quotient by the <words> in the <generators>, which are elements: a model
# of it, or infinity. With one x_i it has parameters too.
Presentations@.ExtensionModel := function(E, generators, words)
  local r, free, relators, pivots, reduce, model;
  r := Length(E.t);
  free := Presentations@.FreeExtension(E);
  relators := Set(words,
                  word -> Presentations@.Evaluate(free, generators, word));
  Presentations@.Centralise(E, free, relators);
  pivots := Presentations@.Pivots(E, free, relators);
  if Number(pivots) < r then
    # The relators leave an infinite abelian quotient.
    return infinity;
  fi;
  reduce := g -> Presentations@.ReducedBy(free, pivots, 1,
                                          free.mul(g, free.one));
  model := rec(generators := List(generators, reduce));
  model.box := BlackBox@.SeriesBox(rec(
    one := free.one,
    moduli := Concatenation(List([1 .. r], i -> pivots[i][i]), [E.m]),
    mul := {g, h} -> reduce(free.mul(g, h)),
    pow := {g, e} -> reduce(free.pow(g, e))));
  model.size := Product(model.box.moduli);
  if r = 1 then
    model.parameters := Base@.Parameters(E.m, pivots[1][1],
      -pivots[1][2] mod E.m,
                         E.t[1] mod E.m);
  fi;
  return model;
end;
