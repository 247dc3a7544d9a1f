# Library numbers. The number [N,i] stands for entry i of the sorted list of the
# invariants of order N. The kernel goes both ways by counting, without that
# list. Errors name the public function <name>.

InstallGlobalFunction(IdMetacyclicGroup, function(x)
  local name, invariants, order, position;
  name := "IdMetacyclicGroup";
  invariants := Base@.Firmly(name, Classify@.Invariants(x));
  order := invariants[1] * invariants[2];
  position := Base@.Ask("library.rank",
                        Concatenation([order], invariants));
  return [order, Base@.Firmly(name, position)];
end);

# Returns the cursor [m,s,t] of the group with the number [<order>, <position>].
Library@.CursorAt := function(name, order, position)
  Base@.Firmly(name, Base@.CheckOrder(order, "<N>"));
  Base@.Firmly(name, Base@.CheckOrder(position, "<i>"));
  return Base@.Firmly(name,
    Base@.Ask("library.locate", [order, position]));
end;

# Returns the invariants of the group with the number [<order>, <position>].
Library@.InvariantsAt := function(name, order, position)
  local cursor;
  cursor := Library@.CursorAt(name, order, position);
  return [cursor[1], order / cursor[1], cursor[2], cursor[3]];
end;

# Returns the number of groups of this <order>.
Library@.CountOrder := {name, order} ->
  Base@.Firmly(name, Base@.Ask("library.count", [order]));
