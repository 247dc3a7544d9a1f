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

# For each form: its register, and the tags and filters of groups and elements.
Perform([[MCGroups@.register, "MCGR", "MCEL", IsMCGroup, IsMCElement],
         [Construct@.pcRegister, "MPGR", "MPEL", IsPcGroup,
          IsMultiplicativeElementWithInverseByPolycyclicCollector]],
function(form)
  InstallMethod(IO_Pickle, "for a group from parameters",
    {_, family} -> IsBound(ElementsFamily(family)!.metacyclicName),
    [IsFile, form[4]], SUM_FLAGS, {file, G} ->
      Construct@.Pickle(file, form[2], One(G), GeneratorsOfGroup(G)));
  InstallMethod(IO_Pickle, "for an element of a group from parameters",
    {_, family} -> IsBound(family!.metacyclicName), [IsFile, form[5]],
    {file, g} -> Construct@.Pickle(file, form[3], g, [g]));
  IO_Unpicklers.(form[2]) := Construct@.Unpickler(form[1], MCGroups@.Spanned);
  IO_Unpicklers.(form[3]) := Construct@.Unpickler(form[1],
                                                  Construct@.OneElement);
end);
