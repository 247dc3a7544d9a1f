# A table of the groups of an order, for a person to read.

DeclareGlobalFunction("MetacyclicGroupsInformation");
