# Groups of normal forms. The methods for known groups serve them by arithmetic,
# and a pc sequence or a pc group serves all other commands.

DeclareSynonym("IsMCGroup", IsGroup and IsMCElementCollection);

DeclareGlobalFunction("MCGroupByPairs");

# The family gives the root. A group that GAP makes through the nice
# monomorphism finds its generators there.
InstallTrueMethod(Known@.IsClaimed, IsMCGroup and HasGeneratorsOfGroup);
InstallTrueMethod(Known@.IsClaimed, IsMCGroup and HasNiceObject);
InstallTrueMethod(IsFiniteMetacyclicGroup, IsMCGroup);
InstallTrueMethod(IsHandledByNiceMonomorphism, IsMCGroup);
InstallTrueMethod(IsGeneratorsOfMagmaWithInverses, IsMCElementCollection);

# The elements of a refined root. They mark its subgroups even where GAP runs no
# immediate methods.
MCGroups@.IsRefinedElement := NewCategory("IsRefinedMCElement", IsMCElement);

InstallTrueMethod(Known@.IsRefined,
                  IsGroup and CategoryCollections(MCGroups@.IsRefinedElement));
