# Below this order a list is short enough to make without counting it first.
Library@.smallOrder := 2 ^ 24;

# The groups that one call of the kernel is asked for.
Library@.batchSize := 2 ^ 18;

Library@.CheckGroupList := {count, bytes} -> Base@.CheckLength(count,
  "groups", bytes, "use IteratorOfMetacyclicInvariants");

# A row, its header and the two pointers to it; then t, if it is long.
Library@.RowBytes := function(order)
  if IsSmallIntRep(order) then
    return 72;
  fi;
  return 96 + QuoInt(Base@.Bits(order), 8);
end;

# A cursor [m,s,t] is the place before the first group whose m, s and t are not
# less. This one is the start of an order, or as the end of a span its end.
Library@.rim := Immutable([0, 0, 0]);

# The first matches among about <wanted> groups of <span>, which has an order,
# the cursors from and to, and the code of some criteria. The <form> is "rows"
# for a list [m,n,s,t] each, "runs" for lists [m,n,s,[t,...]], or "tally". The
# answer has their count, their entries, and the next cursor or fail.
Library@.Batch := {form, span, wanted} -> Base@.Ask(
  Concatenation("library.", form),
  Concatenation([span.order], span.from, span.to, [wanted], span.code));

Library@.OrderSpan := {order, code} ->
  rec(order := order, from := Library@.rim, to := Library@.rim,
      code := code);

Library@.ListInBatches := function(order)
  local count, list, span, batch;
  count := Base@.Ask("library.count", [order]);
  if IsInt(count) then
    count := Library@.CheckGroupList(count, Library@.RowBytes(order));
  fi;
  if Base@.IsRefusal(count) then
    return count;
  fi;
  list := [];
  span := Library@.OrderSpan(order, [0]);
  while span.from <> fail do
    batch := Library@.Batch("rows", span, Library@.batchSize);
    if Base@.IsRefusal(batch) then
      return batch;
    elif batch.count = count then
      return batch.entries;
    elif Length(list) = 0 then
      # IsEmpty would look at every row, to find the type of the list.
      list := EmptyPlist(count);
    fi;
    Append(list, batch.entries);
    span.from := batch.next;
  od;
  if Length(list) <> count then
    return Base@.Refusal("internal", "the list and the count differ");
  fi;
  return list;
end;

InstallGlobalFunction(MetacyclicGroupsByOrder, function(order)
  local name, list;
  if IsPosInt(order) and order < Library@.smallOrder then
    list := Base@.Ask("library.small", [order]);
    if IsList(list) and Length(list) <= Base@.settings[3] then
      return list;
    fi;
  fi;
  name := "MetacyclicGroupsByOrder";
  if Base@.Declines(name, Base@.CheckOrder(order, "<N>")) then
    return fail;
  fi;
  return Base@.Softly(name, Library@.ListInBatches(order));
end);
