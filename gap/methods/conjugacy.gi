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

# Whether there is such an element. Any other outcome of the search is passed
# on.
Methods@.AreConjugate := function(view, g, h)
  local pair;
  pair := Methods@.ConjugatingPair(view, g, h);
  if IsIdenticalObj(pair, TRY_NEXT_METHOD) or Base@.IsRefusal(pair) then
    return pair;
  fi;
  return pair <> fail;
end;

InstallOtherMethod(IsConjugate, "for a known group, by a discrete logarithm",
  [Known@.IsClaimed, IsObject, IsObject], Known@.rank,
{G, g, h} -> Known@.Answer("IsConjugate", G,
  view -> Methods@.AreConjugate(view, g, h)));

# Whether the <action> is on the entries of the <lists>, which lie in the root
# or are subgroups of it. Where there is a pcgs, GAP lists the orbit.
Methods@.AreTuples := {view, lists, action} -> action in [OnTuples, OnPairs]
  and ForAll(lists, list -> IsDenseList(list)
    and Length(list) = Length(lists[1]) and ForAll(list,
      g -> Known@.PairIn(view, g) <> fail
           or (IsGroup(g) and IsIdenticalObj(FamilyObj(g),
                                             FamilyObj(view.group)))));

# The elements of <G> that fix each entry of the <tuple> under conjugation.
Methods@.TupleStabilizer := function(G, tuple)
  local g;
  for g in tuple do
    G := Stabilizer(G, g, OnPoints);
  od;
  return G;
end;

# An element of the group that conjugates each entry of the <tuple> to that of
# the <images>. Any other outcome of a search is passed on. The last entry is
# moved first, and each earlier one within the stabiliser of those after it.
Methods@.TupleTransporter := function(view, tuple, images)
  local x, total, k, entry, pair;
  x := view.rootParameters;
  total := [0, 0];
  for k in Reversed([1 .. Length(tuple)]) do
    entry := tuple[k];
    if k < Length(tuple) then
      entry := entry ^ Known@.ElementIn(view, total);
      view := Known@.View(view.name, Stabilizer(view.group, images[k + 1]));
    fi;
    pair := Methods@.ConjugatingPair(view, entry, images[k]);
    if IsIdenticalObj(pair, TRY_NEXT_METHOD) or not IsList(pair) then
      return pair;
    fi;
    total := NormalForm@.PairProduct(x, total, pair);
  od;
  return Known@.ElementIn(view, total);
end;

InstallOtherMethod(RepresentativeActionOp,
  "for a known group that conjugates, by logarithms",
  [Known@.IsClaimed, IsObject, IsObject, IsFunction], Known@.rank,
function(G, g, h, action)
  if not action in [OnPoints, OnTuples, OnPairs] then
    TryNextMethod();
  fi;
  return Known@.Answer("RepresentativeAction", G, function(view)
    if action = OnPoints then
      return Methods@.TupleTransporter(view, [g], [h]);
    elif Methods@.AreTuples(view, [g, h], action) then
      return Methods@.TupleTransporter(view, g, h);
    fi;
    TryNextMethod();
  end);
end);

# The stabiliser under conjugation of an element or a subgroup <g> of the root.
# It is TRY_NEXT_METHOD for any other object.
Methods@.PointStabilizer := function(view, g)
  local x, H, pair;
  x := view.rootParameters;
  if IsGroup(g) and IsIdenticalObj(FamilyObj(g), FamilyObj(view.group)) then
    H := Known@.TripleIn(view, g);
    if H = fail then
      return TRY_NEXT_METHOD;
    fi;
    return Known@.GroupOf(view,
      NormalForm@.Stabilizer(x, view.triple, [H{[2, 3]}], H[1]));
  fi;
  pair := Known@.PairIn(view, g);
  if pair = fail then
    return TRY_NEXT_METHOD;
  fi;
  return Known@.GroupOf(view,
                        NormalForm@.Stabilizer(x, view.triple, [pair], x.m));
end;

