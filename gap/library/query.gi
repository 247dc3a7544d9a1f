# Reading the arguments of a selection into a query, as AllSmallGroups reads
# them: first orders, then perhaps positions, and then criteria. Errors name the
# public function <name>.

# Returns a record with the orders, and the positions or fail, that the
# <arguments> before the first criterion give. A list that comes after exactly
# one order holds positions, which then count for every order.
Library@.ParseOrders := function(arguments)
  local orders, positions, argument;
  orders := [];
  positions := fail;
  for argument in arguments do
    if IsInt(argument) then
      orders := Concatenation(orders, [argument]);
    elif Length(orders) = 1 then
      positions := argument;
    elif IsEmpty(orders) then
      # A long range stays a range.
      orders := argument;
    else
      orders := Concatenation(orders, argument);
    fi;
  od;
  return rec(orders := orders, positions := positions);
end;

# Whether the <argument> is a positive integer, or a finite list of them.
Library@.AreOrders := function(argument)
  if IsRangeRep(argument) then
    return argument[1] > 0 and Last(argument) > 0;
  fi;
  return IsPosInt(argument) or (IsDenseList(argument) and IsFinite(argument)
                                and ForAll(argument, IsPosInt));
end;

# The number of <arguments> before the first criterion.
Library@.BeforeCriteria := function(name, arguments)
  local count, text;
  count := 0;
  while count < Length(arguments)
      and not Library@.IsCriterion(arguments[count + 1]) do
    count := count + 1;
  od;
  text := First(arguments{[1 .. count]}, Library@.IsText);
  if text <> fail then
    Base@.Reject(name, Library@.NoComponent(text));
  fi;
  return count;
end;

# Returns the query that Library@.Criteria gives for the <arguments>, with also
#   orders     the orders to go through
#   positions  the positions to take in each order, or fail for all
#   isWhole    whether every group of those orders is selected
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
