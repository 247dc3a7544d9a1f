# Both tiers, which make check runs once it has installed what they need.
LoadPackage("metacyclic", false);
ReadPackage("metacyclic", "tst/run.g");
MCTest.Run(["tst/quick", "tst/thorough"]);
