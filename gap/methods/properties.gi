# Subgroups by a property, where GAP does not sift in their parent. They inherit
# its nice monomorphism, whose methods need generators, and would ask themselves
# for those.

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

InstallOtherMethod(\in, "for a subgroup of a known group by a property",
  IsElmsColls, [IsObject, IsGroup and HasElementTestFunction and HasParent],
  Known@.rank,
function(g, U)
  if not Known@.IsSlowToSift(Parent(U)) then
    TryNextMethod();
  fi;
  return Known@.Supply("in", Parent(U),
                       _ -> g in Parent(U) and ElementTestFunction(U)(g));
end);

InstallOtherMethod(GeneratorsOfGroup,
  "for a subgroup of a known group by a property",
  [IsGroup and HasElementTestFunction and HasParent], Known@.rank,
function(U)
  if not Known@.IsSlowToSift(Parent(U)) then
    TryNextMethod();
  fi;
  return Known@.Supply("SubgroupByProperty", Parent(U), function(view)
    return GeneratorsOfGroup(Known@.OwnSubgroup(view,
      Methods@.TripleByTest(view, ElementTestFunction(U))));
  end);
end);
