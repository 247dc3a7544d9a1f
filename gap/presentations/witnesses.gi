# Witnesses against: images of an fp group whose derived subgroup is not
# abelian. A quotient of a metacyclic group is metacyclic, so one such image
# refutes the group, be it finite or not. Images are guessed, and then checked.

# Whether the <images> in the <box> obey the relators of <P>, and are a witness.
Presentations@.IsWitness := {P, box, images} -> ForAll(P.relators,
  function(word)
    local root;
    root := Presentations@.RootOfWord(word);
    return box.one = box.pow(Presentations@.Evaluate(box, images, root),
                             Length(word) / Length(root));
  end) and Layers@.Commutators(box, images) = false;

Presentations@.HasPermutationWitness := P -> ForAny([6, 9, 13, 20, 64],
  function(degree)
    local images;
    images := Base@.AskPresentation("action", P, [degree, 2 ^ 23]);
    return IsList(images) and Presentations@.IsWitness(P, BlackBox@.PermBox(),
                                                       List(images, PermList));
  end);

# A prime r, and a function root that takes one of the <orders> k to a random
# residue z with z^(2k) = 1 and z^2 <> 1. It is fail if they are too long.
Presentations@.RootsOfUnity := function(orders)
  local step, r, source;
  step := 2 * Lcm(orders);
  if Base@.Bits(step) > 512 then
    return fail;
  fi;
  r := 1 + step;
  while not IsProbablyPrimeInt(r) do
    r := r + step;
  od;
  source := RandomSource(IsMersenneTwister, 1);
  return rec(r := r, root := function(k)
    local z;
    repeat
      z := PowerModInt(Random(source, 1, r - 1), (r - 1) / (2 * k), r);
    until z ^ 2 mod r <> 1;
    return z;
  end);
end;

Presentations@.MatrixBox := {r, dimension} -> BlackBox@.Box(rec(
  one := IdentityMat(dimension), mul := {g, h} -> g * h mod r,
  inverse := g -> Inverse(g) mod r));

# The relators of <P>, with the exponents reduced by the <orders> that are not
# 0.
Presentations@.ReducedRelators := function(P, orders)
  local shortest;
  shortest := function(x, e)
    if orders[x] = 0 then
      return [x, e];
    fi;
    return [x, Base@.Shortest(e, orders[x])];
  end;
  return Filtered(List(P.relators, word -> Presentations@.CyclicallyReduced(
    Concatenation(ListN(Presentations@.GeneratorsIn(word),
                        Presentations@.ExponentsIn(word), shortest)))),
    word -> not IsEmpty(word));
end;

# Involutions become reflections, whose mirrors meet at the angles that the
# relators on two of them give.
Presentations@.HasReflectionWitness := function(P)
  local orders, word, at, roots;
  if not P.rank in [3 .. 32] then
    return false;
  fi;
  orders := NullMat(P.rank, P.rank);
  for word in Presentations@.ReducedRelators(P, 2 + 0 * [1 .. P.rank]) do
    at := Set(Presentations@.GeneratorsIn(word));
    if Length(at) <> 2 then
      return false;
    fi;
    orders[at[1]][at[2]] := GcdInt(orders[at[1]][at[2]], Length(word) / 4);
  od;
  roots := Presentations@.RootsOfUnity(Union(Difference(Union(orders), [0]),
                                             [2]));
  return roots <> fail and ForAny([1 .. 4], function(_)
    local form, z;
    form := 2 * IdentityMat(P.rank);
    for at in Combinations([1 .. P.rank], 2) do
      z := roots.root(Maximum(orders[at[1]][at[2]], 2));
      form[at[1]][at[2]] := (z + 1 / z) mod roots.r;
      form[at[2]][at[1]] := form[at[1]][at[2]];
    od;
    return Presentations@.IsWitness(P,
      Presentations@.MatrixBox(roots.r, P.rank), List([1 .. P.rank], function(k)
        local g;
        g := IdentityMat(P.rank);
        g[k] := (g[k] - form[k]) mod roots.r;
        return g;
      end));
  end);
end;

