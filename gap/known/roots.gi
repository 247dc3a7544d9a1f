# Storing a root, and proving that a group lies in the one that it claims.

InstallSubsetMaintenance(IsFiniteMetacyclicGroup,
                         IsFiniteMetacyclicGroup, IsGroup);
InstallFactorMaintenance(IsFiniteMetacyclicGroup,
                         IsFiniteMetacyclicGroup, IsObject, IsGroup);
InstallIsomorphismMaintenance(IsFiniteMetacyclicGroup, IsGroup, IsGroup);
InstallSubsetMaintenance(METACYCLIC.Root, IsGroup, IsGroup);

# A root that is a whole family of mc, pcp or fp elements holds every group of
# them, with a parent or without.
InstallImmediateMethod(METACYCLIC.Root, IsGroup and HasGeneratorsOfGroup, 0,
function(G)
  if not IsBound(FamilyObj(G)!.metacyclicRoot) then
    TryNextMethod();
  fi;
  return FamilyObj(G)!.metacyclicRoot;
end);

InstallImmediateMethod(METACYCLIC.IsRefined,
                       IsGroup and Tester(METACYCLIC.Root), 0,
function(G)
  if not METACYCLIC.Root(G).isRefined then
    TryNextMethod();
  fi;
  return true;
end);

METACYCLIC.HasTriple := Tester(METACYCLIC.TripleOf);

METACYCLIC.IsPcpGroup := G -> IsBoundGlobal("IsPcpGroup")
                              and ValueGlobal("IsPcpGroup")(G);

METACYCLIC.FormOf := function(G)
  if IsPcGroup(G) then
    return "pc";
  elif IsPermGroup(G) then
    return "perm";
  elif IsMCGroup(G) then
    return "mc";
  elif IsSubgroupFpGroup(G) then
    return "fp";
  elif METACYCLIC.IsPcpGroup(G) then
    return "pcp";
  elif IsMatrixGroup(G) then
    return "matrix";
  fi;
  return "other";
end;

# Tells a new group <U> that it has this <triple> in the <root>.
METACYCLIC.Settle := function(U, root, triple)
  Setter(METACYCLIC.Root)(U, root);
  Setter(METACYCLIC.TripleOf)(U, triple);
  SetOne(U, One(root.group));
  SetSize(U, METACYCLIC.TripleSize(root.parameters, triple));
  SetIsFiniteMetacyclicGroup(U, true);
  return U;
end;

METACYCLIC.DropClaim := function(G)
  ResetFilterObj(G, Tester(METACYCLIC.Root));
  ResetFilterObj(G, METACYCLIC.IsClaimed);
  Unbind(G!.MetacyclicRoot);
end;

METACYCLIC.FillsFamily := function(root)
  if root.form = "pcp" then
    return root.size = Product(
      RelativeOrders(ValueGlobal("Collector")(One(root.group))));
  fi;
  return root.form = "mc"
    or (IsFpGroup(root.group) and not IsFreeGroup(root.group));
end;

# Makes the factorization <found> of <G> its root.
METACYCLIC.Store := function(G, found)
  local x;
  x := found.parameters;
  found.parameters := [x[1], x[2], x[3] mod x[1], x[4] mod x[1]];
  found.group := G;
  found.size := x[1] * x[2];
  found.form := METACYCLIC.FormOf(G);
  found.degree := infinity;
  if found.form = "perm" then
    found.degree := NrMovedPoints(G);
  fi;
  # GAP's methods for pc sequences are worse than Polycyclic's at large primes.
  found.isRefined := found.form = "mc" or (found.form = "pcp" and ForAll(
    x{[1, 2]}, k -> METACYCLIC.CoprimePart(k, METACYCLIC.SmallPrimes()) < 2 ^ 20));
  found.keep := ReturnFirst;
  if IsFpGroup(G) and not IsFreeGroup(G) then
    METACYCLIC.CompareByPairs(G, found);
  elif found.form in ["perm", "matrix"] then
    METACYCLIC.Tabulated(found);
  elif found.form = "pcp" then
    # An empty pc sequence finds its identity in the family.
    SetOne(FamilyObj(One(G)), One(G));
  fi;
  # Roots are told apart by identity, which a stored copy would lose.
  MakeImmutable(found);
  if Tester(METACYCLIC.Root)(G) then
    METACYCLIC.DropClaim(G);
  fi;
  if METACYCLIC.FillsFamily(found) then
    FamilyObj(G)!.metacyclicRoot := found;
  fi;
  Setter(METACYCLIC.Factorization)(G, found);
  return METACYCLIC.Settle(G, found, [1, 1, 0]);
end;

# The triple that the <elements> generate in the <root>, fail if one lies
# outside, or a refusal.
METACYCLIC.TripleSpanned := function(root, elements)
  local pairs;
  pairs := List(elements, root.exponents);
  if fail in pairs then
    return fail;
  elif not ForAll(pairs, IsList) then
    return First(pairs, METACYCLIC.IsRefusal);
  fi;
  return METACYCLIC.Triple(root.parameters, pairs);
end;

# The triple of <G> in its root; fail if it is not known, or a refusal.
METACYCLIC.Place := function(G)
  local triple;
  if METACYCLIC.HasTriple(G) then
    return METACYCLIC.TripleOf(G);
  elif not METACYCLIC.IsClaimed(G) then
    return fail;
  fi;
  triple := METACYCLIC.TripleSpanned(METACYCLIC.Root(G), GeneratorsOfGroup(G));
  if triple = fail then
    METACYCLIC.DropClaim(G);
  elif IsList(triple) then
    Setter(METACYCLIC.TripleOf)(G, triple);
  fi;
  return triple;
end;

METACYCLIC.IsKnown := G -> IsList(METACYCLIC.Place(G));

InstallMethod(METACYCLIC.Factorization, "for a known group",
              [IsGroup and METACYCLIC.HasTriple],
function(G)
  local root, found;
  root := METACYCLIC.Root(G);
  found := METACYCLIC.Restricted(root, METACYCLIC.TripleOf(G));
  if root.form in ["perm", "matrix"] and root.size >= 2 ^ 12
      and not IsIdenticalObj(found, root) then
    return METACYCLIC.Tabulated(found);
  fi;
  return found;
end);
