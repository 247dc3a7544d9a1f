# A scan that calls <visit> for each match until that returns true. It gets the
# invariants, and a function that gives the group, which is constructed only if
# that or a criterion asks for it.
Library@.VisitingScan := function(query, visit)
  local scan, x, verdict, group;
  group := function()
    if IsGroup(verdict) then
      return MCGroups@.HandOver(verdict);
    fi;
    return Library@.LibraryGroup(query.name, Construct@.UsersDefaultGroup, x);
  end;
  scan := rec(query := query, form := "runs");
  scan.take := function(batch)
    local run, t;
    for run in batch.entries do
      for t in run[4] do
        x := [run[1], run[2], run[3], t];
        verdict := Library@.Verdict(query, x);
        if verdict <> false then
          scan.matches := scan.matches + 1;
          if visit(x, group) then
            return true;
          fi;
        fi;
        scan.seen := scan.seen + 1;
        Library@.Report(scan, run[1] * run[2], run[1]);
      od;
    od;
    return false;
  end;
  return scan;
end;

# A scan that calls <keep> for the entries of each batch, all of which match.
Library@.KernelScan := function(query, form, keep)
  local scan;
  scan := rec(query := query, form := form);
  scan.take := function(batch)
    scan.matches := scan.matches + batch.count;
    keep(batch.entries);
    return false;
  end;
  return scan;
end;

Library@.Count := function(query)
  if query.hasOwn then
    return Library@.Scan(Library@.VisitingScan(query, ReturnFalse));
  fi;
  return Library@.Scan(Library@.KernelScan(query, "tally", Ignore));
end;

# The number of groups of the query's orders, with no report of progress.
Library@.CountWhole := function(query)
  if Library@.IsReporting() or Length(query.orders) < 4 then
    return Sum(query.orders, order -> Library@.CountOrder(query.name, order));
  fi;
  return Library@.Count(query);
end;

InstallGlobalFunction(AllMetacyclicGroups, function(arguments...)
  local query, bytes, groups, scan;
  query := Library@.ParseSelection("AllMetacyclicGroups", arguments);
  # A pc group, with its families and types, takes at least this many bytes.
  bytes := 20000;
  if query.isWhole then
    Base@.Firmly(query.name,
      Library@.CheckGroupList(Library@.CountWhole(query), bytes));
  fi;
  groups := [];
  scan := Library@.VisitingScan(query, function(_, group)
    # A group may take many times those bytes, so room is kept for some more.
    if not Base@.Fits(100 * bytes) then
      Base@.Firmly(query.name, Base@.Advise(Base@.Refusal("memory",
        "a list of more than ", Length(groups), " groups needs more memory ",
        "than this session can get"), "use IteratorOfMetacyclicInvariants"));
    fi;
    Add(groups, group());
    return false;
  end);
  if not query.hasOwn then
    scan.foresee := function(count, _)
      if not Base@.Fits(count * bytes) then
        Base@.Firmly(query.name, Library@.CheckGroupList(count, bytes));
      fi;
    end;
  fi;
  Library@.Scan(scan);
  return groups;
end);

InstallGlobalFunction(AllMetacyclicInvariants, function(arguments...)
  local query, list, room, check, keep, scan;
  query := Library@.ParseSelection("AllMetacyclicInvariants", arguments);
  list := [];
  room := Minimum(2 ^ 16, Base@.limits.listLength);
  check := function(more, order)
    local bytes;
    if Length(list) + more > room then
      bytes := Library@.RowBytes(order);
      Base@.Firmly(query.name,
                   Library@.CheckGroupList(Length(list) + more, bytes));
      room := Minimum(QuoInt(Base@.FreeMemory(), bytes),
                      Base@.limits.listLength);
    fi;
  end;
  keep := function(rows)
    if Length(rows) > 0 then
      check(Length(rows), rows[1][1] * rows[1][2]);
      Append(list, rows);
    fi;
    return false;
  end;
  if query.hasOwn then
    scan := Library@.VisitingScan(query, {x, _} -> keep([x]));
  else
    scan := Library@.KernelScan(query, "rows", keep);
    scan.foresee := check;
  fi;
  Library@.Scan(scan);
  return list;
end);

InstallGlobalFunction(OneMetacyclicGroup, function(arguments...)
  local query, found;
  query := Library@.ParseSelection("OneMetacyclicGroup", arguments);
  found := fail;
  Library@.Scan(Library@.VisitingScan(query, function(_, group)
    found := group();
    return true;
  end));
  return found;
end);

InstallGlobalFunction(NumberMetacyclicGroups, function(arguments...)
  local name, query;
  name := "NumberMetacyclicGroups";
  if Length(arguments) = 1 and IsPosInt(arguments[1]) then
    return Library@.CountOrder(name, arguments[1]);
  fi;
  query := Library@.ParseSelection(name, arguments);
  if query.isWhole then
    return Library@.CountWhole(query);
  fi;
  return Library@.Count(query);
end);
