# Reading the arguments of a selection, as AllSmallGroups reads them.

# The orders, and the positions or fail, that the <arguments> before the first
# criterion give. A list that comes after exactly one order holds positions,
# which then count for every order.
Library@.ParseOrders := function(arguments)
  local orders, positions, x;
  orders := [];
  positions := fail;
  for x in arguments do
    if IsInt(x) then
      orders := Concatenation(orders, [x]);
    elif Length(orders) = 1 then
      positions := x;
    elif IsEmpty(orders) then
      # A long range stays a range.
      orders := x;
    else
      orders := Concatenation(orders, x);
    fi;
  od;
  return rec(orders := orders, positions := positions);
end;

Library@.AreOrders := function(x)
  if IsRangeRep(x) then
    return x[1] > 0 and Last(x) > 0;
  fi;
  return IsPosInt(x)
    or (IsDenseList(x) and IsFinite(x) and ForAll(x, IsPosInt));
end;

# The number of <arguments> before the first criterion.
Library@.BeforeCriteria := function(name, arguments)
  local count, text;
  count := PositionProperty(Concatenation(arguments, [Size]),
                            Library@.IsCriterion) - 1;
  text := First(arguments{[1 .. count]}, Library@.IsText);
  if text <> fail then
    Base@.Reject(name, Library@.NoComponent(text));
  fi;
  return count;
end;

# A record with the orders, the positions or fail, and what Library@.Criteria
# gives.
Library@.ParseSelection := function(name, arguments)
  local count, head, query;
  if not IsEmpty(arguments) and IsIdenticalObj(arguments[1], Size) then
    arguments := arguments{[2 .. Length(arguments)]};
  fi;
  count := Library@.BeforeCriteria(name, arguments);
  if count = 0 or not ForAll(arguments{[1 .. count]}, Library@.AreOrders) then
    Base@.Reject(name, "<orders> must be a positive integer or a list ",
                 "of them, and a criterion must start with a function");
  fi;
  head := Library@.ParseOrders(arguments{[1 .. count]});
  query := Library@.Criteria(name, head.orders,
                             arguments{[count + 1 .. Length(arguments)]});
  query.orders := head.orders;
  query.positions := head.positions;
  query.isWhole := count = Length(arguments) and head.positions = fail;
  return query;
end;
