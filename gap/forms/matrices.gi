# Matrix groups. GAP handles them through a nice monomorphism, an action on
# vectors. Once it is told the order of a group, it leaves its cheaper ways and
# searches for a faithful orbit, at every order. So the nice monomorphism of a
# known matrix group is always ours.

# What each number in a matrix adds to its weight. Matrices with more than four
# numbers weigh more than other elements that GAP lists.
Forms@.entryWeight := Known@.listingWeight / 4;

Forms@.MatrixWeight := function(root)
  local G, numbers;
  G := root.group;
  numbers := DimensionOfMatrixGroup(G) ^ 2;
  if IsCyclotomicMatrixGroup(G) then
    numbers := numbers * Conductor(Flat(List(GeneratorsOfGroup(G), Unpack)));
  fi;
  return Maximum(Known@.listingWeight, Forms@.entryWeight * numbers);
end;

# Makes the conjugate <H> of the group of the <view> by <g> known, through the
# normal forms of that group.
Forms@.KnowConjugateMatrices := function(view, H, g)
  if ForAll([g, One(H)], y -> IsMatrix(y) and not IsObjWithMemory(y)
            and DimensionsMat(y) = DimensionsMat(One(view.group))) then
    Known@.Store(H, Matrices@.Conjugated(view.root, view.triple, g,
      Concatenation([One(H)], GeneratorsOfGroup(H))));
  else
    Forms@.general.knowConjugate(view, H, g);
  fi;
end;

# The least matrix in the coset by <g> of the group of the <view>, or fail.
Forms@.LeastMatrix := function(view, g)
  if not (Methods@.HasPlainMatrices(view) and IsMatrix(g))
      or IsObjWithMemory(g)
      or DimensionsMat(g) <> DimensionsMat(One(view.group)) then
    return fail;
  fi;
  return Methods@.ExtremeMatrix(view, g, Minimum);
end;

Forms@.Register(rec(
  holds := IsMatrixGroup,
  prepare := function(root)
    # A trivial subgroup can only inherit the dimension.
    SetDimensionOfMatrixGroup(root.group, NrRows(One(root.group)));
    NormalForm@.Tabulated(root);
  end,
  weight := Forms@.MatrixWeight,
  leastInCoset := Forms@.LeastMatrix,
  knowConjugate := Forms@.KnowConjugateMatrices,
  tabulatesSubgroups := true), Forms@.general);

InstallOtherMethod(IsomorphismPermGroup,
  "for a known matrix group, with no orbit of vectors",
  [Methods@.IsClaimedMatrixGroup], Known@.rank,
  G -> Known@.Answer("IsomorphismPermGroup", G, Maps@.ToPermutations));

# The most vectors in a space on which all matrix groups share one action.
Forms@.fewVectors := 2000;

# The nice monomorphism for the group of the <view>. GAP gives up the action on
# a small space once it is told an order below the size of that. The subgroups
# of a small root share one too.
Forms@.NiceMonomorphism := function(view)
  local whole;
  whole := view.root.group;
  if IsFFEMatrixGroup(view.group) and Size(FieldOfMatrixGroup(whole))
      ^ DimensionOfMatrixGroup(whole) <= Forms@.fewVectors then
    return Compat@.ActionOnAllVectors(
      GL(DimensionOfMatrixGroup(whole), FieldOfMatrixGroup(whole)));
  elif Known@.GAPCopes(view.root, view.root.size)
      and not IsIdenticalObj(view.group, whole) then
    return NiceMonomorphism(whole);
  fi;
  return Maps@.ToPermutations(view);
end;

# An image or a copy of a known group has its order from us too, and so is
# recognised first.
InstallOtherMethod(NiceMonomorphism, "for a metacyclic matrix group",
                   [IsMatrixGroup and IsFiniteMetacyclicGroup], Known@.rank,
function(G)
  if not Known@.areMethodsOn then
    TryNextMethod();
  elif HasElementTestFunction(G) then
    GeneratorsOfGroup(G);
  fi;
  if HasGeneratorsOfGroup(G) and not Known@.IsKnown(G)
      and not (HasIsCyclic(G) and IsCyclic(G)) then
    Recognise@.Recognise(G, "<G>");
  fi;
  return Known@.Answer("NiceMonomorphism", G, Forms@.NiceMonomorphism);
end);

