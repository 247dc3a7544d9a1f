# Proving that an fp group is not metacyclic. A *witness* is an image of the
# group whose derived subgroup is not abelian. A quotient of a metacyclic group
# is metacyclic, so one witness refutes the group, be it finite or not. Images
# are guessed and then checked, so a bad guess costs only time.

# The bounds of the guessing. Each trades the groups that are refuted against
# the delay for a group that has no witness.
Presentations@.guessing := Immutable(rec(
  degrees := [6, 9, 13, 20, 64],  # bounds on the degree of an action, in turn
  actionWork := 2 ^ 23,           # the kernel's work in the search for each
  primeBits := 512,               # bits of the orders that a prime must serve
  reflectionRank := 32,           # generators that are made reflections
  reflectionTries := 4,           # random choices of their angles
  projectiveTries := 12,          # random choices of eigenvalues in PSL(2,r)
  tracePoints := 32,              # points at which a trace is interpolated
  tracePrime := 2 ^ 60,           # the prime modulo which that is solved
  substitutedPower := 2 ^ 14));   # the power of a word that is written out

# The order that is guessed for the product of two generators when no relator
# suggests one. It is the least for which the triangle group with the orders 2
# and 3 is not solvable and is infinite.
Presentations@.defaultProductOrder := 7;

# Whether the <images> in the <box> obey the relators of <P>, and are a witness.
Presentations@.IsWitness := function(P, box, images)
  local word, primitive, value;
  for word in P.relators do
    primitive := Presentations@.PrimitiveWord(word);
    value := Presentations@.Evaluate(box, images, primitive);
    if box.pow(value, Length(word) / Length(primitive)) <> box.one then
      return false;
    fi;
  od;
  return Layers@.Commutators(box, images) = false;
end;

# Whether the kernel finds an action of <P> on few points that is a witness.
Presentations@.HasPermutationWitness := function(P)
  local degree, images;
  for degree in Presentations@.guessing.degrees do
    images := Base@.AskPresentation("action", P,
      [degree, Presentations@.guessing.actionWork]);
    if IsList(images) and Presentations@.IsWitness(P,
        BlackBox@.PermBox(), List(images, PermList)) then
      return true;
    fi;
  od;
  return false;
end;

# Returns a record with a prime r and a function random, or fail if r would be
# too long. For each k among the <orders>, random(k) is a root of unity z modulo
# r with z^(2k) = 1 and z^2 <> 1.
Presentations@.RootsOfUnity := function(orders)
  local step, r, source, random;
  step := 2 * Lcm(orders);
  if Base@.Bits(step) > Presentations@.guessing.primeBits then
    return fail;
  fi;
  r := 1 + step;
  while not IsProbablyPrimeInt(r) do
    r := r + step;
  od;
  source := RandomSource(IsMersenneTwister, 1);
  random := function(k)
    local z;
    repeat
      z := PowerModInt(Random(source, 1, r - 1), (r - 1) / (2 * k), r);
    until z ^ 2 mod r <> 1;
    return z;
  end;
  return rec(r := r, random := random);
end;

# Returns a box that only multiplies and inverts matrices modulo the prime <r>.
Presentations@.MatrixBox := {r, dimension} -> BlackBox@.Box(rec(
  one := IdentityMat(dimension), mul := {g, h} -> g * h mod r,
  inverse := g -> Inverse(g) mod r));

# Returns the relators of <P> with each syllable u^e replaced by the word
# <image>(u, e). They are cyclically reduced, and the empty ones are left out.
Presentations@.MappedRelators := function(P, image)
  local relators, word;
  relators := [];
  for word in P.relators do
    word := Presentations@.CyclicallyReduced(Concatenation(ListN(
      Presentations@.GeneratorsIn(word), Presentations@.ExponentsIn(word),
      image)));
    if not IsEmpty(word) then
      Add(relators, word);
    fi;
  od;
  return relators;
end;

# Returns the relators of <P>, with the exponents of each generator reduced
# modulo its entry in <orders>, unless that is 0.
Presentations@.ReducedRelators := function(P, orders)
  local shortest;
  shortest := function(u, e)
    if orders[u] = 0 then
      return [u, e];
    fi;
    return [u, Base@.LeastResidue(e, orders[u])];
  end;
  return Presentations@.MappedRelators(P, shortest);
