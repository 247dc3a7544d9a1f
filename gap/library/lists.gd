# The sorted list of all groups of an order.

DeclareGlobalFunction("MetacyclicGroupsByOrder");
