# Known matrix groups over many rings, held against lists of their elements.

ReadPackage("metacyclic", "tst/support/helpers.g");

MCTest.DihedralMatrices := z ->
  [DiagonalMat([z, z ^ -1]), [[0, 1], [1, 0]] * z ^ 0];

MCTest.AffineMatrices := {unit, shift} ->
  [DiagonalMat([unit, unit ^ 0]), [[1, shift], [0, 1]] * unit ^ 0];

# Generators of small groups, each with a matrix outside the group.
MCTest.MatrixCases := function()
  local t, z, cycle;
  t := Indeterminate(GF(5), 1);
  z := Z(2, 18) ^ ((2 ^ 18 - 1) / 19);
  cycle := PermutationMat((1, 2, 3), 3);
  return List([
    MCTest.AffineMatrices(Z(7), 1),
    MCTest.DihedralMatrices(Z(16)),
    GeneratorsOfGroup(GL(2, 2)),
    [DiagonalMat([Z(9), Z(9) ^ 3]), [[0, 1], [-1, 0]] * Z(3) ^ 0],
    List([[1, 1, 2], [1, 5, 5]], row -> DiagonalMat(row * Z(13) ^ 0)),
    GeneratorsOfGroup(GO(-1, 2, 23)),
    MCTest.DihedralMatrices(Z(65539) ^ (65538 / 33)),
    MCTest.DihedralMatrices(z),
    MCTest.AffineMatrices(ZmodnZObj(2, 9), 1),
    MCTest.DihedralMatrices(ZmodnZObj(2, 35)),
    [DiagonalMat([E(7), E(7) ^ 2, E(7) ^ 4]), E(3) * cycle],
    MCTest.AffineMatrices(2 * t ^ 0, t)],
  function(generators)
    local outsider;
    outsider := List(generators[1] ^ 0, ShallowCopy);
    outsider[2][1] := outsider[1][1];
    if Characteristic(outsider) = 2 then
      outsider[2][1] := Z(4);
    fi;
    return rec(generators := generators, outsider := Immutable(outsider));
  end);
end;

# The matrix <g> as plain lists, which GAP compares entry by entry.
MCTest.Entries := g -> List(g, row -> List([1 .. Length(row)], k -> row[k]));

# The sorted products of the <generators> and <one>, by multiplying alone.
MCTest.Products := function(generators, one)
  local list, set, g, h;
  list := [MCTest.Entries(one)];
  set := ShallowCopy(list);
  for g in list do
    for h in List(generators, y -> MCTest.Entries(g * y)) do
      if not h in set then
        Add(list, h);
        AddSet(set, h);
      fi;
    od;
  od;
  return set;
end;

# Whether the known group <U>, with these sorted <elements>, is right about the
# <vector> under the <action>.
MCTest.IsRightOnVector := function(U, elements, vector, action)
  local images, orbit, both, target, g;
  images := List(elements, g -> action(vector, g));
  orbit := DuplicateFreeList(images);
  both := OrbitStabilizer(U, vector, action);
  for target in [orbit[1], Last(orbit), action(Reversed(vector), One(U))] do
    g := RepresentativeAction(U, vector, target, action);
    if (g <> fail) <> (target in orbit) or (g <> fail and not
        (MCTest.Entries(g) in elements and action(vector, g) = target)) then
      return false;
    fi;
  od;
  return ForAll([both.stabilizer, Stabilizer(U, vector, action)],
      S -> MCTest.Products(GeneratorsOfGroup(S), One(U))
           = elements{Positions(images, vector)})
    and ForAll([both.orbit, Orbit(U, vector, action)],
      list -> list[1] = vector and Length(list) = Length(orbit)
              and ForAll(orbit, point -> point in list))
    and OrbitLength(U, vector, action) = Length(orbit);
end;

# Whether it is right about its extreme elements, and the least in the coset of
# the matrix <g>.
MCTest.IsRightOnOrder := function(U, elements, g)
  local least, span, h;
  least := [elements[1]];
  span := MCTest.Products(least, One(U));
  for h in elements do
    if not h in span then
      Add(least, h);
      span := MCTest.Products(least, One(U));
    fi;
  od;
  return List(GeneratorsSmallest(U), MCTest.Entries) = least
    and MCTest.Entries(LargestElementGroup(U)) = Last(elements)
    and MCTest.Entries(CanonicalRightCosetElement(U, g))
        = Minimum(List(elements, u -> MCTest.Entries(u * g)));
end;

# The names of the checks that the known group <U> fails. The matrix <g> need
# not lie in it.
MCTest.WrongOnMatrices := function(U, g)
  local elements, vectors, probes, field, checks;
  elements := MCTest.Products(GeneratorsOfGroup(U), One(U));
  vectors := [One(U)[1], g[2], Sum(g)];
  probes := Concatenation(elements, List(elements, u -> u * g),
                          List(elements, u -> u ^ g), [Zero(g)]);
  if IsFFECollColl(g) then
    field := FieldOfMatrixList(Concatenation(GeneratorsOfGroup(U), [g]));
    Append(probes, List(probes,
                        h -> ImmutableMatrix(field, MCTest.Entries(h))));
  fi;
  checks := rec(
    size := Size(U) = Length(elements),
    order := MCTest.IsRightOnOrder(U, elements, g),
    members := ForAll(probes, h -> (h in U) = (MCTest.Entries(h) in elements)),
    vectors := ForAll(vectors,
                      v -> MCTest.IsRightOnVector(U, elements, v, OnRight)),
    lines := IsZmodnZObjNonprime(g[1][1]) or MCTest.IsRightOnVector(U, elements,
      NormedRowVector(Sum(g)), OnLines));
  return Filtered(Set(RecNames(checks)), name -> not checks.(name));
end;

# The failures of the group of a <case>, of some subgroups and of conjugates.
MCTest.WrongInCase := function(case)
  local G, g, a, b;
  G := Group(case.generators);
  g := case.outsider;
  if not IsMetacyclic(G) then
    return ["recognition"];
  fi;
  a := case.generators[1];
  b := case.generators[2];
  return Union(List([G, TrivialSubgroup(G), Subgroup(G, [a * b]), G ^ g,
                     Subgroup(G ^ g, [(a ^ 3) ^ g, b ^ g]) ^ TransposedMat(g)],
                    U -> MCTest.WrongOnMatrices(U, g)));
end;

# Whether the stabilisers of the characters of the normal subgroup <N> of <G>
# hold just the elements that fix their values.
MCTest.IsRightOnCharacters := function(G, N)
  local classes, moved;
  classes := ConjugacyClasses(CharacterTable(N));
  moved := List(AsSet(G), g -> List(classes, class ->
    PositionProperty(classes, other -> Representative(class) ^ g in other)));
  return ForAll(Concatenation(Irr(N), [Irr(N)[1] + Last(Irr(N))]), function(chi)
    local values, fixing;
    values := ValuesOfClassFunction(chi);
    fixing := AsSet(G){PositionsProperty(moved, at -> values{at} = values)};
    return AsSet(InertiaSubgroup(G, chi)) = fixing
      and AsSet(Stabilizer(G, chi)) = fixing;
  end);
end;
