# Deciding whether a group is metacyclic.

DeclareProperty("IsFiniteMetacyclicGroup", IsGroup);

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

InstallTrueMethod(IsFiniteMetacyclicGroup, IsGroup and IsFinite and IsCyclic);
InstallTrueMethod(IsFinite and IsSupersolvableGroup, IsFiniteMetacyclicGroup);

# A record with parameters [m,n,s,t], and a function generators that returns
# [a,b] with exactly these relations; few callers need the elements. They may
# lie in an isomorphic group, from which the function lift maps to this one.
METACYCLIC.Factorization := NewAttribute("MetacyclicFactorization", IsGroup);
METACYCLIC.HasFactorization := Tester(METACYCLIC.Factorization);

InstallTrueMethod(IsFiniteMetacyclicGroup,
                  IsGroup and METACYCLIC.HasFactorization);
