# The sorted list of an order, lazily, whole or in shares.

DeclareGlobalFunction("IteratorOfMetacyclicInvariants");
