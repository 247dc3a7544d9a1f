# Deciding isomorphism, and the maps and generators that show it.

DeclareGlobalFunction("AreIsomorphicMetacyclicGroups");
DeclareGlobalFunction("MetacyclicGenerators");
DeclareGlobalFunction("IsomorphismMetacyclicGroups");
