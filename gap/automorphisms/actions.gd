# The action of automorphisms on subgroups.

DeclareGlobalFunction("OnSubgroupImages");
