# The group with given parameters, as permutations of small degree.

# Appends the images under a and b of the points K a^k b^i of one of the
# kernel's orbits. Past the last layer, a^k b^layers = K a^(k t^layers - shift).
Construct@.AddOrbit := function(images, orbit, t)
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

# The bytes for each point of the lists that a permutation is made from.
Construct@.pointBytes := 40;

# <degree>, if permutations of so many points can be made. Each takes these
# <bytes> more, of which 4 are for each permutation that is kept.
Construct@.CheckDegree := function(degree, bytes)
  local refusal;
  refusal := Base@.Refusal("memory", "a permutation group of degree ",
                           degree, " is too large");
  refusal.advice := "use IsMCGroup or the parameters themselves";
  if degree >= 2 ^ 28
      or not Base@.Fits((Construct@.pointBytes + bytes) * degree) then
    return refusal;
  elif degree > Base@.limits.degree then
    refusal.refusal := "degree";
    return refusal;
  fi;
  return degree;
end;

Construct@.PermGroup := function(parameters)
  local orbits, degree, t, images, orbit;
  orbits := Base@.AskAbout("group.orbits", parameters);
  if Base@.IsRefusal(orbits) then
    return orbits;
  fi;
  degree := Construct@.CheckDegree(Sum(orbits, x -> x.modulus * x.layers), 8);
  if Base@.IsRefusal(degree) then
    return degree;
  fi;
  t := 1 + (parameters.t - 1) mod parameters.m;
  images := [[], []];
  for orbit in orbits do
    Construct@.AddOrbit(images, orbit, t);
  od;
  return Construct@.FinishElements(parameters, List(images, PermList));
end;
