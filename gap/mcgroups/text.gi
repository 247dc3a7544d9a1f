# Mc groups as text, which reads back into the same family.

InstallGlobalFunction(MCGroupByPairs, function(list, pairs, number...)
  if not (IsDenseList(pairs) and ForAll(pairs, pair -> IsDenseList(pair)
          and Length(pair) = 2 and ForAll(pair, IsInt))) then
    Base@.Reject("MCGroupByPairs",
                 "<pairs> must be a list of pairs of integers");
  elif Length(number) > 1 then
    Base@.Reject("MCGroupByPairs", "there are at most three arguments");
  fi;
  return MCGroups@.Spanned(Base@.Firmly("MCGroupByPairs",
    MCGroups@.CheckedGroup(MCGroups@.register, list,
                           Concatenation(number, [1])[1])), pairs);
end);

Perform([String, PrintString], function(operation)
  InstallMethod(operation, "for an mc group", [IsMCGroup], SUM_FLAGS - 1,
  G -> Concatenation("MCGroupByPairs( ", JoinStringsWithSeparator(List(
    Concatenation([Base@.ParameterList(FamilyObj(One(G))!.data),
                   List(GeneratorsOfGroup(G), MCExponents)],
                  Difference([FamilyObj(One(G))!.metacyclicName.number], [1])),
    String), ", "), " )"));
end);

InstallMethod(PrintObj, "for an mc group", [IsMCGroup], SUM_FLAGS - 1,
function(G)
  if HasName(G) then
    Print(Name(G));
  else
    Print(String(G));
  fi;
end);