end;

# Returns reflections modulo the prime of <unity>, which RootsOfUnity gives. For
# i < j, the product of numbers i and j has a random order that divides
# <orders>[i][j], or the order 2 where that entry is below 2.
Presentations@.RandomReflections := function(orders, unity)
  local rank, form, at, i, j, z, reflections, g;
  rank := Length(orders);
  form := 2 * IdentityMat(rank);
  for at in Combinations([1 .. rank], 2) do
    i := at[1];
    j := at[2];
    z := unity.random(Maximum(orders[i][j], 2));
    form[i][j] := (z + 1 / z) mod unity.r;
    form[j][i] := form[i][j];
  od;
  reflections := [];
  for i in [1 .. rank] do
    g := IdentityMat(rank);
    g[i] := (g[i] - form[i]) mod unity.r;
    Add(reflections, g);
  od;
  return reflections;
end;

# Whether <P> has a witness in which the generators are reflections, as in a
# Coxeter group. Their mirrors meet at the angles that the relators on two of
# them give.
Presentations@.HasReflectionWitness := function(P)
  local orders, word, at, unity, box, _;
  if not P.rank in [3 .. Presentations@.guessing.reflectionRank] then
    return false;
  fi;
  orders := NullMat(P.rank, P.rank);
  for word in Presentations@.ReducedRelators(P,
      ListWithIdenticalEntries(P.rank, 2)) do
    at := Set(Presentations@.GeneratorsIn(word));
    if Length(at) <> 2 then
      return false;
    fi;
    # The word is (uv)^k, which has 2k syllables.
    orders[at[1]][at[2]] := GcdInt(orders[at[1]][at[2]], Length(word) / 4);
  od;
  unity := Presentations@.RootsOfUnity(Union(Difference(Union(orders), [0]),
                                             [2]));
  if unity = fail then
    return false;
  fi;
  box := Presentations@.MatrixBox(unity.r, P.rank);
  for _ in [1 .. Presentations@.guessing.reflectionTries] do
    if Presentations@.IsWitness(P, box,
        Presentations@.RandomReflections(orders, unity)) then
      return true;
    fi;
  od;
  return false;
end;

# Returns residues c modulo the prime <r> for which the <word> has this <trace>
# in the two matrices <matrices>(c). The trace is a polynomial in c, whose
# degree is at most the number of syllables of the second generator. The list is
# empty if that polynomial is too hard to solve.
Presentations@.SolveTrace := function(r, matrices, word, trace)
  local bounds, box, points, values, solution, F, polynomial;
  bounds := Presentations@.guessing;
  box := Presentations@.MatrixBox(r, 2);
  points := [0 .. Length(word) / 4];
  values := List(points,
    c -> TraceMat(Presentations@.Evaluate(box, matrices(c), word)) - trace);
  if Length(points) = 2 then
    solution := Base@.Solve(values[1] - values[2], values[1], r);
    if solution = fail then
      return [];
    fi;
    return [solution];
  elif Length(points) > Minimum(r, bounds.tracePoints)
      or r > bounds.tracePrime then
    return [];
  fi;
  F := BlackBox@.PrimeField(r);
  polynomial := InterpolatedPolynomial(F, points * One(F), values * One(F));
  if IsConstantRationalFunction(polynomial) then
    return [];
  fi;
  return List(Base@.KeepingRandom(RootsOfUPol, F, polynomial), IntFFE);
end;

# Returns <P> with the word <value> put for its generator <u>, and the later
# generators numbered down. It returns fail if a high power of <u> occurs.
Presentations@.Eliminated := function(P, u, value)
  local isLow, image, relators, others, word;
  isLow := word -> ForAll([2, 4 .. Length(word)], k -> word[k - 1] <> u
    or AbsInt(word[k]) < Presentations@.guessing.substitutedPower);
  if not ForAll(P.relators, isLow) then
    return fail;
  fi;
  image := function(v, e)
    if v <> u then
      return [v, e];
    elif e > 0 then
      return Concatenation(ListWithIdenticalEntries(e, value));
    fi;
    return Concatenation(
      ListWithIdenticalEntries(-e, Presentations@.InverseWord(value)));
  end;
  relators := Presentations@.MappedRelators(P, image);
  others := Difference([1 .. P.rank], [u]);
  for word in relators do
    word{[1, 3 .. Length(word) - 1]} :=
      List(Presentations@.GeneratorsIn(word), v -> Position(others, v));
  od;
  return rec(rank := P.rank - 1, relators := relators);
