# For a session that has Metacyclics.gap in place of the package. The rows
# mention names that it lacks, so each public name that is still free is bound
# to a function that fails.

# The names that the file at this <path> declares.
DeclaredNames := path -> List(
  Filtered(SplitString(StringFile(path), "\n"),
           line -> StartsWith(NormalizedWhitespace(line), "Declare")),
  line -> SplitString(line, "\"")[2]);

BindAbsent := function(name)
  if not IsBoundGlobal(name) then
    BindGlobal(name, function(_...)
      ErrorNoReturn("Metacyclics.gap lacks ", name);
    end);
  fi;
end;

for line in SplitString(StringFile("init.g"), "\n") do
  if StartsWith(line, "ReadPackage") then
    Perform(DeclaredNames(SplitString(line, "\"")[4]), BindAbsent);
  fi;
od;
