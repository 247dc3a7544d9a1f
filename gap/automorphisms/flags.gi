# The *flag* of a list of parameters: a series of the automorphism group with
# steps of prime order. An automorphism is the list of the pairs of its images
# of a and b.
#
# Let A be the part of <a> at the primes modulo which t is not 1. Then G/A is
# nilpotent, and each of its Sylow subgroups P has a plane or a line P/Phi(P).
# We choose a line M/Phi(P) in each plane, and one that Aut(G) keeps if we find
# it. The other primes are *moving*. Let B be the group that keeps all the
# lines.
#
# B keeps a chief series of G. In each P it goes through the Frattini series of
# P and of M in turn, and then down A. Its steps have prime order: Phi^k(M) lies
# between Phi^k(P) and the next term, and equals either only where Phi^k(P) is
# cyclic, as no Frattini quotient is larger than p^2.
#
# An automorphism is trivial if it is so on each P, and if its a -> b^v a^x,
# b -> b^y a^z has x = 1 and z = 0 modulo |A|. Modulo |A|, the maps j -> xj + z
# compose as the automorphisms do. A *level* is a homomorphism to a group of
# prime order, defined on the automorphisms in B that all earlier levels kill:
#   first the action on the lines of the moving primes;
#   then the eigenvalues on each P/Phi(P), and x modulo each prime of A;
#   then the digits of x and z, and where a generator of P goes modulo the next
#   step, once P is fixed modulo the one before. That is a homomorphism from P
#   to a central section, and so is known from its values in and outside M.
# Each kernel is normal in B. Those of the last kind make a nilpotent group.

# The triple between <N> and <bottom> that is the Frattini subgroup at <p>.
Automorphisms@.Frattini := {x, N, p, bottom} -> NormalForm@.TripleClosure(x,
  NormalForm@.TriplePower(x, N, p),
  [[0, NormalForm@.CommutatorStep(x, N, N) mod x.m], bottom]);

Automorphisms@.ImageTriple := {x, H, g} -> NormalForm@.Triple(x,
  List(NormalForm@.TriplePairs(x, H), h -> NormalForm@.PairImage(x, g, h)));

# A pair of <H> outside its subgroup <K>.
Automorphisms@.Outside := {x, H, K} -> First(NormalForm@.TriplePairs(x, H),
  g -> NormalForm@.PairWithin(x, K, g) = fail);

# What the flag knows of the top of <N> at <p>: a record with p, the triples
# from N down, a base of one or two pairs, and whether it is moving; or fail.
Automorphisms@.Top := function(flag, N, p)
  local x, next, F, lines, M, top;
  x := flag.x;
  next := H -> Automorphisms@.Frattini(x, H, p, flag.bottom);
  F := next(N);
  if F = N then
    return fail;
  fi;
  top := rec(p := p, triples := [N], isMoving := false);
  M := F;
  if F[1] * F[2] > p * N[1] * N[2] then
    lines := List([[1, 0], [0, 1], [1, 1]], e -> NormalForm@.TripleClosure(x, F,
      [NormalForm@.PairPower(x, NormalForm@.PairWord(x, flag.axes, e),
         x.m * x.n / NormalForm@.TripleSize(x, N))]));
    M := First(lines, H -> Automorphisms@.IsKept(x, flag.generators, H));
    top.isMoving := M = fail;
    M := Filtered([M, lines[1]], H -> H <> fail)[1];
  fi;
  top.base := Filtered([Automorphisms@.Outside(x, N, M),
                        Automorphisms@.Outside(x, M, F)], g -> g <> fail);
  while F <> Last(top.triples) do
    Append(top.triples, Difference([M], [Last(top.triples), F]));
    Add(top.triples, F);
    M := next(M);
    F := next(F);
  od;
  return top;
end;

# The coordinates of <g> in the plane or line of the <top>.
Automorphisms@.Coordinates := function(x, top, g)
  local list, k, residue;
  list := [];
  for k in [1 .. Length(top.base)] do
    residue := h ->
      NormalForm@.Residue(x, top.triples[k], top.triples[k + 1], h);
    list[k] := residue(g) / residue(top.base[k]) mod top.p;
    g := NormalForm@.PairLeftQuotient(x, top.base[k], list[k], g);
  od;
  return list;
end;

Automorphisms@.TopMatrix := {x, top, g} -> List(top.base, h ->
  Automorphisms@.Coordinates(x, top, NormalForm@.PairImage(x, g, h)));

# A level is a record with its prime p, and the function read of an automorphism
# and a list in which it may keep what it works out. That gives a residue modulo
# p, or for a level with a field a root of unity there, but 0 for the identity.
Automorphisms@.Kept := function(flag, f)
  local k;
  flag.slots := flag.slots + 1;
  k := flag.slots;
  return function(g, kept)
    if not IsBound(kept[k]) then
      kept[k] := f(g);
    fi;
    return kept[k];
  end;
end;

# The levels of a function <unit> to the units modulo <p>. Large primes come
# first, so that an element of small order needs no long logarithm.
Automorphisms@.UnitLevels := function(flag, p, unit)
  local rest, level;
  rest := p - 1;
  level := function(q)
    local power;
    rest := rest / q;
    power := rest;
    return rec(p := q, field := p, read := function(g, kept)
      g := PowerModInt(unit(g, kept), power, p);
      return g * SignInt(g - 1);
    end);
  end;
  return List(Concatenation(List(
    Reversed(Base@.Firmly(flag.name, Base@.Factors(p - 1))),
    factor -> ListWithIdenticalEntries(factor[2], factor[1]))), level);
end;

