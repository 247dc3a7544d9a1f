# Both tiers, which make thorough runs once it has installed the other packages.
# Here the quick tests take all their cases, not a sample.
LoadPackage("metacyclic", false);
BindGlobal("MCTestIsThorough", true);
ReadPackage("metacyclic", "tst/support/run.g");
MCTest.Run(["tst/quick", "tst/thorough"]);
