# Makes the current folder the copy of the package that LoadPackage finds.
SetPackagePath("metacyclic", DirectoryCurrent());