# Adds the levels of a <top> to the three <kinds>.
Automorphisms@.AddTopLevels := function(flag, top, kinds)
  local x, p, matrix, changes;
  x := flag.x;
  p := top.p;
  matrix := Automorphisms@.Kept(flag, g -> Automorphisms@.TopMatrix(x, top, g));
  if Length(top.base) = 2 then
    Append(kinds[2 - Number([top.isMoving], IdFunc)],
      Automorphisms@.UnitLevels(flag, p,
        {g, kept} -> matrix(g, kept)[2][2] / matrix(g, kept)[1][1] mod p));
    Add(kinds[3 - 2 * Number([top.isMoving], IdFunc)], rec(p := p, read :=
      {g, kept} -> matrix(g, kept)[1][2] / matrix(g, kept)[1][1] mod p));
  fi;
  Append(kinds[2], Automorphisms@.UnitLevels(flag, p,
    {g, kept} -> matrix(g, kept)[1][1]));
  changes := List(Reversed(top.base), h -> Automorphisms@.Kept(flag,
    g -> NormalForm@.PairLeftQuotient(x, h, 1,
      NormalForm@.PairImage(x, g, h))));
  Append(kinds[3], ListX([Length(top.base) + 2 .. Length(top.triples)], changes,
    {k, change} -> rec(p := p, read := {g, kept} -> NormalForm@.Residue(x,
      top.triples[k - 1], top.triples[k], change(g, kept)) mod p)));
end;

# The same for the part <p> ^ <e> of A.
Automorphisms@.AddBottomLevels := function(flag, p, e, kinds)
  Append(kinds[2],
         Automorphisms@.UnitLevels(flag, p, {g, _} -> g[1][2] mod p));
  Append(kinds[3], Concatenation(List([1, 2], k ->
    List(List([2 - k .. e - 1], i -> p ^ i), power -> rec(p := p,
      read := {g, _} -> QuoInt(g[k][2], power) mod p)))));
end;

# A record with
#   x, box       the parameters, and the arithmetic of the automorphisms
#   generators   of them all, and their number size
#   tops, moving the tops, and those that are moving
#   affine       the primes of A, with their exponents
#   series       the chief series of G, as triples
#   levels       with the position of the first of the second and third kind
#   name         the command that the user is in, for messages
Automorphisms@.NewFlag := function(name, x)
  local found, flag, factors, N, p, top, kinds, factor;
  found := Base@.Firmly(name, Maps@.AutomorphismPairs(x));
  flag := rec(name := name, x := x, box := BlackBox@.AutomorphismBox(x),
    generators := found.generators, size := found.size, axes := found.axes,
    slots := 0, tops := [], series := [[1, 1, 0]]);
  factors := List([x.m, x.n], k -> Base@.Firmly(name, Base@.Factors(k)));
  flag.affine := Filtered(factors[1], y -> (x.t - 1) mod y[1] <> 0);
  flag.bottom := [0, x.m / Product(flag.affine, y -> y[1] ^ y[2]) mod x.m];
  kinds := [[], [], []];
  for p in Set(Concatenation(factors), y -> y[1]) do
    top := Automorphisms@.Top(flag, Last(flag.series), p);
    if top <> fail then
      Add(flag.tops, top);
      Append(flag.series, top.triples{[2 .. Length(top.triples)]});
      Automorphisms@.AddTopLevels(flag, top, kinds);
    fi;
  od;
  N := Last(flag.series);
  Append(flag.series, NormalForm@.PrimeChain(x, N, NormalForm@.TrivialTriple(x),
                                             List(flag.affine, y -> y[1])));
  for factor in flag.affine do
    Automorphisms@.AddBottomLevels(flag, factor[1], factor[2], kinds);
  od;
  flag.moving := Filtered(flag.tops, y -> y.isMoving);
  flag.levels := Concatenation(kinds);
  flag.second := Length(kinds[1]) + 1;
  flag.third := flag.second + Length(kinds[2]);
  return flag;
end;

# The first level from number <k> on that does not kill <g>, and its value. For
# the identity the number is infinity.
Automorphisms@.Lead := function(flag, g, k)
  local kept, value;
  kept := [];
  if g <> flag.box.one then
    for k in [k .. Length(flag.levels)] do
      value := flag.levels[k].read(g, kept);
      if value <> 0 then
        return [k, value];
      fi;
    od;
  fi;
  return [infinity, 0];
end;

# The k for which the unit <value> is the k-th power of <base>, of this <order>
# modulo <p>.
Automorphisms@.Logarithm := function(flag, p, base, order, value)
  if value = base then
    return 1;
  fi;
  return Base@.Firmly(flag.name,
                      Base@.Ask("arith.logarithm", [p, base, order, value]));
end;

# What multiple one <value> of a <level> is of another.
Automorphisms@.Ratio := function(flag, level, value, base)
  if IsBound(level.field) then
    return Automorphisms@.Logarithm(flag, level.field, base, level.p, value);
  fi;
  return value / base mod level.p;
end;

# The image of a <line> under a <matrix> modulo <p>. The line c holds [1,c], and
# the line p is that of M.
Automorphisms@.LineImage := function(p, line, matrix)
  if line = p then
    line := matrix[2];
  else
    line := (matrix[1] + line * matrix[2]) mod p;
  fi;
  if line[1] = 0 then
    return p;
  fi;
  return line[2] / line[1] mod p;
end;

# A *point* has a line for each moving prime. The function that <g> is on those.
Automorphisms@.OnLines := function(flag, g)
  local matrices;
  matrices := List(flag.moving,
    top -> Automorphisms@.TopMatrix(flag.x, top, g));
  return point -> ListN(flag.moving, point, matrices,
    {top, line, matrix} -> Automorphisms@.LineImage(top.p, line, matrix));
end;
