# The main job, which make run shows.
if LoadPackage("metacyclic") <> true or LoadPackage("smallgrp") <> true then
  ErrorNoReturn("the package does not load");
fi;
MetacyclicGroupsInformation(200);
Print("\nMetacyclicInvariants(SmallGroup(384,533)) = ",
      MetacyclicInvariants(SmallGroup(384, 533)), "\n");
