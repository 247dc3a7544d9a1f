# A group's structure from its parameters.

DeclareGlobalFunction("MetacyclicStructure");
DeclareGlobalFunction("IsSplitMetacyclic");
DeclareGlobalFunction("SplitMetacyclicParameters");
DeclareGlobalFunction("MetacyclicDescription");
DeclareGlobalFunction("MetacyclicSubgroupCounts");
DeclareGlobalFunction("MetacyclicOrderStatistics");
