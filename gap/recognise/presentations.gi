# Reading parameters off a presentation on two generators that shows a kernel.
# Coset enumeration fails on such presentations from orders in the thousands.

# The syllables of <word> as pairs [generator, exponent], cyclically reduced.
METACYCLIC.CyclicSyllables := function(word)
  local list, final;
  list := ExtRepOfObj(word);
  list := List([2, 4 .. Length(list)], i -> [list[i - 1], list[i]]);
  while Length(list) > 1 and list[1][1] = Last(list)[1] do
    final := Remove(list);
    list[1][2] := list[1][2] + final[2];
    if list[1][2] = 0 then
      Remove(list, 1);
    fi;
  od;
  return list;
end;

# [m,t] with a^m = 1 and a^b = a^t, where a is the generator with the number
# <a>, if the <relators> hold a power of a and some (a^x)^b a^y; else fail.
METACYCLIC.VisibleKernel := function(relators, a)
  local order, m, n, agree, relator, at, x, y;
  order := g -> Gcd(Concatenation([0], List(
    Filtered(relators, r -> Length(r) = 1 and r[1][1] = g), r -> r[1][2])));
  m := order(a);
  n := order(3 - a);
  agree := {e, f} -> e = f or (n > 0 and (e - f) mod n = 0);
  for relator in Filtered(relators, r -> m > 0 and Length(r) = 4) do
    at := First([1 .. 4], i -> relator[i][1] <> a and agree(relator[i][2], -1)
                               and agree(relator[(i + 1) mod 4 + 1][2], 1));
    if at <> fail then
      x := relator[at mod 4 + 1][2];
      y := relator[(at + 2) mod 4 + 1][2];
      if GcdInt(x, m) = 1 or GcdInt(y, m) = 1 then
        # a^x and a^y have the same order, so both generate <a>.
        while GcdInt(x * y, m) > 1 do
          m := m / GcdInt(x * y, m);
        od;
        return [m, -y / x mod m];
      fi;
    fi;
  od;
  return fail;
end;

# The parameters of <a, b | a^m, a^b = a^t> modulo the <relators>, or infinity.
# Each relator is some b^i a^k. Once m is so small that they are all central,
# they span a lattice, whose normal form has the rows b^n a^-s and a^m.
METACYCLIC.QuotientParameters := function(relators, a, m, t)
  local power, rows, relator, i, k, syllable;
  power := e -> PowerModInt(t + m, e, m);
  rows := [];
  for relator in relators do
    i := 0;
    k := 0;
    for syllable in relator do
      if syllable[1] = a then
        k := k + syllable[2];
      else
        i := i + syllable[2];
        k := k * power(syllable[2]) mod m;
      fi;
    od;
    Add(rows, [i, k]);
    m := Gcd(m, k * (t - 1), power(i) - 1);
  od;
  if ForAll(rows, row -> row[1] = 0) then
    return infinity;
  fi;
  rows := HermiteNormalFormIntegerMat(Concatenation(rows, [[0, m]]));
  return [rows[2][2], rows[1][1], -rows[1][2], t];
end;

# Stores the factorization, or the infinite size, that the presentation of <G>
# shows, if it shows one.
METACYCLIC.ReadRelators := function(G)
  local relators, a, kernel, parameters;
  relators := List(RelatorsOfFpGroup(G), METACYCLIC.CyclicSyllables);
  a := First([1, 2], i -> METACYCLIC.VisibleKernel(relators, i) <> fail);
  if a <> fail then
    kernel := METACYCLIC.VisibleKernel(relators, a);
    parameters := METACYCLIC.QuotientParameters(relators, a, kernel[1],
                                                kernel[2]);
    if parameters = infinity then
      SetSize(G, infinity);
    else
      METACYCLIC.Store(G, parameters, {} -> List([a, 3 - a], i ->
        ElementOfFpGroup(FamilyObj(One(G)), FreeGeneratorsOfFpGroup(G)[i])),
        IdFunc);
    fi;
  fi;
end;
