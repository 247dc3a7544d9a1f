# Deciding whether a group is metacyclic. Examine chooses a way by the kind of
# the group, and Conclude stores the outcome, which makes the group known. A
# metacyclic group yields a *factorization* <a><b>: a record with
#   parameters     those that a and b satisfy
#   element(pair)  the element b^i a^j for the pair [i,j], or a refusal
#   exponents(g)   the pair of g, fail if it lies outside, or a refusal
#   isFaithful     bound if exponents is proved to give no pair to an element
#                  outside the group

# Returns the factorization of the trivial group <G>.
Recognise@.TrivialFactorization := function(G)
  local exponents;
  exponents := function(g)
    if g = One(G) then
      return [0, 0];
    fi;
    return fail;
  end;
  return rec(parameters := Base@.Parameters(1, 1, 0, 0),
             element := _ -> One(G), exponents := exponents);
end;

# Returns a factorization of the group <G>, false if it is finite and has none,
# infinity if it is infinite, or a refusal, which may be a refutation as in
# layers/examine.gi. Whether it is finite is taken from what <G> itself has
# stored, and for a pcp group from its relative orders.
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

# Returns the refusal for a group <G> whose stored Size is not its true <size>.
# GAP's Size of an fp group can be wrong, and a user can set any.
Recognise@.Contradiction := {G, label, size} -> Base@.Advise(
  Base@.Refusal("invalid", label, " has the stored Size ", Size(G),
                ", but its order is ", size),
  "make the group again, and do not call Size first");

# Stores in <G> what Examine has <found>, and returns what Recognise does.
# Storing is safe, since each verdict rests on a proof about <G> itself.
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

# Returns the stored factorization of <G>, false if it is a finite group that
# has none, or a refusal, which calls the group <label>.
Recognise@.Recognise := function(G, label)
  if not IsGroup(G) then
    return Base@.Refusal("invalid", label, " is not a group");
  elif Known@.HasFactorization(G) and HasSize(G) then
    return Known@.Factorization(G);
  fi;
  return Recognise@.Conclude(G, label, Recognise@.Examine(G));
end;

InstallMethod(IsFiniteMetacyclicGroup, "for a group, by recognising it",
              [IsGroup],
function(G)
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
Recognise@.IsMetacyclicOrRefusal := function(G)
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

# This method ranks below those of any other package. If one of them has
# declared IsMetacyclic as a property, it cannot return fail, so a refusal is
# then an error.
InstallOtherMethod(IsMetacyclic, "for any object, by recognising it",
                   [IsObject],
function(G)
  if IsProperty(IsMetacyclic) then
    return Base@.Firmly("IsMetacyclic", Recognise@.IsMetacyclicOrRefusal(G));
  fi;
  return Base@.Softly("IsMetacyclic", Recognise@.IsMetacyclicOrRefusal(G));
end);

# If another package has methods for IsMetacyclic, ours comes first for a finite
# group, because only ours makes the group known. Whatever we refuse is left to
# the other methods.
if Recognise@.isNameShared then
  InstallOtherMethod(IsMetacyclic, "for a finite group, which becomes known",
                     [IsGroup], Known@.rank,
  function(G)
    local verdict;
    verdict := Recognise@.IsMetacyclicOrRefusal(G);
    if Base@.IsRefusal(verdict) then
      TryNextMethod();
    fi;
    return verdict;
  end);
fi;
