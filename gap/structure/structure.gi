InstallGlobalFunction(MetacyclicStructure, x -> METACYCLIC.Firmly(
  "MetacyclicStructure", METACYCLIC.AskAbout("structure.all", x)));

InstallGlobalFunction(IsSplitMetacyclic, x -> METACYCLIC.Firmly(
  "IsSplitMetacyclic", METACYCLIC.AskAbout("structure.isSplit", x)));

InstallGlobalFunction(SplitMetacyclicParameters, x -> METACYCLIC.Firmly(
  "SplitMetacyclicParameters",
  METACYCLIC.AskAbout("structure.splitParameters", x)));

InstallGlobalFunction(MetacyclicDescription, x -> METACYCLIC.Firmly(
  "MetacyclicDescription", METACYCLIC.AskAbout("structure.description", x)));

InstallGlobalFunction(MetacyclicSubgroupCounts, x -> METACYCLIC.Firmly(
  "MetacyclicSubgroupCounts", METACYCLIC.AskAbout("lattice.counts", x)));

InstallGlobalFunction(MetacyclicOrderStatistics, x -> METACYCLIC.Firmly(
  "MetacyclicOrderStatistics", METACYCLIC.AskAbout("lattice.orders", x)));
