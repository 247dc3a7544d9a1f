# Selecting from the library by function and value.

DeclareGlobalFunction("AllMetacyclicGroups");
DeclareGlobalFunction("OneMetacyclicGroup");
DeclareGlobalFunction("NumberMetacyclicGroups");
DeclareSynonym("NrMetacyclicGroups", NumberMetacyclicGroups);
