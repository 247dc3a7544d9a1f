# A known group in other forms.

DeclareGlobalFunction("IsomorphismMCGroup");
DeclareGlobalFunction("IsomorphismPlainGroup");

# Polycyclic declares this attribute in the same way, and may be loaded later.
if not IsBoundGlobal("IsomorphismPcpGroup") then
  DeclareAttribute("IsomorphismPcpGroup", IsGroup);
fi;
