# The comparisons with Wedderga, which make check-current runs. The thorough
# tier passes over them where that package is missing, and this file fails.
LoadPackage("metacyclic", false);
if TestPackageAvailability("wedderga") = fail then
  Print("Wedderga is not installed, so nothing can be compared with it\n");
  ForceQuitGap(1);
fi;
TestDirectory(DirectoriesPackageLibrary("metacyclic", "tst/thorough/algebras"),
  rec(exitGAP := true,
      testOptions := rec(compareFunction := "uptowhitespace")));
ForceQuitGap(1);
