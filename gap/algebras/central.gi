# The primitive central idempotents of a semisimple group algebra.
#
# A linear character of H = <a, b^o> and its Galois conjugates have the
# idempotent whose coefficient at h is the trace of the value at h^-1, divided
# by the order of H. The idempotent of the group is the sum of its k conjugates
# under the powers of b.

# The bytes of a term of a group ring element. It takes two entries of a list,
# and its coefficient is an object of its own if it is a fraction or lies in a
# large finite field.
Algebras@.termBytes := rec(immediate := 16, rational := 56, large := 80);

# The bytes that the lists of a basis and its supports take for one element of
# the group, beside the element itself.
Algebras@.basisBytes := 128;

# The elements of the group, as the *basis* that all elements of the group
# <ring> share. It is a record with the view, the ring and its field, and with
#   elements  the sorted elements
#   numbers   for each, the number i m + j of its pair [i,j]
#   supports  the answers of Support so far
#   classes   the last answer of ClassesInH, once there is one
Algebras@.GroupBasis := function(view, ring)
  local elements, numbers;
  elements := ShallowCopy(Methods@.ListElements(view));
  numbers := Methods@.ListedNumbers(view);
  if not IsSSortedList(elements) then
    StableSortParallel(elements, numbers);
  fi;
  return rec(view := view, ring := ring, field := LeftActingDomain(ring),
             elements := elements, numbers := numbers, supports := []);
end;

# For a divisor <e> of n, a record with the sorted elements of <a, b^e>, and
# with the lists is and js for which they are b^(ei) a^j.
Algebras@.Support := function(basis, e)
  local x, numbers, places, isInside, js;
  if not IsBound(basis.supports[e]) then
    x := basis.view.parameters;
    numbers := basis.numbers;
    places := [1 .. Length(numbers)];
    if e > 1 then
      isInside := List([0 .. x.n - 1], i -> i mod e = 0);
      places := ListBlist(places,
                          isInside{(numbers - numbers mod x.m) / x.m + 1});
    fi;
    js := numbers{places} mod x.m;
    basis.supports[e] := rec(elements := basis.elements{places}, js := js,
                             is := (numbers{places} - js) / (e * x.m));
  fi;
  return basis.supports[e];
end;

# The group ring element whose coefficients at the sorted <elements> are the
# <values> at these <places>. It is made directly, since GAP's
# ElementOfMagmaRing would compare all those elements again.
Algebras@.ElementOf := function(basis, elements, values, places)
  local zero, mask, terms;
  zero := Zero(basis.field);
  if zero in values then
    mask := List(values, c -> c <> zero){places};
    elements := ListBlist(elements, mask);
    places := ListBlist(places, mask);
  fi;
  terms := ListWithIdenticalEntries(2 * Length(elements), 0);
  terms{[1, 3 .. Length(terms) - 1]} := elements;
  terms{[2, 4 .. Length(terms)]} := values{places};
  return Compat@.RingElement(basis.ring, zero, terms);
end;

# The conjugacy classes of the group that lie in H, modulo a^d. An idempotent
# with this <d> and <o> is constant on each. The record has the lists is and js
# for which b^(oi) a^j represents them, and as places the number of the class of
# each of the sorted elements of H.
Algebras@.ClassesInH := function(basis, d, o)
  local x, orbits, support, count, all;
  if not IsBound(basis.classes) or basis.classes.d <> d then
    x := basis.view.parameters;
    orbits := Characters@.ResidueOrbits(x.t, d);
    support := Algebras@.Support(basis, o);
    count := Length(orbits.least);
    all := [0 .. count * x.n / o - 1];
    basis.classes := rec(d := d, is := (all - all mod count) / count,
      js := orbits.least{all mod count + 1},
      places := count * support.is + orbits.numbers{support.js mod d + 1});
  fi;
  return basis.classes;
end;

# The idempotent of the character with these <exponents>, whose d, o, N and k
# are those of the record <kind>. The <traces> of the powers of its root of
# unity are already divided by the order of H.
Algebras@.CentralIdempotent := function(basis, kind, exponents, traces)
  local classes, alpha, ofB, sum, _;
  classes := Algebras@.ClassesInH(basis, kind.d, kind.o);
  alpha := exponents[1];
  ofB := -exponents[2] * classes.is;
  sum := Zero(basis.field);
  for _ in [1 .. kind.k] do
    sum := sum + traces{(ofB - alpha * classes.js) mod kind.N + 1};
    alpha := alpha * basis.view.parameters.t mod kind.N;
  od;
  return Algebras@.ElementOf(basis, Algebras@.Support(basis, kind.o).elements,
                             sum, classes.places);
end;

