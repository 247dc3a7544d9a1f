# Deciding whether a group is finite, without an endless coset enumeration.

# Whether <G>, or a derived subgroup of small index, maps onto the integers.
METACYCLIC.IsVisiblyInfinite := function(G)
  local invariants;
  invariants := AbelianInvariants(G);
  return 0 in invariants
    or (Product(invariants) in [2 .. 100]
        and 0 in AbelianInvariants(DerivedSubgroup(G)));
end;

# Whether the cosets of some generator can be enumerated within the limit. One
# generator can be easy where another is hopeless, so all first get a short try.
METACYCLIC.HasLargeCyclic := G -> IsEmpty(GeneratorsOfGroup(G))
  or ForAny([2 ^ 15, 2 ^ 59], most -> ForAny(FreeGeneratorsOfFpGroup(G),
    g -> CosetTableFromGensAndRels(
      FreeGeneratorsOfFpGroup(G), RelatorsOfFpGroup(G), [g]
      : silent, max := Minimum(METACYCLIC.limits.cosets, most)) <> fail));

# true, false, or fail if the limit on cosets leaves it open.
METACYCLIC.IsFiniteFp := function(G)
  local whole, letters;
  whole := FamilyObj(G)!.wholeGroup;
  if IsFreeGroup(whole) then
    return ForAll(GeneratorsOfGroup(G), IsOne);
  elif not IsIdenticalObj(G, whole) then
    if METACYCLIC.IsFinite(whole) = true then
      return true;
    elif HasGeneratorsOfGroup(G) and IsEmpty(GeneratorsOfGroup(G)) then
      return true;
    fi;
    return fail;
  fi;
  # GAP's algorithms write each relator out letter by letter.
  letters := Sum(RelatorsOfFpGroup(G), Length);
  if letters > METACYCLIC.limits.cosets then
    return fail;
  elif METACYCLIC.IsVisiblyInfinite(G) then
    return false;
  elif not METACYCLIC.HasLargeCyclic(G) then
    return fail;
  fi;
  # A cyclic subgroup has finite index, which GAP's own method uses.
  return IsFinite(G);
end;

METACYCLIC.IsFinite := function(G)
  if not HasIsFinite(G) and IsSubgroupFpGroup(G) then
    return METACYCLIC.IsFiniteFp(G);
  fi;
  return IsFinite(G);
end;

# <G>, if it is a finite group.
METACYCLIC.CheckFinite := function(G, label)
  local verdict, refusal;
  if not IsGroup(G) then
    return METACYCLIC.Refusal("invalid", label, " is not a group");
  fi;
  verdict := METACYCLIC.IsFinite(G);
  if verdict = true then
    return G;
  elif verdict = false then
    refusal := METACYCLIC.Refusal("invalid", label, " is infinite");
    refusal.advice := "take a finite quotient";
  else
    refusal := METACYCLIC.Refusal("cosets",
      "coset enumeration did not show ", label, " to be finite");
    refusal.advice := "compute its Size first, or give parameters";
  fi;
  return refusal;
end;
