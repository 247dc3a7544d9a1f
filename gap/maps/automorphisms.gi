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
  # The inner automorphisms are the group modulo its centre.
  SetSize(inner, Known@.SizeOf(view) /
    Product(Known@.AskOwn(view, "structure.centreInvariants")));
  SetInnerAutomorphismsAutomorphismGroup(A, inner);
  return A;
end;

Known@.InstallUnary(AutomorphismGroup, "formula", Maps@.Automorphisms);

# A subgroup that is older than the root of its fp group has no claim. The words
# in GAP's automorphisms of it would grow with each product.
Known@.InstallAbout(rec(operation := AutomorphismGroup, work := "formula",
  filters := [IsSubgroupFpGroup and HasGeneratorsOfGroup],
  group := G -> First([G], _ -> not Known@.IsClaimed(G) and Known@.IsKnown(G)),
  run := {view, _} -> Maps@.Automorphisms(view)));

Known@.InstallAbout(rec(operation := \in, relation := IsElmsColls,
  filters := [IsGeneralMapping, IsGroup and IsAutomorphismGroup],
  work := "formula", group := {_, A} -> Source(One(A)),
  run := {view, map, _} -> Source(map) = view.group and Range(map) = view.group
    and IsGroupHomomorphism(map) and IsBijective(map)));

# GAP would step through the powers.
Perform([[Maps@.IsMap, "formula"], [IsGroupHomomorphism, "walking"]],
function(kind)
  Known@.InstallAbout(rec(operation := Order, filters := [kind[1]],
    work := kind[2], group := Source,
    run := function(view, map)
      if not (IsIdenticalObj(view.group, Range(map)) and IsBijective(map)) then
        TryNextMethod();
      fi;
      return BlackBox@.AutomorphismBox(view.parameters).order(
        List(Known@.OwnGenerators(view),
             g -> Known@.OwnPair(view, ImagesRepresentative(map, g))));
    end));
end);
