# One group in every form. A *specimen* is a record with a new group G and its
# a and b. A *setting* is a record with
#   x        the parameters
#   form     a component of MCTest.forms
#   part     "whole", or the "subgroup" or "quotient" of a larger group
#   origin   "built" by the package, "recognised" by it, or recognised after it
#            was "used"; "plain" or "plain used" if it is never recognised
#   switch   "ours" or "GAP" to force who serves, or "cost"

ReadPackage("metacyclic", "tst/support/helpers.g");

MCTest.Specimen := {G, pair} -> rec(G := G, a := pair[1], b := pair[2]);

MCTest.OnGenerators := G -> MCTest.Specimen(G, GeneratorsOfGroup(G));

# A pc or pcp group whose generators are the powers of b for the primes of n,
# and then those of a.
MCTest.OnRefined := function(G, x)
  local generators, a;
  generators := Concatenation(GeneratorsOfGroup(G), [One(G)]);
  a := generators[Number(Factors(x[2]), p -> p > 1) + 1];
  if x[2] = 1 then
    return MCTest.Specimen(G, [a, a ^ x[3]]);
  fi;
  return MCTest.Specimen(G, [a, generators[1]]);
end;

MCTest.Bare := y -> MCTest.OnGenerators(GroupWithGenerators([y.a, y.b]));

# The permutations of the specimen <y>, so many points higher.
MCTest.Shifted := function(y, shift)
  local points;
  points := [1 .. LargestMovedPoint(y.G)];
  return MCTest.OnGenerators(GroupWithGenerators(List([y.a, y.b],
    g -> MappingPermListList(points + shift, OnTuples(points, g) + shift))));
end;

MCTest.Builder := filter ->
  (x -> MCTest.OnGenerators(MetacyclicGroup(filter, x)));

# For each form, the function built makes a specimen by the package, and plain
# makes a copy of that which the package has never seen. An mc group has no such
# copy, and only a user puts permutations on high points.
MCTest.forms := rec(
  pc := rec(
    built := x -> MCTest.OnRefined(MetacyclicGroup(IsPcGroup, x), x),
    plain := {y, x} -> MCTest.OnRefined(MCTest.Fresh(y.G), x)),
  pcp := rec(
    built := x -> MCTest.OnRefined(
      MetacyclicGroup(ValueGlobal("IsPcpGroup"), x), x),
    plain := {_, x} -> MCTest.OnRefined(ValueGlobal("PcGroupToPcpGroup")(
      MCTest.Fresh(MetacyclicGroup(IsPcGroup, x))), x)),
  mc := rec(built := MCTest.Builder(IsMCGroup)),
  low := rec(built := MCTest.Builder(IsPermGroup),
             plain := {y, _} -> MCTest.Bare(y)),
  high := rec(built := MCTest.Builder(IsPermGroup), isBrought := true,
              plain := {y, _} -> MCTest.Shifted(y, 1000)),
  finite := rec(
    built := x -> MCTest.OnGenerators(MetacyclicGroup(IsMatrixGroup, x
      : field := First([2 .. 200] * Exponent(MetacyclicGroup(IsMCGroup, x)) + 1,
                       IsPrimeInt))),
    plain := {y, _} -> MCTest.Bare(y)),
  cyclotomic := rec(built := MCTest.Builder(IsMatrixGroup),
                    plain := {y, _} -> MCTest.Bare(y)),
  fp := rec(built := MCTest.Builder(IsFpGroup),
            plain := {y, _} -> MCTest.OnGenerators(
              FreeGroupOfFpGroup(y.G) / RelatorsOfFpGroup(y.G))));

# Polycyclic cannot list a trivial group.
MCTest.StoreAnswers := function(G)
  if not IsTrivial(G) then
    AsList(G);
  fi;
  DerivedSubgroup(G);
end;

# The specimen <y> as a user may bring it: on spare generators where the form
# allows, and with some answers stored.
MCTest.Used := function(y)
  if IsPermGroup(y.G) or IsMatrixGroup(y.G) then
    y.G := GroupWithGenerators([y.a * y.b, One(y.G), y.b, y.a, y.b]);
  fi;
  MCTest.StoreAnswers(y.G);
  return y;
end;

MCTest.IsPlain := setting -> StartsWith(setting.origin, "plain");

MCTest.IsUsed := setting -> EndsWith(setting.origin, "used");

MCTest.Whole := function(setting, x)
  local form, y;
  form := MCTest.forms.(setting.form);
  y := form.built(x);
  if IsBound(form.plain)
      and (setting.origin <> "built" or IsBound(form.isBrought)) then
    y := form.plain(y, x);
    if MCTest.IsUsed(setting) then
      y := MCTest.Used(y);
    fi;
    if not MCTest.IsPlain(setting) then
      MCParameters(y.G);
    fi;
  fi;
  return y;
end;

# Parameters [km, en, ks, u] in which a^k and b^e obey <x>, with k and e.
MCTest.Overgroup := function(x)
  local k, e, u;
  for k in [2 .. 20] do
    for e in [2, 3, 5] do
      for u in [0 .. k * x[1] - 1] do
        if (u ^ e - x[4]) mod x[1] = 0
            and AreMCParameters([k * x[1], e * x[2], k * x[3], u]) then
          return rec(x := [k * x[1], e * x[2], k * x[3], u], k := k, e := e);
        fi;
      od;
    od;
  od;
  return fail;
end;

MCTest.Make := function(setting)
  local x, over, whole, y, pair, U, map;
  x := setting.x;
  if setting.part = "whole" then
    return MCTest.Whole(setting, x);
  elif setting.part = "subgroup" then
    over := MCTest.Overgroup(x);
    whole := ShallowCopy(setting);
    if MCTest.IsUsed(setting) then
      whole.origin := "plain";
    fi;
    y := MCTest.Whole(whole, over.x);
    pair := [y.a ^ over.k, (y.b ^ over.e) ^ y.a];
    U := Subgroup(y.G, pair);
    if MCTest.IsUsed(setting) then
      MCTest.StoreAnswers(U);
    fi;
    # The subgroup is recognised before its parent.
    if setting.origin = "used" then
      Perform([U, y.G], MCParameters);
    fi;
    return MCTest.Specimen(U, pair);
  fi;
  y := MCTest.Whole(setting, [x[1], 2 * x[2], 2 * x[3], x[4]]);
  map := NaturalHomomorphismByNormalSubgroup(y.G,
    Subgroup(y.G, [y.b ^ x[2] / y.a ^ x[3]]));
  if not MCTest.IsPlain(setting) then
    MCParameters(Image(map));
  fi;
  return MCTest.Specimen(Image(map), [Image(map, y.a), Image(map, y.b)]);
end;
