# The automorphism group of a known group. The kernel finds the generators, and
# proves by a count that they are enough.

# The kernel's answer to an <operation> that finds automorphisms for the
# parameters <x>, or a refusal. They are written in the a and b of its frame,
# whose pairs are added as axes. Any a and b with those parameters would serve,
# so we keep our own if they have them.
Maps@.InKernelFrame := function(operation, x)
  local found;
  found := Base@.AskAbout(operation, x);
  if Base@.IsRefusal(found) then
    return found;
  fi;
  found.frame := Base@.WithParameterRecord(found.frame);
  found.axes := NormalForm@.FramePairs(found.frame);
  if found.frame.parameters = x then
    found.axes := NormalForm@.StandardPairs(x);
  fi;
  return found;
end;

# The pairs of the images of a and b under the automorphism that has these
# <images> in the frame of the answer <found>.
Maps@.OutOfFrame := function(x, found, images)
  if found.frame.parameters = x then
    return List(images, g -> NormalForm@.Pair(x, g[1], g[2]));
  fi;
  return List(NormalForm@.StandardPairs(x),
    g -> NormalForm@.PairImage(x, found.axes,
      NormalForm@.PairImage(found.frame.parameters, images,
                            NormalForm@.PairInFrame(found.frame, g))));
end;

# For the parameters <x>, a refusal or a record with
#   size          the number of automorphisms
#   generators    each as the pairs of its images of a and b
#   frame, axes   the kernel's frame, and the pairs of its a and b
#   runs          the generators that move that <a>, written in the frame
Maps@.AutomorphismPairs := function(x)
  local found;
  found := Maps@.InKernelFrame("group.automorphisms", x);
  if Base@.IsRefusal(found) then
    return found;
  fi;
  found.generators := List(found.generators,
                           images -> Maps@.OutOfFrame(x, found, images));
  return found;
end;

# That record for the group of the <view>, which keeps it; or a refusal.
Maps@.OwnAutomorphisms := function(view)
  local G, x;
  G := view.group;
  x := view.parameters;
  if not IsBound(G!.metacyclicAutomorphisms) then
    G!.metacyclicAutomorphisms := Base@.Lazy({} -> Maps@.AutomorphismPairs(x));
  fi;
  return G!.metacyclicAutomorphisms();
end;

# The generators on which automorphisms of the group of the <view> are given,
# and the function images, which takes the pairs for a and b to those for them.
# GAP's own map from a pc group would first work out its images of the pcgs.
Maps@.DefiningGenerators := function(view)
  local pcgs, pairs;
  if Known@.IsCostly(view.group) or not IsPcGroup(view.group) then
    return rec(list := MakeImmutable(Known@.OwnGenerators(view)),
               images := IdFunc);
  fi;
  pcgs := Pcgs(view.group);
  pairs := List(pcgs, g -> Known@.OwnPair(view, g));
  return rec(list := pcgs, images := ab ->
    List(pairs, g -> NormalForm@.PairImage(view.parameters, ab, g)));
end;

# The automorphism with these <images>. Unless GAP collects, its own map would
# make a stabiliser chain for the first image, however cheap the group is.
Maps@.AutomorphismByImages := function(view, generators, images)
  local map;
  if view.root.form.collects then
    return Maps@.Isomorphism(view.group, view.group, generators, images);
  fi;
  map := Maps@.Map(view.group, view.group, generators, images);
  SetIsMapping(map, true);
  SetIsBijective(map, true);
  return map;
end;

# For each two pairs in the <list>, the automorphism that takes a and b to them.
# It keeps those pairs, and the maps share their equal images.
Maps@.AutomorphismList := function(view, list)
  local generators, images, distinct, elements;
  generators := Maps@.DefiningGenerators(view);
  images := List(list, generators.images);
  distinct := Set(Concatenation(images));
  elements := List(distinct, g -> Known@.OwnElement(view, g));
  return ListN(list, images, function(ab, pairs)
    local map;
    map := Maps@.AutomorphismByImages(view, generators.list,
      List(pairs, g -> elements[PositionSorted(distinct, g)]));
    map!.metacyclicPairs := ab;
    return map;
  end);
end;

# The automorphism that takes a and b to these <pairs>.
Maps@.Automorphism := {view, pairs} -> Maps@.AutomorphismList(view, [pairs])[1];

# The pairs that the <map> keeps, if it was made for the group of the <view>;
# otherwise fail.
Maps@.StoredPairs := function(view, map)
  if IsComponentObjectRep(map) and IsBound(map!.metacyclicPairs)
      and IsIdenticalObj(Source(map), view.group) then
    return map!.metacyclicPairs;
  fi;
  return fail;
end;

# The pairs of the images of a and b under the automorphism <map>.
Maps@.PairsOfMap := function(view, map)
  if Maps@.StoredPairs(view, map) <> fail then
    return Maps@.StoredPairs(view, map);
  fi;
  return List(Known@.OwnGenerators(view),
              g -> Known@.OwnPair(view, ImagesRepresentative(map, g)));
end;

# The inner automorphisms are the group modulo its centre.
Maps@.NumberOfInner := view -> Known@.SizeOf(view) /
  Product(Known@.AskOwn(view, "structure.centreInvariants"));

# The group of all automorphisms, with its order and its inner ones; or a
# refusal.
Maps@.Automorphisms := function(view)
  local G, answer, generators, A, inner;
  G := view.group;
  answer := Maps@.OwnAutomorphisms(view);
  if Base@.IsRefusal(answer) then
    return answer;
  fi;
  generators := Known@.OwnGenerators(view);
  A := GroupWithGenerators(Maps@.AutomorphismList(view, answer.generators),
                           IdentityMapping(G));
  SetIsGroupOfAutomorphismsFiniteGroup(A, true);
  SetIsAutomorphismGroup(A, true);
  SetAutomorphismDomain(A, G);
  SetSize(A, answer.size);
  inner := SubgroupNC(A, List(generators, g -> InnerAutomorphismNC(G, g)));
  SetSize(inner, Maps@.NumberOfInner(view));
  SetIsNormalInParent(inner, true);
  SetInnerAutomorphismsAutomorphismGroup(A, inner);
  return A;
end;

InstallOtherMethod(AutomorphismGroup,
  "for a known group, from the kernel's generators", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("AutomorphismGroup", G, Maps@.Automorphisms));

InstallOtherMethod(\in, "for a mapping and all automorphisms of a known group",
  IsElmsColls, [IsGeneralMapping, IsGroup and IsAutomorphismGroup], Known@.rank,
{map, A} -> Known@.Answer("in", Source(One(A)), function(view)
  return Source(map) = view.group and Range(map) = view.group
    and IsGroupHomomorphism(map) and IsBijective(map);
end));

# The order of the <map> from the group of the <view>, if it is an automorphism.
# GAP would step through the powers.
Maps@.AutomorphismOrder := function(view, map)
  if not (IsIdenticalObj(view.group, Range(map)) and IsBijective(map)) then
    TryNextMethod();
  fi;
  return BlackBox@.AutomorphismBox(view.parameters).order(
    Maps@.PairsOfMap(view, map));
end;

InstallOtherMethod(Order, "for an automorphism through normal forms",
  [Maps@.IsMap], Known@.rank,
map -> Known@.Answer("Order", Source(map),
  view -> Maps@.AutomorphismOrder(view, map)));

InstallOtherMethod(Order, "for any automorphism of a known group",
  [IsGroupHomomorphism], Known@.rank,
map -> Known@.Answer("Order", Source(map),
  view -> Maps@.AutomorphismOrder(view, map)));
