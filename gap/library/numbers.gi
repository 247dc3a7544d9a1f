InstallGlobalFunction(IdMetacyclicGroup, function(x)
  local name, invariants, order, position;
  name := "IdMetacyclicGroup";
  invariants := METACYCLIC.Firmly(name, METACYCLIC.Invariants(x));
  order := invariants[1] * invariants[2];
  position := METACYCLIC.Ask("library.rank",
                             Concatenation([order], invariants));
  return [order, METACYCLIC.Firmly(name, position)];
end);

# The invariants of the group with the number [order, position], for the
# function with this <name>.
METACYCLIC.InvariantsAt := function(name, order, position)
  local place, batch, run;
  METACYCLIC.Firmly(name, METACYCLIC.CheckOrder(order, "<N>"));
  METACYCLIC.Firmly(name, METACYCLIC.CheckOrder(position, "<i>"));
  place := METACYCLIC.Firmly(name,
    METACYCLIC.Ask("library.locate", [order, position]));
  batch := METACYCLIC.Firmly(name,
    METACYCLIC.Ask("library.runs", Concatenation([order], place.cursor, [1])));
  run := batch.entries[1];
  return [run[1], run[2], run[3], run[4][place.skip + 1]];
end;
