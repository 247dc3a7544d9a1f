# Transversals and coset tables of a known group.

# The most cosets in a table. It is GAP's own default.
Methods@.longestTable := 4096000;

# The standard table of the triple <H> in the fp group of the <view>.
Methods@.CosetsIn := {view, H} -> NormalForm@.StandardCosets(view.parameters, H,
  List(GeneratorsOfGroup(view.group), g -> Known@.OwnPair(view, g)));

# A standard table is unique, so this is the one that GAP would find.
InstallOtherMethod(TryCosetTableInWholeGroup,
  "for a subgroup of a known fp group",
  [IsSubgroupFpGroup and HasGeneratorsOfGroup], Known@.rank,
U -> Known@.Answer("CosetTable", Compat@.WholeGroup(U), function(view)
  local H, index, refusal;
  if not HasCosetTableInWholeGroup(U) then
    H := Known@.OwnTriple(view, U);
    index := H[1] * H[2];
    refusal := Base@.CheckLength(index, "cosets",
      Methods@.bytesOf.generatorColumns * Length(GeneratorsOfGroup(view.group))
      + Methods@.bytesOf.twoEntries, "RightTransversal needs no table");
    if ValueOption("silent") = true and (Base@.IsRefusal(refusal)
        or (IsInt(ValueOption("max")) and index > ValueOption("max"))) then
      return fail;
    fi;
    Known@.Must(view, refusal);
    SetCosetTableInWholeGroup(U, Methods@.CosetsIn(view, H).table);
  fi;
  return CosetTableInWholeGroup(U);
end));

# GAP would enumerate cosets, as it has chosen its method before the subgroup
# has generators.
InstallOtherMethod(TryCosetTableInWholeGroup,
  "for a subgroup by a property in a known fp group",
  [IsSubgroupFpGroup and HasElementTestFunction], Known@.lastRank,
U -> Known@.Answer("CosetTable", Compat@.WholeGroup(U), function(_)
  if HasGeneratorsOfGroup(U) then
    TryNextMethod();
  fi;
  GeneratorsOfGroup(U);
  return TryCosetTableInWholeGroup(U);
end));

# Our transversal holds a triple, and makes an entry when it is asked for.
Methods@.IsTransversal := NewFilter("IsMetacyclicTransversal")
  and IsRightTransversalRep and IsList and IsDuplicateFreeList;

# GAP numbers the transversal of a whole fp group as the coset table. This gives
# a function that finds that numbering for the triple <H>, or fail if there is
# none.
Methods@.Numbering := function(view, H)
  if IsFpGroup(view.group) and H[1] * H[2] <= Methods@.longestTable then
    return Base@.Lazy(function()
      local cosets;
      cosets := Methods@.CosetsIn(view, H);
      Unbind(cosets.table);
      return cosets;
    end);
  fi;
  return fail;
end;

InstallOtherMethod(RightTransversalOp,
  "for a costly known group, as the b^i a^j below a triple", IsIdenticalObj,
  [Known@.IsCostly, IsGroup], Known@.rank,
{G, U} -> Known@.Answer("RightTransversal", G, function(view)
  local H;
  H := Known@.OwnTriple(view, U);
  if H = fail then
    TryNextMethod();
  fi;
  return Compat@.Transversal(Methods@.IsTransversal, view.group, U,
    rec(view := view, triple := H, numbering := Methods@.Numbering(view, H)));
end));

InstallOtherMethod(\[\], "for a metacyclic transversal, from the pair",
                   [Methods@.IsTransversal, IsPosInt],
function(list, k)
  if k > Length(list) then
    Base@.Reject("RightTransversal", "<pos> must be at most ",
                 Length(list));
  elif list!.numbering <> fail then
    k := list!.numbering().numbers[k];
  fi;
  return Known@.OwnElement(list!.view,
                           NormalForm@.CosetPair(list!.triple, k));
end);

InstallOtherMethod(PositionCanonical, "for a metacyclic transversal, by number",
                   IsCollsElms, [Methods@.IsTransversal, IsObject],
function(list, g)
  local k;
  g := Known@.OwnPair(list!.view, g);
  if g = fail then
    return fail;
  fi;
  k := NormalForm@.CosetNumber(list!.view.parameters, list!.triple, g);
  if list!.numbering <> fail then
    return list!.numbering().positions[k];
  fi;
  return k;
end);

# The entries of our transversal <list>, or a refusal.
Methods@.TransversalEntries := function(view, list)
  local H, refusal, element;
  H := list!.triple;
  refusal := Base@.CheckLength(Length(list), "cosets",
    Known@.ElementBytes(view),
    "its entries and PositionCanonical need no list");
  if Base@.IsRefusal(refusal) then
    return refusal;
  elif list!.numbering <> fail then
    return List([1 .. Length(list)], k -> list[k]);
  fi;
  element := Methods@.Walker(view);
  return ListX([0 .. H[2] - 1], [0 .. H[1] - 1], element);
