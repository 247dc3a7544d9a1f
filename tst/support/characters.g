# Characters, representations and algebras against GAP's general algorithms.

ReadPackage("metacyclic", "tst/support/methods.g");

# Whether the images of the generators of <G> under <map> are monomial and
# extend to a homomorphism.
MCTest.IsMonomialRepresentation := function(G, map)
  local found, a, b;
  found := Recognise@.Recognise(G, "<G>");
  a := Image(map, found.element([0, 1]));
  b := Image(map, found.element([1, 0]));
  return ForAll([a, b], IsMonomialMatrix)
    and MCTest.Obey(a, b, Base@.ParameterList(found.parameters))
    and ForAll(GeneratorsOfGroup(G), g -> Image(map, g)
               = b ^ found.exponents(g)[1] * a ^ found.exponents(g)[2]);
end;

# The names of the parts of the table of <G> that differ from GAP's for a copy,
# class by class.
MCTest.WrongTable := function(G)
  local twins, ours, theirs, places, rows, U, induced, maps;
  twins := MCTest.Twins(G);
  ours := CharacterTable(G);
  theirs := CharacterTable(twins.P);
  places := List(ConjugacyClasses(ours), class -> PositionProperty(
    ConjugacyClasses(theirs),
    other -> twins.there(Representative(class)) in other));
  rows := List(Irr(theirs), chi -> List(chi){places});
  twins.note("Irr", SortedList(List(Irr(G), List)) = SortedList(rows)
                    and Set(Irr(G)[1]) = [1]);
  twins.note("head", ForAll([OrdersClassRepresentatives, SizesCentralizers],
                            f -> f(ours) = f(theirs){places}));
  twins.note("PowerMap", ForAll([2, 3, 5],
    p -> places{PowerMap(ours, p)} = PowerMap(theirs, p){places}));
  twins.note("Indicator", Indicator(ours, 2)
    = Indicator(theirs, 2){List(Irr(G), chi -> Position(rows, List(chi)))});
  U := Subgroup(G, [Random(MCTest.source, G)]);
  induced := InducedClassFunction(Last(Irr(U)), G);
  twins.note("reciprocity", ForAll(Irr(G), chi -> ScalarProduct(induced, chi)
    = ScalarProduct(Last(Irr(U)), RestrictedClassFunction(chi, U))));
  maps := IrreducibleRepresentations(G);
  twins.note("traces", List(Irr(G), List) = List(maps, map -> List(
    ConjugacyClasses(ours), c -> TraceMat(Image(map, Representative(c))))));
  twins.note("representations",
             ForAll(maps, map -> MCTest.IsMonomialRepresentation(G, map)));
  return twins.wrong;
end;

MCTest.WrongTables := {list, make} -> Filtered(
  List(list, x -> [x, MCTest.WrongTable(make(x))]), y -> not IsEmpty(y[2]));

# The components over the field of <q> elements, as sorted pairs [size, degree],
# from the orbits of the q-th power on the characters of a copy.
MCTest.FiniteComponents := function(x, q)
  local rows;
  rows := List(Irr(MCTest.Copy(x).group), List);
  return SortedList(List(Cycles(PermList(List(rows,
    chi -> Position(rows, GaloisCyc(chi, q)))), [1 .. Length(rows)]),
    cycle -> [rows[cycle[1]][1], Length(cycle)]));
end;

# Whether the matrices <G>.1 and <G>.2 are monomial and present the group <x>.
MCTest.IsMonomialModel := {G, x} -> ForAll([G.1, G.2], IsMonomialMatrix)
  and MCTest.Obey(G.1, G.2, x) and Size(Group(G.1, G.2)) = x[1] * x[2];
