# A *view* is what one call of a method knows of its group: a record with
#   name     the command that the user is in, for messages
#   group    the known group
#   root     its root, with the parameters x, in which it has the triple
#   own      its own factorization, with the parameters y

# The view of <G>; fail if that is not known.
METACYCLIC.View := function(name, G)
  local triple, root, own;
  triple := METACYCLIC.Place(G);
  if not IsList(triple) then
    return METACYCLIC.Firmly(name, triple);
  fi;
  root := METACYCLIC.Root(G);
  own := METACYCLIC.Factorization(G);
  return rec(name := name, group := G, root := root, x := root.parameters,
             triple := triple, own := own, y := own.parameters);
end;

# <result>, or an error. A method of GAP's operations cannot return a refusal.
METACYCLIC.Must := {view, result} -> METACYCLIC.Firmly(view.name, result);

METACYCLIC.AskOwn := {view, operation} ->
  METACYCLIC.Firmly(view.name, METACYCLIC.Ask(operation, view.y));

METACYCLIC.SizeOf := view -> view.y[1] * view.y[2];

METACYCLIC.OwnPrimes := view -> Union(List(view.y{[1, 2]},
  k -> METACYCLIC.Must(view, METACYCLIC.PrimesIn(k))));

# The pair of <g> in the root, or fail for any object outside that.
METACYCLIC.PairIn := function(view, g)
  if not IsElmsColls(FamilyObj(g), FamilyObj(view.group)) then
    return fail;
  fi;
  return METACYCLIC.Firmly(view.name, view.root.exponents(g));
end;

METACYCLIC.ElementIn := {view, pair} ->
  METACYCLIC.Firmly(view.name, view.root.element(pair));

# The same two for the group's own factorization.
METACYCLIC.OwnPair := {view, g} ->
  METACYCLIC.Firmly(view.name, view.own.exponents(g));

METACYCLIC.OwnElement := {view, pair} ->
  METACYCLIC.Firmly(view.name, view.own.element(pair));

METACYCLIC.OwnGenerators := view -> List(METACYCLIC.StandardPairs(view.y),
  pair -> METACYCLIC.OwnElement(view, pair));

# The triple of a group <H> in the root, or fail.
METACYCLIC.TripleIn := function(view, H)
  if METACYCLIC.IsClaimed(H)
      and IsIdenticalObj(METACYCLIC.Root(H), view.root) then
    return METACYCLIC.Must(view, METACYCLIC.Place(H));
  elif IsSubgroupFpGroup(H) and not IsIdenticalObj(view.root.group,
      FamilyObj(H)!.wholeGroup) and not HasGeneratorsOfGroup(H) then
    return fail;
  fi;
  return METACYCLIC.Must(view,
    METACYCLIC.TripleSpanned(view.root, GeneratorsOfGroup(H)));
end;

# The same for the group's own parameters; fail unless <H> is a subgroup.
METACYCLIC.OwnTriple := {view, H} -> METACYCLIC.Must(view,
  METACYCLIC.TripleSpanned(view.own, GeneratorsOfGroup(H)));

# The new group on these <generators>, which has the triple <H> in the root. Its
# parent is the first of the <candidates> that holds it, or else the root.
METACYCLIC.GroupOn := function(view, generators, H, candidates)
  local parent;
  parent := First(candidates, K -> METACYCLIC.IsKnown(K)
    and IsIdenticalObj(METACYCLIC.Root(K), view.root)
    and (METACYCLIC.TripleOf(K) = [1, 1, 0]
         or METACYCLIC.IsSubTriple(view.x, METACYCLIC.TripleOf(K), H)));
  if parent = fail then
    parent := view.root.group;
  fi;
  return METACYCLIC.Settle(SubgroupNC(parent, generators), view.root, H);
end;

# Those of a^d and b^e a^f that the triple <H> needs.
METACYCLIC.TripleGenerators := {view, H} -> List(
  Filtered(METACYCLIC.TriplePairs(view.x, H){[1 .. 1 + SignInt(view.x[2] - H[2])]},
           pair -> pair <> [0, 0]),
  pair -> METACYCLIC.ElementIn(view, pair));

# The group with the triple <H> in the root. A refusal is passed on.
METACYCLIC.GroupOf := function(view, H)
  if not IsList(H) then
    return H;
  elif H = view.triple then
    return view.group;
  fi;
  return METACYCLIC.GroupOn(view, METACYCLIC.TripleGenerators(view, H), H,
                            [view.group]);
end;

# The same for a triple for the group's own parameters.
METACYCLIC.OwnSubgroup := function(view, H)
  if IsList(H) then
    H := METACYCLIC.TripleFrom(view.x, view.triple, H);
  fi;
  return METACYCLIC.GroupOf(view, H);
end;

# Refuses a list of <count> <things> of <bytes> each, unless it can be held.
METACYCLIC.CheckRoom := {view, count, things, bytes} -> METACYCLIC.Must(view,
  METACYCLIC.CheckLength(count, things, bytes, Concatenation(
    "MetacyclicStructure, MetacyclicSubgroupCounts and ",
    "MetacyclicOrderStatistics count without listing")));

# The bytes of an element of the group, roughly.
METACYCLIC.ElementBytes := function(view)
  local bytes;
  bytes := Maximum(List(
    Concatenation([One(view.group)], GeneratorsOfGroup(view.group)),
    METACYCLIC.BytesOf));
  if bytes = infinity then
    return 128 + METACYCLIC.Bits(METACYCLIC.SizeOf(view));
  fi;
  return bytes;
end;
