# Going through the orders of a query, in batches of the groups that pass the
# criteria on the order and those of the kernel. A *scan* is a record with
#   query    as Library@.ParseSelection gives it
#   form     that of the batches: see Library@.Batch
#   take     gets each batch, adds to matches, and returns true to stop
#   foresee  if bound, gets the number of matches of a large order beforehand,
#            where a formula gives it
#   matches  the number so far
#   seen     the groups of this order that GAP has looked at
#   due      the time for the next report

# The milliseconds between two reports of progress within an order. They show
# that the work goes on, and do not fill the screen.
Library@.reportPeriod := 5000;

# The most orders that one call of the kernel is given. More would save calls,
# and copy a longer list each time that the kernel stops short of its end.
Library@.surveySize := 2 ^ 13;

# Each call is given at most so many times the orders that are done already, so
# that an early stop wastes little.
Library@.surveyGrowth := 3;

# A scan that cannot stop early asks for so many full batches at once.
Library@.batchesAtOnce := 4;

Library@.IsReporting := {} -> InfoLevel(InfoMetacyclic) >= 2;

# Reports, if it is time, that the scan has reached this <m> of an <order>.
Library@.Report := function(scan, order, m)
  local place;
  if Library@.IsReporting() and Runtime() >= scan.due then
    scan.due := Runtime() + Library@.reportPeriod;
    place := Concatenation("m = ", String(m));
    if scan.query.code = [0] and scan.seen > 0 then
      place := Concatenation("group ", String(scan.seen), " of ",
                             String(NumberMetacyclicGroups(order)));
    fi;
    Info(InfoMetacyclic, 2, "order ", order, ": at ", place, ", ", scan.matches,
         " selected so far");
  fi;
end;

# Runs the <scan> over an <interval>, and returns whether it was told to stop.
# Only a scan of runs can be, so its batches start small.
Library@.ScanInterval := function(scan, interval)
  local wanted, batch;
  if scan.form = "runs" then
    wanted := Library@.firstBatchSize;
  else
    wanted := Library@.batchesAtOnce * Library@.batchSize;
  fi;
  repeat
    batch := Base@.Firmly(scan.query.name,
                          Library@.Batch(scan.form, interval, wanted));
    if scan.take(batch) then
      return true;
    elif batch.next = fail then
      return false;
    fi;
    interval.from := batch.next;
    # The batch that is used up need not be held beside the next.
    batch := fail;
    Library@.Report(scan, interval.order, interval.from[1]);
    wanted := Maximum(wanted,
      Minimum(Library@.batchGrowth * wanted, Library@.batchSize));
  until false;
end;

# Returns the intervals of the positions of <query> in this <order>: one for
# each stretch of consecutive positions.
Library@.IntervalsAt := function(query, order)
  local positions, intervals, i, cursor;
  positions := query.positions;
  intervals := [];
  i := 1;
  while i <= Length(positions) do
    Add(intervals, Library@.WholeOrder(order, query.code));
    cursor := Library@.CursorAt(query.name, order, positions[i]);
    Last(intervals).from := cursor;
    if IsRangeRep(positions) and Last(positions) - positions[1]
                                 = Length(positions) - 1 then
      i := Length(positions);
    fi;
    while IsBound(positions[i + 1]) and positions[i + 1] = positions[i] + 1 do
      i := i + 1;
    od;
    if i > 1 and positions[i] = positions[i - 1] + 1 then
      cursor := Library@.CursorAt(query.name, order, positions[i]);
    fi;
    Last(intervals).to := cursor + [0, 0, 1];
    i := i + 1;
  od;
  return intervals;
end;

# Runs the <scan> over one <order>, and returns whether it was told to stop.
Library@.ScanOrder := function(scan, order)
  local query, intervals, count;
  query := scan.query;
  intervals := [Library@.WholeOrder(order, query.code)];
  if query.positions <> fail then
    intervals := Library@.IntervalsAt(query, order);
  fi;
  if not Library@.Meets(order, query.onOrder) then
    return false;
  elif query.positions = fail
      and (scan.form = "tally" or IsBound(scan.foresee)) then
    count := Base@.Firmly(query.name,
      Base@.Ask("library.count", Concatenation([order], query.code)));
    if count = 0 or (count <> fail and scan.form = "tally") then
      return scan.take(rec(count := count, entries := []));
    elif count <> fail then
      scan.foresee(count, order);
    fi;
  fi;
  return ForAny(intervals, interval -> Library@.ScanInterval(scan, interval));
end;

# Runs the <scan> over these <orders>, and returns whether it was told to stop.
# The kernel takes them together, up to one that needs batches of its own.
Library@.ScanOrders := function(scan, orders)
  local query, batch;
  query := scan.query;
  if not IsEmpty(query.onOrder) then
    orders := Filtered(orders, order -> Library@.Meets(order, query.onOrder));
  fi;
  while not IsEmpty(orders) do
    batch := Base@.Firmly(query.name, Base@.Ask(
      Concatenation("survey.", scan.form),
      Concatenation([Library@.batchSize], query.code, orders)));
    if batch.done > 0 then
      if scan.take(batch) then
        return true;
      fi;
    elif Library@.ScanOrder(scan, orders[1]) then
      return true;
    fi;
    orders := orders{[Maximum(batch.done, 1) + 1 .. Length(orders)]};
  od;
  return false;
end;

# Reports that the <scan> has finished this <order>.
Library@.ReportOrder := function(scan, order)
  local count;
  if scan.query.positions = fail then
    count := Library@.CountOrder(scan.query.name, order);
  else
    count := Length(scan.query.positions);
  fi;
  Info(InfoMetacyclic, 2, "order ", order, ": ", count, " groups examined, ",
       scan.matches, " selected so far");
end;

# Runs the <scan>, and returns the number of matches. The orders go one at a
# time at first, so that an early stop wastes little.
Library@.Scan := function(scan)
  local orders, done, size;
  orders := scan.query.orders;
  scan.matches := 0;
  done := 0;
  while done < Length(orders) do
    scan.seen := 0;
    scan.due := Runtime() + Library@.reportPeriod;
    size := Minimum(Library@.surveyGrowth * done, Library@.surveySize,
                    Length(orders) - done);
    if size > 1 and scan.query.positions = fail
        and not Library@.IsReporting() then
      if Library@.ScanOrders(scan, orders{[done + 1 .. done + size]}) then
        break;
      fi;
      done := done + size;
    else
      done := done + 1;
      if Library@.ScanOrder(scan, orders[done]) then
        break;
      elif Library@.IsReporting() then
        Library@.ReportOrder(scan, orders[done]);
      fi;
    fi;
  od;
  return scan.matches;
end;
