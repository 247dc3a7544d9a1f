# Groups of normal forms. The methods for known groups serve them by arithmetic,
# and a pcgs or a pc group serves all other commands.

DeclareSynonym("IsMCGroup", IsGroup and IsMCElementCollection);

DeclareGlobalFunction("MCGroupByPairs");

# The family gives the root. A group that GAP makes through the nice
# monomorphism finds its generators there.
InstallTrueMethod(Known@.flags.claimed, IsMCGroup and HasGeneratorsOfGroup);
InstallTrueMethod(Known@.flags.claimed, IsMCGroup and HasNiceObject);
InstallTrueMethod(IsFiniteMetacyclicGroup, IsMCGroup);
InstallTrueMethod(IsHandledByNiceMonomorphism, IsMCGroup);
InstallTrueMethod(IsGeneratorsOfMagmaWithInverses, IsMCElementCollection);

# The elements of an mc group that has a pc group. They mark its subgroups even
# where GAP runs no immediate methods.
MCGroups@.IsSmallPrimesElement := NewCategory("IsMCElementWithSmallPrimes",
  IsMCElement);

InstallTrueMethod(Known@.UsesPcgs,
                  IsGroup and CategoryCollections(
                    MCGroups@.IsSmallPrimesElement));
