# The limits that keep a session safe, and the number of threads.

DeclareGlobalFunction("MetacyclicLimits");
DeclareGlobalFunction("SetMetacyclicLimit");