# GAP's Centralizer and Normalizer come here for an object outside the root,
# which must not go back to them.
InstallOtherMethod(StabilizerOp,
  "for a known group that conjugates, by arithmetic",
  [Known@.IsClaimed, IsObject, IsList, IsList, IsFunction], Known@.rank,
function(G, point, generators, actors, action)
  if not (IsIdenticalObj(generators, actors)
          and action in [OnPoints, OnTuples, OnPairs]) then
    TryNextMethod();
  fi;
  return Known@.Answer("Stabilizer", G, function(view)
    if action = OnPoints then
      return Methods@.PointStabilizer(view, point);
    elif Methods@.AreTuples(view, [point], action) then
      return Methods@.TupleStabilizer(G, point);
    fi;
    TryNextMethod();
  end);
end);

# GAP's library tests whole groups against each class, so a few comparisons must
# not become a logarithm. A class of up to so many elements is listed instead.
Methods@.shortClass := 16;

# Whether the element <g> lies in the conjugacy <class>.
Methods@.IsInClass := function(view, g, class)
  if Known@.SizeOf(view) <= Known@.listable and view.root.form.listsClasses
      and Size(class) <= Methods@.shortClass then
    return g in AsList(class);
  fi;
  return Methods@.AreConjugate(view, Representative(class), g);
end;

# Whether the element <g> lies in the rational <class>.
Methods@.IsInRationalClass := {view, g, class} -> Methods@.AreConjugate(view,
  GroupWithGenerators([Representative(class)]), GroupWithGenerators([g]));

InstallOtherMethod(\in, "for a class of elements in a known group", IsElmsColls,
  [IsObject, IsConjugacyClassGroupRep], Known@.rank,
{g, class} -> Known@.Answer("in", ActingDomain(class),
  view -> Methods@.IsInClass(view, g, class)));

InstallOtherMethod(\=, "for two classes of elements in a known group",
  IsIdenticalObj, [IsConjugacyClassGroupRep, IsConjugacyClassGroupRep],
  Known@.rank,
{other, class} -> Known@.Answer("=", ActingDomain(other), function(view)
  if not IsIdenticalObj(view.group, ActingDomain(class)) then
    TryNextMethod();
  fi;
  return Methods@.IsInClass(view, Representative(other), class);
end));

InstallOtherMethod(\in, "for a class of subgroups in a known group",
  IsElmsColls, [IsObject, IsConjugacyClassSubgroupsRep], Known@.rank,
{U, class} -> Known@.Answer("in", ActingDomain(class),
  view -> Methods@.AreConjugate(view, Representative(class), U)));

InstallOtherMethod(Size, "for a class of subgroups in a known group",
  [IsConjugacyClassSubgroupsRep], Known@.rank,
class -> Known@.Answer("Size", ActingDomain(class), function(view)
  if Known@.TripleIn(view, Representative(class)) = fail then
    TryNextMethod();
  fi;
  return Known@.SizeOf(view) / Size(StabilizerOfExternalSet(class));
end));

InstallOtherMethod(\=, "for two classes of subgroups in a known group",
  IsIdenticalObj, [IsConjugacyClassSubgroupsRep, IsConjugacyClassSubgroupsRep],
  Known@.rank,
{other, class} -> Known@.Answer("=", ActingDomain(other), function(view)
  if not IsIdenticalObj(view.group, ActingDomain(class)) then
    TryNextMethod();
  fi;
  return Methods@.AreConjugate(view, Representative(class),
    Representative(other));
end));

InstallOtherMethod(\in, "for a rational class in a known group", IsElmsColls,
  [IsObject, IsRationalClassGroupRep], Known@.rank,
{g, class} -> Known@.Answer("in", ActingDomain(class),
  view -> Methods@.IsInRationalClass(view, g, class)));

InstallOtherMethod(\=, "for two rational classes in a known group",
  IsIdenticalObj, [IsRationalClassGroupRep, IsRationalClassGroupRep],
  Known@.rank,
{other, class} -> Known@.Answer("=", ActingDomain(other), function(view)
  if not IsIdenticalObj(view.group, ActingDomain(class)) then
    TryNextMethod();
  fi;
  return Methods@.IsInRationalClass(view, Representative(other), class);
end));
