# Guards for the lists that GAP makes well, but would start on however long they
# are. Each counts the list first, and refuses it or leaves it to GAP.

# <G> if it is claimed and its elements show their normal forms, and otherwise
# fail. A logarithm could cost more than a short list, or be out of reach.
Methods@.IfLegible := function(G)
  if Known@.IsClaimed(G) and Known@.Root(G).form.showsNormalForms then
    return G;
  fi;
  return fail;
end;

# Up to this order nothing needs counting, while there is room for its square.
Methods@.unguardedOrder := 2 ^ 20;

# Whether a list in the root of the <view> may be too long, if each entry has so
# many <bytes>.
Methods@.MayOverflow := {view,
  bytes} -> view.root.size > Methods@.unguardedOrder
  or view.root.size ^ 2 * bytes > Base@.FreeMemory();

InstallOtherMethod(MultiplicationTable, "guard for the square of the order",
  [Known@.IsCostly], Known@.rank,
G -> Known@.Answer("MultiplicationTable", Methods@.IfLegible(G), function(view)
  if Methods@.MayOverflow(view, Methods@.bytesOf.entry) then
    Known@.Must(view, Base@.CheckLength(Size(G) ^ 2, "products",
      Methods@.bytesOf.entry, "multiply the elements themselves"));
  fi;
  TryNextMethod();
end));

# The guard for the members of a class or coset <D>, which are elements or
# subgroups.
Methods@.GuardMembers := function(view, D)
  local bytes;
  bytes := Known@.TypicalBytes(view);
  if IsConjugacyClassSubgroupsRep(D) then
    bytes := Methods@.bytesOf.subgroup + 2 * bytes;
  fi;
  if Methods@.MayOverflow(view, bytes) then
    Known@.Must(view, Base@.CheckLength(Size(D), "members", bytes,
      "Size, Representative, Random and \"in\" need no list"));
  fi;
  TryNextMethod();
end;

InstallOtherMethod(AsList, "guard for the list of a conjugacy class",
  [IsConjugacyClassGroupRep], Known@.rank,
D -> Known@.AnswerIfCostly("AsList",
  Methods@.IfLegible(ActingDomain(D)),
  view -> Methods@.GuardMembers(view, D)));

InstallOtherMethod(AsSSortedList, "guard for the set of a conjugacy class",
  [IsConjugacyClassGroupRep], Known@.rank,
D -> Known@.AnswerIfCostly("AsSSortedList",
  Methods@.IfLegible(ActingDomain(D)),
  view -> Methods@.GuardMembers(view, D)));

InstallOtherMethod(AsList, "guard for the list of a rational class",
  [IsRationalClassGroupRep], Known@.rank,
D -> Known@.AnswerIfCostly("AsList",
  Methods@.IfLegible(ActingDomain(D)),
  view -> Methods@.GuardMembers(view, D)));

InstallOtherMethod(AsSSortedList, "guard for the set of a rational class",
  [IsRationalClassGroupRep], Known@.rank,
D -> Known@.AnswerIfCostly("AsSSortedList",
  Methods@.IfLegible(ActingDomain(D)),
  view -> Methods@.GuardMembers(view, D)));

InstallOtherMethod(AsList, "guard for the list of a class of subgroups",
  [IsConjugacyClassSubgroupsRep], Known@.rank,
D -> Known@.AnswerIfCostly("AsList",
  Methods@.IfLegible(ActingDomain(D)),
  view -> Methods@.GuardMembers(view, D)));

InstallOtherMethod(AsSSortedList, "guard for the set of a class of subgroups",
  [IsConjugacyClassSubgroupsRep], Known@.rank,
D -> Known@.AnswerIfCostly("AsSSortedList",
  Methods@.IfLegible(ActingDomain(D)),
  view -> Methods@.GuardMembers(view, D)));

InstallOtherMethod(AsList, "guard for the list of a right coset",
  [IsRightCoset], Known@.rank,
D -> Known@.AnswerIfCostly("AsList",
  Methods@.IfLegible(ActingDomain(D)),
  view -> Methods@.GuardMembers(view, D)));

InstallOtherMethod(AsSSortedList, "guard for the set of a right coset",
  [IsRightCoset], Known@.rank,
D -> Known@.AnswerIfCostly("AsSSortedList",
  Methods@.IfLegible(ActingDomain(D)),
  view -> Methods@.GuardMembers(view, D)));

InstallOtherMethod(AsList, "guard for the list of a double coset",
  [IsDoubleCoset], Known@.rank,
D -> Known@.AnswerIfCostly("AsList",
  Methods@.IfLegible(LeftActingGroup(D)),
  view -> Methods@.GuardMembers(view, D)));

InstallOtherMethod(AsSSortedList, "guard for the set of a double coset",
  [IsDoubleCoset], Known@.rank,
D -> Known@.AnswerIfCostly("AsSSortedList",
  Methods@.IfLegible(LeftActingGroup(D)),
  view -> Methods@.GuardMembers(view, D)));

InstallOtherMethod(AsSSortedList,
  "guard for the set of a metacyclic transversal", [Methods@.IsTransversal],
  Known@.rank,
list -> Known@.Answer("AsSSortedList",
  Methods@.IfLegible(Compat@.GroupOfTransversal(list)),
function(view)
  if Methods@.MayOverflow(view, Known@.TypicalBytes(view)) then
    Known@.Must(view, Base@.CheckLength(Length(list), "cosets",
      Known@.TypicalBytes(view),
      "its entries and PositionCanonical need no list"));
  fi;
  TryNextMethod();
end));

# GAP holds each point of a sparse action so many times, in its lists and its
# dictionary.
Methods@.copiesOfPoint := 4;

# The guard for the orbits of the <points>, which are at least as many as the
# longest of them.
Methods@.GuardOrbits := function(view, points, generators, actors, action)
  local bytes, stabilizers;
  bytes := Methods@.copiesOfPoint * Known@.TypicalBytes(view);
  if IsEmpty(points) or not Methods@.MayOverflow(view, bytes)
      or not Methods@.ActsItself(view, generators, actors) then
    TryNextMethod();
  fi;
  stabilizers := List(points,
                      point -> Methods@.KnownStabilizer(view, point, action));
  if ForAll(stabilizers, IsGroup) then
    Known@.Must(view, Base@.CheckLength(
      Known@.SizeOf(view) / Minimum(List(stabilizers, Size)), "points", bytes,
      "OrbitLength, Stabilizer and Core need no list"));
  fi;
  TryNextMethod();
end;

InstallOtherMethod(SparseActionHomomorphismOp,
  "guard for the points of an action",
  [Known@.IsCostly, IsList, IsList, IsList, IsFunction], Known@.rank,
{G, points, generators, actors, action} ->
Known@.Answer("SparseActionHomomorphism", Methods@.IfLegible(G),
  view -> Methods@.GuardOrbits(view, points, generators, actors, action)));

InstallOtherMethod(SortedSparseActionHomomorphismOp,
  "guard for the sorted points of an action",
  [Known@.IsCostly, IsList, IsList, IsList, IsFunction], Known@.rank,
{G, points, generators, actors, action} ->
Known@.Answer("SortedSparseActionHomomorphism", Methods@.IfLegible(G),
  view -> Methods@.GuardOrbits(view, points, generators, actors, action)));
