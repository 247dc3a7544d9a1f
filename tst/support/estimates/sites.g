# Finding the estimates of memory in the sources. One is named by its file and
# its number there, as in "methods/lists 2".

ReadPackage("metacyclic", "tst/support/helpers.g");

# The files of gap/, each as a record with its short name and its lines.
MCTest.Sources := function()
  local entries, list, folder, file;
  entries := path -> Difference(DirectoryContents(
    Concatenation(MCTest.root, "/gap/", path)), [".", ".."]);
  list := [];
  for folder in entries("") do
    for file in Filtered(entries(folder), name -> EndsWith(name, ".gi")) do
      Add(list, rec(name := Concatenation(folder, "/",
                                          file{[1 .. Length(file) - 3]}),
        lines := SplitString(StringFile(
          Concatenation(MCTest.root, "/gap/", folder, "/", file)), "\n")));
    od;
  od;
  return list;
end;

# The lines of the <sources> that use a private name, as records with the file,
# the first and last line of the statement, the names, and the name that is
# being defined there.
MCTest.Uses := function(sources)
  local list, source, lines, owner, k, names, last;
  list := [];
  for source in sources do
    lines := source.lines;
    owner := "";
    for k in PositionsProperty(lines, line -> line <> "" and line[1] <> '#') do
      if lines[k][1] <> ' ' then
        owner := "";
      fi;
      if not '@' in lines[k] then
        continue;
      fi;
      names := Filtered(SplitString(lines[k], "", " ()[]{},;:=<>+-*/^!\""),
                        word -> '@' in word);
      if StartsWith(lines[k], Concatenation(names[1], " :=")) then
        owner := Remove(names, 1);
      fi;
      last := k;
      while last < Length(lines)
          and not ForAny([";", " then"], s -> EndsWith(lines[last], s)) do
        last := last + 1;
      od;
      Add(list, rec(file := source.name, first := k, last := last,
                    names := names, owner := owner));
    od;
  od;
  return list;
end;

# The estimates: the uses of Base@.Fits, and of any function Check... or ...Fits
# that has an estimate. Each gets its name.
MCTest.Estimates := function(sources)
  local uses, checks, count, list, use, k;
  uses := MCTest.Uses(sources);
  checks := ["Base@.Fits"];
  repeat
    count := Length(checks);
    list := Filtered(uses, use -> ForAny(use.names, name -> name in checks));
    for use in list do
      if PositionSublist(use.owner, ".Check") <> fail
          or EndsWith(use.owner, "Fits") then
        AddSet(checks, use.owner);
      fi;
    od;
  until Length(checks) = count;
  for k in [1 .. Length(list)] do
    list[k].name := Concatenation(list[k].file, " ",
      String(Number(list{[1 .. k]}, use -> use.file = list[k].file)));
  od;
  return list;
end;
