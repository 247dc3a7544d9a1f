# The rule for who serves: GAP's method, or ours. There are three kinds of work,
# and a method names its kind by the filter that it requires of the group.
#
#   A final answer, such as a subgroup, a list of classes, a table or a
#   presentation, is ours at every order. The filter is Known@.IsClaimed.
#
#   Sifting is what GAP's algorithms do in their inner loops: membership,
#   inclusion, index, closure. It stays GAP's in a group where GAP's C code does
#   it faster than we find normal forms. The filter is Known@.IsSlowToSift.
#
#   What GAP builds further work on, such as an enumerator, a transversal, an
#   orbit or a homomorphism, stays GAP's while the group is cheap for it. Ours
#   keeps every convention that GAP's library relies on. The filter is
#   Known@.IsCostly.
#
# The decision is made once, when a root is stored, and holds for all subgroups.
# It never follows the labels of points, or what a group has stored.

# A group is cheap for GAP up to this estimate of cost. That admits the 2-groups
# up to order 2^13 as pc groups, and all pc groups up to order 362.
Known@.cheapCost := 2 ^ 17;

# The weight of an element in a group that GAP handles by listing it.
Known@.listingWeight := 2 ^ 6;

# The greatest order at which GAP may list a group, which is 2048.
Known@.listable := Known@.cheapCost / Known@.listingWeight;

# The tests set this, so that small groups reach the methods for large ones.
Known@.takesAllForLarge := false;

# What GAP spends on the <root>: a step for each element that it handles one by
# one. A step costs the weight of an element, but no less than the largest prime
# of the order: collection moves so many factors, and a stabiliser chain has an
# orbit so long.
Known@.CostForGAP := function(root)
  local count;
  count := root.form.elementsHandled(root);
  if root.weight = infinity or count * root.weight > Known@.cheapCost then
    return infinity;
  fi;
  return count * Maximum(root.weight, Last(Factors(root.size)));
end;

# Stores in a new <root> whether GAP sifts in it, the weight of its elements,
# and the filters of its groups.
Known@.Decide := function(root)
  local form;
  form := root.form;
  root.sifts := form.sifts(root) and not Known@.takesAllForLarge;
  root.weight := infinity;
  if not Known@.takesAllForLarge then
    root.weight := form.weight(root);
  fi;
  root.filters := IsGroup;
  if not root.sifts then
    root.filters := root.filters and Known@.flags.slowToSift;
  fi;
  if Known@.CostForGAP(root) > Known@.cheapCost then
    root.filters := root.filters and Known@.flags.costly;
  fi;
  if form.lacksPcMethods(root) then
    root.filters := root.filters and Known@.flags.lacksPcMethods;
  fi;
end;

# A group gets the filters with its root, whether we store that or GAP hands it
# down.
InstallMethod(Setter(Known@.Root), "for a group, with the filters of the root",
              [IsGroup, IsRecord], SUM_FLAGS,
function(G, root)
  if not (root.filters(G) or Known@.HasRoot(G)) then
    SetFilterObj(G, root.filters);
  fi;
  TryNextMethod();
end);

# Whether GAP can answer for a group of this <order> in the <root>, if one of
# our limits keeps us from it.
Known@.GAPCopes := {root, order} -> root.form.copes(root, order);
