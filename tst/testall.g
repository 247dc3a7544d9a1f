# The quick tier, which TestPackage and make check run. It needs the package
# SmallGrp.
LoadPackage("metacyclic", false);
ReadPackage("metacyclic", "tst/support/run.g");
MCTest.Run(["tst/quick"]);
