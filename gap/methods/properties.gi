# Subgroups by a property. They inherit the nice monomorphism of their parent,
# whose methods need generators, and would ask themselves for those.

# The subgroup of the elements that pass the <test>, as a triple for the group's
# own parameters. Its d and e are the least of their multiples that work, so
# each is found prime by prime. That takes d tests for a prime of n.
Methods@.TripleByTest := function(view, test)
  local H, element, factors, factor, f;
  H := [view.parameters.m, view.parameters.n, -view.parameters.s];
  element := Methods@.Walker(view);
  factors := List(H{[1, 2]}, k -> Known@.Must(view, Base@.Factors(k)));
  for factor in factors[1] do
    while H[1] mod factor[1] = 0 and test(element(0, H[1] / factor[1])) do
      H[1] := H[1] / factor[1];
    od;
  od;
  Known@.CheckRoom(view, H[1], "elements to test", 0);
  for factor in factors[2] do
    while H[2] mod factor[1] = 0 do
      f := First([0 .. H[1] - 1], j -> test(element(H[2] / factor[1], j)));
      if f = fail then
        break;
      fi;
      H := [H[1], H[2] / factor[1], f];
    od;
  od;
  return [H[1], H[2], H[3] mod H[1]];
end;

Known@.InstallAbout(rec(operation := \in, relation := IsElmsColls,
  filters := [IsObject, IsGroup and HasElementTestFunction and HasParent],
  work := "sifting", group := {_, U} -> Parent(U),
  run := {view, g, U} -> g in view.group and ElementTestFunction(U)(g)));

Known@.InstallAbout(rec(operation := GeneratorsOfGroup,
  name := "SubgroupByProperty", work := "sifting", group := Parent,
  filters := [IsGroup and HasElementTestFunction and HasParent],
  run := function(view, U)
    if view.root.form = "perm" then
      TryNextMethod();
    fi;
    return GeneratorsOfGroup(Known@.OwnSubgroup(view,
      Methods@.TripleByTest(view, ElementTestFunction(U))));
  end));

# With a matrix group outside the root. GAP would act on cosets, unless the two
# share a nice monomorphism.
Known@.Install(Intersection2, IsIdenticalObj, [IsGroup and IsFinite], "vectors",
function(view, H)
  if Known@.TripleIn(view, H) <> fail or view.parameters.m > 2 ^ 16
      or not Known@.IsKnown(H) then
    TryNextMethod();
  fi;
  return Known@.OwnSubgroup(view, Methods@.TripleByTest(view, g -> g in H));
end);
