# Whether a group of cyclotomic matrices is finite. It is exactly when it keeps
# a lattice, and a Hermitian form that is positive definite in every embedding.
# A search takes a function <isSpent> from Base@.Budget, and returns fail once
# that is true. A <reduction> is as in cyclotomic.gi, with a box for its field.

# A form is guessed at the start, after so many products, and then each time
# that their number has doubled. Earlier averages are too rough to be worth it.
Matrices@.firstGuess := 16;

# A guess may have one more bit in its denominators for so many products. The
# average must converge faster than that, or its error would be taken for
# digits.
Matrices@.productsPerBit := 8;

# From so many products on the user may be waiting, and progress is reported.
Matrices@.quietProducts := 256;

# The bytes reckoned for an entry of the basis of a lattice, with the copies
# that are made as it grows.
Matrices@.latticeEntryBytes := 64;

# Returns the Gram matrix of the Hermitian <form> after the change of basis <g>.
Matrices@.FormImage := {form, g} ->
  g * form * TransposedMat(ComplexConjugate(g));

# Whether the real cyclotomic <z> is positive in every embedding, as it is if
# the signs of its minimal polynomial alternate.
Matrices@.IsTotallyPositive := function(z)
  local c;
  c := CoefficientsOfUnivariatePolynomial(MinimalPolynomial(Rationals, z, 1));
  return ForAll([2 .. Length(c)], k -> c[k - 1] * c[k] < 0);
end;

# Whether <form> is Hermitian, and positive definite in every embedding.
# Gaussian elimination must then meet only totally positive pivots.
Matrices@.IsDefinite := function(form)
  local k, i;
  if form <> TransposedMat(ComplexConjugate(form)) then
    return false;
  fi;
  form := List(form, ShallowCopy);
  for k in [1 .. Length(form)] do
    if not Matrices@.IsTotallyPositive(form[k][k]) then
      return false;
    fi;
    for i in [k + 1 .. Length(form)] do
      form[i] := form[i] - form[i][k] / form[k][k] * form[k];
    od;
  od;
  return true;
end;

# Returns the last convergent of the continued fraction of the rational <q>
# whose denominator is at most <bound>. The loop holds a convergent as the list
# [numerator, denominator].
Matrices@.Convergent := function(q, bound)
  local old, new, next, whole;
  old := [0, 1];
  new := [1, 0];
  while true do
    whole := q - NumeratorRat(q) mod DenominatorRat(q) / DenominatorRat(q);
    next := whole * new + old;
    if next[2] > bound then
      break;
    fi;
    old := new;
    new := next;
    if q = whole then
      break;
    fi;
    q := 1 / (q - whole);
  od;
  return new[1] / new[2];
end;

# Returns <form> with each coefficient of each entry rounded to a fraction whose
# denominator is at most <bound>.
Matrices@.RoundedForm := function(form, bound)
  local rounded;
  rounded := z -> Compat@.CyclotomicByCoefficients(
    List(CoeffsCyc(z, Conductor(z)), c -> Matrices@.Convergent(c, bound)));
  return List(form, row -> List(row, rounded));
end;

# Returns the order of the matrix <g>, which may be infinity, or a refusal. A
# finite order is that of the image of <g> under the <reduction>.
Matrices@.LiftedOrder := function(g, reduction)
  local order, box;
  order := reduction.box.order(reduction.reduce(g));
  if Base@.IsRefusal(order) then
    return order;
  fi;
  box := Matrices@.GuardedBox(g ^ 0, order);
  if BlackBox@.Power(box, g, order) <> box.one or box.isInfinite then
    return infinity;
  fi;
  return order;
end;

# Whether <g>, <h> or their commutator is seen to have infinite order.
Matrices@.ShowInfiniteOrder := function(g, h, reduction)
  local orders, commutator;
  orders := [Matrices@.LiftedOrder(g, reduction),
             Matrices@.LiftedOrder(h, reduction)];
  if infinity in orders then
    return true;
  elif not ForAll(orders, IsInt) then
    return false;
  fi;
  commutator := BlackBox@.FiniteBox(g ^ 0, Lcm(orders)).comm(g, h);
  return Matrices@.LiftedOrder(commutator, reduction) = infinity;
end;

