# The milliseconds between two reports of progress within an order.
METACYCLIC.reportPeriod := 5000;

# The invariants of one <order> that <query> looks at, as an iterator.
METACYCLIC.Candidates := function(query, order)
  if query.positions = fail then
    return METACYCLIC.Iterator(query.name, order, 1, 1);
  fi;
  return Iterator(List(query.positions,
                       i -> METACYCLIC.InvariantsAt(query.name, order, i)));
end;

# Calls <visit> for each match until it returns true, and returns the number of
# matches. <visit> gets a function that gives the group, which is constructed
# only if that or a criterion asks for it.
METACYCLIC.Select := function(query, visit)
  local matches, order, seen, due, x, G, group;
  group := function()
    if G = fail then
      G := METACYCLIC.LibraryGroup(query.name, METACYCLIC.DefaultGroup, x);
    fi;
    return G;
  end;
  matches := 0;
  for order in query.orders do
    seen := 0;
    due := Runtime() + METACYCLIC.reportPeriod;
    for x in METACYCLIC.Candidates(query, order) do
      G := fail;
      if METACYCLIC.Meets(x, query.onInvariants) and (IsEmpty(query.onGroup)
          or METACYCLIC.Meets(group(), query.onGroup)) then
        matches := matches + 1;
        if visit(group) then
          return matches;
        fi;
      fi;
      seen := seen + 1;
      if InfoLevel(InfoMetacyclic) >= 2 and Runtime() >= due then
        due := Runtime() + METACYCLIC.reportPeriod;
        Info(InfoMetacyclic, 2, "order ", order, ": at group ", seen, " of ",
             NumberMetacyclicGroups(order), ", ", matches, " selected so far");
      fi;
    od;
    Info(InfoMetacyclic, 2, "order ", order, ": ", seen, " groups examined, ",
         matches, " selected so far");
  od;
  return matches;
end;

METACYCLIC.CountWhole := query -> Sum(query.orders, order ->
  METACYCLIC.Firmly(query.name, METACYCLIC.Ask("library.count", [order])));

InstallGlobalFunction(AllMetacyclicGroups, function(arguments...)
  local query, groups, keep;
  query := METACYCLIC.ParseSelection("AllMetacyclicGroups", arguments);
  if query.isWhole then
    # A pc group, with its families and types, takes at least this many bytes.
    METACYCLIC.Firmly(query.name,
      METACYCLIC.CheckGroupList(METACYCLIC.CountWhole(query), 20000));
  fi;
  groups := [];
  keep := function(group)
    Add(groups, group());
    return false;
  end;
  METACYCLIC.Select(query, keep);
  return groups;
end);

InstallGlobalFunction(OneMetacyclicGroup, function(arguments...)
  local query, found, keep;
  query := METACYCLIC.ParseSelection("OneMetacyclicGroup", arguments);
  found := fail;
  keep := function(group)
    found := group();
    return true;
  end;
  METACYCLIC.Select(query, keep);
  return found;
end);

InstallGlobalFunction(NumberMetacyclicGroups, function(arguments...)
  local query;
  query := METACYCLIC.ParseSelection("NumberMetacyclicGroups", arguments);
  if query.isWhole then
    return METACYCLIC.CountWhole(query);
  fi;
  return METACYCLIC.Select(query, ReturnFalse);
end);
