# Conjugacy of elements and of subgroups under a known group.

# The pair of an element of <G> that conjugates <g> to <h>, which are both
# elements or both groups, or fail. It is TRY_NEXT_METHOD if one lies outside
# the root.
METACYCLIC.ConjugatingPair := function(G, g, h)
  local read, transporter, both;
  if IsGroup(g) and IsIdenticalObj(FamilyObj(G), FamilyObj(g)) then
    read := METACYCLIC.TripleIn;
    transporter := METACYCLIC.TripleTransporter;
  else
    read := METACYCLIC.PairOfObject;
    transporter := METACYCLIC.PairTransporter;
  fi;
  if not IsIdenticalObj(FamilyObj(g), FamilyObj(h))
      or IsGroup(g) <> IsGroup(h) then
    return TRY_NEXT_METHOD;
  fi;
  both := [read(G, g), read(G, h)];
  if fail in both then
    return TRY_NEXT_METHOD;
  fi;
  return transporter(METACYCLIC.ParametersOfRoot(G), METACYCLIC.TripleOf(G),
                     both[1], both[2]);
end;

METACYCLIC.AreConjugate := function(G, g, h)
  local pair;
  pair := METACYCLIC.ConjugatingPair(G, g, h);
  if IsIdenticalObj(pair, TRY_NEXT_METHOD) then
    return pair;
  fi;
  return pair <> fail;
end;

METACYCLIC.Install(IsConjugate, ReturnTrue, [IsObject, IsObject],
                   METACYCLIC.BeatsSearch, METACYCLIC.AreConjugate);

METACYCLIC.Install(RepresentativeActionOp, ReturnTrue,
                   [IsObject, IsObject, IsFunction], METACYCLIC.BeatsSearch,
function(G, g, h, action)
  local pair;
  if not IsIdenticalObj(action, OnPoints) then
    TryNextMethod();
  fi;
  pair := METACYCLIC.ConjugatingPair(G, g, h);
  if pair = fail or IsIdenticalObj(pair, TRY_NEXT_METHOD) then
    return pair;
  fi;
  return METACYCLIC.ElementIn(G, pair);
end);

METACYCLIC.Install(StabilizerOp, ReturnTrue,
                   [IsObject, IsList, IsList, IsFunction],
                   METACYCLIC.BeatsSifting,
function(G, g, generators, actors, action)
  if not (IsIdenticalObj(action, OnPoints) and generators = actors) then
    TryNextMethod();
  elif IsElmsColls(FamilyObj(g), FamilyObj(G)) then
    return Centralizer(G, g);
  elif IsGroup(g) and IsIdenticalObj(FamilyObj(g), FamilyObj(G)) then
    return Normalizer(G, g);
  fi;
  TryNextMethod();
end);

# Whether <g> lies in <class>, where <key> says what of an element or a group
# must be conjugate.
METACYCLIC.IsInClass := function(g, class, key)
  local G;
  G := ActingDomain(class);
  if not (METACYCLIC.IsKnown(G) and METACYCLIC.BeatsSearch(G)) then
    return TRY_NEXT_METHOD;
  fi;
  METACYCLIC.caller := "in";
  return METACYCLIC.AreConjugate(G, key(Representative(class)), key(g));
end;

Perform([[IsConjugacyClassGroupRep, IdFunc],
         [IsConjugacyClassSubgroupsRep, IdFunc],
         [IsRationalClassGroupRep, g -> GroupWithGenerators([g])]],
function(kind)
  InstallOtherMethod(\in, "for a class of a known metacyclic group",
                     IsElmsColls,
    [IsObject, kind[1]], METACYCLIC.rank,
    {g, class} -> METACYCLIC.IsInClass(g, class, kind[2]));
  InstallOtherMethod(\=, "for classes of a known metacyclic group",
    IsIdenticalObj, [kind[1], kind[1]], METACYCLIC.rank,
  function(first, second)
    if not IsIdenticalObj(ActingDomain(first), ActingDomain(second)) then
      TryNextMethod();
    fi;
    return METACYCLIC.IsInClass(Representative(first), second, kind[2]);
  end);
end);
