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

# A factorization is a record with
#   parameters     [m,n,s,t], with s and t reduced modulo m
#   element(pair)  b^i a^j for pair = [i,j], or a refusal
#   exponents(g)   the pair of g, fail if it lies outside, or a refusal
# where a and b generate the group and satisfy exactly those parameters.
METACYCLIC.Factorization := NewAttribute("MetacyclicFactorization", IsGroup);
METACYCLIC.HasFactorization := Tester(METACYCLIC.Factorization);

# A group is known if it lies in one that the package constructed or recognised.
# Its root is the factorization of that group, and it has a triple there.
METACYCLIC.IsKnown := NewFilter("IsKnownMetacyclic");
METACYCLIC.IsKnownGroup := IsGroup and METACYCLIC.IsKnown;
METACYCLIC.Root := NewAttribute("MetacyclicRoot", IsGroup);
METACYCLIC.TripleOf := NewAttribute("MetacyclicTriple", IsGroup);
METACYCLIC.IsConstructed := NewFilter("IsConstructedMetacyclic");

InstallTrueMethod(METACYCLIC.IsKnown, Tester(METACYCLIC.Root));
InstallTrueMethod(IsFiniteMetacyclicGroup, METACYCLIC.IsKnownGroup);
