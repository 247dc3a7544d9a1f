# The automorphism group of a known group. The kernel finds the generators, and
# proves by a count that they are enough.

# For the parameters <x>, a record with the size, with generators as the pairs
# of their images of a and b, and with the kernel's own a and b as axes; or a
# refusal.
Maps@.AutomorphismPairs := function(x)
  local found, frame;
  found := Base@.AskAbout("group.automorphisms", x);
  if Base@.IsRefusal(found) then
    return found;
  fi;
  frame := Base@.WithParameterRecord(found.frame);
  return rec(size := found.size, axes := NormalForm@.FramePairs(frame),
    generators := List(found.generators, images -> List(
      NormalForm@.StandardPairs(x), g -> NormalForm@.PairImage(x,
        NormalForm@.FramePairs(frame), NormalForm@.PairImage(frame.parameters,
          images, NormalForm@.PairInFrame(frame, g))))));
end;

# The automorphism that takes a and b to these <pairs>.
Maps@.Automorphism := {view, pairs} -> Maps@.Isomorphism(view.group, view.group,
  Known@.OwnGenerators(view), List(pairs, g -> Known@.OwnElement(view, g)));

# The inner automorphisms are the group modulo its centre.
Maps@.NumberOfInner := view -> Known@.SizeOf(view) /
  Product(Known@.AskOwn(view, "structure.centreInvariants"));

# The group of all automorphisms, with its order and its inner ones; or a
# refusal.
Maps@.Automorphisms := function(view)
  local G, answer, generators, A, inner;
  G := view.group;
  answer := Maps@.AutomorphismPairs(view.parameters);
  if Base@.IsRefusal(answer) then
    return answer;
  fi;
  generators := Known@.OwnGenerators(view);
  A := GroupWithGenerators(
    List(answer.generators, pairs -> Maps@.Automorphism(view, pairs)),
    IdentityMapping(G));
  SetIsGroupOfAutomorphismsFiniteGroup(A, true);
  SetIsAutomorphismGroup(A, true);
  SetAutomorphismDomain(A, G);
  SetSize(A, answer.size);
  inner := SubgroupNC(A, List(generators, g -> InnerAutomorphismNC(G, g)));
  SetSize(inner, Maps@.NumberOfInner(view));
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
    List(Known@.OwnGenerators(view),
         g -> Known@.OwnPair(view, ImagesRepresentative(map, g))));
end;

InstallOtherMethod(Order, "for an automorphism through normal forms",
  [Maps@.IsMap], Known@.rank,
map -> Known@.Answer("Order", Source(map),
  view -> Maps@.AutomorphismOrder(view, map)));

InstallOtherMethod(Order, "for any automorphism of a known group",
  [IsGroupHomomorphism], Known@.rank,
map -> Known@.Answer("Order", Source(map),
  view -> Maps@.AutomorphismOrder(view, map)));