InstallOtherMethod(NiceMonomorphism,
  "for a direct product of known matrix groups, factor by factor",
  [IsMatrixGroup and IsFinite and HasDirectProductInfo], Known@.rank,
function(P)
  local factors;
  factors := Compat@.DirectFactors(P);
  if not (ForAll(factors, Known@.IsKnown) and IsMatrixGroup(factors[1])) then
    TryNextMethod();
  fi;
  return Known@.Answer("NiceMonomorphism", factors[1],
                       _ -> Maps@.ProductMap(P, IsomorphismPermGroup));
end);

# GAP finds the least generators, the greatest element and the least element of
# a coset by a second action on vectors, with a list of all their orbits. It
# cannot make that for matrix objects or with memory, so those are sorted.
InstallOtherMethod(GeneratorsSmallest, "for a known matrix group, row by row",
  [Methods@.IsClaimedMatrixGroup], Known@.firstRank,
G -> Known@.Answer("GeneratorsSmallest", G, function(view)
  if not Methods@.HasPlainMatrices(view) then
    return Methods@.LeastGenerators(view);
  fi;
  return Methods@.LeastMatrices(view);
end));

InstallOtherMethod(LargestElementGroup, "for a known matrix group, row by row",
  [Methods@.IsClaimedMatrixGroup], Known@.firstRank,
G -> Known@.Answer("LargestElementGroup", G, function(view)
  if not Methods@.HasPlainMatrices(view) then
    return Last(AsSSortedList(G));
  fi;
  return Methods@.ExtremeMatrix(view, One(G), Maximum);
end));

InstallOtherMethod(CanonicalRightCosetElement,
  "for a known matrix group, row by row", IsCollsElms,
  [Methods@.IsClaimedMatrixGroup, IsMatrix], Known@.firstRank,
{U, g} -> Known@.Answer("CanonicalRightCosetElement", U, function(view)
  local least;
  least := Forms@.LeastMatrix(view, g);
  if IsIdenticalObj(least, fail) then
    TryNextMethod();
  fi;
  return least;
end));

# GAP leaves the identity out of the least generators of a matrix group that has
# not stored its finiteness. So it takes such a group to differ in order from an
# equal one that has. This is false if the group of the <view> equals the plain
# group <H>, and otherwise TRY_NEXT_METHOD.
Forms@.DenyIfEqual := function(view, H)
  if not Known@.IsClaimed(H) and Known@.TripleIn(view, H) = view.triple then
    return false;
  fi;
  return TRY_NEXT_METHOD;
end;

InstallOtherMethod(\<, "for a known matrix group and a plain copy",
  IsIdenticalObj, [Methods@.IsClaimedMatrixGroup, IsMatrixGroup], Known@.rank,
  {G, H} -> Known@.Answer("<", G, view -> Forms@.DenyIfEqual(view, H)));

InstallOtherMethod(\<, "for a plain copy and a known matrix group",
  IsIdenticalObj, [IsMatrixGroup, Methods@.IsClaimedMatrixGroup], Known@.rank,
  {H, G} -> Known@.Answer("<", G, view -> Forms@.DenyIfEqual(view, H)));

# The greatest m at which an intersection is found by testing elements. That
# takes up to m tests for each prime of n.
Forms@.mostTests := 2 ^ 16;

# GAP would act on cosets, unless the two groups share a nice monomorphism.
InstallOtherMethod(Intersection2,
  "for known matrix groups in different roots", IsIdenticalObj,
  [Methods@.IsClaimedMatrixGroup, IsGroup and IsFinite], Known@.lastRank,
{G, H} -> Known@.Answer("Intersection", G, function(view)
  if Known@.TripleIn(view, H) <> fail or view.parameters.m > Forms@.mostTests
      or not Known@.IsKnown(H) then
    TryNextMethod();
  fi;
  return Known@.OwnSubgroup(view, Methods@.TripleByTest(view, g -> g in H));
end));
