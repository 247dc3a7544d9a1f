Recognise@.TrivialFactorization := G -> rec(
  parameters := Base@.Parameters(1, 1, 0, 0), element := _ -> One(G),
  exponents := g -> First([[0, 0]], _ -> g = One(G)));

# A factorization of the group <G>, false if it is finite and has none, infinity
# if it is infinite, or a refusal. Whether it is finite is taken from what <G>
# itself has stored, and for a pcp group from its relative orders.
Recognise@.Examine := function(G)
  local place;
  place := Known@.Place(G);
  if IsList(place) then
    return Known@.Factorization(G);
  elif place <> fail then
    return place;
  elif HasIsFinite(G) and not IsFinite(G) then
    return infinity;
  elif HasIsFinite(G) and HasIsFiniteMetacyclicGroup(G)
      and not IsFiniteMetacyclicGroup(G) then
    return false;
  elif IsObjWithMemory(One(G)) then
    return Recognise@.ExamineElements(G);
  elif IsSubgroupFpGroup(G) then
    return Base@.KeepingRandom(Recognise@.ExamineFp, G);
  elif IsGeneralMapping(One(G)) and not Recognise@.CanCompareMaps(One(G)) then
    return Base@.Advise(Base@.Refusal("invalid", "<G> acts on an fp group",
      " whose elements could not be compared"),
      "compare two of those first, if GAP can");
  elif ForAll(GeneratorsOfGroup(G), g -> g = One(G)) then
    return Recognise@.TrivialFactorization(G);
  elif Known@.IsPcpGroup(G) and not IsFinite(G) then
    return infinity;
  elif Known@.IsPcpGroup(G)
      or (IsPcGroup(G) and IsPrimeOrdersPcgs(FamilyPcgs(G))) then
    return Recognise@.ExaminePolycyclic(G);
  fi;
  return Base@.KeepingRandom(Recognise@.ExamineElements, G);
end;

# GAP's Size of an fp group can be wrong, and a user can set any.
Recognise@.Contradiction := {G, label, size} -> Base@.Advise(
  Base@.Refusal("invalid", label, " has the stored Size ", Size(G),
                ", but its order is ", size),
  "make the group again, and do not call Size first");

# Stores in <G> what was <found>. Each verdict of Examine rests on a proof about
# <G> itself, which stands where the verdict is given.
Recognise@.Conclude := function(G, label, found)
  local size;
  if Layers@.IsRefutation(found) then
    SetIsFiniteMetacyclicGroup(G, false);
    found := found.decide();
  fi;
  if Base@.IsRefusal(found) then
    found.cause := ReplacedString(found.cause, "<G>", label);
    return found;
  elif found = false then
    SetIsFinite(G, true);
    SetIsFiniteMetacyclicGroup(G, false);
    return false;
  fi;
  size := infinity;
  if found <> infinity then
    size := found.parameters.m * found.parameters.n;
  fi;
  if HasSize(G) and Size(G) <> size then
    return Recognise@.Contradiction(G, label, size);
  elif found = infinity then
    SetSize(G, infinity);
    return Base@.Advise(Base@.Refusal("invalid", label,
      " is infinite"), "take a finite quotient");
  elif Known@.HasFactorization(G) then
    SetSize(G, size);
    return found;
  fi;
  return Known@.Factorization(Known@.Store(G, found));
end;

# The stored factorization of <G>, false if it is a finite group that has none,
# or a refusal.
Recognise@.Recognise := function(G, label)
  if not IsGroup(G) then
    return Base@.Refusal("invalid", label, " is not a group");
  elif Known@.HasFactorization(G) and HasSize(G) then
    return Known@.Factorization(G);
  fi;
  return Recognise@.Conclude(G, label, Recognise@.Examine(G));
end;

InstallMethod(IsFiniteMetacyclicGroup, "for a group", [IsGroup], function(G)
  local found;
  found := Recognise@.Examine(G);
  if Layers@.IsRefutation(found) then
    return false;
  fi;
  found := Recognise@.Conclude(G, "<G>", found);
  if HasIsFinite(G) and not IsFinite(G) then
    return false;
  fi;
  return Base@.Firmly("IsFiniteMetacyclicGroup", found) <> false;
end);

# Whether the object <G> is a metacyclic group; a refusal unless it is a finite
# group and that can be decided.
Recognise@.Verdict := function(G)
  local found;
  found := Recognise@.Recognise(G, "<G>");
  # A cyclic group or a quotient knows the answer, even if it cannot be made
  # known. What an fp group seems to know may rest on a wrong Size.
  if IsGroup(G) and not IsFpGroup(G) and HasIsFiniteMetacyclicGroup(G)
      and IsFiniteMetacyclicGroup(G) then
    return true;
  elif Base@.IsRefusal(found) then
    return found;
  fi;
  return found <> false;
end;

# The last resort, below the methods of anyone else. A property cannot return
# fail, so there the refusal is an error.
InstallOtherMethod(IsMetacyclic, "for any object", [IsObject], function(G)
  if IsProperty(IsMetacyclic) then
    return Base@.Firmly("IsMetacyclic", Recognise@.Verdict(G));
  fi;
  return Base@.Softly("IsMetacyclic", Recognise@.Verdict(G));
end);

# Where the name has other methods, ours comes first for a finite group, which
# only ours makes known. All else is left to them.
if Recognise@.isNameShared then
  InstallOtherMethod(IsMetacyclic, "for a finite group, which becomes known",
                     [IsGroup], Known@.rank,
  function(G)
    local verdict;
    verdict := Recognise@.Verdict(G);
    if Base@.IsRefusal(verdict) then
      TryNextMethod();
    fi;
    return verdict;
  end);
fi;
