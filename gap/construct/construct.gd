# Groups from parameters.

DeclareGlobalFunction("MetacyclicGroupPC");
DeclareGlobalFunction("GMCP");
