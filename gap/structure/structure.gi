# Properties that the kernel reads off the parameters. Each function takes a
# group or a list [m,n,s,t], and raises an error for anything else.

InstallGlobalFunction(MetacyclicStructure, x -> Base@.Firmly(
  "MetacyclicStructure", Recognise@.AskAbout("structure.all", x)));

InstallGlobalFunction(IsSplitMetacyclic, x -> Base@.Firmly(
  "IsSplitMetacyclic", Recognise@.AskAbout("structure.isSplit", x)));

InstallGlobalFunction(SplitMetacyclicParameters, x -> Base@.Firmly(
  "SplitMetacyclicParameters",
  Recognise@.AskAbout("structure.splitParameters", x)));

InstallGlobalFunction(MetacyclicDescription, x -> Base@.Firmly(
  "MetacyclicDescription", Recognise@.AskAbout("structure.description", x)));

InstallGlobalFunction(MetacyclicSubgroupCounts, x -> Base@.Firmly(
  "MetacyclicSubgroupCounts", Recognise@.AskAbout("lattice.counts", x)));

InstallGlobalFunction(MetacyclicOrderStatistics, x -> Base@.Firmly(
  "MetacyclicOrderStatistics", Recognise@.AskAbout("lattice.orders", x)));