end;

# Returns <P> on two generators, if it has three and a relator of three
# syllables gives one of them in the others. Otherwise it returns <P>.
Presentations@.OnTwoGenerators := function(P)
  local word, k, rotated, value, smaller;
  if P.rank <> 3 then
    return P;
  fi;
  for word in P.relators do
    if Length(word) <> 6
        or not IsDuplicateFree(Presentations@.GeneratorsIn(word)) then
      continue;
    fi;
    for k in Filtered([1 .. 3], i -> AbsInt(word[2 * i]) = 1) do
      rotated := Presentations@.Rotated(word, k);
      value := rotated{[3 .. 6]};
      if rotated[2] = 1 then
        value := Presentations@.InverseWord(value);
      fi;
      smaller := Presentations@.Eliminated(P, rotated[1], value);
      if smaller <> fail then
        return smaller;
      fi;
    od;
  od;
  return P;
end;

# Returns a record with a word in the two generators of <P> and its order. It is
# the shortest word of which a relator is a proper power, once the exponents are
# reduced by the <orders>, or else the product of the generators.
Presentations@.ThirdWord := function(P, orders)
  local powers, word, primitive;
  powers := [];
  for word in Presentations@.ReducedRelators(P, orders) do
    primitive := Presentations@.PrimitiveWord(word);
    if Length(primitive) < Length(word) then
      Add(powers, rec(word := primitive,
                      order := Length(word) / Length(primitive)));
    fi;
  od;
  if IsEmpty(powers) then
    return rec(word := [1, 1, 2, 1],
               order := Presentations@.defaultProductOrder);
  fi;
  StableSortBy(powers, power -> Length(power.word));
  return powers[1];
end;

# Whether <P> has a witness in some PSL(2,r). Its two generators become
# triangular matrices, with the orders that their powers in short relators
# suggest. One entry c is left free, and is solved for the order of a third
# word.
Presentations@.HasProjectiveWitness := function(P)
  local orders, word, k, third, unity, r, box, z, matrices, _, c;
  P := Presentations@.OnTwoGenerators(P);
  if P.rank <> 2 then
    return false;
  fi;
  orders := [0, 0];
  for word in Filtered(P.relators, w -> Length(w) <= 4) do
    for k in [2, 4 .. Length(word)] do
      orders[word[k - 1]] := GcdInt(orders[word[k - 1]], word[k]);
    od;
  od;
  if Minimum(orders) < 2 then
    return false;
  fi;
  third := Presentations@.ThirdWord(P, orders);
  unity := Presentations@.RootsOfUnity(Union(orders, [third.order]));
  if unity = fail then
    return false;
  fi;
  r := unity.r;
  box := Presentations@.MatrixBox(r, 4);
  matrices := entry ->
    [[[z[1], 1], [0, 1 / z[1]]], [[z[2], 0], [entry, 1 / z[2]]]] mod r;
  for _ in [1 .. Presentations@.guessing.projectiveTries] do
    z := List(Concatenation(orders, [third.order]), unity.random);
    for c in Presentations@.SolveTrace(r, matrices, third.word,
                                       (z[3] + 1 / z[3]) mod r) do
      # The tensor square takes -1 to the identity.
      if Presentations@.IsWitness(P, box,
          List(matrices(c), g -> KroneckerProduct(g, g) mod r)) then
        return true;
      fi;
    od;
  od;
  return false;
end;

# Whether the group of the <open> case is shown not to be metacyclic.
Presentations@.IsRefuted := open -> Presentations@.HasWideLayer(open)
  or ForAny(open.simplifications, P -> Presentations@.HasProjectiveWitness(P)
                                 or Presentations@.HasReflectionWitness(P))
  or (open.second <> fail and Presentations@.HasThirdLayer(open.second.model))
  or ForAny(Reversed(open.simplifications),
    Presentations@.HasPermutationWitness);
