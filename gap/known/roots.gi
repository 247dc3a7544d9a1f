# Storing a root, and proving that a group lies in the one that it claims.

InstallSubsetMaintenance(IsFiniteMetacyclicGroup,
                         IsFiniteMetacyclicGroup, IsGroup);
InstallFactorMaintenance(IsFiniteMetacyclicGroup,
                         IsFiniteMetacyclicGroup, IsObject, IsGroup);
InstallIsomorphismMaintenance(IsFiniteMetacyclicGroup, IsGroup, IsGroup);
InstallSubsetMaintenance(Known@.Root, IsGroup, IsGroup);

# A root that is a whole family of mc, pcp, fp or quick pc elements holds every
# group of them, with a parent or without.
InstallImmediateMethod(Known@.Root, IsGroup and HasGeneratorsOfGroup, 0,
function(G)
  if not IsBound(FamilyObj(G)!.metacyclicRoot) then
    TryNextMethod();
  fi;
  return FamilyObj(G)!.metacyclicRoot;
end);

# That root's group for the element <g>, or fail.
Known@.FamilyGroup := function(g)
  local family;
  family := CollectionsFamily(FamilyObj(g));
  if not IsBound(family!.metacyclicRoot) then
    return fail;
  fi;
  return family!.metacyclicRoot.group;
end;

# Whether the parameters <x> are quickly seen to have a pc group.
Known@.HasSmallPrimes := x -> ForAll([x.m, x.n], function(k)
  k := Base@.CoprimePart(k, Base@.SmallPrimes());
  return k < 2 ^ 27
    or (k < 2 ^ 64 and Last(Base@.Ask("arith.factor", [k]))[1] < 2 ^ 27);
end);

InstallImmediateMethod(Known@.IsRefined,
                       IsGroup and Tester(Known@.Root), 0,
function(G)
  if not Known@.Root(G).isRefined then
    TryNextMethod();
  fi;
  return true;
end);

# A family that is a root is finite, as is every group of its elements. GAP's
# methods wait for this to be stored, which Polycyclic does not do.
InstallImmediateMethod(IsFinite, IsGroup and Known@.IsRefined, 0, function(G)
  if not IsBound(FamilyObj(G)!.metacyclicRoot) then
    TryNextMethod();
  fi;
  return true;
end);

Known@.HasTriple := Tester(Known@.TripleOf);

Known@.IsPcpGroup := G -> IsBoundGlobal("IsPcpGroup")
                              and ValueGlobal("IsPcpGroup")(G);

Known@.FormOf := function(G)
  if IsObjWithMemory(One(G)) then
    return "other";
  elif IsPcGroup(G) then
    return "pc";
  elif IsPermGroup(G) then
    return "perm";
  elif IsMCGroup(G) then
    return "mc";
  elif IsSubgroupFpGroup(G) then
    return "fp";
  elif Known@.IsPcpGroup(G) then
    return "pcp";
  elif IsMatrixGroup(G) then
    return "matrix";
  fi;
  return "other";
end;

Known@.DropClaim := function(G)
  Perform([Tester(Known@.Root), Tester(Known@.TripleOf), Known@.IsClaimed],
          function(filter)
    ResetFilterObj(G, filter);
  end);
  Unbind(G!.MetacyclicRoot);
  Unbind(G!.MetacyclicTriple);
end;

# Tells a new group <U> that it has this <triple> in the <root>. It may have
# been handed another root, such as its family's, where that means nothing. The
# triple gives its order, and a subgroup of a metacyclic group is metacyclic.
Known@.Settle := function(U, root, triple)
  if Tester(Known@.Root)(U) and not IsIdenticalObj(Known@.Root(U), root) then
    Known@.DropClaim(U);
  fi;
  Setter(Known@.Root)(U, root);
  Setter(Known@.TripleOf)(U, triple);
  SetOne(U, One(root.group));
  SetSize(U, NormalForm@.TripleSize(root.parameters, triple));
  SetIsFiniteMetacyclicGroup(U, true);
  return U;
end;

Known@.FillsFamily := function(root)
  if root.form = "pcp" then
    return root.size = Product(
      RelativeOrders(ValueGlobal("Collector")(One(root.group))));
  fi;
  return root.form = "mc"
    or (root.isQuick and HasIsWholeFamily(root.group)
        and IsWholeFamily(root.group))
    or (IsFpGroup(root.group) and not IsFreeGroup(root.group));
end;

