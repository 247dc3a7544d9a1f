# Class functions of a known group, through the lookup of its classes.

# The ClassLookup of the <table>, which keeps it; or fail if there can be none.
Characters@.LookupOf := function(view, table)
  if IsBound(table!.metacyclicLookup) then
    return table!.metacyclicLookup;
  elif Characters@.CanLocate(view, ConjugacyClasses(table)) then
    table!.metacyclicLookup := Characters@.ClassLookup(view.parameters,
      Characters@.ClassPairs(view, ConjugacyClasses(table)));
  else
    table!.metacyclicLookup := fail;
  fi;
  return table!.metacyclicLookup;
end;

# The group of the ordinary class function <chi>, if <g> lies in the family of
# its elements; or fail.
Characters@.GroupOfFunction := function(chi, g)
  local table;
  table := UnderlyingCharacterTable(chi);
  if Characters@.IsGroupTable(table)
      and IsElmsColls(FamilyObj(g), FamilyObj(UnderlyingGroup(table))) then
    return UnderlyingGroup(table);
  fi;
  return fail;
end;

# GAP would test the element for membership in each class in turn.
InstallOtherMethod(\^,
  "for an element and a class function of a known group, by its pair",
  [IsMultiplicativeElementWithInverse,
   IsClassFunction and HasValuesOfClassFunction], Known@.rank,
function(g, chi)
  local G;
  G := Characters@.GroupOfFunction(chi, g);
  if G = fail then
    TryNextMethod();
  fi;
  return Known@.Answer("^", G, function(view)
    local pair, lookup;
    pair := Known@.OwnPair(view, g);
    if pair = fail then
      TryNextMethod();
    fi;
    lookup := Characters@.LookupOf(view, UnderlyingCharacterTable(chi));
    if lookup = fail then
      TryNextMethod();
    fi;
    return chi[Characters@.ClassPosition(lookup, pair)];
  end);
end);

# For each of the <count> classes in the <lookup>, how many of its members lie
# in the subgroup <a^d, b^e a^f> of the <triple>. In one coset of <a>, the
# members of that subgroup have one exponent of a modulo d.
Characters@.MembersByClass := function(x, lookup, count, triple)
  local d, e, f, counts, j, i, coset, step, each, k;
  d := triple[1];
  e := triple[2];
  f := triple[3];
  counts := ListWithIdenticalEntries(count, 0);
  j := 0;
  for i in [0, e .. x.n - e] do
    coset := lookup[i + 1];
    step := GcdInt(Length(coset), d);
    each := x.m / LcmInt(Length(coset), d);
    for k in coset{step * [0 .. Length(coset) / step - 1] + j mod step + 1} do
      counts[k] := counts[k] + each;
    od;
    j := (j * NormalForm@.Twist(x, e) + f) mod d;
  od;
  return counts;
end;

# The value at a class is the index times the share of its members that lie in
# the subgroup.
InstallOtherMethod(PermutationCharacter,
  "for a known group and a subgroup, by counting its members in each class",
  IsIdenticalObj, [Known@.IsClaimed, IsGroup], Known@.rank,
{G, U} -> Known@.Answer("PermutationCharacter", G, function(view)
  local triple, table, lookup, counts, index;
  triple := Known@.OwnTriple(view, U);
  table := OrdinaryCharacterTable(G);
  lookup := Characters@.LookupOf(view, table);
  if triple = fail or lookup = fail then
    TryNextMethod();
  fi;
  counts := Characters@.MembersByClass(view.parameters, lookup,
                                       NrConjugacyClasses(table), triple);
  index := triple[1] * triple[2];
  return Character(table, ListN(counts, ConjugacyClasses(table),
    {count, class} -> count * index / Size(class)));
end));

InstallOtherMethod(IsPSolvableCharacterTableOp,
  "for the table of a known group, which is solvable",
  [Characters@.IsGroupTable, IsPosInt], Known@.rank,
function(table, p)
  if not IsProbablyPrimeInt(p) then
    TryNextMethod();
  fi;
  return Known@.Answer("IsPSolvableCharacterTable", UnderlyingGroup(table),
                       ReturnTrue);
end);

# The method below only works around a fault of GAP's. Asked for the conjugate
# of a class function by a matrix, GAP takes the function for a scalar, and
# returns a matrix of class functions.

InstallOtherMethod(\^,
  "for a class function of a known matrix group and a matrix, by conjugation",
  [IsClassFunction, IsMatrix], Known@.rank,
function(chi, g)
  local G;
  G := Characters@.GroupOfFunction(chi, g);
  if not IsMatrixGroup(G) then
    TryNextMethod();
  fi;
  return Known@.Supply("<chi> ^ <g>", G, function(view)
    local table, inverse;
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
  end);
end);