# Refuses idempotents with so many <terms> in all, unless they can be held.
Algebras@.CheckTerms := function(view, field, terms)
  local bytes, advice;
  if Characteristic(field) = 0 then
    bytes := Algebras@.termBytes.rational;
  elif Size(field) > Algebras@.largestImmediateField then
    bytes := Algebras@.termBytes.large;
  else
    bytes := Algebras@.termBytes.immediate;
  fi;
  advice := Concatenation("MetacyclicShodaPairs and ",
                          "MetacyclicWedderburnComponents need no elements");
  Known@.Must(view, Base@.CheckLength(Known@.SizeOf(view), "coefficients",
    Known@.ElementBytes(view) + Algebras@.basisBytes, advice));
  Known@.Must(view, Base@.CheckLength(terms, "coefficients", bytes, advice));
end;

# The idempotents of a group <ring> over the rationals, one for each Shoda pair.
Algebras@.RationalIdempotents := function(view, ring)
  local size, kernels, basis, list, previous, kernel, character, traces;
  size := Known@.SizeOf(view);
  Algebras@.CheckTerms(view, Rationals, size);
  kernels := Algebras@.Kernels(view);
  Algebras@.CheckTerms(view, Rationals, Sum(kernels, K -> size / K.o));
  basis := Algebras@.GroupBasis(view, ring);
  list := [];
  previous := fail;
  for kernel in kernels do
    character := Algebras@.CharacterWithKernel(view, kernel);
    if [character.N, character.o] <> previous then
      previous := [character.N, character.o];
      traces := Algebras@.RamanujanSums(character.N) * (character.o / size);
    fi;
    Add(list, Algebras@.CentralIdempotent(basis, character, character.exponents,
                                          traces));
  od;
  return list;
end;

# All kinds over the finite <field>. It refuses a group whose elements cannot be
# held, and then no dimension, since none passes the order of the group.
Algebras@.AllKinds := function(view, field)
  Algebras@.CheckTerms(view, field, Known@.SizeOf(view));
  return Algebras@.Kinds(view, rec(q := Size(field), bound := 0,
    isAbsolute := false, mostDimension := Known@.SizeOf(view)));
end;

# Gives each of the <kinds> its characters, its root of unity zeta, and the
# traces of the powers of zeta, divided by the order of H.
Algebras@.PrepareKinds := function(view, field, kinds)
  local zetas, kind;
  Algebras@.AddCharacters(view, Size(field), kinds);
  zetas := Algebras@.RootsOfUnity(field);
  for kind in kinds do
    kind.zeta := zetas(kind.N, kind.r);
    kind.traces := kind.zeta.traces() /
                   (Known@.SizeOf(view) / kind.o * One(field));
  od;
end;

# The idempotents of a group <ring> over a finite field, one for each module.
Algebras@.FiniteIdempotents := function(view, ring)
  local field, kinds, basis, list, kind, exponents;
  field := LeftActingDomain(ring);
  kinds := Algebras@.AllKinds(view, field);
  Algebras@.CheckTerms(view, field,
    Sum(kinds, kind -> kind.count * Known@.SizeOf(view) / kind.o));
  Algebras@.PrepareKinds(view, field, kinds);
  basis := Algebras@.GroupBasis(view, ring);
  list := [];
  for kind in kinds do
    for exponents in kind.characters do
      Add(list,
          Algebras@.CentralIdempotent(basis, kind, exponents, kind.traces));
    od;
  od;
  return list;
end;

# Whether <ring> is a whole group ring, whose elements have GAP's own
# representation.
Algebras@.IsGroupRing := ring -> IsFreeMagmaRing(ring)
  and IsGroup(UnderlyingMagma(ring))
  and Compat@.HasUsualElements(ring);

Algebras@.IsFiniteField := F -> IsRing(F) and IsField(F) and IsFinite(F);

# Whether <F> is the field of rationals, also when made as a number field.
Algebras@.IsRationalField := F -> IsRationals(F)
  or (IsNumberField(F) and IsCyclotomicCollection(F) and Conductor(F) = 1);

# An algebra over another field, or one that is not semisimple, is left to GAP.
InstallOtherMethod(CentralIdempotentsOfAlgebra,
  "for a semisimple algebra of a known group, from characters",
  [IsAlgebra and IsFreeMagmaRing], Known@.rank,
function(ring)
  if not Algebras@.IsGroupRing(ring) then
    TryNextMethod();
  fi;
  return Known@.Answer("CentralIdempotentsOfAlgebra", UnderlyingMagma(ring),
  function(view)
    local field;
    field := LeftActingDomain(ring);
    if Algebras@.IsRationalField(field) then
      return Algebras@.RationalIdempotents(view, ring);
    elif Algebras@.IsFiniteField(field)
        and GcdInt(Size(field), Known@.SizeOf(view)) = 1 then
      return Algebras@.FiniteIdempotents(view, ring);
    fi;
    TryNextMethod();
  end);
end);
