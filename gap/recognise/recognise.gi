InstallSubsetMaintenance(IsFiniteMetacyclicGroup,
                         IsFiniteMetacyclicGroup, IsGroup);
InstallFactorMaintenance(IsFiniteMetacyclicGroup,
                         IsFiniteMetacyclicGroup, IsObject, IsGroup);
InstallIsomorphismMaintenance(IsFiniteMetacyclicGroup, IsGroup, IsGroup);
InstallSubsetMaintenance(METACYCLIC.Root, IsGroup, IsGroup);

# The function element of a factorization, where <find> gives [a,b] in <box>.
# Few callers need the elements, so they are made at the first call.
METACYCLIC.Speller := function(box, find)
  find := METACYCLIC.Lazy(find);
  return pair -> METACYCLIC.Word(box, Reversed(find()), pair);
end;

METACYCLIC.Store := function(G, found)
  local x;
  x := found.parameters;
  found.parameters := [x[1], x[2], x[3] mod x[1], x[4] mod x[1]];
  # Roots are told apart by identity, which a stored copy would lose.
  MakeImmutable(found);
  if IsFpGroup(G) and not IsFreeGroup(G) then
    METACYCLIC.CompareByPairs(G, found);
  fi;
  Setter(METACYCLIC.Root)(G, found);
  Setter(METACYCLIC.TripleOf)(G, [1, 1, 0]);
  Setter(METACYCLIC.Factorization)(G, found);
  SetSize(G, x[1] * x[2]);
  return G;
end;

METACYCLIC.TrivialFactorization := G -> rec(
  parameters := [1, 1, 0, 0], element := _ -> One(G),
  exponents := g -> First([[0, 0]], _ -> g = One(G)));

METACYCLIC.ExamineKnown := function(G)
  local root, pairs;
  if not Tester(METACYCLIC.TripleOf)(G) then
    root := METACYCLIC.Root(G);
    pairs := List(GeneratorsOfGroup(G), root.exponents);
    if fail in pairs then
      return METACYCLIC.Refusal("invalid", "<G> does not lie in its parent");
    elif not ForAll(pairs, IsList) then
      return First(pairs, METACYCLIC.IsRefusal);
    fi;
    Setter(METACYCLIC.TripleOf)(G, METACYCLIC.Triple(root.parameters, pairs));
  fi;
  return METACYCLIC.Factorization(G);
end;

# A factorization of the group <G>, false if it is finite and has none, infinity
# if it is infinite, or a refusal.
METACYCLIC.Examine := function(G)
  if METACYCLIC.IsKnown(G) then
    return METACYCLIC.ExamineKnown(G);
  elif HasIsFinite(G) and not IsFinite(G) then
    return infinity;
  elif HasIsFinite(G) and HasIsFiniteMetacyclicGroup(G)
      and not IsFiniteMetacyclicGroup(G) then
    return false;
  elif IsSubgroupFpGroup(G) then
    return METACYCLIC.KeepingRandom(METACYCLIC.ExamineFp, G);
  elif ForAll(GeneratorsOfGroup(G), IsOne) then
    return METACYCLIC.TrivialFactorization(G);
  elif METACYCLIC.IsPcpGroup(G) and not IsFinite(G) then
    return infinity;
  elif METACYCLIC.IsPcpGroup(G)
      or (IsPcGroup(G) and IsPrimeOrdersPcgs(FamilyPcgs(G))) then
    return METACYCLIC.ExaminePolycyclic(G);
  fi;
  return METACYCLIC.KeepingRandom(METACYCLIC.ExamineElements, G);
end;

# GAP's Size of an fp group can be wrong, and a user can set any.
METACYCLIC.Contradiction := {G, label, size} -> METACYCLIC.Advise(
  METACYCLIC.Refusal("invalid", label, " has the stored Size ", Size(G),
                     ", but its order is ", size),
  "make the group again, and do not call Size first");

# The stored factorization of <G>, false if it is a finite group that has none,
# or a refusal.
METACYCLIC.Recognise := function(G, label)
  local found, size;
  if not IsGroup(G) then
    return METACYCLIC.Refusal("invalid", label, " is not a group");
  elif METACYCLIC.HasFactorization(G) and HasSize(G) then
    return METACYCLIC.Factorization(G);
  fi;
  found := METACYCLIC.Examine(G);
  if METACYCLIC.IsRefusal(found) then
    found.cause := ReplacedString(found.cause, "<G>", label);
    return found;
  elif found = false then
    SetIsFinite(G, true);
    SetIsFiniteMetacyclicGroup(G, false);
    return false;
  fi;
  size := infinity;
  if found <> infinity then
    size := found.parameters[1] * found.parameters[2];
  fi;
  if HasSize(G) and Size(G) <> size then
    return METACYCLIC.Contradiction(G, label, size);
  elif found = infinity then
    SetSize(G, infinity);
    return METACYCLIC.Advise(METACYCLIC.Refusal("invalid", label,
      " is infinite"), "take a finite quotient");
  elif METACYCLIC.IsKnown(G) then
    SetSize(G, size);
    return found;
  fi;
  return METACYCLIC.Factorization(METACYCLIC.Store(G, found));
end;

InstallMethod(IsFiniteMetacyclicGroup, "for a group", [IsGroup], function(G)
  local found;
  found := METACYCLIC.Recognise(G, "<G>");
  if HasIsFinite(G) and not IsFinite(G) then
    return false;
  fi;
  return METACYCLIC.Firmly("IsFiniteMetacyclicGroup", found) <> false;
end);

InstallOtherMethod(IsMetacyclic, "for any object", [IsObject], function(G)
  local found;
  # What an fp group seems to know may rest on a wrong Size.
  if IsGroup(G) and not IsFpGroup(G) and HasIsFiniteMetacyclicGroup(G)
      and IsFiniteMetacyclicGroup(G) then
    return true;
  fi;
  found := METACYCLIC.Recognise(G, "<G>");
  if METACYCLIC.Declines("IsMetacyclic", found) then
    return fail;
  fi;
  return found <> false;
end);
