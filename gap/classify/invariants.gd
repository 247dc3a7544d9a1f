# The invariants that classify a metacyclic group.

DeclareGlobalFunction("AreMCParameters");
DeclareGlobalFunction("MetacyclicInvariants");
DeclareGlobalFunction("MCINV");
DeclareGlobalFunction("MCINVData");

# Private, because callers are promised a fresh, mutable list.
Classify@.StoredInvariants := NewAttribute("MetacyclicInvariants", IsGroup);
