# Reading the arguments of a selection, as AllSmallGroups reads them.

# The orders, and the positions or fail, that the <arguments> before the first
# criterion give. A list that comes after exactly one order holds positions,
# which then count for every order.
METACYCLIC.ParseOrders := function(arguments)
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

METACYCLIC.ParseCriteria := function(arguments)
  local criteria, x;
  criteria := [];
  for x in arguments do
    if METACYCLIC.IsCriterion(x) then
      Add(criteria, METACYCLIC.Criterion(x));
    else
      Add(Last(criteria).values, x);
    fi;
  od;
  for x in Filtered(criteria, c -> IsEmpty(c.values)) do
    x.values := [true];
  od;
  return criteria;
end;

METACYCLIC.AreOrders := x -> IsPosInt(x)
  or (IsDenseList(x) and IsFinite(x) and ForAll(x, IsPosInt));

# A record with the <name> of the function, orders, positions (or fail), and the
# criteria onInvariants and onGroup.
METACYCLIC.ParseSelection := function(name, arguments)
  local start, query, criteria;
  if not IsEmpty(arguments) and IsIdenticalObj(arguments[1], Size) then
    arguments := arguments{[2 .. Length(arguments)]};
  fi;
  start := PositionProperty(Concatenation(arguments, [Size]),
                            METACYCLIC.IsCriterion);
  if start = 1
      or not ForAll(arguments{[1 .. start - 1]}, METACYCLIC.AreOrders) then
    METACYCLIC.Reject(name, "<orders> must be a positive integer or a list ",
                      "of them, and a criterion must start with a function");
  fi;
  query := METACYCLIC.ParseOrders(arguments{[1 .. start - 1]});
  criteria := METACYCLIC.ParseCriteria(arguments{[start .. Length(arguments)]});
  query.name := name;
  query.onInvariants := Filtered(criteria, c -> not c.needsGroup);
  query.onGroup := Filtered(criteria, c -> c.needsGroup);
  query.isWhole := IsEmpty(criteria) and query.positions = fail;
  return query;
end;
