# The simple components of a group algebra, from parameters.

DeclareGlobalFunction("MetacyclicWedderburnComponents");
DeclareGlobalFunction("MetacyclicWedderburnInfo");
DeclareGlobalFunction("MetacyclicAlgebraInformation");
