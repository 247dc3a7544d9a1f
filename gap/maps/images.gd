# A known group in other forms.

DeclareGlobalFunction("IsomorphismMCGroup");
