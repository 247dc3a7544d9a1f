# Library numbers: positions in the sorted list of an order.

DeclareGlobalFunction("IdMetacyclicGroup");
