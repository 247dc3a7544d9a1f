# Recognising a group of automorphisms by what is known of their source.

# Automorphisms of a group with the factorization <source> are quick to multiply
# as the pairs of their images of a and b.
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

# The function that takes an automorphism of the free or pcp group <S> to its
# matrix on S/S' modulo torsion; fail if that is trivial, or <S> is neither.
Recognise@.ActionOnTop := function(S)
  local top, free, coordinates;
  if IsFreeGroup(S) and HasIsWholeFamily(S) and IsWholeFamily(S) then
    free := GeneratorsOfGroup(S);
    coordinates := g -> List(free, x -> ExponentSumWord(g, x));
  elif Known@.IsPcpGroup(S) then
    top := ValueGlobal("Pcp")(S, DerivedSubgroup(S), "snf");
    free := Positions(ValueGlobal("RelativeOrdersOfPcp")(top), 0);
    coordinates := g -> ValueGlobal("ExponentsByPcp")(top, g){free};
  else
    return fail;
  fi;
  if IsEmpty(free) then
    return fail;
  fi;
  return map -> List(free, function(x)
    if IsInt(x) then
      x := top[x];
    fi;
    return coordinates(ImagesRepresentative(map, x));
  end);
end;

# Whether maps like <one> can be compared in bounded time. In an fp group, GAP
# may search without end for a way, so there must be one already.
Recognise@.CanCompareMaps := function(one)
  local S;
  S := Source(one);
  if not IsSubgroupFpGroup(S) or IsFreeGroup(S)
      or HasFpElmEqualityMethod(FamilyObj(One(S))) then
    return true;
  fi;
  return not Base@.IsRefusal(
    Recognise@.Recognise(FamilyObj(S)!.wholeGroup, "the source"));
end;

# What the source <S> shows of the group <G> of its automorphisms, or fail.
Recognise@.ExamineAutomorphisms := function(G, S)
  local action, found;
  action := Recognise@.ActionOnTop(S);
  if action <> fail then
    found := Matrices@.ExamineMatrices(List(GeneratorsOfGroup(G), action),
                                       false);
    if IsAbelian(S) and Set(AbelianInvariants(S)) = [0] then
      # The action is faithful.
      return Layers@.Through(found, action);
    fi;
    # A group is infinite if an image of it is.
    return First([infinity], _ -> infinity = Layers@.Decided(found));
  elif IsSubgroupFpGroup(S) then
    # The maps then compare words by their normal forms too.
    found := Recognise@.Recognise(S, "the source");
  else
    found := Known@.Gated(Recognise@.Examine(S));
  fi;
  if not Base@.IsResult(found) then
    return fail;
  fi;
  return Recognise@.ExamineOnPairs(G, found);
end;
