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

MCTest.Run := function(tiers)
  TestDirectory(Concatenation(MCTest.ExampleFiles(), List(tiers,
    tier -> DirectoriesPackageLibrary("metacyclic", tier)[1])),
    rec(exitGAP := true,
        testOptions := rec(compareFunction := "uptowhitespace")));
  ForceQuitGap(1);
end;
