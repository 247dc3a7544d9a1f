# Recognising a subgroup of an infinite fp group that is given as a preimage:
# that of its component sub, under the map onto its component quot.

# Whether <G> is seen to have finite index, with no enumeration.
Recognise@.HasFiniteIndex := function(G)
  local length;
  if HasCosetTableInWholeGroup(G)
      or (HasIndexInWholeGroup(G) and IsInt(IndexInWholeGroup(G))) then
    return true;
  elif not IsSubgroupOfWholeGroupByQuotientRep(G) then
    return false;
  elif Known@.IsPcpGroup(G!.quot) then
    length := ValueGlobal("HirschLength");
    return length(G!.quot) = length(G!.sub);
  elif IsMatrixGroup(G!.quot) then
    Recognise@.Recognise(G!.quot, "the image");
  fi;
  return HasIsFinite(G!.quot) and IsFinite(G!.quot);
end;

# Whether the preimage <G> is the normal closure of its <elements>, which
# include the commutators of the generators. It is if it is the kernel of a map
# onto a copy of the abelian group that they leave, since no proper quotient of
# that is one.
Recognise@.IsKernelOf := function(G, whole, elements)
  if Known@.IsPcpGroup(G!.quot) then
    if not (IsAbelian(G!.quot) and IsTrivial(G!.sub)) then
      return false;
    fi;
  elif not (IsSubgroupFpGroup(G!.quot) and HasIsAbelian(G!.quot)
            and IsAbelian(G!.quot) and Recognise@.HasEmptyWords(G!.sub)) then
    return false;
  fi;
  return AbelianInvariants(G!.quot) = AbelianInvariants(
    FreeGroupOfFpGroup(whole) / Concatenation(RelatorsOfFpGroup(whole),
                                           List(elements, UnderlyingElement)));
end;

# Short elements of the preimage <G>, from the generators <top>.
Recognise@.ShortElements := function(G, top)
  local commutators;
  commutators := List(Combinations([1 .. Length(top)], 2),
                      at -> Comm(top[at[1]], top[at[2]]));
  if IsSubgroupFpGroup(G!.quot) then
    return Filtered(commutators,
                    _ -> HasIsAbelian(G!.quot) and IsAbelian(G!.quot));
  fi;
  # The generators of quot are the images of those of the whole group.
  return Filtered(Concatenation(top, commutators,
      ListX(commutators, top, {c, g} -> Comm(c, c ^ g))), function(g)
    g := MappedWord(UnderlyingElement(g), FreeGeneratorsOfWholeGroup(G),
                    GeneratorsOfGroup(G!.quot));
    return g = One(G!.quot) or (Known@.IsPcpGroup(G!.quot) and g in G!.sub);
  end);
end;

# Its index may be infinite. Its short elements can show it to be infinite, or
# can be all of it.
Recognise@.ExaminePreimage := function(G, whole)
  local top, elements, found;
  top := GeneratorsOfGroup(whole);
  top := top{[1 .. Minimum(Length(top), 16)]};
  if IsFreeGroup(whole) and Length(top) = 1 and Known@.IsPcpGroup(G!.quot) then
    # Any other subgroup of an infinite cyclic group has finite index.
    SetGeneratorsOfGroup(G, []);
    return Recognise@.TrivialFactorization(G);
  fi;
  elements := Recognise@.ShortElements(G, top);
  found := Recognise@.ExamineGenerated(SubgroupNC(whole, elements), whole);
  if found = infinity then
    # It holds an infinite subgroup.
    return infinity;
  elif Base@.IsResult(found) and Length(GeneratorsOfGroup(whole)) <= 16
      and Recognise@.IsKernelOf(G, whole, elements)
      and (found.parameters.m * found.parameters.n = 1
           or ForAll(ListX(elements, top, {c, g} -> found.exponents(c ^ g)),
                     IsList)) then
    # The elements generate a normal subgroup.
    SetGeneratorsOfGroup(G, elements);
    return found;
  fi;
  return Base@.Advise(Base@.Refusal("invalid", "<G> has no generators, and may",
    " have infinite index in an infinite group"), "give it by generators");
end;
