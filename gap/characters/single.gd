DeclareGlobalFunction("MetacyclicCharacter");
