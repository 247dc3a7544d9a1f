# Minimal factorizations of a group.

DeclareGlobalFunction("MCParameters");
DeclareGlobalFunction("MinimalKernel");
DeclareGlobalFunction("MinMetaFact");
