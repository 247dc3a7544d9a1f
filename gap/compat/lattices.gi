# Lattices of subgroups and right transversals.
#
# This relies on the components of IsLatticeSubgroupsRep and of
# IsRightTransversalRep, and on the component normalizerTransversal of a class
# of subgroups. Checked in GAP 4.12.1 and 4.15.1.

# The lattice of <G> with these <classes> of subgroups. The documented
# LatticeByCyclicExtension would search for the classes again.
Compat@.Lattice := {G, classes} ->
  Objectify(NewType(FamilyObj(classes), IsLatticeSubgroupsRep),
            rec(group := G, conjugacyClassesSubgroups := ShallowCopy(classes)));

# The group of the <lattice>. It is also the ActingDomain of each class.
Compat@.GroupOfLattice := lattice -> lattice!.group;

# Whether the <lattice> holds only the subgroups that passed a user's test.
Compat@.IsRestrictedLattice := lattice -> IsBound(lattice!.func);

# The transversal by which ClassElementLattice numbers the members of a <class>
# of subgroups. The documented way is to make each member and compare.
Compat@.TransversalOfClass := function(class)
  ClassElementLattice(class, 1);
  return class!.normalizerTransversal;
end;

# A right transversal of <U> in <G> with the <filter>, which takes over the
# record of further <components>. The manual has no constructor for one.
Compat@.Transversal := function(filter, G, U, components)
  components.group := G;
  components.subgroup := U;
  return Objectify(NewType(FamilyObj(U), filter and IsRightTransversalRep),
                   components);
end;

Compat@.GroupOfTransversal := list -> list!.group;
Compat@.SubgroupOfTransversal := list -> list!.subgroup;