end;

InstallOtherMethod(AsList, "for a metacyclic transversal, counted first",
  [Methods@.IsTransversal], Known@.rank,
  list -> Base@.Firmly("AsList",
                       Methods@.TransversalEntries(list!.view, list)));

InstallOtherMethod(ShallowCopy, "for a metacyclic transversal, as a plain list",
  [Methods@.IsTransversal], Known@.rank,
  list -> Base@.Firmly("ShallowCopy",
                       Methods@.TransversalEntries(list!.view, list)));

InstallOtherMethod(RightCosetsNC, "for a costly known group, counted first",
  IsIdenticalObj, [Known@.IsCostly, IsGroup], Known@.rank,
{G, U} -> Known@.Answer("RightCosetsNC", G, function(view)
  local H;
  H := Known@.OwnTriple(view, U);
  if H = fail then
    TryNextMethod();
  fi;
  Known@.Must(view, Base@.CheckLength(H[1] * H[2], "cosets",
    Methods@.bytesOf.coset + Known@.ElementBytes(view),
      "RightTransversal needs no list"));
  return Compat@.RightCosets(U, AsList(RightTransversal(G, U)));
end));

InstallOtherMethod(PermutationOp, "for an element on a metacyclic transversal",
  [IsMultiplicativeElementWithInverse, Methods@.IsTransversal, IsFunction],
  Known@.rank,
{g, list, action} -> Known@.Answer("Permutation",
  Compat@.GroupOfTransversal(list), function(view)
  local images, cosets;
  if action <> OnRight or Known@.PairIn(view, g) = fail
      or not g in view.group then
    TryNextMethod();
  fi;
  Known@.Must(view,
              Construct@.CheckDegree(Length(list), Methods@.bytesOf.image));
  images := NormalForm@.CosetImages(view.parameters, list!.triple,
                                    Known@.OwnPair(view, g));
  if list!.numbering <> fail then
    cosets := list!.numbering();
    images := cosets.positions{images{cosets.numbers}};
  fi;
  return PermList(images);
end));

# The source of the action <map>, if that multiplies one of our transversals of
# it; and otherwise fail.
Methods@.ActorOnCosets := function(map)
  local set;
  set := UnderlyingExternalSet(map);
  if IsExternalSetByActorsRep(set) or IsExternalSubset(set)
      or FunctionAction(set) <> OnRight or not HasHomeEnumerator(set)
      or not Methods@.IsTransversal(HomeEnumerator(set))
      or not IsIdenticalObj(Source(map),
        Compat@.GroupOfTransversal(HomeEnumerator(set))) then
    return fail;
  fi;
  return Source(map);
end;

InstallOtherMethod(KernelOfMultiplicativeGeneralMapping,
  "for an action on a metacyclic transversal, as a core",
  [IsActionHomomorphism], Known@.rank,
map -> Known@.Answer("ActionHomomorphism", Methods@.ActorOnCosets(map),
  view -> Core(view.group, Compat@.SubgroupOfTransversal(
    HomeEnumerator(UnderlyingExternalSet(map))))));

# The number of a right <coset> of the group of the <view> among those in the
# root, which the coset keeps. It is fail for a coset outside the root.
Methods@.NumberOfCoset := function(view, coset)
  local pair;
  if not IsBound(coset!.metacyclicNumber) then
    pair := Known@.PairIn(view, Representative(coset));
    if pair = fail then
      return fail;
    fi;
    coset!.metacyclicNumber :=
      NormalForm@.CosetNumber(view.rootParameters, view.triple, pair);
  fi;
  return coset!.metacyclicNumber;
end;

# An action looks for each image in a list of cosets, so the numbers that are
# kept come first.
InstallOtherMethod(\=, "for right cosets of one known group, by their numbers",
  IsIdenticalObj, [IsRightCoset, IsRightCoset], Known@.rank,
function(first, second)
  local U;
  U := ActingDomain(first);
  if not (Known@.IsSlowToSift(U) and IsIdenticalObj(U, ActingDomain(second)))
      then
    TryNextMethod();
  elif IsBound(first!.metacyclicNumber) and IsBound(second!.metacyclicNumber)
      then
    return first!.metacyclicNumber = second!.metacyclicNumber;
  fi;
  return Known@.AnswerByLogarithms("=", U, function(view)
    local numbers;
    numbers := List([first, second], c -> Methods@.NumberOfCoset(view, c));
    if fail in numbers then
      TryNextMethod();
    fi;
    return numbers[1] = numbers[2];
  end);
end);
