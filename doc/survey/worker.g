LoadPackage("metacyclic");
LoadPackage("scscp");
InstallSCSCPprocedure("NonSplitInShare", function(job)
  local count, x;
  count := 0;
  for x in IteratorOfMetacyclicInvariants(job[1], job[2], job[3]) do
    if not IsSplitMetacyclic(x) then
      count := count + 1;
    fi;
  od;
  return count;
end);
RunSCSCPserver("localhost", port);
