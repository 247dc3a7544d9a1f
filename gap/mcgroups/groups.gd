# Groups of normal forms. The methods for known groups serve them by arithmetic,
# and a pc sequence or a pc group serves all other commands.

DeclareSynonym("IsMCGroup", IsGroup and IsMCElementCollection);

# The family gives the root. A group that GAP makes through the nice
# monomorphism finds its generators there.
InstallTrueMethod(Known@.IsClaimed, IsMCGroup and HasGeneratorsOfGroup);
InstallTrueMethod(Known@.IsClaimed, IsMCGroup and HasNiceObject);
InstallTrueMethod(IsFiniteMetacyclicGroup and Known@.IsRefined, IsMCGroup);
InstallTrueMethod(IsHandledByNiceMonomorphism, IsMCGroup);
InstallTrueMethod(IsGeneratorsOfMagmaWithInverses, IsMCElementCollection);
