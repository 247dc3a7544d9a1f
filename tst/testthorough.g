# Both tiers, which make thorough runs once it has installed the other packages.
LoadPackage("metacyclic", false);
ReadPackage("metacyclic", "tst/support/run.g");
MCTest.Run(["tst/quick", "tst/thorough"]);
