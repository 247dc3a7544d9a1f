# Mc groups as text, which reads back into the same family.

InstallGlobalFunction(MCGroupByPairs, function(list, pairs, number...)
  if not (IsDenseList(pairs) and ForAll(pairs, pair -> IsDenseList(pair)
          and Length(pair) = 2 and ForAll(pair, IsInt))) then
    Base@.Reject("MCGroupByPairs",
                 "<pairs> must be a list of pairs of integers");
  elif Length(number) > 1 then
    Base@.Reject("MCGroupByPairs", "there are at most three arguments");
  elif IsEmpty(number) then
    number := [1];
  fi;
  return MCGroups@.Spanned(Base@.Firmly("MCGroupByPairs",
    MCGroups@.CheckedGroup(MCGroups@.register, list, number[1])), pairs);
end);

# The call that gives the mc group <G>. It leaves out the number 1.
MCGroups@.Text := function(G)
  local family, arguments;
  family := FamilyObj(One(G));
  arguments := [Base@.ParameterList(family!.parameters),
                List(GeneratorsOfGroup(G), MCExponents)];
  if family!.metacyclicName.number <> 1 then
    Add(arguments, family!.metacyclicName.number);
  fi;
  return Concatenation("MCGroupByPairs( ",
    JoinStringsWithSeparator(List(arguments, String), ", "), " )");
end;

InstallMethod(String, "for an mc group, as a call that reads back", [IsMCGroup],
              SUM_FLAGS - 1, MCGroups@.Text);

InstallMethod(PrintString, "for an mc group, as its string", [IsMCGroup],
              SUM_FLAGS - 1, MCGroups@.Text);

InstallMethod(PrintObj, "for an mc group", [IsMCGroup], SUM_FLAGS - 1,
function(G)
  if HasName(G) then
    Print(Name(G));
  else
    Print(String(G));
  fi;
end);
