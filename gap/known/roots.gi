# Making a group known: storing its root, and handing that to its subgroups.

InstallSubsetMaintenance(IsFiniteMetacyclicGroup,
                         IsFiniteMetacyclicGroup, IsGroup);
InstallFactorMaintenance(IsFiniteMetacyclicGroup,
                         IsFiniteMetacyclicGroup, IsObject, IsGroup);
InstallIsomorphismMaintenance(IsFiniteMetacyclicGroup, IsGroup, IsGroup);
InstallSubsetMaintenance(Known@.Root, IsGroup, IsGroup);

# A root that is a whole family of elements holds every group of them, with a
# parent or without.
InstallImmediateMethod(Known@.Root, "for a group in the family of a root",
                       IsGroup and HasGeneratorsOfGroup, 0,
function(G)
  if not IsBound(FamilyObj(G)!.metacyclicRoot) then
    TryNextMethod();
  fi;
  return FamilyObj(G)!.metacyclicRoot;
end);

# The known group that is the whole family of the element <g>, or fail.
Known@.FamilyGroup := function(g)
  local family;
  family := CollectionsFamily(FamilyObj(g));
  if not IsBound(family!.metacyclicRoot) then
    return fail;
  fi;
  return family!.metacyclicRoot.group;
end;

# The records of gap/forms/, which that folder fills in. A group has the first
# form that holds it.
Known@.forms := [];

Known@.IsPcpGroup := G -> IsBoundGlobal("IsPcpGroup")
                              and ValueGlobal("IsPcpGroup")(G);

# Takes from <G> its root, and all that came with it.
Known@.DropClaim := function(G)
  local name;
  Compat@.ForgetAttribute(G, Known@.Root);
  Compat@.ForgetAttribute(G, Known@.TripleOf);
  for name in RecNames(Known@.flags) do
    ResetFilterObj(G, Known@.flags.(name));
  od;
end;

# Tells a new group <U> that it has this <triple> in the <root>. It may have
# been handed another root, such as its family's, where that means nothing. The
# triple gives its order, and a subgroup of a metacyclic group is metacyclic.
Known@.Settle := function(U, root, triple)
  if Known@.HasRoot(U) and not IsIdenticalObj(Known@.Root(U), root) then
    Known@.DropClaim(U);
  fi;
  Setter(Known@.Root)(U, root);
  Setter(Known@.TripleOf)(U, triple);
  SetOne(U, One(root.group));
  SetSize(U, NormalForm@.TripleSize(root.parameters, triple));
  SetIsFiniteMetacyclicGroup(U, true);
  return U;
end;

# Makes the <factorization> of <G> its root, and returns <G>, which is known.
Known@.Store := function(G, factorization)
  local root;
  root := Known@.Verified(factorization);
  root.parameters := Base@.ReducedParameters(root.parameters);
  root.group := G;
  root.size := root.parameters.m * root.parameters.n;
  root.form := First(Known@.forms, form -> form.holds(G));
  root.keep := ReturnFirst;
  root.form.prepare(root);
  root.exponents := Known@.Unwrapping(root.exponents);
  Known@.Decide(root);
  # Roots are told apart by identity, which a stored copy would lose.
  MakeImmutable(root);
  if root.form.fillsFamily(root) then
    FamilyObj(G)!.metacyclicRoot := root;
  fi;
  Setter(Known@.Factorization)(G, root);
  return Known@.Settle(G, root, [1, 1, 0]);
end;
