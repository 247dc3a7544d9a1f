# Runs test files, and ends GAP with a failure if any shows a difference.

ReadPackage("metacyclic", "tst/support/helpers.g");

# The examples of the manual, as one test file for each chapter.
MCTest.ExampleFiles := function()
  local chapters, folder;
  chapters := ExtractExamples(DirectoriesPackageLibrary("metacyclic", "doc")[1],
                              "metacyclic.xml", [], "Chapter");
  folder := DirectoryTemporary();
  return List(PositionsProperty(chapters, c -> not IsEmpty(c)), function(i)
    local path;
    path := Filename(folder, Concatenation("manual", String(i), ".tst"));
    # An example starts with a line break, which a test would take for output.
    FileString(path, Concatenation(List(chapters[i],
      example -> example[1]{[2 .. Length(example[1])]})));
    return path;
  end);
end;

# The subjects of the first two shares that dev/test.sh runs side by side. The
# third has all others, and the manual.
MCTest.shares := [["known"],
                  ["algebras", "automorphisms", "base", "characters"]];

MCTest.IsInShare := function(subject)
  return not IsBoundGlobal("MCTestShare") or ValueGlobal("MCTestShare")
    = First([1 .. 3], k -> k = 3 or subject in MCTest.shares[k]);
end;

MCTest.Run := function(tiers)
  local paths, tier, name;
  paths := [];
  if MCTest.IsInShare("manual") then
    paths := MCTest.ExampleFiles();
  fi;
  for tier in List(tiers, tier -> Concatenation(MCTest.root, "/", tier)) do
    for name in Filtered(Set(DirectoryContents(tier)), MCTest.IsInShare) do
      if name[1] <> '.' then
        Add(paths, Concatenation(tier, "/", name));
      fi;
    od;
  od;
  TestDirectory(paths, rec(exitGAP := true,
    testOptions := rec(compareFunction := "uptowhitespace")));
  ForceQuitGap(1);
end;
