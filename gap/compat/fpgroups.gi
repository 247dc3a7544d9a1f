# Finitely presented groups, their subgroups and their elements.
#
# This relies on the component wholeGroup of a family, on the components quot
# and sub of a subgroup in quotient representation, on an element using only its
# first slot, and on the attributes by which a family compares its elements.
# Checked in GAP 4.12.1 and 4.15.1.

# The fp group of which <U> is a subgroup. The documented Parent may stop at a
# group between them.
Compat@.WholeGroup := U -> FamilyObj(U)!.wholeGroup;

# The fp group of the element <g>.
Compat@.WholeGroupOfElement := g -> CollectionsFamily(FamilyObj(g))!.wholeGroup;

# A subgroup in quotient representation is the preimage of a subgroup of a
# quotient, whose generators are the images of those of the whole group. The
# documented DefiningQuotientHomomorphism gives the map, but not that subgroup.
Compat@.Quotient := U -> U!.quot;
Compat@.SubgroupOfQuotient := U -> U!.sub;

# Gives the subgroup <U> a quotient representation. The documented
# SubgroupOfWholeGroupByQuotientSubgroup makes a new group, which would lack the
# generators of <U> and all that it has stored.
Compat@.SetQuotient := function(U, quotient, subgroup)
  U!.quot := quotient;
  U!.sub := subgroup;
  SetFilterObj(U, IsSubgroupOfWholeGroupByQuotientRep);
end;

# Keeps the <note> with the element <g>, and returns <g>. The manual has no
# place for one, and without it a long word is read at each comparison.
Compat@.KeepNote := function(g, note)
  g![2] := Immutable(note);
  return g;
end;

# The function that returns the note of an element, and gets it from <read> if
# there is none yet.
Compat@.NoteReader := read -> function(g)
  if not IsBound(g![2]) then
    g![2] := Immutable(read(g));
  fi;
  return g![2];
end;

# Makes the elements of a <family> compare as their values under <key> do,
# unless GAP has chosen a way already. The documented way is a method for each
# of \= and \<, whose family predicate all fp elements would pay for.
Compat@.CompareBy := function(family, key)
  SetFpElmEqualityMethod(family, {g, h} -> key(g) = key(h));
  SetFpElmComparisonMethod(family, {g, h} -> key(g) < key(h));
end;

# Whether a <family> has a way to test its elements for equality. To ask for one
# may start a search without end.
Compat@.HasEqualityTest := HasFpElmEqualityMethod;

# Whether a <family> has a way to order its elements.
Compat@.HasOrder := HasFpElmComparisonMethod;
