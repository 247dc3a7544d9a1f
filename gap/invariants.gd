# The invariants that classify a metacyclic group, and minimal factorizations.

DeclareGlobalFunction("AreMCParameters");
DeclareGlobalFunction("MetacyclicInvariants");
DeclareGlobalFunction("MCINV");
DeclareGlobalFunction("MCINVData");
DeclareGlobalFunction("MCParameters");
DeclareGlobalFunction("MinimalKernel");
DeclareGlobalFunction("MinMetaFact");

# Private, because callers are promised a fresh, mutable list.
METACYCLIC.StoredInvariants := NewAttribute("MetacyclicInvariants", IsGroup);
