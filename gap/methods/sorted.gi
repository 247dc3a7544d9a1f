# The least generators and the greatest element of a known group, by which GAP
# compares two groups. It would read them off a pc sequence, which does not
# order mc or pcp elements. For matrices it makes a second action on vectors,
# which it can do only over finite fields and cyclotomics.

# Whether that action is the better way for the group of the <view>.
Methods@.SortsByVectors := view -> Known@.SizeOf(view) > Known@.listable
  and (IsFFEMatrixGroup(view.group) or IsCyclotomicMatrixGroup(view.group));

Known@.InstallUnary(GeneratorsSmallest, "parity vectors", function(view)
  local H, generators, g, pair;
  if view.root.form = "mc" then
    return Known@.TripleGenerators(view, view.triple);
  elif Methods@.SortsByVectors(view) then
    TryNextMethod();
  fi;
  H := NormalForm@.TrivialTriple(view.rootParameters);
  generators := [];
  for g in AsSSortedList(view.group) do
    if H = view.triple then
      break;
    fi;
    pair := Known@.PairIn(view, g);
    if NormalForm@.PairWithin(view.rootParameters, H, pair) = fail then
      H := NormalForm@.TripleClosure(view.rootParameters, H, [pair]);
      Add(generators, g);
    fi;
  od;
  return generators;
end);

Known@.InstallUnary(LargestElementGroup, "vectors", function(view)
  if Methods@.SortsByVectors(view) then
    TryNextMethod();
  fi;
  return Last(AsSSortedList(view.group));
end);
