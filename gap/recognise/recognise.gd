# Deciding whether a group is metacyclic.

# An operation, because a property cannot return fail. If GAP declares the name
# itself, the method goes to that declaration. A plain function of this name,
# as left by reading Metacyclics.gap, gives way.
if IsBoundGlobal("IsMetacyclic")
    and not IsOperation(ValueGlobal("IsMetacyclic")) then
  MakeReadWriteGVar("IsMetacyclic");
  UnbindGlobal("IsMetacyclic");
fi;
if not IsBoundGlobal("IsMetacyclic") then
  DeclareOperation("IsMetacyclic", [IsGroup]);
fi;
