# Mc groups and their elements as text, which reads back into the same family.
#
# A family is named by its parameters and its *number*: it is the k-th that was
# made with those. So two processes that each make one group agree on its name.

# For each list of parameters, how many families have been made, and those that
# are still in use.
MCGroups@.families := NewDictionary([1, 1, 0, 0], true);

MCGroups@.FamiliesOf := function(x)
  x := MakeImmutable([x[1], x[2], x[3] mod x[1], x[4] mod x[1]]);
  if not KnowsDictionary(MCGroups@.families, x) then
    AddDictionary(MCGroups@.families, x,
                  rec(count := 0, groups := WeakPointerObj([])));
  fi;
  return LookupDictionary(MCGroups@.families, x);
end;

# The whole group of the family with this <number>, which is made if need be.
MCGroups@.NumberedGroup := function(x, number)
  local made, G;
  made := MCGroups@.FamiliesOf(x);
  G := ElmWPObj(made.groups, number);
  if G = fail then
    G := MCGroups@.NewGroup(x);
    FamilyObj(One(G))!.number := number;
    SetElmWPObj(made.groups, number, G);
    made.count := Maximum(made.count, number);
  fi;
  return G;
end;

MCGroups@.MCGroup := x -> MCGroups@.NumberedGroup(x,
  MCGroups@.FamiliesOf(x).count + 1);

# The same for what a user gives, or a refusal.
MCGroups@.CheckedGroup := function(x, number)
  x := Base@.CheckParameters(x, "<list>");
  if Base@.IsRefusal(x) then
    return x;
  elif not IsPosInt(number)
      or number > MCGroups@.FamiliesOf(x).count + 2 ^ 24 then
    return Base@.Refusal("invalid",
                         "<number> must be a small positive integer");
  fi;
  return MCGroups@.NumberedGroup(x, number);
end;

MCGroups@.Spanned := function(G, pairs)
  pairs := List(pairs, pair -> MCElement(G, pair));
  if pairs = GeneratorsOfGroup(G) then
    return G;
  fi;
  return SubgroupNC(G, pairs);
end;

InstallGlobalFunction(MCGroupByPairs, function(list, pairs, number...)
  if not (IsDenseList(pairs) and ForAll(pairs, pair -> IsDenseList(pair)
          and Length(pair) = 2 and ForAll(pair, IsInt))) then
    Base@.Reject("MCGroupByPairs",
                 "<pairs> must be a list of pairs of integers");
  elif Length(number) > 1 then
    Base@.Reject("MCGroupByPairs", "there are at most three arguments");
  fi;
  return MCGroups@.Spanned(Base@.Firmly("MCGroupByPairs",
    MCGroups@.CheckedGroup(list, Concatenation(number, [1])[1])), pairs);
end);

Perform([String, PrintString], function(operation)
  InstallMethod(operation, "for an mc group", [IsMCGroup], SUM_FLAGS - 1,
  G -> Concatenation("MCGroupByPairs( ", JoinStringsWithSeparator(List(
    Concatenation([FamilyObj(One(G))!.data{[1 .. 4]},
                   List(GeneratorsOfGroup(G), MCExponents)],
                  Difference([FamilyObj(One(G))!.number], [1])), String), ", "),
    " )"));
end);

InstallMethod(PrintObj, "for an mc group", [IsMCGroup], SUM_FLAGS - 1,
function(G)
  if HasName(G) then
    Print(Name(G));
  else
    Print(String(G));
  fi;
end);
