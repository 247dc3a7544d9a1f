# Telling a group that is made from known ones. Such a group need not be known,
# or even metacyclic, but its maps are checked as those of a known group are.

InstallSubsetMaintenance(Maps@.IsFromKnown, Maps@.IsFromKnown, IsGroup);
InstallFactorMaintenance(Maps@.IsFromKnown, Maps@.IsFromKnown, IsObject,
                         IsGroup);

Maps@.HasIsFromKnown := Tester(Maps@.IsFromKnown);

# The groups that <G> is seen to be made from: its factors, the group that its
# elements map, or its parent. They may have become known since.
Maps@.Ancestors := function(G)
  if HasDirectProductInfo(G) then
    return Compat@.DirectFactors(G);
  elif HasSemidirectProductInfo(G) then
    return Filtered(Compat@.SemidirectFactors(G), IsGroup);
  elif IsGeneralMappingCollection(G) and HasGeneratorsOfGroup(G) then
    return Filtered([Source(One(G))], IsGroup);
  elif HasParent(G) and not IsIdenticalObj(Parent(G), G) then
    return [Parent(G)];
  fi;
  return [];
end;

# Whether <G> is made from a known group. A pc group is, if the whole group of
# its family is.
Maps@.DescendsFromKnown := function(G)
  local H;
  if Maps@.HasIsFromKnown(G) then
    return true;
  elif IsPcGroup(G) and HasGroupOfPcgs(FamilyPcgs(G))
      and Maps@.HasIsFromKnown(GroupOfPcgs(FamilyPcgs(G))) then
    return true;
  fi;
  for H in Maps@.Ancestors(G) do
    if not IsIdenticalObj(H, G) and Maps@.DescendsFromKnown(H) then
      return true;
    fi;
  od;
  return false;
end;

# A product stores the answer, so that its quotients inherit it.
Maps@.MarkProduct := function(P)
  if not Maps@.DescendsFromKnown(P) then
    TryNextMethod();
  fi;
  return true;
end;

InstallImmediateMethod(Maps@.IsFromKnown, "for a direct product",
  IsGroup and HasDirectProductInfo, 0, Maps@.MarkProduct);

InstallImmediateMethod(Maps@.IsFromKnown, "for a semidirect product",
  IsGroup and HasSemidirectProductInfo, 0, Maps@.MarkProduct);