# The residues c modulo the prime <r> for which the <word> has this <trace> in
# the two matrices that <pair> makes of c. The trace is a polynomial in c, whose
# degree is at most the number of syllables of the second.
Presentations@.SolveTrace := function(r, pair, word, trace)
  local points, values, F;
  points := [0 .. Length(word) / 4];
  values := List(points, c -> TraceMat(Presentations@.Evaluate(
    Presentations@.MatrixBox(r, 2), pair(c), word)) - trace);
  if Length(points) = 2 then
    return Filtered([Base@.Solve(values[1] - values[2], values[1], r)], IsInt);
  elif Length(points) > Minimum(r, 32) or r > 2 ^ 60 then
    return [];
  fi;
  F := BlackBox@.PrimeField(r);
  values := InterpolatedPolynomial(F, points * One(F), values * One(F));
  if IsConstantRationalFunction(values) then
    return [];
  fi;
  return List(Base@.KeepingRandom(RootsOfUPol, F, values), IntFFE);
end;

# <P> on two generators, if it has three and a relator spells out one of them.
Presentations@.OnTwoGenerators := function(P)
  local word, x, at, value, image;
  for word in Filtered(P.relators, w -> P.rank = 3 and Length(w) = 6) do
    for at in Filtered([1 .. 3], k -> AbsInt(word[2 * k]) = 1
        and IsDuplicateFree(Presentations@.GeneratorsIn(word))) do
      x := word[2 * at - 1];
      value := Presentations@.Rotated(word, at){[3 .. 6]};
      image := function(y, e)
        if y <> x then
          return [y, e];
        fi;
        return Concatenation(ListWithIdenticalEntries(AbsInt(e),
          [value, Presentations@.InverseWord(value)][
            (3 + SignInt(e) * word[2 * at]) / 2]));
      end;
      if ForAll(P.relators, w -> ForAll([2, 4 .. Length(w)],
          k -> w[k - 1] <> x or AbsInt(w[k]) < 2 ^ 14)) then
        return rec(rank := 2, relators := Filtered(List(P.relators, function(w)
          w := Presentations@.CyclicallyReduced(Concatenation(ListN(
            Presentations@.GeneratorsIn(w), Presentations@.ExponentsIn(w),
            image)));
          w{[1, 3 .. Length(w) - 1]} := List(Presentations@.GeneratorsIn(w),
            y -> Position(Difference([1 .. 3], [x]), y));
          return w;
        end), w -> not IsEmpty(w)));
      fi;
    od;
  od;
  return P;
end;

# Two generators become elements of PSL(2,r) with the orders that their powers
# in short relators suggest. One entry is left free, for the order of a third
# word.
Presentations@.HasProjectiveWitness := function(P)
  local orders, word, k, third, roots;
  P := Presentations@.OnTwoGenerators(P);
  orders := [0, 0];
  for word in Filtered(P.relators, w -> P.rank = 2 and Length(w) <= 4) do
    for k in [2, 4 .. Length(word)] do
      orders[word[k - 1]] := GcdInt(orders[word[k - 1]], word[k]);
    od;
  od;
  if Minimum(orders) < 2 then
    return false;
  fi;
  third := List(Presentations@.ReducedRelators(P, orders), w -> rec(
    word := Presentations@.RootOfWord(w),
    order := Length(w) / Length(Presentations@.RootOfWord(w))));
  third := Filtered(third, y -> y.order > 1);
  StableSortBy(third, y -> Length(y.word));
  Add(third, rec(word := [1, 1, 2, 1], order := 7));
  roots := Presentations@.RootsOfUnity(Union(orders, [third[1].order]));
  return roots <> fail and ForAny([1 .. 12], function(_)
    local z, pair;
    z := List(Concatenation(orders, [third[1].order]), roots.root);
    pair := c -> [[[z[1], 1], [0, 1 / z[1]]], [[z[2], 0], [c, 1 / z[2]]]]
                 mod roots.r;
    # The tensor square takes -1 to the identity.
    return ForAny(Presentations@.SolveTrace(roots.r, pair, third[1].word,
                                            (z[3] + 1 / z[3]) mod roots.r),
      c -> Presentations@.IsWitness(P, Presentations@.MatrixBox(roots.r, 4),
        List(pair(c), g -> KroneckerProduct(g, g) mod roots.r)));
  end);
end;

# Whether the group of the <open> case is shown not to be metacyclic.
Presentations@.IsRefuted := open -> Presentations@.HasWideLayer(open)
  or ForAny(open.spellings, P -> Presentations@.HasProjectiveWitness(P)
                                 or Presentations@.HasReflectionWitness(P))
  or (open.second <> fail and Presentations@.HasThirdLayer(open.second.model))
  or ForAny(Reversed(open.spellings), Presentations@.HasPermutationWitness);
