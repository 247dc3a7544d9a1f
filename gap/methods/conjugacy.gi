# Conjugacy of elements and of subgroups under a known group.

# The pair of an element of the group that conjugates <g> to <h>, which are both
# elements or both groups; fail, or a refusal. It is TRY_NEXT_METHOD if one lies
# outside the root.
Methods@.ConjugatingPair := function(view, g, h)
  local read, transporter, both;
  if IsGroup(g) and IsIdenticalObj(FamilyObj(view.group), FamilyObj(g)) then
    read := Known@.TripleIn;
    transporter := NormalForm@.TripleTransporter;
  else
    read := Known@.PairIn;
    transporter := NormalForm@.PairTransporter;
  fi;
  if not IsIdenticalObj(FamilyObj(g), FamilyObj(h))
      or IsGroup(g) <> IsGroup(h) then
    return TRY_NEXT_METHOD;
  fi;
  both := [read(view, g), read(view, h)];
  if fail in both then
    return TRY_NEXT_METHOD;
  fi;
  return transporter(view.rootParameters, view.triple, both[1], both[2]);
end;

Methods@.AreConjugate := function(view, g, h)
  local pair;
  pair := Methods@.ConjugatingPair(view, g, h);
  if IsIdenticalObj(pair, TRY_NEXT_METHOD) or Base@.IsRefusal(pair) then
    return pair;
  fi;
  return pair <> fail;
end;

Known@.InstallInside(IsConjugate, ReturnTrue, [IsObject, IsObject],
                     "search", Methods@.AreConjugate);

# Whether the <action> is on the entries of the <lists>, which lie in the root
# or are subgroups of it. Where there is a pc sequence, GAP lists the orbit.
Methods@.AreTuples := {view, lists, action} -> action in [OnTuples, OnPairs]
  and ForAll(lists, list -> IsDenseList(list)
    and Length(list) = Length(lists[1]) and ForAll(list,
      g -> Known@.PairIn(view, g) <> fail
           or (IsGroup(g) and IsIdenticalObj(FamilyObj(g),
                                             FamilyObj(view.group)))));

Methods@.TupleStabilizer := function(G, tuple)
  local g;
  for g in tuple do
    G := Stabilizer(G, g, OnPoints);
  od;
  return G;
end;

Known@.InstallInside(RepresentativeActionOp, ReturnTrue,
                     [IsObject, IsObject, IsFunction], "search",
function(view, g, h, action)
  local pair;
  if not IsIdenticalObj(action, OnPoints) then
    TryNextMethod();
  fi;
  pair := Methods@.ConjugatingPair(view, g, h);
  if IsIdenticalObj(pair, TRY_NEXT_METHOD) or not IsList(pair) then
    return pair;
  fi;
  return Known@.ElementIn(view, pair);
end);

# The stabiliser of an element or a subgroup of the root. GAP's Centralizer and
# Normalizer come here for any other, which must not go back to them.
Known@.Install(StabilizerOp, ReturnTrue,
               [IsObject, IsList, IsList, IsFunction], "sifting walking orbits",
function(view, g, generators, actors, action)
  local modulus;
  if not IsIdenticalObj(generators, actors) then
    TryNextMethod();
  elif Methods@.AreTuples(view, [g], action) then
    return Methods@.TupleStabilizer(view.group, g);
  elif not IsIdenticalObj(action, OnPoints) then
    TryNextMethod();
  elif IsGroup(g) and IsIdenticalObj(FamilyObj(g), FamilyObj(view.group)) then
    g := Known@.TripleIn(view, g);
    if g <> fail then
      modulus := g[1];
      g := g{[2, 3]};
    fi;
  else
    g := Known@.PairIn(view, g);
    modulus := view.rootParameters.m;
  fi;
  if g = fail then
    TryNextMethod();
  fi;
  return Known@.GroupOf(view,
    NormalForm@.Stabilizer(view.rootParameters, view.triple, [g], modulus));
end);

# Each kind of class, with what of an element or a group must be conjugate.
Perform([[IsConjugacyClassGroupRep, IdFunc],
         [IsConjugacyClassSubgroupsRep, IdFunc],
         [IsRationalClassGroupRep, g -> GroupWithGenerators([g])]],
function(kind)
  local isIn;
  isIn := function(view, g, class)
    # GAP's library tests whole groups against each class, so a few comparisons
    # must not become a logarithm. But it lists a class of permutations by a
    # backtrack.
    if IsConjugacyClassGroupRep(class) and Size(view.group) <= Known@.listable
        and view.root.form <> "perm" and Size(class) <= 16 then
      return g in AsList(class);
    fi;
    return Methods@.AreConjugate(view, kind[2](Representative(class)),
                                 kind[2](g));
  end;
  Known@.InstallAbout(rec(operation := \in, relation := IsElmsColls,
    filters := [IsObject, kind[1]], work := "formula", isInside := true,
    group := {_, class} -> ActingDomain(class), run := isIn));
  Known@.InstallAbout(rec(operation := \=, relation := IsIdenticalObj,
    filters := [kind[1], kind[1]], work := "formula", isInside := true,
    group := {class, _} -> ActingDomain(class),
    run := function(view, first, second)
      if not IsIdenticalObj(view.group, ActingDomain(second)) then
        TryNextMethod();
      fi;
      return isIn(view, Representative(first), second);
    end));
end);
