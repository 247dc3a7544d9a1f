# Checks that the folders of gap/ run one way. Each keeps its private names in a
# record of its own, and its folder.gd lists those that later folders may use.

Faults := [];

Fault := function(parts...)
  Add(Faults, Concatenation(parts));
end;

Lines := path -> SplitString(StringFile(path), "\n");

# The two parts of a <path> such as gap/compat/repairs/trivial.gi. A folder
# within a folder counts as one of its own.
FolderAndName := function(path)
  local parts;
  parts := SplitString(path, "/");
  return [JoinStringsWithSeparator(parts{[2 .. Length(parts) - 1]}, "/"),
          Last(parts)];
end;

# The files that <path> reads, each as [folder, name].
FilesReadBy := path -> List(
  Filtered(Lines(path),
           line -> StartsWith(NormalizedWhitespace(line), "ReadPackage")),
  line -> FolderAndName(SplitString(line, "\"")[4]));

Declarations := FilesReadBy("init.g");
Implementations := FilesReadBy("read.g");
Folders := DuplicateFreeList(List(Declarations, file -> file[1]));

# The paths of all files at or below <path>.
FilesIn := function(path)
  if not IsDirectoryPath(path) then
    return [path];
  fi;
  return Concatenation(List(Difference(DirectoryContents(path), [".", ".."]),
    name -> FilesIn(Concatenation(path, "/", name))));
end;

CheckFiles := function()
  local files, file;
  for files in [Declarations, Implementations] do
    if not IsSortedList(List(files, file -> Position(Folders, file[1]))) then
      Fault("init.g and read.g must take whole folders, in one order");
    fi;
  od;
  for file in Difference(List(FilesIn("gap"), FolderAndName),
      Concatenation(Declarations, Implementations)) do
    Fault("gap/", file[1], "/", file[2], " is never read");
  od;
end;

# The private names in a <file>: records with the folder that owns one, the
# name, the file and its folder, the place, and whether it is defined there.
Mentions := function(file)
  local lines, mentions, k, word, parts;
  lines := Lines(Concatenation("gap/", file[1], "/", file[2]));
  mentions := [];
  for k in [1 .. Length(lines)] do
    for word in SplitString(lines[k], "", " ()[]{},;:=<>+-*/^!\"") do
      parts := SplitString(word, ".");
      if '@' in word and Length(parts) > 1 then
        Add(mentions, rec(
          owner := LowercaseString(Filtered(parts[1], IsAlphaChar)),
          name := parts[2], user := file[1], file := file[2],
          place := Concatenation("gap/", file[1], "/", file[2], ":", String(k),
                                 ": ", parts[1], ".", parts[2]),
          isDefinition := Length(parts) = 2
            and StartsWith(lines[k], Concatenation(word, " :="))));
      fi;
    od;
  od;
  return mentions;
end;

# The pairs [file, name] in the table of a <folder>.
Offers := function(folder)
  local offers, line, word, file;
  offers := [];
  for line in Filtered(Lines(Concatenation("gap/", folder, "/folder.gd")),
                       line -> StartsWith(line, "#   ")) do
    for word in SplitString(line, "", "# ") do
      if '.' in word then
        file := word;
      else
        Add(offers, [file, word]);
      fi;
    od;
  od;
  return offers;
end;

CheckFolder := function(folder, mentions)
  local offers, definitions, x, count;
  offers := Offers(folder);
  definitions := Filtered(mentions, x -> x.isDefinition);
  for x in mentions do
    count := Number(definitions, y -> y.name = x.name and y.user = folder);
    if count <> 1 or (x.isDefinition and x.user <> folder) then
      Fault(x.place, " must be defined once, in ", folder, "/");
    elif Position(Folders, x.user) < Position(Folders, folder) then
      Fault(x.place, " belongs to a later folder");
    elif x.user <> folder and not ForAny(offers, y -> y[2] = x.name) then
      Fault(x.place, " is not offered by ", folder, "/folder.gd");
    fi;
  od;
  for x in offers do
    if not ForAny(definitions, y -> [y.file, y.name] = x) then
      Fault(folder, "/folder.gd offers ", x[2], ", which is not in ", x[1]);
    elif not ForAny(mentions, y -> y.name = x[2] and y.user <> folder) then
      Fault(folder, "/folder.gd offers ", x[2], ", which no other folder uses");
    fi;
  od;
end;

CheckFiles();
AllMentions := Concatenation(
  List(Concatenation(Declarations, Implementations), Mentions));
Perform(Folders, function(folder)
  CheckFolder(folder, Filtered(AllMentions,
    x -> x.owner = Last(SplitString(folder, "/"))));
end);
PrintFormattedString(Concatenation(List(Faults, x -> Concatenation(x, "\n"))));
QuitGap(IsEmpty(Faults));
