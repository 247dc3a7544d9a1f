# Subgroups by a property. They inherit the nice monomorphism of their parent,
# whose methods need generators, and would ask themselves for those.

# Those of the <elements> that pass the <test>, and lie outside the span of the
# ones before.
Methods@.Greedy := function(view, elements, test)
  local H;
  H := NormalForm@.TrivialTriple(view.x);
  return Filtered(elements, function(g)
    local pair;
    pair := Known@.PairIn(view, g);
    if NormalForm@.PairWithin(view.x, H, pair) <> fail or not test(g) then
      return false;
    fi;
    H := NormalForm@.TripleClosure(view.x, H, [pair]);
    return true;
  end);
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
    return Methods@.Greedy(view, Methods@.ListElements(view),
                           ElementTestFunction(U));
  end));
