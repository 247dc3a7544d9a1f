# Class functions of a known group, through the places of its classes.

# The ClassPlaces of the <table>, which it keeps; fail if they are not known.
Characters@.PlacesIn := function(view, table)
  if not IsBound(table!.metacyclicPlaces) then
    table!.metacyclicPlaces := fail;
    if Characters@.CanLocate(view, ConjugacyClasses(table)) then
      table!.metacyclicPlaces := Characters@.ClassPlaces(view.parameters,
        Characters@.ClassPairs(view, ConjugacyClasses(table)));
    fi;
  fi;
  return table!.metacyclicPlaces;
end;

# The group of the ordinary class function <chi>, or fail.
Characters@.GroupOfFunction := function(chi)
  if not Characters@.IsGroupTable(UnderlyingCharacterTable(chi)) then
    return fail;
  fi;
  return UnderlyingGroup(UnderlyingCharacterTable(chi));
end;

# GAP would try each class in turn.
Known@.InstallAbout(rec(operation := \^, work := "walking", isInside := true,
  filters := [IsMultiplicativeElementWithInverse,
              IsClassFunction and HasValuesOfClassFunction],
  group := {_, chi} -> Characters@.GroupOfFunction(chi),
  run := function(view, g, chi)
    local places;
    if Known@.PairIn(view, g) = fail then
      TryNextMethod();
    fi;
    g := Known@.OwnPair(view, g);
    places := Characters@.PlacesIn(view, UnderlyingCharacterTable(chi));
    if g = fail or places = fail then
      TryNextMethod();
    fi;
    places := places[g[1] + 1];
    return chi[places[g[2] mod Length(places) + 1]];
  end));

# The value at a class is the index times the share of its members that lie in
# the subgroup. In one coset of <a>, those have one exponent modulo d.
Known@.InstallInside(PermutationCharacter, IsIdenticalObj, [IsGroup], "search",
function(view, U)
  local x, H, table, places, counts, f, i, row, step, each, k;
  x := view.parameters;
  H := Known@.OwnTriple(view, U);
  table := OrdinaryCharacterTable(view.group);
  places := Characters@.PlacesIn(view, table);
  if H = fail or places = fail then
    TryNextMethod();
  fi;
  counts := ListWithIdenticalEntries(NrConjugacyClasses(table), 0);
  f := 0;
  for i in [0, H[2] .. x.n - H[2]] do
    row := places[i + 1];
    step := GcdInt(Length(row), H[1]);
    each := x.m / LcmInt(Length(row), H[1]);
    for k in row{step * [0 .. Length(row) / step - 1] + f mod step + 1} do
      counts[k] := counts[k] + each;
    od;
    f := (f * NormalForm@.Twist(x, H[2]) + H[3]) mod H[1];
  od;
  return Character(table, ListN(counts, ConjugacyClasses(table),
                                {n, class} -> n * H[1] * H[2] / Size(class)));
end);

Known@.InstallAbout(rec(operation := IsPSolvableCharacterTableOp,
  filters := [Characters@.IsGroupTable, IsPosInt], work := "formula",
  group := {table, _} -> UnderlyingGroup(table),
  run := function(_, table, p)
    if not IsProbablyPrimeInt(p) then
      TryNextMethod();
    fi;
    return true;
  end));

# GAP's other ways to a table are refused where ours is.
Perform([IrrBaumClausen, IrrConlon, IrrDixonSchneider], function(attribute)
  Known@.InstallUnary(attribute, "walking", function(view)
    Characters@.CheckTable(view);
    TryNextMethod();
  end);
end);

# The conjugate of a class function by a matrix. GAP takes the function for a
# scalar, and returns a matrix of class functions.
Known@.InstallAbout(rec(operation := \^, name := "<chi> ^ <g>",
  work := "vectors", filters := [IsClassFunction, IsMatrix],
  group := {chi, _} -> Characters@.GroupOfFunction(chi),
  run := function(view, chi, g)
    local G, table, inverse;
    G := view.group;
    if not IsElmsColls(FamilyObj(g), FamilyObj(G)) then
      TryNextMethod();
    fi;
    inverse := fail;
    if DimensionsMat(g) = DimensionsMat(One(G)) then
      inverse := Inverse(g);
    fi;
    if inverse = fail
        or not ForAll(GeneratorsOfGroup(G), h -> g * h * inverse in G) then
      Base@.Reject(view.name, "<g> must normalise the group of <chi>");
    fi;
    table := UnderlyingCharacterTable(chi);
    return ClassFunctionSameType(table, chi, List(ConjugacyClasses(table),
      class -> (g * Representative(class) * inverse) ^ chi));
  end));
