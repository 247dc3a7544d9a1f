# The box of permutations. A power of a permutation turns each of its cycles, so
# logarithms are read off the cycles, and need no factoring.

# The steps charged for the image of one point, which are mostly those of GAP's
# interpreter.
BlackBox@.pointSteps := 64;

# Returns the logger to base <d>. It sees how far an element turns one cycle of
# each length, and solves these congruences together.
BlackBox@.PermLogger := function(d)
  local byLength, isSeen, point, cycle, cycles;
  byLength := [];
  isSeen := BlistList([1 .. LargestMovedPoint(d)], []);
  point := Position(isSeen, false);
  while point <> fail do
    cycle := Cycle(d, point);
    UniteBlistList([1 .. Length(isSeen)], isSeen, cycle);
    byLength[Length(cycle)] := cycle;
    point := Position(isSeen, false, point);
  od;
  cycles := Compacted(byLength);
  return function(g)
    local log, period, cycle, turns;
    log := 0;
    period := 1;
    for cycle in cycles do
      turns := Position(cycle, cycle[1] ^ g);
      if turns <> fail then
        turns := Base@.Solve(period, turns - 1 - log, Length(cycle));
      fi;
      if turns = fail then
        return fail;
      fi;
      log := log + period * turns;
      period := LcmInt(period, Length(cycle));
    od;
    if d ^ log <> g then
      return fail;
    fi;
    return log;
  end;
end;

# Returns the box of all permutations.
BlackBox@.PermBox := function()
  local box;
  box := BlackBox@.NativeBox(());
  box.order := Order;
  box.logger := BlackBox@.PermLogger;
  box.character := {elements, p} -> BlackBox@.OrbitCharacter(box,
    rec(start := SmallestMovedPoint(elements[1]), act := OnPoints,
        cost := BlackBox@.pointSteps), elements, p);
  return box;
end;
