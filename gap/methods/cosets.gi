# Transversals and coset tables of a known group.

# The most cosets in a table. It is GAP's own default.
METACYCLIC.longestTable := 4096000;

# The standard table of the triple <H> in the fp group of the <view>.
METACYCLIC.CosetsIn := {view, H} -> METACYCLIC.StandardCosets(view.y, H,
  List(GeneratorsOfGroup(view.group), g -> METACYCLIC.OwnPair(view, g)));

# A standard table is unique, so this is the one that GAP would find.
METACYCLIC.InstallAbout(rec(operation := TryCosetTableInWholeGroup,
  name := "CosetTable", work := "enumeration",
  filters := [IsSubgroupFpGroup and HasGeneratorsOfGroup],
  group := U -> FamilyObj(U)!.wholeGroup,
  run := function(view, U)
  local H, index, refusal;
  if not HasCosetTableInWholeGroup(U) then
    H := METACYCLIC.OwnTriple(view, U);
    index := H[1] * H[2];
    refusal := METACYCLIC.CheckLength(index, "cosets",
      48 * Length(GeneratorsOfGroup(view.group)) + 16,
      "RightTransversal needs no table");
    if ValueOption("silent") = true and (METACYCLIC.IsRefusal(refusal)
        or (IsInt(ValueOption("max")) and index > ValueOption("max"))) then
      return fail;
    fi;
    METACYCLIC.Must(view, refusal);
    SetCosetTableInWholeGroup(U, METACYCLIC.CosetsIn(view, H).table);
  fi;
  return CosetTableInWholeGroup(U);
end));

METACYCLIC.IsTransversal := NewFilter("IsMetacyclicTransversal")
  and IsRightTransversalRep and IsList and IsDuplicateFreeList;

# GAP numbers the transversal of a whole fp group as the coset table.
METACYCLIC.Numbering := function(view, H)
  if IsFpGroup(view.group) and H[1] * H[2] <= METACYCLIC.longestTable then
    return METACYCLIC.Lazy(function()
      local cosets;
      cosets := METACYCLIC.CosetsIn(view, H);
      Unbind(cosets.table);
      return cosets;
    end);
  fi;
  return fail;
end;

METACYCLIC.InstallInside(RightTransversalOp, IsIdenticalObj, [IsGroup],
                         "support parity",
function(view, U)
  local H;
  H := METACYCLIC.OwnTriple(view, U);
  if H = fail then
    TryNextMethod();
  fi;
  return Objectify(NewType(FamilyObj(U), METACYCLIC.IsTransversal),
    rec(group := view.group, subgroup := U, view := view, triple := H,
        numbering := METACYCLIC.Numbering(view, H)));
end);

InstallOtherMethod(\[\], "for a metacyclic transversal",
                   [METACYCLIC.IsTransversal, IsPosInt],
function(list, k)
  if k > Length(list) then
    METACYCLIC.Reject("RightTransversal", "<pos> must be at most ",
                      Length(list));
  elif list!.numbering <> fail then
    k := list!.numbering().numbers[k];
  fi;
  return METACYCLIC.OwnElement(list!.view,
                               METACYCLIC.CosetPair(list!.triple, k));
end);

InstallOtherMethod(PositionCanonical, "for a metacyclic transversal",
                   IsCollsElms, [METACYCLIC.IsTransversal, IsObject],
function(list, g)
  local k;
  g := METACYCLIC.OwnPair(list!.view, g);
  if g = fail then
    return fail;
  fi;
  k := METACYCLIC.CosetNumber(list!.view.y, list!.triple, g);
  if list!.numbering <> fail then
    return list!.numbering().positions[k];
  fi;
  return k;
end);
