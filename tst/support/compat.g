# What the tests of gap/compat/ share.

ReadPackage("metacyclic", "tst/support/helpers.g");

# Whether the function <f> ends in an error, whose text is not shown.
MCTest.EndsInError := function(f)
  local wasSilent, outcome;
  wasSilent := SilentNonInteractiveErrors;
  SilentNonInteractiveErrors := true;
  outcome := CALL_WITH_CATCH(f, []);
  SilentNonInteractiveErrors := wasSilent;
  return not outcome[1];
end;

# Whether two component objects have the same filters and equal components,
# apart from those with the names in <own>.
MCTest.AreAlike := function(one, other, own)
  local names;
  names := Difference(NamesOfComponents(one), own);
  return IsIdenticalObj(FamilyObj(one), FamilyObj(other))
    and TRUES_FLAGS(TypeObj(one)![2]) = TRUES_FLAGS(TypeObj(other)![2])
    and names = Difference(NamesOfComponents(other), own)
    and ForAll(names, name -> one!.(name) = other!.(name));
end;

# The lines of the package's files at or below the <path>, without comments.
# Each is a record with its file and its text.
MCTest.CodeLines := function(path)
  local full;
  full := Concatenation(MCTest.root, "/", path);
  if IsDirectoryPath(full) then
    return Concatenation(List(Difference(DirectoryContents(full), [".", ".."]),
      name -> MCTest.CodeLines(Concatenation(path, "/", name))));
  fi;
  return List(Filtered(SplitString(StringFile(full), "", "\n"),
                       text -> First(text, c -> c <> ' ') <> '#'),
              text -> rec(file := path, text := text));
end;
