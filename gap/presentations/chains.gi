# Proving an fp group finite by a chain of subgroups. If all generators but one
# give a subgroup of finite index, it is enough that the relators among those
# present a finite group, since that maps onto the subgroup.

# GAP's own enumerator is used here, and only for a cheap trial. It is given at
# most so many letters of relators, which it writes out, and so many cosets for
# each subgroup. More of either would delay the enumeration of the whole group.
Presentations@.chainLetters := 2 ^ 17;
Presentations@.chainCosets := 2 ^ 14;

# Whether such a chain proves the group of the presentation <P> finite.
Presentations@.HasFiniteChain := function(P)
  local F, rest, relators, hasFiniteIndex, dropped;
  if P.rank < 3 or Sum(P.relators, Presentations@.WordLength) >
      Presentations@.chainLetters then
    return false;
  fi;
  F := FreeGroup(P.rank);
  rest := [1 .. P.rank];
  relators := P.relators;
  hasFiniteIndex := function(without)
    local generators;
    generators := GeneratorsOfGroup(F);
    # The generators that have gone are set to the identity.
    return fail <> CosetTableFromGensAndRels(generators, Concatenation(
      List(relators, word -> ObjByExtRep(FamilyObj(One(F)), word)),
      generators{Difference([1 .. P.rank], rest)}),
      generators{Difference(rest, [without])}
      : silent,
        max := Minimum(Presentations@.chainCosets, Base@.limits.cosets));
  end;
  while not IsEmpty(rest) do
    # The last generator is tried first.
    dropped := First(DuplicateFreeList(Concatenation([Last(rest)], rest)),
                     hasFiniteIndex);
    if dropped = fail then
      return false;
    fi;
    rest := Difference(rest, [dropped]);
    relators := Filtered(relators,
      word -> not dropped in Presentations@.GeneratorsIn(word));
  od;
  return true;
end;
