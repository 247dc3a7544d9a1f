# Where the methods for groups with a pc sequence, or Polycyclic's, fail on an
# empty one. A known group would otherwise lose by being known to be solvable.

# Installs the <operation> on a trivial group and <more> arguments.
Pcgs@.InstallTrivial := function(operation, relation, more, f)
  Known@.InstallInside(operation, relation, more, "formula parity",
  function(view, arguments...)
    if Known@.SizeOf(view) > 1 then
      TryNextMethod();
    fi;
    return CallFuncList(f, Concatenation([view.group], arguments));
  end);
end;

Pcgs@.InstallTrivial(IndependentGeneratorExponents, IsCollsElms,
                     [IsMultiplicativeElementWithInverse],
function(_, g)
  if not IsOne(g) then
    TryNextMethod();
  fi;
  return [];
end);

Pcgs@.InstallTrivial(ElementaryAbelianSeriesLargeSteps, ReturnTrue, [],
                     G -> [G]);

# For permutations, GAP 4.12 repeats the trivial group in these series.
Pcgs@.InstallTrivial(LowerCentralSeriesOfGroup, ReturnTrue, [], G -> [G]);

Pcgs@.InstallTrivial(PCentralSeriesOp, ReturnTrue, [IsPosInt], {G, _} -> [G]);

Pcgs@.TrivialModules := function(G, field, _)
  local generators;
  generators := GeneratorsOfGroup(G);
  if IsEmpty(generators) then
    generators := [One(G)];
  fi;
  return [generators, [TrivialModule(Length(generators), field)]];
end;

Perform([IrreducibleModules, AbsolutelyIrreducibleModules], function(operation)
  Pcgs@.InstallTrivial(operation, ReturnTrue, [IsField and IsFinite, IsInt],
                       Pcgs@.TrivialModules);
end);

Known@.InstallAbout(rec(operation := ActorOfExternalSet,
  work := "formula parity", filters := [IsConjugacyClassGroupRep],
  group := ActingDomain,
  run := function(view, class)
    if Known@.SizeOf(view) > 1 then
      TryNextMethod();
    fi;
    SetCanonicalRepresentativeOfExternalSet(class, Representative(class));
    return One(view.group);
  end));

# GAP's general method turns an empty pc sequence into a plain list, and gives
# the group that list's family, so that it lacks its own identity.
InstallMethod(GroupWithGenerators, "for an empty pc sequence of our elements",
              IsCollsElms, [IsPcgs and IsCollection,
                            IsMultiplicativeElementWithInverse],
function(pcgs, one)
  if Length(pcgs) > 0 or not IsBound(FamilyObj(pcgs)!.metacyclicRoot) then
    TryNextMethod();
  fi;
  return GroupWithGenerators([], one);
end);

# GAP's method for a collection reads its first entry.
InstallOtherMethod(InducedPcgsByGeneratorsNC,
  "for an empty pc sequence of our elements", IsIdenticalObj,
  [IsPcgs and IsPrimeOrdersPcgs, IsPcgs and IsCollection],
function(pcgs, generators)
  if Length(generators) > 0
      or not IsBound(FamilyObj(pcgs)!.metacyclicRoot) then
    TryNextMethod();
  fi;
  return InducedPcgsByPcSequenceNC(pcgs, []);
end);

# Polycyclic gives the trivial group a presentation with no generators, on which
# GAP fails.
InstallOtherMethod(IsomorphismFpGroup, "for a trivial group with a pcgs",
                   [Known@.LacksPcMethods], Known@.rank,
G -> Known@.Supply("IsomorphismFpGroup", G, function(view)
  if Known@.SizeOf(view) > 1 then
    TryNextMethod();
  fi;
  return Maps@.IsomorphismTo(view, Construct@.FpGroup(view.parameters));
end));
