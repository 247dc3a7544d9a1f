# Lists that GAP makes well, but would start on however long they are. A *guard*
# counts one first, and refuses it or gives way.

# Below this order nothing needs counting, while there is room for its square.
Methods@.guarded := 2 ^ 20;

# For each of the <operations>. The function <count> takes the view and the
# arguments to the number of <things>, or fail. The function <bytes> takes the
# view to the bytes of one.
Methods@.InstallGuard := function(operations, filters, group, count, things,
                                  bytes, advice)
  Perform(operations, function(operation)
    Known@.InstallAbout(rec(operation := operation, filters := filters,
      work := "sifting walking",
      group := {arguments...} ->
        Methods@.IfLegible(CallFuncList(group, arguments)),
      run := function(view, arguments...)
        local length;
        if view.root.size > Methods@.guarded
            or view.root.size ^ 2 * bytes(view) > Base@.FreeMemory() then
          length := CallFuncList(count, Concatenation([view], arguments));
          if length <> fail then
            Known@.Must(view,
              Base@.CheckLength(length, things, bytes(view), advice));
          fi;
        fi;
        TryNextMethod();
      end));
  end);
end;

CallFuncList(function()
  local known, lists, size, advice;
  known := Known@.IsClaimed;
  lists := [AsList, AsSSortedList];
  size := {_, D} -> Size(D);
  advice := "Size, Representative, Random and \"in\" need no list";

  Methods@.InstallGuard([MultiplicationTable], [known], IdFunc,
    {_, G} -> Size(G) ^ 2, "products", _ -> 18,
    "multiply the elements themselves");
  Perform([IsConjugacyClassGroupRep, IsRationalClassGroupRep, IsRightCoset],
  function(kind)
    Methods@.InstallGuard(lists, [kind], ActingDomain, size, "members",
                          Known@.TypicalBytes, advice);
  end);
  Methods@.InstallGuard(lists, [IsConjugacyClassSubgroupsRep], ActingDomain,
    size, "members", view -> 1024 + 2 * Known@.TypicalBytes(view), advice);
  Methods@.InstallGuard(lists, [IsDoubleCoset], LeftActingGroup, size,
    "members", Known@.TypicalBytes, advice);
  Methods@.InstallGuard([AsSSortedList], [Methods@.IsTransversal],
    list -> list!.group, {_, list} -> Length(list),
    "cosets", Known@.TypicalBytes,
    "its entries and PositionCanonical need no list");
  Methods@.InstallGuard([SparseActionHomomorphismOp,
                         SortedSparseActionHomomorphismOp],
    [known, IsList, IsList, IsList, IsFunction], ReturnFirst,
    function(view, G, points, generators, actors, action)
      local list;
      list := List(points, y -> Methods@.KnownStabilizer(view, y, action));
      if not Methods@.ActsItself(view, generators, actors) or IsEmpty(list)
          or ForAny(list, U -> U = fail) then
        return fail;
      fi;
      return Size(G) / Minimum(List(list, Size));
    end,
    "points", view -> 4 * Known@.TypicalBytes(view),
    "OrbitLength, Stabilizer and Core need no list");
end, []);
