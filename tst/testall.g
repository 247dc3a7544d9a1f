# The quick tier, which TestPackage runs. It needs the package SmallGrp.
LoadPackage("metacyclic", false);
ReadPackage("metacyclic", "tst/run.g");
MCTest.Run(["tst/quick"]);
