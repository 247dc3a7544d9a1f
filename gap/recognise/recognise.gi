InstallSubsetMaintenance(IsFiniteMetacyclicGroup,
                         IsFiniteMetacyclicGroup, IsGroup);
InstallFactorMaintenance(IsFiniteMetacyclicGroup,
                         IsFiniteMetacyclicGroup, IsObject, IsGroup);
InstallIsomorphismMaintenance(IsFiniteMetacyclicGroup, IsGroup, IsGroup);

METACYCLIC.Store := function(G, parameters, generators, lift)
  SetSize(G, parameters[1] * parameters[2]);
  Setter(METACYCLIC.Factorization)(G, rec(parameters := Immutable(parameters),
                                          generators := generators,
                                          lift := lift));
end;

# The elements that the kernel's <words> give in the <elements> [u,v,d].
METACYCLIC.Evaluate := {elements, words} -> List(words,
  word -> METACYCLIC.Word(elements, word));

# The kernel's frame for a group that can be read, with the elements that its
# words are in; false if the group is not metacyclic.
METACYCLIC.FindFrame := function(G)
  local D, primes, relations, frame;
  D := DerivedSubgroup(G);
  if not IsCyclic(D) then
    return false;
  fi;
  primes := List(AbelianInvariants(G), SmallestRootInt);
  if ForAny(Collected(primes), pair -> pair[2] > 2) then
    return false;
  fi;
  relations := METACYCLIC.Relations(G, D);
  frame := METACYCLIC.Ask("group.recognise", relations.integers);
  if frame = fail then
    return false;
  fi;
  frame.elements := relations.elements;
  return frame;
end;

# Finds and stores a factorization of the finite group <G>, as Recognise does.
METACYCLIC.Factorize := function(G)
  local copy, frame;
  if IsMatrixGroup(G) and METACYCLIC.IsVisiblyNotMetabelian(G) then
    return false;
  fi;
  copy := METACYCLIC.Transfer(G);
  frame := METACYCLIC.FindFrame(copy.group);
  if frame = false or METACYCLIC.IsRefusal(frame) then
    return frame;
  fi;
  METACYCLIC.Store(G, frame.parameters,
    {} -> METACYCLIC.Evaluate(frame.elements, frame.words), copy.lift);
  return METACYCLIC.Factorization(G);
end;

# The stored factorization of <G>, false if it is a finite group that has none,
# or a refusal.
METACYCLIC.Recognise := function(G, label)
  local found;
  if not METACYCLIC.HasFactorization(G) and IsFpGroup(G)
      and Length(FreeGeneratorsOfFpGroup(G)) = 2 then
    METACYCLIC.ReadRelators(G);
  fi;
  if METACYCLIC.HasFactorization(G) then
    return METACYCLIC.Factorization(G);
  fi;
  found := METACYCLIC.CheckFinite(G, label);
  if METACYCLIC.IsRefusal(found) then
    return found;
  elif HasIsFiniteMetacyclicGroup(G) and not IsFiniteMetacyclicGroup(G) then
    return false;
  fi;
  found := METACYCLIC.Factorize(G);
  if found = false then
    SetIsFiniteMetacyclicGroup(G, false);
  fi;
  return found;
end;

METACYCLIC.Decide := function(G)
  local found;
  found := METACYCLIC.Recognise(G, "<G>");
  if METACYCLIC.IsRefusal(found) then
    return found;
  fi;
  return found <> false;
end;

InstallMethod(IsFiniteMetacyclicGroup, "for a group", [IsGroup], function(G)
  local verdict;
  verdict := METACYCLIC.Decide(G);
  # A group can be invalid only by being infinite.
  if METACYCLIC.IsRefusal(verdict) and verdict.refusal = "invalid"
      and METACYCLIC.IsFinite(G) = false then
    return false;
  fi;
  return METACYCLIC.Firmly("IsFiniteMetacyclicGroup", verdict);
end);

InstallOtherMethod(IsMetacyclic, "for any object", [IsObject], function(G)
  if IsGroup(G) and HasIsFiniteMetacyclicGroup(G)
      and IsFiniteMetacyclicGroup(G) then
    return true;
  fi;
  return METACYCLIC.Softly("IsMetacyclic", METACYCLIC.Decide(G));
end);