# Returns true if the <generators> keep a definite form, false if their group is
# seen to be infinite, or fail. Averaging a form over random products converges
# to the mean over a finite group, which is rounded and then checked exactly. In
# an infinite group, the products soon include an element of infinite order, or
# one whose trace is too large.
Matrices@.KeepsForm := function(generators, reduction, isSpent)
  local source, pool, form, scale, round, guess, i, j, common;
  source := RandomSource(IsMersenneTwister, 1);
  pool := Concatenation(generators, generators, generators);
  form := generators[1] ^ 0;
  scale := 1;
  round := 0;
  repeat
    if round = 0
        or (round >= Matrices@.firstGuess
            and round = 2 ^ Compat@.Log2(round)) then
      if round >= Matrices@.quietProducts then
        Info(InfoMetacyclic, 2, "an invariant form, after ", round,
             " products");
      fi;
      guess := Matrices@.RoundedForm(form / scale,
        2 ^ QuoInt(round, Matrices@.productsPerBit));
      if ForAll(generators, g -> Matrices@.FormImage(guess, g) = guess)
          and Matrices@.IsDefinite(guess) then
        return true;
      elif Matrices@.ShowInfiniteOrder(pool[1], pool[2], reduction) then
        return false;
      fi;
    fi;
    i := Random(source, 1, Length(pool));
    j := 1 + (i + Random(source, 0, Length(pool) - 2)) mod Length(pool);
    pool[i] := pool[i] * pool[j];
    if not Matrices@.HasBoundedTrace(pool[i]) then
      return false;
    fi;
    # The average is form / scale. Integral entries spare each product its gcds.
    common := Lcm(List(Concatenation(pool[i]), DenominatorCyc));
    form := common ^ 2 * form + Matrices@.FormImage(form, common * pool[i]);
    scale := 2 * common ^ 2 * scale;
    round := round + 1;
  until isSpent();
  return fail;
end;

# Adds the rational vector <v> to the <lattice>, which holds the integer vectors
# and has the triangular basis rows / scale. Returns whether it grew.
Matrices@.GrowLattice := function(lattice, v)
  local factor, hasGrown, k, common, row;
  factor := Lcm(Set(lattice.scale * v, DenominatorRat));
  if factor > 1 then
    lattice.scale := factor * lattice.scale;
    lattice.rows := factor * lattice.rows;
  fi;
  v := lattice.scale * v;
  hasGrown := false;
  for k in [1 .. Length(v)] do
    row := lattice.rows[k];
    v[k] := v[k] mod lattice.scale;
    if v[k] mod row[k] <> 0 then
      common := Gcdex(row[k], v[k]);
      lattice.rows[k] := (common.coeff1 * row + common.coeff2 * v)
                         mod lattice.scale;
      v := (common.coeff3 * row + common.coeff4 * v) mod lattice.scale;
      hasGrown := true;
    elif v[k] <> 0 then
      AddRowVector(v, row, -v[k] / row[k]);
    fi;
  od;
  return hasGrown;
end;

# Returns whether the <generators> keep a lattice, or fail. The images of the
# standard lattice, as vectors over the rationals, are added to it until nothing
# changes. If that never happens, a random product soon has a trace that shows
# the group to be infinite.
Matrices@.KeepsLattice := function(generators, isSpent)
  local entries, basis, queue, lattice, source, product, v, g, image;
  entries := Set(Flat(generators));
  if ForAll(entries, IsIntegralCyclotomic) then
    return true;
  elif not Base@.Fits(Matrices@.latticeEntryBytes
      * (Length(generators[1]) * Conductor(entries)) ^ 2) then
    return fail;
  fi;
  basis := Basis(CF(Conductor(entries)));
  queue := ListX(generators[1] ^ 0, basis, \*);
  lattice := rec(rows := IdentityMat(Length(queue)), scale := 1);
  source := RandomSource(IsMersenneTwister, 1);
  product := generators[1];
  for v in queue do
    for g in generators do
      image := v * g;
      if Matrices@.GrowLattice(lattice,
          Concatenation(List(image, z -> Coefficients(basis, z)))) then
        Add(queue, image);
        product := product * Random(source, generators);
      fi;
      if not Matrices@.HasBoundedTrace(product) then
        return false;
      elif isSpent() then
        return fail;
      fi;
    od;
  od;
  return true;
end;

# Decides a refutation of the group of the <generators>: it returns false if the
# group is finite, infinity if it is not, or a refusal. Unitary matrices keep
# the standard form, so for them the relators are not tried.
Matrices@.DecideCyclotomic := function(generators, reduction)
  local isSpent, isFinite;
  isSpent := Base@.Budget();
  isFinite := fail;
  if ForAny(generators, g -> Matrices@.FormImage(g ^ 0, g) <> g ^ 0) then
    isFinite := Matrices@.LiftsRelators(generators, reduction);
  fi;
  if isFinite = fail then
    isFinite := Matrices@.KeepsForm(generators, reduction, isSpent);
    if isFinite = true then
      isFinite := Matrices@.KeepsLattice(generators, isSpent);
    fi;
  fi;
  if isFinite = fail then
    return Layers@.Undecided();
  elif isFinite then
    return false;
  fi;
  return infinity;
end;
