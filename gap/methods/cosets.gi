# Transversals and coset tables of a known group.

# The most cosets in a table. It is GAP's own default.
Methods@.longestTable := 4096000;

# The standard table of the triple <H> in the fp group of the <view>.
Methods@.CosetsIn := {view, H} -> NormalForm@.StandardCosets(view.parameters, H,
  List(GeneratorsOfGroup(view.group), g -> Known@.OwnPair(view, g)));

# A standard table is unique, so this is the one that GAP would find.
Known@.InstallAbout(rec(operation := TryCosetTableInWholeGroup,
  name := "CosetTable", work := "enumeration",
  filters := [IsSubgroupFpGroup and HasGeneratorsOfGroup],
  group := U -> FamilyObj(U)!.wholeGroup,
  run := function(view, U)
  local H, index, refusal;
  if not HasCosetTableInWholeGroup(U) then
    H := Known@.OwnTriple(view, U);
    index := H[1] * H[2];
    refusal := Base@.CheckLength(index, "cosets",
      48 * Length(GeneratorsOfGroup(view.group)) + 16,
      "RightTransversal needs no table");
    if ValueOption("silent") = true and (Base@.IsRefusal(refusal)
        or (IsInt(ValueOption("max")) and index > ValueOption("max"))) then
      return fail;
    fi;
    Known@.Must(view, refusal);
    SetCosetTableInWholeGroup(U, Methods@.CosetsIn(view, H).table);
  fi;
  return CosetTableInWholeGroup(U);
end));

Methods@.IsTransversal := NewFilter("IsMetacyclicTransversal")
  and IsRightTransversalRep and IsList and IsDuplicateFreeList;

# GAP numbers the transversal of a whole fp group as the coset table.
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

Known@.InstallInside(RightTransversalOp, IsIdenticalObj, [IsGroup],
                     "support walking parity",
function(view, U)
  local H;
  H := Known@.OwnTriple(view, U);
  if H = fail then
    TryNextMethod();
  fi;
  return Objectify(NewType(FamilyObj(U), Methods@.IsTransversal),
    rec(group := view.group, subgroup := U, view := view, triple := H,
        numbering := Methods@.Numbering(view, H)));
end);

InstallOtherMethod(\[\], "for a metacyclic transversal",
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

InstallOtherMethod(PositionCanonical, "for a metacyclic transversal",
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

Perform([AsList, ShallowCopy], function(operation)
  InstallOtherMethod(operation, "for a metacyclic transversal",
    [Methods@.IsTransversal], Known@.rank, list -> Base@.Firmly(
      NameFunction(operation), Methods@.TransversalEntries(list!.view, list)));
end);

Known@.InstallInside(RightCosetsNC, IsIdenticalObj, [IsGroup],
                     "support walking",
function(view, U)
  local H;
  H := Known@.OwnTriple(view, U);
  if H = fail then
    TryNextMethod();
  fi;
  Known@.Must(view, Base@.CheckLength(H[1] * H[2], "cosets",
    256 + Known@.ElementBytes(view), "RightTransversal needs no list"));
  return Methods@.CosetsOf(U, AsList(RightTransversal(view.group, U)));
end);

# As in GAP, it is the least element of the coset.
Known@.Install(CanonicalRightCosetElement, IsCollsElms, [IsMCElement],
  "support", {view, g} -> Known@.ElementIn(view, NormalForm@.CosetPair(
    view.triple,
    NormalForm@.CosetNumber(view.rootParameters, view.triple,
      Known@.PairIn(view, g)))));

Known@.InstallAbout(rec(operation := PermutationOp, name := "Permutation",
  filters := [IsMultiplicativeElementWithInverse, Methods@.IsTransversal,
              IsFunction],
  work := "support walking parity", group := {_, list, action} -> list!.group,
  run := function(view, g, list, action)
    local images, cosets;
    if action <> OnRight or Known@.PairIn(view, g) = fail
        or not g in view.group then
      TryNextMethod();
    fi;
    Known@.Must(view, Construct@.CheckDegree(Length(list), 4));
    images := NormalForm@.CosetImages(view.parameters, list!.triple,
                                      Known@.OwnPair(view, g));
    if list!.numbering <> fail then
      cosets := list!.numbering();
      images := cosets.positions{images{cosets.numbers}};
    fi;
    return PermList(images);
  end));

# The group of the action <map>, if that multiplies one of our transversals.
Methods@.ActorOnCosets := function(map)
  local set, list;
  set := UnderlyingExternalSet(map);
  if IsExternalSetByActorsRep(set) or IsExternalSubset(set)
      or FunctionAction(set) <> OnRight or not HasHomeEnumerator(set) then
    return fail;
  fi;
  list := HomeEnumerator(set);
  return First([Source(map)],
    G -> Methods@.IsTransversal(list) and IsIdenticalObj(G, list!.group));
end;

Methods@.InstallOnCosetAction := function(operation, f)
  Known@.InstallAbout(rec(operation := operation, name := "ActionHomomorphism",
    filters := [IsActionHomomorphism], work := "walking",
    group := Methods@.ActorOnCosets,
    run := {view, map} -> f(view, HomeEnumerator(UnderlyingExternalSet(map)))));
end;

Methods@.InstallOnCosetAction(KernelOfMultiplicativeGeneralMapping,
  {view, list} -> Core(view.group, list!.subgroup));

Methods@.InstallOnCosetAction(Range, function(view, list)
  Known@.Must(view, Construct@.CheckDegree(Length(list),
    4 * Length(GeneratorsOfGroup(view.group))));
  TryNextMethod();
end);
