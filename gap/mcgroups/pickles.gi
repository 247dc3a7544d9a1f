# Pickles of mc groups and elements, for the package IO.
#
# After the tag comes one line of integers: the version 1, the parameters, the
# number of the family, the pairs, and the CrcString of all before it.

MCGroups@.Pickle := function(file, tag, one, elements)
  local text;
  text := JoinStringsWithSeparator(List(Concatenation([1],
    FamilyObj(one)!.data{[1 .. 4]}, [FamilyObj(one)!.number],
    Concatenation(List(elements, MCExponents))), String), " ");
  if IO_Write(file, tag, text, " ", CrcString(text), "\n") = fail then
    return IO_Error;
  fi;
  return IO_OK;
end;

# What <make> gives for the whole group and the pairs in a <line>, or a refusal.
MCGroups@.ReadPickle := function(line, make)
  local words, list, G;
  words := SplitString(Chomp(line), " ");
  list := List(words, Int);
  if fail in list or Length(list) < 7 or Remove(list) <> CrcString(
      JoinStringsWithSeparator(words{[1 .. Length(words) - 1]}, " ")) then
    return Base@.Refusal("invalid", "the pickle of an mc object is damaged");
  elif list[1] <> 1 then
    return Base@.Refusal("invalid", "the pickle is from a later release");
  fi;
  G := MCGroups@.CheckedGroup(list{[2 .. 5]}, list[6]);
  if Base@.IsRefusal(G) then
    return G;
  fi;
  return make(G, List([4 .. QuoInt(Length(list), 2)],
                      k -> list{2 * k - [1, 0]}));
end;

MCGroups@.Unpickler := make -> function(file)
  local result;
  result := IO_ReadLine(file);
  if result <> fail then
    result := MCGroups@.ReadPickle(result, make);
  fi;
  if result = fail or Base@.Declines("IO_Unpickle", result) then
    return IO_Error;
  fi;
  return result;
end;

InstallMethod(IO_Pickle, "for an mc group", [IsFile, IsMCGroup], SUM_FLAGS,
  {file, G} -> MCGroups@.Pickle(file, "MCGR", One(G), GeneratorsOfGroup(G)));

InstallMethod(IO_Pickle, "for an mc element", [IsFile, IsMCElement],
              {file, g} -> MCGroups@.Pickle(file, "MCEL", g, [g]));

IO_Unpicklers.MCGR := MCGroups@.Unpickler(MCGroups@.Spanned);

IO_Unpicklers.MCEL := MCGroups@.Unpickler(function(G, pairs)
  if Length(pairs) <> 1 then
    return Base@.Refusal("invalid", "the pickle of an mc object is damaged");
  fi;
  return MCElement(G, pairs[1]);
end);
