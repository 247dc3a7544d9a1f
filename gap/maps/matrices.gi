# Nice monomorphisms for the matrix groups whose size GAP has from us.

# <G>, recognised if it was made as an image or a copy of a known group.
Maps@.Adopted := function(G)
  if HasElementTestFunction(G) then
    GeneratorsOfGroup(G);
  fi;
  if HasGeneratorsOfGroup(G) and not Known@.IsKnown(G)
      and not (HasIsCyclic(G) and IsCyclic(G)) then
    Recognise@.Recognise(G, "<G>");
  fi;
  return G;
end;

# All groups on a small space share the action on it, which GAP gives up once it
# is told a size below that of the space. The subgroups of a small root share
# one too.
Known@.InstallAbout(rec(operation := NiceMonomorphism, work := "vectors",
  filters := [IsMatrixGroup and IsFiniteMetacyclicGroup],
  group := Maps@.Adopted,
  run := function(view, G)
    local root;
    root := view.root.group;
    if IsFFEMatrixGroup(G) and Size(FieldOfMatrixGroup(root))
                               ^ DimensionOfMatrixGroup(root) <= 2000 then
      return NicomorphismFFMatGroupOnFullSpace(
        GL(DimensionOfMatrixGroup(root), FieldOfMatrixGroup(root)));
    elif Known@.Copes(view.root, view.root.size)
        and not IsIdenticalObj(G, root) then
      return NiceMonomorphism(root);
    fi;
    return Maps@.ToPermutations(view);
  end));
