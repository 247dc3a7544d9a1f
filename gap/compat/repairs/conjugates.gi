# Asked for the conjugate of a class function by a matrix, GAP takes the
# function for a scalar, and returns a matrix of class functions.
#
# GAP 4.12.1 and 4.15.1 have the fault, and no report of it is known. The
# documented way round is to give ClassFunction the values, as below.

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
