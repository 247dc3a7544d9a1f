# Comparisons with Wedderga, for a session that has loaded it. It works on a
# copy of each group.

ReadPackage("metacyclic", "tst/support/components.g");

MCTest.Wedderga := {name, arguments...} ->
  CallFuncList(ValueGlobal(name), arguments);

# The names of what differs for the group <G> over the <field>.
MCTest.DiffersFromWedderga := function(G, field)
  local twins, ring, terms, theirs, pairs;
  twins := MCTest.Twins(G);
  ring := GroupRing(field, twins.P);
  terms := function(e, there)
    e := CoefficientsAndMagmaElements(e);
    return Set([2, 4 .. Length(e)], k -> [there(e[k - 1]), e[k]]);
  end;
  theirs := MCTest.Wedderga("PrimitiveCentralIdempotentsByStrongSP", ring);
  twins.note("idempotents", Set(theirs, e -> terms(e, IdFunc))
    = SortedList(List(CentralIdempotentsOfAlgebra(GroupRing(field, G)),
                      e -> terms(e, twins.there))));
  if field = Rationals then
    pairs := twins.there(MetacyclicShodaPairs(G));
    twins.note("pairs", Length(pairs) = Length(theirs) and ForAll(pairs,
      y -> MCTest.Wedderga("IsStrongShodaPair", twins.P, y[1], y[2])));
  fi;
  return twins.wrong;
end;

# The same for the sizes and Schur indices of the components over a number
# <field>.
MCTest.IndicesDiffer := function(x, field)
  local ours, theirs;
  ours := Concatenation(List(MetacyclicWedderburnComponents(x, field),
    y -> ListWithIdenticalEntries(y.multiplicity,
                                  [y.matrixSize, y.schurIndex])));
  theirs := List(MCTest.Wedderga("WedderburnDecompositionWithDivAlgParts",
                                 GroupRing(field, MCTest.Copy(x).group)),
  function(y)
    if IsRecord(y[2]) then
      return [y[1], y[2].SchurIndex];
    fi;
    return [y[1], 1];
  end);
  return Filtered(["indices"], _ -> SortedList(ours) <> SortedList(theirs));
end;

# The same for the local indices that Wedderga finds in each of our entries.
MCTest.EntriesDiffer := function(x, field)
  local ours, theirs;
  ours := Concatenation(List(MetacyclicWedderburnComponents(x, field),
    y -> ListWithIdenticalEntries(y.multiplicity, y.localIndices)));
  theirs := List(MetacyclicWedderburnInfo(x, field), function(entry)
    if Length(entry) = 2 then
      return [];
    fi;
    return Set(MCTest.Wedderga("LocalIndicesOfCyclicCyclotomicAlgebra", entry));
  end);
  return Filtered(["entries"], _ -> ours <> theirs);
end;

# The rationals, and up to two finite fields. Wedderga builds their splitting
# fields for the group <x>, so those must be small.
MCTest.WeddergaFields := function(x)
  local e, sizes;
  e := Exponent(MCTest.MC(x));
  sizes := Filtered([2, 3, 4, 5, 7, 9, 11, 13, 25],
                    q -> GcdInt(q, e) = 1 and q ^ OrderMod(q, e) <= 2 ^ 16);
  return Concatenation([Rationals],
                       List(sizes{[1 .. Minimum(2, Length(sizes))]}, GF));
end;
