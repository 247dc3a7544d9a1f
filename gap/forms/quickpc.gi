# Quick pc groups: those that the package makes where collection would be slow.
# They multiply by normal forms, as construct/arithmetic.gi describes, and an
# element is made from the digits of its pair.

# The function that takes reduced i and j to b^i a^j in the group of the <view>.
Forms@.QuickWalker := function(view)
  local x, H, element, row, start;
  x := view.rootParameters;
  H := view.triple;
  element := Construct@.NewWalker(view.root);
  if H[1] = 1 and H[2] = 1 then
    return element;
  fi;
  row := 0;
  start := 0;
  return function(i, j)
    if i <> row and H[3] <> 0 then
      row := i;
      start := NormalForm@.PairFrom(x, H, [i, 0])[2];
    fi;
    return element(i * H[2], (start + j * H[1]) mod x.m);
  end;
end;

# The elements of the group, in the order of their pairs in the root.
Forms@.QuickList := function(view, _)
  local H, element, list, row, start, j;
  H := view.triple;
  element := Construct@.NewWalker(view.root);
  list := EmptyPlist(Known@.SizeOf(view));
  start := 0;
  for row in [0 .. view.parameters.n - 1] do
    if H[3] <> 0 then
      start := Methods@.RowStart(view, row);
    fi;
    for j in [0 .. view.parameters.m - 1] do
      Add(list, element(row * H[2], start + H[1] * j));
    od;
  od;
  return list;
end;

Forms@.Register(rec(
  holds := G -> Construct@.IsQuickFamily(FamilyObj(One(G))),
  fillsFamily := root -> HasIsWholeFamily(root.group)
                         and IsWholeFamily(root.group),
  # GAP would make new collectors, and tables of the powers of a generator.
  sifts := ReturnFalse,
  weight := Forms@.general.weight,
  computesOnPairs := true,
  collects := false,
  # GAP's modules fail on a trivial pc group.
  quotient := Forms@.DefaultQuotient,
  walker := Forms@.QuickWalker,
  list := Forms@.QuickList), Forms@.pc);
