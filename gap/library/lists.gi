# The sorted list of the invariants of an order. The kernel hands it over in
# *batches*, so that neither side holds a second copy of a long list. A *cursor*
# [m,s,t] is the place in the list before the first group whose m, s and t are
# not less. An *interval* is a record with an order, the cursors from and to,
# and the code of some criteria, which is [0] for none.

# Below this order a list is short enough to make without counting it first,
# which saves a call of the kernel. A higher bound would make longer lists
# before their memory is estimated.
Library@.smallOrder := 2 ^ 24;

# The most groups that one call of the kernel is asked to list. Larger batches
# would save calls, and hold more memory beside the result.
Library@.batchSize := 2 ^ 18;

# Where the user may stop early, the first batch has this size, and each later
# one is so many times larger. The work that is wasted then stays in proportion.
Library@.firstBatchSize := 256;
Library@.batchGrowth := 4;

# The bytes of a list [m,n,s,t] of small integers, with its header and its entry
# in a longer list.
Library@.smallRowBytes := 72;

# The bytes of such a list whose t is a large integer, apart from the digits of
# t.
Library@.largeRowBytes := 96;

# Returns <count>, or a refusal if so many groups of <bytes> each cannot be
# listed.
Library@.CheckGroupList := {count, bytes} -> Base@.CheckLength(count,
  "groups", bytes, "use IteratorOfMetacyclicInvariants");

# Returns the bytes that the invariants of one group of this <order> take.
Library@.RowBytes := function(order)
  if Compat@.IsSmallInteger(order) then
    return Library@.smallRowBytes;
  fi;
  return Library@.largeRowBytes + QuoInt(Base@.Bits(order), 8);
end;

# As the component from of an interval, this cursor is the start of the order.
# As the component to, it is the end.
Library@.rim := Immutable([0, 0, 0]);

# Returns the batch of the matches among about the first <wanted> groups of
# <interval>, or a refusal. It is a record with their count, their entries, and
# the cursor next, which is fail at the end. The <form> of the entries is "rows"
# for a list [m,n,s,t] each, "runs" for lists [m,n,s,[t,...]], or "tally" for
# none.
Library@.Batch := {form, interval, wanted} -> Base@.Ask(
  Concatenation("library.", form),
  Concatenation([interval.order], interval.from, interval.to, [wanted],
    interval.code));

# Returns the interval of a whole <order>, with the <code> of some criteria.
Library@.WholeOrder := {order, code} ->
  rec(order := order, from := Library@.rim, to := Library@.rim,
      code := code);

# Returns the list of all invariants of this <order>, or a refusal.
Library@.ListInBatches := function(order)
  local count, list, interval, batch;
  count := Base@.Ask("library.count", [order]);
  if IsInt(count) then
    count := Library@.CheckGroupList(count, Library@.RowBytes(order));
  fi;
  if Base@.IsRefusal(count) then
    return count;
  fi;
  list := [];
  interval := Library@.WholeOrder(order, [0]);
  while interval.from <> fail do
    batch := Library@.Batch("rows", interval, Library@.batchSize);
    if Base@.IsRefusal(batch) then
      return batch;
    elif batch.count = count then
      return batch.entries;
    elif Length(list) = 0 then
      # IsEmpty would look at every row, to find the type of the list.
      list := EmptyPlist(count);
    fi;
    Append(list, batch.entries);
    interval.from := batch.next;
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
    # The third setting is the limit listLength.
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
