# All classes of permutations have the type of the first that GAP made. If that
# was without a pcgs, GAP's actor in a group that has one leads to another
# member than the canonical one.
#
# GAP 4.12.1 and 4.15.1 have the fault, and no report of it is known. The
# documented way round is RepresentativeAction, as below.

InstallOtherMethod(ActorOfExternalSet,
  "for a class of permutations in a known group",
  [IsConjugacyClassGroupRep and IsPermCollection], Known@.rank,
function(class)
  # For a class with a pcgs, GAP finds the canonical member from the actor.
  if IsExternalSetByPcgs(class) then
    TryNextMethod();
  fi;
  return Known@.Supply("ActorOfExternalSet", ActingDomain(class),
    view -> RepresentativeAction(view.group, Representative(class),
                                 CanonicalRepresentativeOfExternalSet(class)));
end);
