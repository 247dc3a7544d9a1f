# Recognising a group of automorphisms by what is known of their source. An
# automorphism of a metacyclic group is determined by its images of a and b, and
# one of a free or pcp group acts as a matrix on its abelianisation.

# Returns the verdict, as in layers/examine.gi, on the group <G> of
# automorphisms of a group with the factorization <source>. They are quick to
# multiply as the pairs of their images of a and b.
Recognise@.ExamineOnPairs := function(G, source)
  local x, ab, box, pairs, found, spell;
  x := source.parameters;
  ab := List(NormalForm@.StandardPairs(x), source.element);
  pairs := function(map)
    local list;
    list := List(ab, g -> source.exponents(ImagesRepresentative(map, g)));
    if not ForAll(list, IsList) then
      return First(list, Base@.IsRefusal);
    fi;
    return list;
  end;
  if ForAny(ab, Base@.IsRefusal) then
    return First(ab, Base@.IsRefusal);
  fi;
  box := BlackBox@.AutomorphismBox(x);
  found := Layers@.ExamineImages(box, GeneratorsOfGroup(G), pairs);
  if not Base@.IsResult(found) then
    return found;
  fi;
  # Only automorphisms of the source are looked up, and a and b generate it.
  found.isFaithful := true;
  if IsSubgroupFpGroup(Source(One(G))) then
    # The words in a product of maps grow with each factor.
    spell := BlackBox@.Speller(box,
      {} -> found.replay(box, List(GeneratorsOfGroup(G), pairs)));
    found.element := pair -> Recognise@.MapOfPairs(Source(One(G)), source,
                                                   spell(pair));
  fi;
  return found;
end;

# The automorphism of <S>, with the factorization <source>, that takes a and b
# to these <pairs>; or a refusal.
Recognise@.MapOfPairs := function(S, source, pairs)
  local images, map;
  images := List(GeneratorsOfGroup(S), g -> source.element(
    NormalForm@.PairImage(source.parameters, pairs, source.exponents(g))));
  if ForAny(images, Base@.IsRefusal) then
    return First(images, Base@.IsRefusal);
  fi;
  map := GroupHomomorphismByImagesNC(S, S, GeneratorsOfGroup(S), images);
  SetIsBijective(map, true);
  return map;
end;

# Returns the function that takes an automorphism of the free or pcp group <S>
# to its matrix on S/S' modulo torsion. It returns fail if that quotient is
# trivial, or <S> is of another kind.
Recognise@.ActionOnTop := function(S)
  local basis, top, free, coordinates;
  if IsFreeGroup(S) and HasIsWholeFamily(S) and IsWholeFamily(S) then
    basis := GeneratorsOfGroup(S);
    coordinates := g -> List(basis, letter -> ExponentSumWord(g, letter));
  elif Known@.IsPcpGroup(S) then
    top := ValueGlobal("Pcp")(S, DerivedSubgroup(S), "snf");
    free := Positions(ValueGlobal("RelativeOrdersOfPcp")(top), 0);
    basis := List(free, k -> top[k]);
    coordinates := g -> ValueGlobal("ExponentsByPcp")(top, g){free};
  else
    return fail;
  fi;
  if IsEmpty(basis) then
    return fail;
  fi;
  return map -> List(basis, g -> coordinates(ImagesRepresentative(map, g)));
end;

# Whether maps like <one> can be compared in bounded time. GAP may search
# without end for a way to compare the elements of an fp group, so it must have
# one already, or the group must be one that we can recognise.
Recognise@.CanCompareMaps := function(one)
  local S;
  S := Source(one);
  if not IsSubgroupFpGroup(S) or IsFreeGroup(S)
      or Compat@.HasEqualityTest(FamilyObj(One(S))) then
    return true;
  fi;
  return not Base@.IsRefusal(
    Recognise@.Recognise(Compat@.WholeGroup(S), "the source"));
end;

# Returns the verdict on the group <G> of automorphisms of <S>, or fail if
# nothing that is known of <S> helps.
Recognise@.ExamineAutomorphisms := function(G, S)
  local action, found;
  action := Recognise@.ActionOnTop(S);
  if action <> fail then
    found := Matrices@.ExamineMatrices(List(GeneratorsOfGroup(G), action),
                                       false);
    if IsAbelian(S) and Set(AbelianInvariants(S)) = [0] then
      # The action is faithful.
      return Layers@.PulledBack(found, action);
    elif Layers@.Decided(found) = infinity then
      # A group is infinite if an image of it is.
      return infinity;
    fi;
    return fail;
  elif IsSubgroupFpGroup(S) then
    # Once <S> is known, the maps compare its words by their normal forms.
    found := Recognise@.Recognise(S, "the source");
  else
    found := Known@.Verified(Recognise@.Examine(S));
  fi;
  if not Base@.IsResult(found) then
    return fail;
  fi;
  return Recognise@.ExamineOnPairs(G, found);
end;
