# What every other file needs first.

# Everything private is a component of this record.
BindGlobal("METACYCLIC", rec());

# Level 1 says why a function returns fail. Level 2 reports progress.
DeclareInfoClass("InfoMetacyclic");
SetInfoLevel(InfoMetacyclic, 1);
