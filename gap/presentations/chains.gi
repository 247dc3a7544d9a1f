# Proving an fp group finite by a chain of subgroups. If all generators but one
# give a subgroup of finite index, it is enough that the relators among those
# present a finite group, since that maps onto the subgroup.

Presentations@.HasFiniteChain := function(P)
  local F, rest, relators, hasFiniteIndex, x;
  if P.rank < 3 or Sum(P.relators, Presentations@.Letters) > 2 ^ 17 then
    return false;
  fi;
  F := FreeGroup(P.rank);
  rest := [1 .. P.rank];
  relators := P.relators;
  hasFiniteIndex := function(x)
    local generators;
    generators := GeneratorsOfGroup(F);
    # The generators that have gone are set to the identity.
    return fail <> CosetTableFromGensAndRels(generators, Concatenation(
      List(relators, word -> ObjByExtRep(FamilyObj(One(F)), word)),
      generators{Difference([1 .. P.rank], rest)}),
      generators{Difference(rest, [x])}
      : silent, max := Minimum(2 ^ 14, Base@.limits.cosets));
  end;
  while not IsEmpty(rest) do
    x := First(DuplicateFreeList(Concatenation([Last(rest)], rest)),
               hasFiniteIndex);
    if x = fail then
      return false;
    fi;
    rest := Difference(rest, [x]);
    relators := Filtered(relators,
                         word -> not x in Presentations@.GeneratorsIn(word));
  od;
  return true;
end;
