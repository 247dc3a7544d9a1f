# Pickles of the mc and pc groups that are made from parameters, and of their
# elements, for the package IO.
#
# After the tag comes one line of integers: the version 1, the parameters, the
# number of the family, the pairs, and the CrcString of all before it.

Construct@.Pickle := function(file, tag, one, elements)
  local name, root, text;
  name := FamilyObj(one)!.metacyclicName;
  root := Known@.Root(name.group);
  text := JoinStringsWithSeparator(
    List(Concatenation([1], Base@.ParameterList(root.parameters),
    [name.number], Concatenation(List(elements, root.exponents))), String),
    " ");
  if IO_Write(file, tag, text, " ", CrcString(text), "\n") = fail then
    return IO_Error;
  fi;
  return IO_OK;
end;

Construct@.Damaged := {} ->
  Base@.Refusal("invalid", "the pickle of a metacyclic object is damaged");

# What <make> gives for the whole group and the pairs in a <line>, or a refusal.
Construct@.ReadPickle := function(line, register, make)
  local words, list, G;
  words := SplitString(Chomp(line), " ");
  list := List(words, Int);
  if fail in list or Length(list) < 7 or Remove(list) <> CrcString(
      JoinStringsWithSeparator(words{[1 .. Length(words) - 1]}, " ")) then
    return Construct@.Damaged();
  elif list[1] <> 1 then
    return Base@.Refusal("invalid", "the pickle is from a later release");
  fi;
  G := MCGroups@.CheckedGroup(register, list{[2 .. 5]}, list[6]);
  if Base@.IsRefusal(G) then
    return G;
  fi;
  return make(G, List([4 .. QuoInt(Length(list), 2)],
                      k -> list{2 * k - [1, 0]}));
end;

Construct@.Unpickler := {register, make} -> function(file)
  local result;
  result := IO_ReadLine(file);
  if result <> fail then
    result := Construct@.ReadPickle(result, register, make);
  fi;
  if result = fail or Base@.Declines("IO_Unpickle", result) then
    return IO_Error;
  fi;
  return result;
end;

Construct@.OneElement := function(G, pairs)
  if Length(pairs) <> 1 then
    return Construct@.Damaged();
  fi;
  return MCGroups@.ElementAt(G, pairs[1]);
end;

# Whether the <family> of elements is that of a group from parameters.
Construct@.IsNamedFamily := family -> IsBound(family!.metacyclicName);

InstallMethod(IO_Pickle, "for an mc group from parameters",
  {_, family} -> Construct@.IsNamedFamily(ElementsFamily(family)),
  [IsFile, IsMCGroup], SUM_FLAGS,
  {file, G} -> Construct@.Pickle(file, "MCGR", One(G), GeneratorsOfGroup(G)));

InstallMethod(IO_Pickle, "for an element of an mc group from parameters",
  {_, family} -> Construct@.IsNamedFamily(family),
  [IsFile, IsMCElement],
  {file, g} -> Construct@.Pickle(file, "MCEL", g, [g]));

IO_Unpicklers.MCGR := Construct@.Unpickler(MCGroups@.register,
  MCGroups@.Spanned);
IO_Unpicklers.MCEL := Construct@.Unpickler(MCGroups@.register,
  Construct@.OneElement);

InstallMethod(IO_Pickle, "for a pc group from parameters",
  {_, family} -> Construct@.IsNamedFamily(ElementsFamily(family)),
  [IsFile, IsPcGroup], SUM_FLAGS,
  {file, G} -> Construct@.Pickle(file, "MPGR", One(G), GeneratorsOfGroup(G)));

InstallMethod(IO_Pickle, "for an element of a pc group from parameters",
  {_, family} -> Construct@.IsNamedFamily(family),
  [IsFile, IsMultiplicativeElementWithInverseByPolycyclicCollector],
  {file, g} -> Construct@.Pickle(file, "MPEL", g, [g]));

IO_Unpicklers.MPGR := Construct@.Unpickler(Construct@.pcRegister,
  MCGroups@.Spanned);
IO_Unpicklers.MPEL := Construct@.Unpickler(Construct@.pcRegister,
  Construct@.OneElement);
