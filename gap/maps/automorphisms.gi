# The automorphism group of a known group. The kernel finds the generators, and
# proves by a count that they are enough.

METACYCLIC.InstallUnary(AutomorphismGroup, "formula", function(view)
  local G, answer, frame, elements, generators, A, inner;
  G := view.group;
  answer := METACYCLIC.Ask("group.automorphisms", view.y);
  if METACYCLIC.IsRefusal(answer) then
    return answer;
  fi;
  frame := METACYCLIC.FramePairs(answer.frame);
  elements := pairs -> List(pairs, pair -> METACYCLIC.OwnElement(view,
    METACYCLIC.PairImage(view.y, frame, pair)));
  generators := elements(METACYCLIC.StandardPairs(answer.frame.parameters));
  A := GroupWithGenerators(List(answer.generators,
    pairs -> METACYCLIC.Isomorphism(G, G, generators, elements(pairs))),
    IdentityMapping(G));
  SetIsGroupOfAutomorphismsFiniteGroup(A, true);
  SetIsAutomorphismGroup(A, true);
  SetAutomorphismDomain(A, G);
  SetSize(A, answer.size);
  inner := SubgroupNC(A, List(generators, g -> InnerAutomorphismNC(G, g)));
  SetSize(inner, METACYCLIC.SizeOf(view) /
    Product(METACYCLIC.AskOwn(view, "structure.centreInvariants")));
  SetInnerAutomorphismsAutomorphismGroup(A, inner);
  return A;
end);

METACYCLIC.InstallAbout(rec(operation := \in, relation := IsElmsColls,
  filters := [IsGeneralMapping, IsGroup and IsAutomorphismGroup],
  work := "formula", group := {_, A} -> Source(One(A)),
  run := {view, map, _} -> Source(map) = view.group and Range(map) = view.group
    and IsGroupHomomorphism(map) and IsBijective(map)));

# GAP would step through the powers.
METACYCLIC.InstallAbout(rec(operation := Order, filters := [METACYCLIC.IsMap],
  work := "formula", group := Source,
  run := function(view, map)
    if not (IsIdenticalObj(view.group, Range(map)) and IsBijective(map)) then
      TryNextMethod();
    fi;
    return METACYCLIC.AutomorphismBox(view.y).order(
      List(METACYCLIC.OwnGenerators(view),
           g -> METACYCLIC.OwnPair(view, ImagesRepresentative(map, g))));
  end));
