# A group from parameters or from a library number, in any form.

# XMod declares this operation on three positive integers. These declarations
# do not overlap with that one, so the packages load in either order.
DeclareOperation("MetacyclicGroup", [IsList]);
DeclareOperation("MetacyclicGroup", [IsPosInt, IsPosInt]);
DeclareOperation("MetacyclicGroup", [IsFunction, IsList]);
DeclareOperation("MetacyclicGroup", [IsFunction, IsPosInt, IsPosInt]);
