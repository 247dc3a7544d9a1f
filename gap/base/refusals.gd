# Level 1 says why a function returns fail. Level 2 reports progress.
DeclareInfoClass("InfoMetacyclic");
SetInfoLevel(InfoMetacyclic, 1);
