# Groups of normal forms. The methods in gap/methods serve them by arithmetic,
# and a pc group serves all other commands.

DeclareSynonym("IsMCGroup", IsGroup and IsMCElementCollection);

DeclareGlobalFunction("IsomorphismMCGroup");

InstallTrueMethod(METACYCLIC.IsKnown, IsMCGroup);
InstallTrueMethod(IsHandledByNiceMonomorphism, IsMCGroup);
InstallTrueMethod(IsGeneratorsOfMagmaWithInverses, IsMCElementCollection);
