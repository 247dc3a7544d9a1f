# Transversals and coset tables of a known group.

# The most cosets in a table. It is GAP's own default.
Methods@.longestTable := 4096000;

# The standard table of the triple <H> in the fp group of the <view>.
Methods@.CosetsIn := {view, H} -> NormalForm@.StandardCosets(view.y, H,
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
                     "support parity",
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
  k := NormalForm@.CosetNumber(list!.view.y, list!.triple, g);
  if list!.numbering <> fail then
    return list!.numbering().positions[k];
  fi;
  return k;
end);

Known@.InstallInside(RightCosetsNC, IsIdenticalObj, [IsGroup],
                     "support",
function(view, U)
  local H;
  H := Known@.OwnTriple(view, U);
  if H = fail then
    TryNextMethod();
  fi;
  Known@.Must(view, Base@.CheckLength(H[1] * H[2], "cosets",
    256 + Known@.ElementBytes(view), "RightTransversal needs no list"));
  return List(RightTransversal(view.group, U), g -> RightCoset(U, g));
end);

# As in GAP, it is the least element of the coset.
Known@.Install(CanonicalRightCosetElement, IsCollsElms, [IsMCElement],
  "support", {view, g} -> Known@.ElementIn(view, NormalForm@.CosetPair(
    view.triple,
    NormalForm@.CosetNumber(view.x, view.triple, Known@.PairIn(view, g)))));
