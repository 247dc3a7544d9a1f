# Whether a group of cyclotomic matrices with a small reduction is finite. It is
# exactly when it obeys the relators of that reduction. Unlike the search for a
# form, this does not depend on the basis.

# The regular action of the group that the <images> generate; fail if it has
# more than so many elements.
Matrices@.RegularAction := function(images, most)
  local elements, layer;
  elements := [images[1] ^ 0];
  layer := elements;
  while not IsEmpty(layer) do
    layer := Difference(Set(ListX(layer, images, \*)), elements);
    elements := Union(elements, layer);
    if Length(elements) > most then
      return fail;
    fi;
  od;
  return GroupWithGenerators(List(images,
    g -> PermList(List(elements, h -> PositionSorted(elements, h * g)))));
end;

# true, false, or fail if the reduction is large.
Matrices@.LiftsRelators := function(generators, reduction)
  local images, P, box, orders, relators;
  images := List(generators, reduction.reduce);
  P := Matrices@.RegularAction(images,
    Minimum(2 ^ 13, 2 ^ 20 / (Length(images) * Length(images[1]) ^ 2)));
  if P = fail then
    return fail;
  fi;
  SetSize(P, NrMovedPoints(P));
  orders := List(GeneratorsOfGroup(P), Order);
  box := Matrices@.GuardedBox(generators[1] ^ 0, Size(P));
  # The reduction is faithful on a finite group, which so obeys its relators.
  if ForAny([1 .. Length(orders)],
            k -> BlackBox@.Power(box, generators[k], orders[k]) <> box.one) then
    return false;
  fi;
  relators := List(RelatorsOfFpGroup(Range(Base@.KeepingRandom(
    IsomorphismFpGroupByGenerators, P, GeneratorsOfGroup(P)))), ExtRepOfObj);
  return ForAll(relators, function(word)
    local at;
    at := word{[1, 3 .. Length(word) - 1]};
    return box.one = BlackBox@.Word(box, generators{at},
      ListN(word{[2, 4 .. Length(word)]}, orders{at}, \mod));
  end) and not box.isInfinite;
end;
