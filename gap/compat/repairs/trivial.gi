# GAP's methods for groups with a pcgs, and Polycyclic's, fail on an empty one.
# A known group would otherwise lose by being known to be solvable.
#
# GAP 4.12.1 with Polycyclic 2.16 has all these faults. GAP 4.15.1 with
# Polycyclic 2.17 has all but that of LowerCentralSeriesOfGroup. The documented
# way round is to test IsTrivial first. No report is known of the others, and
# the changes for that series and, later, for IrreducibleModules are
#   https://github.com/gap-system/gap/pull/6110
#   https://github.com/gap-system/gap/pull/6472

# As Known@.Supply, if <G> is trivial. The function <method> gets no view.
Repairs@.SupplyIfTrivial := {name, G, method} -> Known@.Supply(name, G,
function(view)
  if Known@.SizeOf(view) > 1 then
    TryNextMethod();
  fi;
  return method();
end);

InstallOtherMethod(IndependentGeneratorExponents,
  "for a trivial known group, which has no exponents", IsCollsElms,
  [Known@.IsClaimed, IsMultiplicativeElementWithInverse], Known@.rank,
{G, g} -> Repairs@.SupplyIfTrivial("IndependentGeneratorExponents", G,
  function()
  if not IsOne(g) then
    TryNextMethod();
  fi;
  return [];
end));

InstallOtherMethod(ElementaryAbelianSeriesLargeSteps,
  "for a trivial known group, with no step", [Known@.IsClaimed], Known@.rank,
G -> Repairs@.SupplyIfTrivial("ElementaryAbelianSeriesLargeSteps", G,
  {} -> [G]));

# For permutations, GAP repeats the trivial group in these two series.
InstallOtherMethod(LowerCentralSeriesOfGroup,
  "for a trivial known group, with one term", [Known@.IsClaimed], Known@.rank,
G -> Repairs@.SupplyIfTrivial("LowerCentralSeriesOfGroup", G,
  {} -> [G]));

InstallOtherMethod(PCentralSeriesOp, "for a trivial known group, at any prime",
  [Known@.IsClaimed, IsPosInt], Known@.rank,
{G, _} -> Repairs@.SupplyIfTrivial("PCentralSeries", G,
  {} -> [G]));

# The one module of the trivial group <G> over the <field>, with its generators.
Repairs@.TrivialModules := function(G, field)
  local generators;
  generators := GeneratorsOfGroup(G);
  if IsEmpty(generators) then
    generators := [One(G)];
  fi;
  return [generators, [Compat@.TrivialModule(Length(generators), field)]];
end;

InstallOtherMethod(IrreducibleModules,
  "for a trivial known group, which has one",
  [Known@.IsClaimed, IsField and IsFinite, IsInt], Known@.rank,
{G, field, _} -> Repairs@.SupplyIfTrivial("IrreducibleModules", G,
  {} -> Repairs@.TrivialModules(G, field)));

InstallOtherMethod(AbsolutelyIrreducibleModules,
  "for a trivial known group, over any field",
  [Known@.IsClaimed, IsField and IsFinite, IsInt], Known@.rank,
{G, field, _} ->
Repairs@.SupplyIfTrivial("AbsolutelyIrreducibleModules", G,
  {} -> Repairs@.TrivialModules(G, field)));

InstallOtherMethod(ActorOfExternalSet,
  "for a trivial known group, as the identity", [IsConjugacyClassGroupRep],
  Known@.rank,
class -> Repairs@.SupplyIfTrivial("ActorOfExternalSet", ActingDomain(class),
  function()
  SetCanonicalRepresentativeOfExternalSet(class, Representative(class));
  return One(ActingDomain(class));
end));

# GAP's general method turns an empty pcgs into a plain list, and gives
# the group that list's family, so that it lacks its own identity.
InstallMethod(GroupWithGenerators, "for an empty pcgs of our elements",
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
  "for an empty pcgs of our elements as generators", IsIdenticalObj,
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