# Roughly the numbers that make up one matrix. The dimension is stored, since a
# trivial subgroup can only inherit.
Known@.MatrixWeight := function(G)
  local weight;
  SetDimensionOfMatrixGroup(G, NrRows(One(G)));
  weight := DimensionOfMatrixGroup(G) ^ 2;
  if IsCyclotomicMatrixGroup(G) then
    weight := weight * Conductor(Flat(List(GeneratorsOfGroup(G), Unpack)));
  fi;
  return weight;
end;

# The number of moved points, which GAP is slow to count; or infinity where a
# glance shows more than the rule tells apart.
Known@.PermDegree := function(G)
  local top;
  top := LargestMovedPoint(G);
  if top > Known@.siftable and ForAny(GeneratorsOfGroup(G),
      g -> ForAll([top - Known@.siftable .. top], k -> k ^ g <> k)) then
    return infinity;
  fi;
  return NrMovedPoints(G);
end;

# Makes the factorization <found> of <G> its root.
Known@.Store := function(G, found)
  local x;
  found := Known@.Gated(found);
  x := found.parameters;
  found.parameters := Base@.ReducedParameters(x);
  found.group := G;
  found.size := x.m * x.n;
  found.form := Known@.FormOf(G);
  found.degree := infinity;
  if found.form = "perm" then
    found.degree := Known@.PermDegree(G);
  elif found.form = "matrix" then
    found.degree := Known@.MatrixWeight(G);
  fi;
  # GAP's methods for pc sequences are worse than Polycyclic's at large primes.
  found.isRefined := (found.form = "mc" and Known@.HasSmallPrimes(x))
    or (found.form = "pcp" and ForAll([x.m, x.n],
          k -> Base@.CoprimePart(k, Base@.SmallPrimes()) < 2 ^ 20));
  found.isQuick := IsBound(FamilyObj(One(G))!.metacyclicArithmetic);
  found.keep := ReturnFirst;
  if IsFpGroup(G) and not IsFreeGroup(G) then
    Known@.CompareByPairs(G, found);
  elif found.form in ["perm", "matrix"] then
    NormalForm@.Tabulated(found);
  elif found.form = "pcp" then
    # An empty pc sequence finds its identity in the family.
    SetOne(FamilyObj(One(G)), One(G));
  fi;
  found.exponents := Known@.Unwrapping(found.exponents);
  # Roots are told apart by identity, which a stored copy would lose.
  MakeImmutable(found);
  if Known@.FillsFamily(found) then
    FamilyObj(G)!.metacyclicRoot := found;
  fi;
  Setter(Known@.Factorization)(G, found);
  return Known@.Settle(G, found, [1, 1, 0]);
end;

# The triple that the <elements> generate in the <root>, fail if one lies
# outside, or a refusal.
Known@.TripleSpanned := function(root, elements)
  local pairs;
  pairs := List(elements, root.exponents);
  if fail in pairs then
    return fail;
  elif not ForAll(pairs, IsList) then
    return First(pairs, Base@.IsRefusal);
  fi;
  return NormalForm@.Triple(root.parameters, pairs);
end;

# The triple of <G> in its root; fail if it is not known, or a refusal.
Known@.Place := function(G)
  local triple;
  if Known@.HasTriple(G) then
    return Known@.TripleOf(G);
  elif IsBound(FamilyObj(G)!.metacyclicRoot) and HasGeneratorsOfGroup(G) then
    # It may be older than the root of its family.
    Setter(Known@.Root)(G, FamilyObj(G)!.metacyclicRoot);
  fi;
  if not Known@.IsClaimed(G) then
    return fail;
  fi;
  triple := Known@.TripleSpanned(Known@.Root(G), GeneratorsOfGroup(G));
  if triple = fail then
    Known@.DropClaim(G);
  elif IsList(triple) then
    Setter(Known@.TripleOf)(G, triple);
    # GAP's methods learn this in passing, and others then rely on it.
    if triple = NormalForm@.TrivialTriple(Known@.Root(G).parameters) then
      SetSize(G, 1);
    fi;
  fi;
  return triple;
end;

Known@.IsKnown := G -> IsList(Known@.Place(G));

InstallMethod(Known@.Factorization, "for a known group",
              [IsGroup and Known@.HasTriple],
function(G)
  local root, found;
  root := Known@.Root(G);
  found := NormalForm@.Restricted(root, Known@.TripleOf(G));
  if root.form in ["perm", "matrix"] and root.size >= 2 ^ 12
      and not IsIdenticalObj(found, root) then
    return NormalForm@.Tabulated(found);
  fi;
  return found;
end);
