# Deciding whether a group is metacyclic.

# An operation, because a property cannot return fail. If GAP or another package
# has declared the name, our method goes to that declaration. A plain function
# of this name, as left by reading Metacyclics.gap, gives way.
if IsBoundGlobal("IsMetacyclic")
    and not IsOperation(ValueGlobal("IsMetacyclic")) then
  if IsReadOnlyGlobal("IsMetacyclic") then
    MakeReadWriteGlobal("IsMetacyclic");
  fi;
  UnbindGlobal("IsMetacyclic");
fi;
Recognise@.isNameShared := IsBoundGlobal("IsMetacyclic");
if not Recognise@.isNameShared then
  DeclareOperation("IsMetacyclic", [IsGroup]);
fi;
