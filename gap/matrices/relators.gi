# Whether a group of cyclotomic matrices with a small reduction modulo a prime
# is finite. It is exactly when it obeys the relators of that reduction. Unlike
# the search for a form, this does not depend on the basis.

# The reduction is listed only up to so many elements, and so many matrix
# entries in their products by the generators. Larger bounds would decide more
# groups here, and delay those that are left to the search for a form.
Matrices@.mostListedElements := 2 ^ 13;
Matrices@.mostListedEntries := 2 ^ 20;

# Returns the regular permutation group of the group that the matrices <images>
# generate, or fail if that has more than <most> elements.
Matrices@.RegularAction := function(images, most)
  local elements, frontier;
  elements := [images[1] ^ 0];
  frontier := elements;
  while not IsEmpty(frontier) do
    frontier := Difference(Set(ListX(frontier, images, \*)), elements);
    elements := Union(elements, frontier);
    if Length(elements) > most then
      return fail;
    fi;
  od;
  return GroupWithGenerators(List(images,
    g -> PermList(List(elements, h -> PositionSorted(elements, h * g)))));
end;

# Returns whether the <generators> obey the relators of their image under the
# <reduction>, or fail if that image is large.
Matrices@.LiftsRelators := function(generators, reduction)
  local images, entries, P, box, orders, relators, holds;
  images := List(generators, reduction.reduce);
  entries := Length(images) * Length(images[1]) ^ 2;
  P := Matrices@.RegularAction(images, Minimum(Matrices@.mostListedElements,
    Matrices@.mostListedEntries / entries));
  if P = fail then
    return fail;
  fi;
  SetSize(P, NrMovedPoints(P));
  orders := List(GeneratorsOfGroup(P), Order);
  box := Matrices@.GuardedBox(generators[1] ^ 0, Size(P));
  # The orders are tested first, so that exponents can be reduced by them.
  if ForAny([1 .. Length(orders)],
            k -> BlackBox@.Power(box, generators[k], orders[k]) <> box.one) then
    return false;
  fi;
  relators := List(RelatorsOfFpGroup(Range(Base@.KeepingRandom(
    IsomorphismFpGroupByGenerators, P, GeneratorsOfGroup(P)))), ExtRepOfObj);
  holds := function(word)
    local at;
    at := word{[1, 3 .. Length(word) - 1]};
    return box.one = BlackBox@.Word(box, generators{at},
      ListN(word{[2, 4 .. Length(word)]}, orders{at}, \mod));
  end;
  return ForAll(relators, holds) and not box.isInfinite;
end;
