# The sorted list of all groups of an order, and positions in it.

DeclareGlobalFunction("MetacyclicGroupsByOrder");
DeclareGlobalFunction("IdMetacyclicGroup");
