# The group with given parameters, as permutations of small degree.

# Appends the images under a and b of the points K a^k b^i of one of the
# kernel's orbits. Past the last layer, a^k b^layers = K a^(k t^layers - shift).
METACYCLIC.AddOrbit := function(images, orbit, t)
  local size, start, turn, twist, first, step, i;
  size := orbit.modulus;
  start := Length(images[1]) + 1;
  turn := 1 / t mod size;
  step := 1 mod size;
  for i in [0 .. orbit.layers - 1] do
    first := start + i * size;
    Append(images[1], [first + step .. first + size - 1]);
    Append(images[1], [first .. first + step - 1]);
    step := step * turn mod size;
  od;
  twist := PowerModInt(t, orbit.layers, size);
  Append(images[2], [start + size .. start + orbit.layers * size - 1]);
  Append(images[2], List([0 .. size - 1],
                         k -> start + (k * twist - orbit.shift) mod size));
end;

# The function exponents for the permutations <pair> = [a,b]. Recognition finds
# generators of its own, and the kernel writes those in a and b.
METACYCLIC.PermExponents := function(pair)
  local prepare;
  prepare := METACYCLIC.Lazy(function()
    local found, frame;
    found := METACYCLIC.ExamineBox(METACYCLIC.PermBox(), pair);
    if METACYCLIC.IsRefusal(found) then
      return found;
    fi;
    frame := METACYCLIC.Ask("group.frame", Concatenation(found.parameters,
      Concatenation(List(pair, found.exponents))));
    return METACYCLIC.Chained(found.exponents,
                              {_, ij} -> METACYCLIC.PairInFrame(frame, ij));
  end);
  return METACYCLIC.Chained(_ -> prepare(), {g, exponents} -> exponents(g));
end;

METACYCLIC.PermGroup := function(parameters)
  local orbits, degree, refusal, t, images, orbit, pair;
  orbits := METACYCLIC.Ask("group.orbits", parameters);
  if METACYCLIC.IsRefusal(orbits) then
    return orbits;
  fi;
  degree := Sum(orbits, x -> x.modulus * x.layers);
  refusal := METACYCLIC.Refusal("memory", "a permutation group of degree ",
                                degree, " is too large");
  refusal.advice := "use IsMCGroup or the parameters themselves";
  if degree >= 2 ^ 28 or not METACYCLIC.Fits(32 * degree) then
    return refusal;
  elif degree > METACYCLIC.limits.degree then
    refusal.refusal := "degree";
    return refusal;
  fi;
  t := 1 + (parameters[4] - 1) mod parameters[1];
  images := [[], []];
  for orbit in orbits do
    METACYCLIC.AddOrbit(images, orbit, t);
  od;
  pair := List(images, PermList);
  return METACYCLIC.Finish(GroupWithGenerators(pair), parameters, pair,
                           METACYCLIC.PermExponents(pair));
end;
