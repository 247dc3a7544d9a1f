# Recognising a subgroup of an infinite fp group that GAP holds as a preimage:
# that of a subgroup of a quotient, under the map onto that quotient. Such a
# subgroup may have no generators and infinite index, so we look for short
# elements that show it to be infinite, or that generate it.

# Short elements are made from at most so many generators of the whole group.
# Their number grows with the cube of this.
Recognise@.mostShortGenerators := 16;

# Whether <G> is seen to have finite index, with no enumeration.
Recognise@.HasFiniteIndex := function(G)
  local Q, length;
  if HasCosetTableInWholeGroup(G)
      or (HasIndexInWholeGroup(G) and IsInt(IndexInWholeGroup(G))) then
    return true;
  elif not IsSubgroupOfWholeGroupByQuotientRep(G) then
    return false;
  fi;
  Q := Compat@.Quotient(G);
  if Known@.IsPcpGroup(Q) then
    length := ValueGlobal("HirschLength");
    return length(Q) = length(Compat@.SubgroupOfQuotient(G));
  elif IsMatrixGroup(Q) then
    Recognise@.Recognise(Q, "the image");
  fi;
  return HasIsFinite(Q) and IsFinite(Q);
end;

# Whether the preimage <G> is the normal closure in <whole> of its <elements>,
# which include the commutators of the generators. The quotient by that closure
# is a finitely generated abelian group, so it is isomorphic to no proper
# quotient of itself. So it is enough that <G> is the kernel of a map onto a
# group with the same abelian invariants.
Recognise@.IsKernelOf := function(G, whole, elements)
  local Q;
  Q := Compat@.Quotient(G);
  if Known@.IsPcpGroup(Q) then
    if not (IsAbelian(Q) and IsTrivial(Compat@.SubgroupOfQuotient(G))) then
      return false;
    fi;
  elif not (IsSubgroupFpGroup(Q) and HasIsAbelian(Q) and IsAbelian(Q)
            and Recognise@.HasEmptyWords(Compat@.SubgroupOfQuotient(G))) then
    return false;
  fi;
  return AbelianInvariants(Q) = AbelianInvariants(
    FreeGroupOfFpGroup(whole) / Concatenation(RelatorsOfFpGroup(whole),
                                           List(elements, UnderlyingElement)));
end;

# Returns elements of the preimage <G> from among the generators <top> of the
# whole group, their commutators, and some commutators of those.
Recognise@.ShortElements := function(G, top)
  local Q, commutators, candidates, isInside;
  Q := Compat@.Quotient(G);
  commutators := List(Combinations([1 .. Length(top)], 2),
                      at -> Comm(top[at[1]], top[at[2]]));
  if IsSubgroupFpGroup(Q) then
    if HasIsAbelian(Q) and IsAbelian(Q) then
      return commutators;
    fi;
    return [];
  fi;
  candidates := Concatenation(top, commutators,
    ListX(commutators, top, {c, g} -> Comm(c, c ^ g)));
  isInside := function(g)
    # The quotient has the images of the generators of the whole group.
    g := MappedWord(UnderlyingElement(g), FreeGeneratorsOfWholeGroup(G),
                    GeneratorsOfGroup(Q));
    return g = One(Q)
      or (Known@.IsPcpGroup(Q) and g in Compat@.SubgroupOfQuotient(G));
  end;
  return Filtered(candidates, isInside);
end;

# Returns what Recognise@.Examine does, for a preimage <G> in the infinite group
# <whole> that is not seen to have finite index.
Recognise@.ExaminePreimage := function(G, whole)
  local top, elements, found;
  top := GeneratorsOfGroup(whole);
  top := top{[1 .. Minimum(Length(top), Recognise@.mostShortGenerators)]};
  if IsFreeGroup(whole) and Length(top) = 1
      and Known@.IsPcpGroup(Compat@.Quotient(G)) then
    # In an infinite cyclic group, only the trivial subgroup has infinite index.
    SetGeneratorsOfGroup(G, []);
    return Recognise@.TrivialFactorization(G);
  fi;
  elements := Recognise@.ShortElements(G, top);
  found := Recognise@.ExamineGenerated(SubgroupNC(whole, elements), whole);
  if found = infinity then
    # The group <G> holds an infinite subgroup.
    return infinity;
  elif Base@.IsResult(found)
      and Length(GeneratorsOfGroup(whole)) <= Recognise@.mostShortGenerators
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
